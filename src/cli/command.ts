import { parseArgs, type ParseArgsConfig } from 'node:util';
import { ResfileError } from '../api/error';
import { messageOf } from '../text/error-message';

export const EXIT = { done: 0, refused: 1, usage: 2 } as const;
/** Those of diff(1). */
export const DIFF_EXIT = { same: 0, different: 1, trouble: 2 } as const;
/** Those of grep(1). */
export const SEARCH_EXIT = { found: 0, none: 1, trouble: 2 } as const;

export interface Command {
  readonly usage: string;
  readonly help: readonly string[];
  /** Resolves to the exit status. */
  run(args: string[]): Promise<number>;
}

export class UsageError extends Error {}

/** A file, or an edit of it, was refused. */
export class FileError extends Error {
  constructor(
    readonly file: string,
    message: string,
    readonly code = 'refused',
  ) {
    super(message);
  }
}

/** An error of the library gains the file's name, and the option that would help. Any other stays as it is. */
export function fileErrorOf(file: string, error: unknown): unknown {
  if (!(error instanceof ResfileError)) return error;
  const { code, message } = error;
  if (code === 'ambiguous') return new FileError(file, message.replace(/\.$/, ', or use --index.'), code);
  const remedy = code === 'signed' ? ' Add --unsign to remove the signature, and sign the result again.' : '';
  return new FileError(file, message + remedy, code);
}

export function concerning<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileErrorOf(file, error);
  }
}

type OptionsConfig = NonNullable<ParseArgsConfig['options']>;
type Parsed<Options extends OptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

export function parseOptions<const Options extends OptionsConfig>(
  args: string[],
  options: Options,
): Parsed<Options> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(describeUnknownOption(args, options) ?? messageOf(error).replaceAll('\n', ' '));
  }
}

function describeUnknownOption(args: string[], options: OptionsConfig): string | undefined {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const unknown = tokens.find((token) => token.kind === 'option' && !Object.hasOwn(options, token.name));
  if (unknown?.kind !== 'option') return undefined;
  return `unknown option “${unknown.rawName}”; if it is a file’s name or a text, put “--” before it, after all options`;
}
