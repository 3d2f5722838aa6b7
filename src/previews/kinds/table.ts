import type { Cell, DialogPreview, TablePreview } from '../preview';
import { type PreviewKind, reportKind, type SearchLine } from './preview-kind';

/** Parts the cells of a row in a table's text. */
export const BAR = ' | ';

export const tableKind: PreviewKind<TablePreview> = {
  ...reportKind(tableLines),
  words: tableWords,
  picture: ({ rows }) =>
    rows.length === 1
      ? rows[0]!.flatMap((cell) => (typeof cell === 'string' ? [] : (cell.picture ?? [])))[0]
      : undefined,
};

/** As text, a dialog is the table of its controls. */
export const dialogKind: PreviewKind<DialogPreview> = {
  ...reportKind(({ list }) => tableLines(list)),
  words: ({ list, controls }) =>
    tableWords(list).map((line, index) => ({ ...line, drawn: controls[index]?.text })),
};

export function cellText(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text;
}

function tableWords({ columns, rows }: TablePreview): SearchLine[] {
  return rows.map((row) => {
    const texts = row.map(cellText);
    const [first = '', ...cells] = texts;
    const name = /^-?\d+$/.test(first) ? `${columns[0]?.toLowerCase()} ${first}` : first;
    return { text: rowLine(texts), tableRow: { name, cells } };
  });
}

/** Columns are not aligned, or one longer cell would change every line. */
function tableLines({ columns, rows }: TablePreview): string[] {
  return [columns, ...rows].map((row) => rowLine(row.map(cellText)));
}

/** Without the bars at its end. A pattern for those would take quadratic time on a text that is full of bars. */
export function rowLine(cells: readonly string[]): string {
  const line = cells.join(BAR);
  let end = line.length;
  while (line.endsWith(BAR, end)) end -= BAR.length;
  return line.slice(0, end);
}
