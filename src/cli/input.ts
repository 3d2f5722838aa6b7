import { stat } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { LIMITS } from '../binary/limits';
import { findLeftOverCopy } from '../disk/left-over-copy';
import { readAtOnce } from '../disk/read-at-once';
import { readStart } from '../disk/read-file';
import { describeSystemError, errorCodeOf } from '../disk/system-errors';
import type { Contents } from '../formats/contract/format';
import {
  isOpened,
  type Opened,
  type OpenFailure,
  openFile,
  type OpenOptions,
  refuseFileSize,
  withCodePage,
} from '../model/opening/open-file';
import { explainSeparateFork } from '../model/opening/separate-fork';
import { CODE_PAGES, type CodePage, findCodePage } from '../text/code-pages';
import { EXIT, FileError, UsageError } from './command';
import { readStandardInput, STANDARD_STREAM, standardOutput } from './io/standard-streams';
import { hasWildcards } from './io/wildcards';
import { printError, printJson } from './terminal';

export const ENCODING_HELP =
  '  --encoding NAME   the code page of a file that records none, such as gbk or windows-1251';

/** Windows may call a name with a wildcard invalid. */
const NO_SUCH_NAME = ['ENOENT', 'EINVAL'];

export interface Input extends Opened {
  readonly file: string;
  readonly bytes: Uint8Array;
}

export function parseEncoding(spelling: string | undefined): CodePage | undefined {
  if (spelling === undefined) return undefined;
  const codePage = findCodePage(spelling);
  if (codePage) return codePage;
  throw new UsageError(`unknown encoding “${spelling}”; choose from ${Object.keys(CODE_PAGES).join(', ')}`);
}

/** `codePage` counts only where the format leaves it open, so that one call can take files of several formats. */
export async function openInput(
  file: string,
  codePage?: CodePage,
  options: OpenOptions = { unwraps: true },
): Promise<Input> {
  return openBytes(file, await readInput(file), codePage, options);
}

/** Like `openInput`, for bytes that are read already. */
export async function openBytes(
  file: string,
  bytes: Uint8Array,
  codePage: CodePage | undefined,
  options: OpenOptions,
): Promise<Input> {
  const result = openFile(bytes, options);
  if (!isOpened(result)) throw await openingError(file, bytes, result);
  return { ...result, file, bytes, container: withCodePage(result.container, codePage) };
}

/** Like `openInput`, but a damaged file gives the sound resources before the damage, and its error as `damage`. */
export async function openOrSalvage(
  file: string,
  codePage?: CodePage,
): Promise<{ contents: Contents; warnings: readonly string[]; damage?: FileError }> {
  const bytes = await readInput(file);
  const result = openFile(bytes, { unwraps: true });
  if (isOpened(result))
    return { contents: withCodePage(result.container, codePage), warnings: result.warnings };
  const damage = await openingError(file, bytes, result);
  if (!result.salvaged) throw damage;
  return { contents: withCodePage(result.salvaged, codePage), warnings: [], damage };
}

export async function readInput(file: string): Promise<Uint8Array> {
  return (file === STANDARD_STREAM ? undefined : readAtOnce(file)) ?? readWithCare(file);
}

async function readWithCare(file: string): Promise<Uint8Array> {
  const copy = file === STANDARD_STREAM ? undefined : await findLeftOverCopy(file);
  if (copy) {
    const advice = `What it was to write is whole in ${copy}; copy that over the file, or delete it.`;
    printError(`${file}: warning: A save was interrupted, and the file may be damaged. ${advice}`);
  }
  let tooLarge: OpenFailure | undefined;
  try {
    const piped = file === STANDARD_STREAM ? await readStandardInput(LIMITS.fileSize.maximum + 1) : undefined;
    tooLarge = refuseFileSize(piped?.length ?? (await stat(file)).size);
    if (!tooLarge) return piped ?? (await readStart(file, LIMITS.fileSize.maximum + 1)).bytes;
  } catch (error) {
    if (hasWildcards(file) && NO_SUCH_NAME.includes(errorCodeOf(error) ?? ''))
      throw new FileError(file, 'No file matches this pattern.', 'io');
    throw new FileError(file, `Cannot be read: ${describeSystemError(error)}.`, 'io');
  }
  throw failureError(file, tooLarge);
}

/** Reports a file that is refused, and goes on to the next. Resolves to the exit status. */
export async function forEachFile(
  files: readonly string[],
  asJson: boolean,
  visit: (file: string) => Promise<void>,
): Promise<number> {
  let status: number = EXIT.done;
  for (const file of files) {
    try {
      await visit(file);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const message = error.file === file ? error.message : `${error.file}: ${error.message}`;
      if (asJson) printJson({ file, error: { code: error.code, message } });
      printError(`${file}: ${message}`);
      status = EXIT.refused;
    }
    if (standardOutput.isClosed) break;
  }
  return status;
}

export async function openingError(
  file: string,
  bytes: Uint8Array,
  failure: OpenFailure,
): Promise<FileError> {
  const path = resolve(file).replaceAll(sep, '/');
  return failureError(file, (await explainSeparateFork(bytes, path, readInput)) ?? failure);
}

function failureError(file: string, { headline, explanation, code }: OpenFailure): FileError {
  return new FileError(file, `${headline}. ${explanation}`, code);
}
