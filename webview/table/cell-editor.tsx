import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { TABLE_ID } from '../input/focus';
import { consume, shortcutLetter } from '../input/keyboard';
import { TEXT_FIELD_CONTEXT } from '../widgets/controls';
import type { CellEditing, OpenCell } from './cell-editing';
import { CELL_MESSAGE_ID, CellMessage, hasMessage } from './cell-message';

const ROOM_TO_TYPE = 16;

interface CellEditorProps {
  editing: CellEditing;
  cell: OpenCell;
  label: string;
  onTab: (step: 1 | -1) => void;
}

export function CellEditor({ editing, cell, label, onTab }: CellEditorProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const { verdict } = cell;

  useLayoutEffect(() => {
    const field = input.current;
    const table = document.getElementById(TABLE_ID);
    // A cell also opens unasked, when it is restored or refused late; it then leaves the focus where it is.
    if (document.hasFocus() && table?.contains(document.activeElement)) field?.focus({ preventScroll: true });
    if (cell.text === cell.original) field?.select();
  }, [cell]);

  useLayoutEffect(() => {
    if (input.current) growToText(input.current);
  }, [cell, cell.text]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    // The key goes on to VS Code, which saves after the edit has been posted.
    if (shortcutLetter(event) === 's') return void editing.commit();
    if (event.key === 'Enter') editing.commit({ alone: event.altKey });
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
        aria-invalid={verdict.refusal !== undefined}
        aria-describedby={hasMessage(verdict) ? CELL_MESSAGE_ID : undefined}
        autocomplete="off"
        spellcheck={false}
        data-vscode-context={TEXT_FIELD_CONTEXT}
        value={cell.text}
        onInput={(event) => editing.type(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={() => queueMicrotask(commitIfLeft)}
      />
      {hasMessage(verdict) && (
        <CellMessage verdict={verdict} onCommitAlone={() => editing.commit({ alone: true })} />
      )}
    </>
  );
}

/** Over the cells to its right, and then over those to its left, as far as the table is in sight. */
function growToText(field: HTMLInputElement): void {
  const table = document.getElementById(TABLE_ID);
  if (!table) return;
  field.style.width = field.style.left = '';
  const { left, width: cellWidth } = field.getBoundingClientRect();
  if (field.scrollWidth <= field.clientWidth) return;
  const width = Math.max(cellWidth, Math.min(field.scrollWidth + ROOM_TO_TYPE, table.clientWidth));
  const roomToRight = table.getBoundingClientRect().left + table.clientWidth - left;
  field.style.width = `${width}px`;
  field.style.left = `${Math.min(0, roomToRight - width)}px`;
}
