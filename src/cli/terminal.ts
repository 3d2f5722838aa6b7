/** All output passes through here, so that no text from a file can steer a terminal. */
import { escapeControls } from '../text/escaping';
import { clearProgress } from './io/progress';
import { standardError, standardOutput } from './io/standard-streams';

export function print(lines: readonly string[]): void {
  if (lines.length === 0) return;
  clearProgress();
  standardOutput.write(`${lines.map(escapeControls).join('\n')}\n`);
}

/** Our escapes are JSON's too, so the line still parses to the same value. */
export function printJson(value: unknown): void {
  print([JSON.stringify(value)]);
}

export function printError(message: string): void {
  clearProgress();
  standardError.write(`resfile: ${escapeControls(message)}\n`);
}

/** Columns padded to their widest cell, within reason: one very long name should not push all rows apart. */
export function tabulate(rows: readonly (readonly string[])[], rightAligned: readonly boolean[]): string[] {
  const WIDEST_COLUMN = 48;
  const cells = rows.map((row) => row.map(escapeControls));
  const widths = rightAligned.map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(row[column]!.length, WIDEST_COLUMN)), 0),
  );
  const pad = (cell: string, column: number): string =>
    rightAligned[column] ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!);
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}
