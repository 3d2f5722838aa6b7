import type { Row } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import { belongsToWorkbench, hasCommandKey, shortcutLetter } from '../input/keyboard';
import { NO_SELECTION, selectAll } from '../rows/selection';
import { indexAfterKey } from '../widgets/scroll-geometry';
import type { Field } from './cell-editing';
import type { Column } from './columns';

export interface TableContext {
  store: EditorStore;
  columns: Column[];
  activeColumn: Column;
}

/** In a column that cannot be edited, editing goes to what identifies the resource. */
export function fieldToEdit(row: Row, column: Column): Field {
  return column.field ?? (row.id === null ? 'name' : 'id');
}

/** Returns whether the key was the table's. */
export function handleTableKey(event: KeyboardEvent, context: TableContext, rowsPerPage: number): boolean {
  const { store, columns, activeColumn } = context;
  const row = store.shown[Math.max(0, store.activeIndex)]?.row;
  if (!row || belongsToWorkbench(event)) return false;
  const target =
    store.shown[indexAfterKey(event.key, store.activeIndex, store.shown.length, rowsPerPage) ?? -1];
  if (target) {
    const movesOnly = hasCommandKey(event) && event.key.startsWith('Arrow');
    store.select(target.row.key, event.shiftKey ? 'range' : movesOnly ? 'focus' : 'only');
  } else if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') {
    const column = columns[columns.indexOf(activeColumn) + (event.key === 'ArrowLeft' ? -1 : 1)];
    if (column) store.arrange({ column: column.id });
  } else if (event.key === 'Enter' || event.key === 'F2') {
    store.beginEdit(row, fieldToEdit(row, activeColumn));
  } else if (event.key === ' ') {
    store.select(row.key, hasCommandKey(event) ? 'toggle' : 'only');
  } else if (shortcutLetter(event) === 'a' && !event.shiftKey) {
    store.setSelection(selectAll(store.selection, store.shown));
  } else if (event.key === 'Escape') {
    dismiss(store);
  } else {
    return false;
  }
  return true;
}

/** Commits the open cell and opens the next or previous one that can be edited. */
export function commitAndMove({ store, columns }: TableContext, step: 1 | -1): void {
  const cell = store.editing.open;
  if (!cell) return;
  const fields = columns.flatMap((column) => column.field ?? []);
  const next = store.indexOf(cell.key) * fields.length + fields.indexOf(cell.field) + step;
  const row = store.shown[Math.floor(next / fields.length)]?.row;
  const field = fields[next % fields.length];
  if (store.editing.commit() && row && field) store.beginEdit(row, field);
}

function dismiss(store: EditorStore): void {
  if (store.editing.open) store.editing.cancel();
  else if (store.complaint !== null) store.complain(null);
  else store.setSelection({ ...NO_SELECTION, active: store.selection.active });
}
