import type { Cell, DialogPreview, TablePreview } from '../preview';
import { type PreviewKind, reportKind, searchLines } from './preview-kind';

export const tableKind: PreviewKind<TablePreview> = {
  ...reportKind(tableLines),
  words: (table) => searchLines(tableLines(table).slice(1)),
  picture: ({ rows }) =>
    rows.length === 1
      ? rows[0]!.flatMap((cell) => (typeof cell === 'string' ? [] : (cell.picture ?? [])))[0]
      : undefined,
};

/** As text, a dialog is the table of its controls. */
export const dialogKind = reportKind<DialogPreview>(({ list }) => tableLines(list));

export function cellText(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text;
}

/** Columns are not aligned, or one longer cell would change every line. */
function tableLines({ columns, rows }: TablePreview): string[] {
  return [columns, ...rows].map((row) =>
    row
      .map(cellText)
      .join(' | ')
      .replace(/( \| )+$/, ''),
  );
}
