import type { VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { TextPreview } from '../../src/protocol';
import { LinkButton, TEXT_FIELD_CONTEXT } from '../controls';
import { consume, shortcutLetter } from '../keyboard';
import { visibleLines } from '../state/display-text';
import { PreviewActionsContext } from './preview-actions';
import { asksToEdit, TextEditor } from './text-editor';

/** Whole lines where they are short enough. The browser lays out only the pieces in view. */
const PIECE = /[^]{1,8000}$|[^]{1,8000}\n|[^]{1,8000}/gu;

export function TextView({ preview: { text, isCode, editKey } }: { preview: TextPreview }): VNode {
  const isEditable = useContext(PreviewActionsContext).editText !== undefined && editKey !== undefined;
  const [isEdited, setEdited] = useState(false);
  const pieces = text.replace(/\r\n?/g, '\n').match(PIECE) ?? [];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    if (shortcutLetter(event) === 'a') getSelection()?.selectAllChildren(event.currentTarget as HTMLElement);
    if (!isEditable || !asksToEdit(event)) return;
    consume(event);
    setEdited(true);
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
        onDblClick={() => setEdited(isEditable)}
      >
        {isEditable && isEdited ? (
          <TextEditor editKey={editKey} original={text} onClose={() => setEdited(false)} />
        ) : (
          pieces.map((piece, index) => <div key={index}>{visibleLines(piece)}</div>)
        )}
        {text === '' && !isEdited && <span class="secondary">No text.</span>}
      </div>
      {isEditable && !isEdited && (
        <div class="view-bar">
          <LinkButton text="Edit the text" onClick={() => setEdited(true)} />
        </div>
      )}
    </>
  );
}
