import type { VNode } from 'preact';
import { useContext, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon, TEXT_FIELD_CONTEXT } from '../controls';
import { consume, shortcutLetter } from '../keyboard';
import { visibleText } from '../state/display-text';
import { restoreLineEnds } from '../state/line-ends';
import { PreviewActionsContext } from './preview-actions';

interface TextEditorProps {
  editKey: string;
  original: string;
  onClose: () => void;
}

/** Edits one text of a preview in its place. It stays open until the host has taken the text. */
export function TextEditor({ editKey, original, onClose }: TextEditorProps): VNode {
  const { editText } = useContext(PreviewActionsContext);
  const field = useRef<HTMLTextAreaElement>(null);
  const isSettled = useRef(false);
  const [refusal, setRefusal] = useState<string>();
  const messageId = useId();

  useLayoutEffect(() => {
    field.current?.focus();
    if (!/[\r\n]/.test(original)) field.current?.select();
  }, []);

  const close = (): void => {
    isSettled.current = true;
    if (field.current === document.activeElement)
      field.current?.parentElement?.closest<HTMLElement>('[tabindex="0"]')?.focus();
    onClose();
  };

  const commit = async (): Promise<void> => {
    if (isSettled.current || !field.current) return;
    isSettled.current = true;
    const text = restoreLineEnds(original, field.current.value);
    const verdict = text === original ? undefined : await editText?.(editKey, text);
    if (verdict?.refusal === undefined) return close();
    isSettled.current = false;
    setRefusal(verdict.refusal);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    // The key goes on to VS Code, which saves after the edit has been posted.
    if (shortcutLetter(event) === 's') return void commit();
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && !event.shiftKey) void commit();
    else return;
    consume(event);
  };

  return (
    <div class="text-editor">
      <textarea
        ref={field}
        aria-label="Text"
        aria-invalid={refusal !== undefined}
        aria-describedby={messageId}
        spellcheck={false}
        data-vscode-context={TEXT_FIELD_CONTEXT}
        defaultValue={original}
        onInput={() => setRefusal(undefined)}
        onKeyDown={onKeyDown}
        onBlur={() => void commit()}
      />
      <div
        id={messageId}
        class={refusal === undefined ? 'secondary hint' : 'message refusal'}
        aria-live="assertive"
      >
        {visibleText(refusal ?? 'Enter to accept, Shift+Enter for a new line, Escape to cancel')}
      </div>
    </div>
  );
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
