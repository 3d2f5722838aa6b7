export const TABLE_ID = 'resources';
export const DETAIL_ID = 'details';
export const FILTER_ID = 'filter';

/** Focuses the open cell if there is one, else the table, or the detail pane while that has the table's room. */
export function focusTable(): void {
  const table = document.getElementById(TABLE_ID);
  (table?.querySelector('input') ?? table ?? document.getElementById(DETAIL_ID))?.focus({
    preventScroll: true,
  });
}

export function focusTableIfIdle(): void {
  if (document.hasFocus() && document.activeElement === document.body) focusTable();
}

export function focusFilter(): void {
  const input = document.getElementById(FILTER_ID)?.shadowRoot?.querySelector('input');
  input?.focus();
  input?.select();
}
