import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { TextPreview } from '../../../src/protocol/messages';
import { consume, shortcutLetter } from '../../input/keyboard';
import { LinkButton, TEXT_FIELD_CONTEXT } from '../../widgets/controls';
import { visibleLines } from '../../widgets/display-text';
import { PreviewActionsContext } from '../preview-actions';
import { asksToEdit, EditMark, TextEditor } from '../text-edit/text-editor';

/** Whole lines where they are short enough. The browser lays out only the pieces in view. */
const PIECE = /[^]{1,8000}$|[^]{1,8000}\n|[^]{1,8000}/gu;

export function TextView({ preview }: { preview: TextPreview }): VNode {
  const { text, isCode, editKey } = preview;
  const { texts } = useContext(PreviewActionsContext);
  const edit = texts && editKey !== undefined ? (): void => texts.begin(preview) : undefined;
  const isEdited = texts?.isOpen(preview);
  const pieces = text.replace(/\r\n?/g, '\n').match(PIECE) ?? [];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    if (shortcutLetter(event) === 'a') getSelection()?.selectAllChildren(event.currentTarget as HTMLElement);
    if (!edit || !asksToEdit(event)) return;
    consume(event);
    edit();
  };
  return (
    <>
      <div
        class={isCode ? 'text code' : 'text'}
        role="group"
        aria-label="Text"
        tabIndex={0}
        data-vscode-context={TEXT_FIELD_CONTEXT}
        onKeyDown={onKeyDown}
        onDblClick={isEdited ? undefined : edit}
      >
        {texts && isEdited ? (
          <TextEditor editing={texts.editing} />
        ) : (
          pieces.map((piece, index) => <div key={index}>{visibleLines(piece)}</div>)
        )}
        {text === '' && !isEdited && <span class="secondary">No text.</span>}
      </div>
      {edit && !isEdited && (
        <div class="view-bar">
          <EditMark onClick={edit} />
          <LinkButton text="Edit the text" onClick={edit} />
        </div>
      )}
    </>
  );
}
