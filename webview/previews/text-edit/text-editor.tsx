import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { consume, shortcutLetter } from '../../input/keyboard';
import { Icon, TEXT_FIELD_CONTEXT } from '../../widgets/controls';
import { visibleText } from '../../widgets/display-text';
import type { TextEditing } from './text-editing';

interface TextEditorProps {
  editing: TextEditing;
  /** Opens the next or the previous text. Without it, Tab is like Enter. */
  onTab?: (step: 1 | -1) => void;
  /** A menu item has no second line, so Shift+Enter types the tab before its shortcut. */
  isMenuItem?: boolean;
}

/** Edits one text of a preview in its place. */
export function TextEditor({ editing, onTab, isMenuItem }: TextEditorProps): VNode {
  const { draft, refusal } = editing;
  const field = useRef<HTMLTextAreaElement>(null);
  const messageId = useId();

  useLayoutEffect(() => {
    const area = field.current;
    const holder = area?.parentElement?.closest<HTMLElement>('[tabindex="0"]');
    editing.hasField = true;
    if (document.hasFocus()) area?.focus();
    if (draft?.text === draft?.original && !draft?.text.includes('\n')) area?.select();
    return () => {
      editing.hasField = false;
      // A field that closes while it has the focus must not leave it nowhere.
      queueMicrotask(
        () => document.hasFocus() && document.activeElement === document.body && holder?.focus(),
      );
    };
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    // The key goes on to VS Code, which saves after the edit has been posted.
    if (shortcutLetter(event) === 's') return void editing.commit();
    const isTab = event.key === 'Tab' && !event.ctrlKey;
    if (event.key === 'Escape') editing.cancel();
    else if (isTab) void editing.commit().then((isTaken) => isTaken && onTab?.(event.shiftKey ? -1 : 1));
    else if (event.key === 'Enter' && !event.shiftKey) void editing.commit();
    else if (event.key === 'Enter' && isMenuItem) typeText(field.current as HTMLTextAreaElement, '\t');
    else return;
    consume(event);
  };

  const hint = `Enter to accept, Shift+Enter for ${isMenuItem ? 'a tab' : 'a new line'}, Escape to cancel`;
  return (
    <div class="text-editor" onDblClick={(event) => event.stopPropagation()}>
      <textarea
        ref={field}
        aria-label="Text"
        aria-invalid={refusal !== undefined}
        aria-describedby={messageId}
        spellcheck={false}
        data-vscode-context={TEXT_FIELD_CONTEXT}
        value={draft?.text}
        onInput={(event) => editing.type(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={() => editing.draft === draft && void editing.commit()}
      />
      <div
        id={messageId}
        class={refusal === undefined ? 'secondary hint' : 'message refusal'}
        aria-live="assertive"
      >
        {visibleText(refusal ?? hint)}
      </div>
    </div>
  );
}

/** With the events of real typing, which the field's undo listens for. */
function typeText(area: HTMLTextAreaElement, text: string): void {
  const typing = { bubbles: true, inputType: 'insertText', data: text };
  area.dispatchEvent(new InputEvent('beforeinput', typing));
  area.setRangeText(text, area.selectionStart, area.selectionEnd, 'end');
  area.dispatchEvent(new InputEvent('input', typing));
}

/** Shows where text can be edited. The list that holds it has the keys for that. */
export function EditMark({ onClick }: { onClick: () => void }): VNode {
  return (
    <span class="edit-mark" title="Edit (F2)" onClick={onClick}>
      <Icon name="edit" />
    </span>
  );
}

export function asksToEdit(event: KeyboardEvent): boolean {
  return event.key === 'F2' || event.key === 'Enter';
}
