/** From what was typed to the paths that a command reads and writes. Every command takes its paths through here. */
import { counted } from '../../text/numbers';
import { UsageError } from '../command';
import { checkStandardInput, STANDARD_STREAM, standardOutput } from './standard-streams';
import { filesMatching, hasWildcards, pathsMatching } from './wildcards';

/** For `FILE...`. `others` are what the command reads besides, such as the value of an option. */
export function inputPaths(typed: readonly string[], ...others: (string | undefined)[]): string[] {
  if (typed.length === 0) throw new UsageError('no file given');
  checkStandardInput([...typed, ...others]);
  return typed.flatMap((path) => expanded(path, filesMatching));
}

/** For `PATH...`, where a wildcard also matches the folders that `isWanted`. */
export function inputPathsAndFolders(
  typed: readonly string[],
  isWanted: (match: string) => boolean,
): string[] {
  if (typed.length === 0) throw new UsageError('no file or folder given');
  checkStandardInput(typed);
  return typed.flatMap((path) => expanded(path, (pattern) => pathsMatching(pattern).filter(isWanted)));
}

/** For a place that takes one file. */
export function inputPath(typed: string, ...others: (string | undefined)[]): string {
  const paths = inputPaths([typed], ...others);
  if (paths.length > 1)
    throw new UsageError(`“${typed}” matches ${counted(paths.length, 'file')}, and only one can be taken`);
  return paths[0]!;
}

/** For a command with a single `FILE`. */
export function onlyInputPath(typed: readonly string[], ...others: (string | undefined)[]): string {
  for (const path of typed) withoutStrayQuote(path);
  if (typed.length !== 1) throw new UsageError('give exactly one file');
  return inputPath(typed[0]!, ...others);
}

/** For `-o`, which gets bytes that are no text. */
export function outputPath(typed: string): string {
  if (typed === STANDARD_STREAM && standardOutput.isTerminal)
    throw new UsageError('“-o -” is standard output, which is a terminal; pipe or redirect it');
  return withoutStrayQuote(typed);
}

/** On Windows `"my dir\"` arrives as `my dir"`, joined to all that follows it. No path there can hold a quote. */
export function withoutStrayQuote(typed: string, platform = process.platform): string {
  if (platform !== 'win32') return typed;
  const path = typed.replace(/" *$/, '\\');
  if (!path.includes('"')) return path;
  throw new UsageError(
    `“${typed}” holds a quotation mark; leave out the backslash before the mark that closes a path`,
  );
}

/** A pattern that matches nothing stays, to be reported in its turn like any file that is missing. */
function expanded(typed: string, matching: (pattern: string) => string[]): string[] {
  const path = withoutStrayQuote(typed);
  const matches = hasWildcards(path) ? matching(path) : [];
  return matches.length > 0 ? matches.map((match) => (match === STANDARD_STREAM ? './-' : match)) : [path];
}
