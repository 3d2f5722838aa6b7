import { SORT_COLUMNS } from '../rows/sorting';
import type { EditorStore } from './editor-store';

/** With more rows, one step would hold up the page for longer than the user gains. */
const MOST_ROWS = 100_000;
const PAUSE_MILLISECONDS = 100;

/** Prepares the filter's text and each column's order, a step at a time, before the user asks for them. */
export function warmCaches(store: EditorStore): void {
  const { rows } = store;
  if (rows.entries.length > MOST_ROWS) return;
  const steps = [
    (): unknown => rows.entries.map((entry) => rows.searchText(entry)),
    ...SORT_COLUMNS.map((column) => (): unknown => rows.sorted({ column, descending: false })),
  ];
  steps.forEach((step, index) => {
    setTimeout(() => rows === store.rows && step(), PAUSE_MILLISECONDS * (index + 1));
  });
}
