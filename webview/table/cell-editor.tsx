import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { TEXT_FIELD_CONTEXT } from '../controls';
import { TABLE_ID } from '../focus';
import { consume, shortcutLetter } from '../keyboard';
import type { CellEditing, OpenCell } from '../state/cell-editing';
import { visibleText } from '../state/display-text';
import { clamp } from '../state/scroll-geometry';

const MESSAGE_ID = 'cell-message';

interface CellEditorProps {
  editing: CellEditing;
  cell: OpenCell;
  label: string;
  onTab: (step: 1 | -1) => void;
}

export function CellEditor({ editing, cell, label, onTab }: CellEditorProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const message = useRef<HTMLDivElement>(null);
  const { refusal } = cell.verdict;

  useLayoutEffect(() => {
    const field = input.current;
    const table = document.getElementById(TABLE_ID);
    // A cell also opens unasked, when it is restored or refused late; it then leaves the focus where it is.
    if (document.hasFocus() && table?.contains(document.activeElement)) field?.focus({ preventScroll: true });
    if (cell.text === cell.original) field?.select();
  }, [cell]);

  useLayoutEffect(() => {
    if (input.current && message.current) placeUnder(input.current, message.current);
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    // The key goes on to VS Code, which saves after the edit has been posted.
    if (shortcutLetter(event) === 's') return void editing.commit();
    if (event.key === 'Enter') editing.commit();
    else if (event.key === 'Escape') editing.cancel();
    else if (event.key === 'Tab' && !event.ctrlKey) onTab(event.shiftKey ? -1 : 1);
    else return;
    consume(event);
  };

  // Moving its row in the page blurs the field too, but the table has given the focus back by now.
  const commitIfLeft = (): void => {
    const focused = document.hasFocus() && document.activeElement === input.current;
    if (!focused && editing.open === cell) editing.commit();
  };

  return (
    <>
      <input
        ref={input}
        class="cell-input"
        aria-label={label}
        aria-invalid={refusal !== undefined}
        aria-describedby={refusal === undefined ? undefined : MESSAGE_ID}
        autocomplete="off"
        spellcheck={false}
        data-vscode-context={TEXT_FIELD_CONTEXT}
        value={cell.text}
        onInput={(event) => editing.type(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={() => queueMicrotask(commitIfLeft)}
      />
      {refusal !== undefined && (
        <div ref={message} id={MESSAGE_ID} class="message cell-message refusal" role="alert">
          {visibleText(refusal)}
        </div>
      )}
    </>
  );
}

/** The message is fixed to the page, so that neither its cell nor the table cuts it off. */
function placeUnder(input: HTMLElement, message: HTMLElement): void {
  const field = input.getBoundingClientRect();
  const table = document.getElementById(TABLE_ID)?.getBoundingClientRect() ?? field;
  const fitsBelow = field.bottom + message.offsetHeight <= window.innerHeight;
  message.style.left = `${clamp(field.left, 0, window.innerWidth - message.offsetWidth - 4)}px`;
  message.style.top = `${fitsBelow ? field.bottom - 1 : field.top - message.offsetHeight + 1}px`;
  message.style.opacity = field.top > table.top && field.top < table.bottom ? '1' : '0';
}
