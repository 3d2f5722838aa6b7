/** A line on standard error that says how far a long run has come. Only a terminal gets it. */
import { counted } from '../../text/numbers';
import { standardError } from './standard-streams';

const MILLISECONDS_BETWEEN_UPDATES = 100;

let isWanted: boolean | undefined;
let nextUpdate = 0;
let shownLength = 0;

/** Cheap enough to call for every file. `verb` fits "… 1,200 files": `Checked`. */
export function showProgress(verb: string, fileCount: number): void {
  isWanted ??= standardError.isTerminal && process.env.TERM !== 'dumb';
  if (!isWanted || Date.now() < nextUpdate) return;
  nextUpdate = Date.now() + MILLISECONDS_BETWEEN_UPDATES;
  // It names no file, so that it never wraps, and it only grows, so that it covers the line before.
  const line = `${verb} ${counted(fileCount, 'file')}...`;
  standardError.write(`\r${line}`);
  shownLength = line.length;
}

/** `print` and `printError` do this themselves. Spaces work in every console, which escape sequences do not. */
export function clearProgress(): void {
  if (shownLength > 0) standardError.write(`\r${' '.repeat(shownLength)}\r`);
  shownLength = 0;
}
