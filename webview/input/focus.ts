export const TABLE_ID = 'resources';
export const DETAIL_ID = 'details';
export const CANVAS_ID = 'canvas';
export const FILTER_ID = 'filter';

/** Focuses the open cell if there is one, else the table, or the detail pane or drawing that has the table's room. */
export function focusTable(): void {
  const table = document.getElementById(TABLE_ID);
  (
    table?.querySelector('input') ??
    table ??
    document.querySelector<HTMLElement>(`#${DETAIL_ID}, #${CANVAS_ID}`)
  )?.focus({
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
