/** Finds the rows of a table in a returned file: `101 | Text` as it is exported, or a spreadsheet's columns. */
import { Refusal } from '../../../formats/contract/refusal';
import { BAR, cellText } from '../../../previews/kinds/table';
import type { Cell, TablePreview } from '../../../previews/preview';
import { parseInteger } from '../../../text/numbers';
import { withoutFinalLineEnds } from './fitted-text';
import { LINE_END, type Line, type ReturnedFile } from './returned-file';
import { readSheet, linesOfResavedReport, SEPARATORS } from './spreadsheet';

export interface Row {
  readonly line: number;
  readonly label: string;
  /** A sheet's cells after the label, or else the one text that follows the first bar. */
  readonly content: readonly string[] | string;
}

/** The table that was exported, to tell its rows from the further lines of its texts. */
export class KnownTable {
  private readonly rows: Map<string | number, readonly Cell[]>;
  private readonly isNumbered: boolean;

  /** `facts` are the lines that the export has above the heading. */
  constructor(
    readonly preview: TablePreview,
    private readonly facts: readonly string[],
  ) {
    this.rows = new Map(preview.rows.map((row) => [keyOf(cellText(row[0]!)), row]));
    this.isNumbered = [...this.rows.keys()].every((key) => typeof key === 'number');
  }

  row(label: string): readonly Cell[] | undefined {
    return this.rows.get(keyOf(label));
  }

  /** All that the export has after a row's first bar. */
  textOf(label: string): string | undefined {
    return this.row(label)?.slice(1).map(cellText).join(BAR);
  }

  isLabel(text: string): boolean {
    return this.isNumbered ? typeof keyOf(text) === 'number' : this.row(text) !== undefined;
  }

  isHeading(cells: readonly string[]): boolean {
    return this.preview.columns.every((title, index) => keyOf(title) === keyOf(cells[index] ?? ''));
  }

  isFact(text: string): boolean {
    return this.facts.some(
      (fact) => text.startsWith(fact.slice(0, fact.indexOf(':') + 1)) || fact.split(LINE_END).includes(text),
    );
  }

  /** The label that a line starts with, before a bar. */
  labelIn(text: string): string | undefined {
    const bar = text.indexOf('|');
    return bar > 0 && this.isLabel(text.slice(0, bar)) ? text.slice(0, bar).trim() : undefined;
  }
}

export function keyOf(label: string): string | number {
  return parseInteger(label.trim()) ?? label.trim().toLowerCase();
}

/** Nothing if the file has neither the heading nor a row. */
export function readRows(file: ReturnedFile, table: KnownTable): Row[] | Refusal | undefined {
  const lines = file.lines();
  const cellsOf = (text: string, separator: string): string[] =>
    text.split(separator, table.preview.columns.length).map((cell) => cell.replace(/^"|"$/g, ''));
  const headed = SEPARATORS.find((separator) =>
    lines.some(({ text }) => table.isHeading(cellsOf(text, separator))),
  );
  const hasBars = lines.some(({ text }) => {
    const bare = text.replace(/^"/, '');
    return table.labelIn(bare) !== undefined || bare.startsWith(table.preview.columns.join(BAR));
  });
  const first = lines[0]!.text;
  const separator =
    headed ??
    (hasBars
      ? undefined
      : SEPARATORS.find((each) => first.includes(each) && table.isLabel(cellsOf(first, each)[0]!)));
  if (separator) return sheetRows(file, table, separator);
  if (!hasBars) return undefined;
  const report = linesOfResavedReport(file, (text) => table.labelIn(text) !== undefined);
  return report instanceof Refusal ? report : barRows(file, table, report);
}

function sheetRows(file: ReturnedFile, table: KnownTable, separator: string): Row[] | Refusal {
  const sheet = readSheet(file, separator);
  if (sheet instanceof Refusal) return sheet;
  // A sheet that split the export at its bars has kept the spaces around them.
  const isSpaced = sheet.find(({ cells }) => table.isHeading(cells))?.cells[1]?.startsWith(' ');
  const rows: Row[] = [];
  for (const { line, cells } of sheet) {
    const [label, ...rest] = cells;
    if (label === undefined || table.isHeading(cells) || table.isFact(label)) continue;
    if (!table.isLabel(label)) return refuseStray(file, table, line);
    rows.push({
      line,
      label: label.trim(),
      content: isSpaced ? rest.map((cell) => cell.replace(/^ /, '')) : rest,
    });
  }
  return rows;
}

function barRows(file: ReturnedFile, table: KnownTable, lines: readonly Line[]): Row[] | Refusal {
  const barred = new Set(lines.flatMap(({ text }) => table.labelIn(text) ?? []).map(keyOf));
  const rows: { line: number; label: string; content: string }[] = [];
  /** The further lines of the current row's old text that have not come yet. */
  let awaited: string[] = [];
  for (const { number, text } of lines) {
    const current = rows.at(-1);
    const label =
      table.labelIn(text) ??
      (table.textOf(text)?.replaceAll(BAR, '').trim() === '' ? text.trim() : undefined);
    const known = awaited.findIndex((each) => each.trimEnd() === text.trimEnd());
    if (known >= 0) awaited.splice(known, 1);
    else if (table.isHeading(text.split('|'))) continue;
    else if (label !== undefined) {
      if (awaited.some((each) => table.labelIn(each) === label))
        return file.refuse(
          number,
          `This may be row ${label}, or a further line of ${current!.label}. Save the table with columns, as CSV.`,
        );
      const bar = text.indexOf('|');
      rows.push({ line: number, label, content: bar < 0 ? '' : text.slice(bar + 1).replace(/^ /, '') });
      awaited = withoutFinalLineEnds(table.textOf(label) ?? '')
        .split(LINE_END)
        .slice(1);
      continue;
    } else if (!current) {
      if (text.trim() === '' || table.isFact(text)) continue;
      return refuseStray(file, table, number);
    } else {
      const word = /^\s*(\w+)/.exec(text)?.[1];
      if (word && table.row(word) && !barred.has(keyOf(word)))
        return file.refuse(
          number,
          `This may be row ${word} without its “|”, or a further line of ${current.label}.`,
        );
    }
    current!.content += `\n${text}`;
  }
  return rows;
}

export function refuseStray(file: ReturnedFile, { preview }: KnownTable, line: number): Refusal {
  return file.refuse(
    line,
    `This is no row of the table, whose export has lines of the form “${preview.columns.join(BAR)}”.`,
  );
}
