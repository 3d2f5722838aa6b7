import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { RichCell } from '../../../src/protocol/messages';
import { consume } from '../../input/keyboard';
import { visibleText } from '../../widgets/display-text';
import { PreviewActionsContext } from '../preview-actions';
import { asksToEdit, EditMark, TextEditor } from '../text-edit/text-editor';

/** The line in which a dialog's title is edited. */
export function TitleField({ title }: { title: RichCell }): VNode | null {
  const { texts } = useContext(PreviewActionsContext);
  if (!texts) return null;
  const edit = (): void => texts.begin(title);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || !asksToEdit(event)) return;
    consume(event);
    edit();
  };
  return (
    <div
      class="dialog-title-field"
      role="group"
      aria-label="Title"
      tabIndex={0}
      onKeyDown={onKeyDown}
      onDblClick={edit}
    >
      <span class="secondary">Title</span>
      {texts.isOpen(title) ? (
        <TextEditor editing={texts.editing} />
      ) : (
        <span>
          {visibleText(title.text)}
          <EditMark onClick={edit} />
        </span>
      )}
    </div>
  );
}
