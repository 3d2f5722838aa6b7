/** Cells as spreadsheets save them: a cell with a separator, a quote or a line end is in quotes, and its own are doubled. */
import { Refusal } from '../../../formats/contract/refusal';
import { LINE_END, type Line, type ReturnedFile } from './returned-file';

export const SEPARATORS = ['\t', ';', ','] as const;

export interface SheetRow {
  readonly line: number;
  /** Without the empty ones at the end, with which a sheet fills its rows. */
  readonly cells: readonly string[];
}

export function readSheet(file: ReturnedFile, separator: string): SheetRow[] | Refusal {
  const text = file.text.replace(LINE_END, '\n');
  const rows: SheetRow[] = [];
  let cells: string[] = [];
  let [line, firstLine] = [1, 1];
  for (let start = 0; start <= text.length;) {
    const closing = text[start] === '"' ? closingQuote(text, start) : undefined;
    if (closing === -1) return file.refuse(line, 'A cell starts with a quotation mark that is never closed.');
    const isQuoted = closing !== undefined && [separator, '\n', undefined].includes(text[closing + 1]);
    let end = isQuoted ? closing + 1 : start;
    while (end < text.length && text[end] !== separator && text[end] !== '\n') end++;
    const cell = isQuoted ? text.slice(start + 1, closing).replaceAll('""', '"') : text.slice(start, end);
    cells.push(cell);
    line += cell.split('\n').length - 1;
    if (text[end] !== separator) {
      rows.push({ line: firstLine, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) });
      cells = [];
      firstLine = ++line;
    }
    start = end + 1;
  }
  return rows;
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * The lines of a report. A spreadsheet that opened it has quoted some lines, and may have filled all to the same
 * number of cells. `isOwnLine` knows how a line of the report starts, which is never with a quote.
 */
export function linesOfResavedReport(
  file: ReturnedFile,
  isOwnLine: (text: string) => boolean,
): Line[] | Refusal {
  const lines = file.lines();
  const filler = SEPARATORS.find((separator) => lines[0]!.text.endsWith(separator));
  const isQuoted = ({ text }: Line): boolean => text.startsWith('"') && isOwnLine(text.slice(1));
  if (!filler && !lines.some(isQuoted)) return lines;
  const rows = readSheet(file, filler ?? '\t');
  return rows instanceof Refusal
    ? rows
    : rows.map(({ line, cells }) => ({ number: line, text: cells.join(filler ?? '\t') }));
}
