export const TABLE_ID = 'resources';
export const FILTER_ID = 'filter';

/** Focuses the open cell if there is one, else the table. */
export function focusTable(): void {
  const table = document.getElementById(TABLE_ID);
  (table?.querySelector('input') ?? table)?.focus({ preventScroll: true });
}

export function focusTableIfIdle(): void {
  if (document.hasFocus() && document.activeElement === document.body) focusTable();
}

export function focusFilter(): void {
  const input = document.getElementById(FILTER_ID)?.shadowRoot?.querySelector('input');
  input?.focus();
  input?.select();
}
