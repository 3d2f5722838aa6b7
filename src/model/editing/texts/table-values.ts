/** Pairs the rows of a returned file with the cells of the table. */
import { Refusal } from '../../../formats/contract/refusal';
import { BAR, cellText, rowLine } from '../../../previews/kinds/table';
import type { Cell } from '../../../previews/preview';
import { isOnlyTrimmed, isSameText, withoutFinalLineEnds } from './fitted-text';
import type { ReturnedFile } from './returned-file';
import type { ReturnedValue, ReturnedValues } from './returned-values';
import { keyOf, type KnownTable, type Row } from './table-rows';

/** What a spreadsheet leaves of a text that it took for a formula. */
const FORMULA_ERROR = /^(#(NAME\?|VALUE!|REF!|DIV\/0!|N\/A|ERROR!)|Err:\d+)$/;

export function tableValues(
  file: ReturnedFile,
  table: KnownTable,
  rows: readonly Row[],
): ReturnedValues | Refusal {
  const lineOfRow = new Map<string | number, number>();
  const values: ReturnedValue[] = [];
  const cautions: string[] = [];
  for (const row of rows) {
    const { line, label, content } = row;
    const earlier = lineOfRow.get(keyOf(label));
    if (earlier) return file.refuse(line, `“${label}” is on line ${earlier} too.`);
    lineOfRow.set(keyOf(label), line);

    const texts = textsOf(row, table);
    if (texts.length >= table.preview.columns.length)
      return file.refuse(
        line,
        'The row has more cells than the table, so it is not clear where a text ends.',
      );
    for (let column = 1; column < table.preview.columns.length; column++) {
      const old = oldValueOf(table.row(label)?.[column]);
      const text = texts[column - 1] ?? '';
      if (FORMULA_ERROR.test(text) && text !== old?.text)
        return file.refuse(line, `“${text}” is a spreadsheet’s error. Format the column as text.`);
      values.push({ line, label, text, old });
    }
    if (
      typeof content === 'string' &&
      hasSeveralLines(content) &&
      !hasSeveralLines(table.textOf(label) ?? '')
    )
      cautions.push(file.at(line + 1, `This starts no row, so it was taken for a further line of ${label}.`));
  }
  const missing = table.preview.rows
    .map((row) => cellText(row[0]!))
    .filter((label) => !lineOfRow.has(keyOf(label)));
  return { values, missing, cautions };
}

function textsOf({ label, content }: Row, table: KnownTable): readonly string[] {
  const old = table.row(label)?.slice(1).map(cellText) ?? [];
  // An apostrophe is how a sheet is told that what follows is no formula.
  if (typeof content !== 'string')
    return content.map((text, index) =>
      /^'[-=+@]/.test(text) && !old[index]?.startsWith("'") ? text.slice(1) : text,
    );
  // The export drops the bars at the end of a row, even those of a text.
  const exported = rowLine(old);
  if (isSameText(content, exported)) return old;
  if (table.preview.columns.length === 2) return [content];
  return isOnlyTrimmed(content, exported)
    ? old
    : ` ${content}`
        .replace(/ \|$/, '')
        .split(BAR)
        .map((text, index) => (index === 0 ? text.slice(1) : text));
}

function oldValueOf(cell: Cell | undefined): ReturnedValue['old'] {
  return typeof cell === 'string' ? { text: cell } : cell;
}

function hasSeveralLines(text: string): boolean {
  return /[\r\n]/.test(withoutFinalLineEnds(text));
}
