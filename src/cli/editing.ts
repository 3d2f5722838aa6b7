/** What all commands that change a file share: where the result goes, what is refused, and what is said before the write. */
import { checkEditable, type Outcome, outcomeOf } from '../api/edit-outcome';
import { holdSignals } from '../disk/interruption';
import { replaceFile } from '../disk/replace-file';
import type { Container } from '../formats/contract/format';
import type { Refusal } from '../formats/contract/refusal';
import type { Edited } from '../model/editing/apply-changes';
import { withoutSignature } from '../model/editing/consent';
import { verifiedParts } from '../model/saving/serialize';
import { messageOf } from '../text/error-message';
import { concerning, EXIT, FileError, fileErrorOf, UsageError } from './command';
import { ENCODING_HELP, openInput, parseEncoding } from './input';
import { outputPath } from './io/paths';
import { STANDARD_STREAM, standardOutput } from './io/standard-streams';
import { printError } from './terminal';

export const EDITING_USAGE = '(-o OUT | --in-place) [--unsign]';

export const EDITING_OPTIONS = {
  encoding: { type: 'string' },
  output: { type: 'string', short: 'o' },
  'in-place': { type: 'boolean' },
  unsign: { type: 'boolean' },
} as const;

export const EDITING_HELP = [
  ENCODING_HELP,
  '  -o OUT            write the result to OUT, or with - to standard output',
  '  --in-place        or replace FILE',
  '  --unsign          remove the signature of a signed program, which any edit makes invalid',
];

interface EditingValues {
  readonly encoding?: string;
  readonly output?: string;
  readonly 'in-place'?: boolean;
  readonly unsign?: boolean;
}

type Edit = (container: Container) => Edited | Refusal | Promise<Edited | Refusal>;

/** Resolves to the exit status. */
export async function editFile(file: string, values: EditingValues, edit: Edit): Promise<number> {
  const output = outputOf(file, values);
  const input = await openInput(file, parseEncoding(values.encoding));
  concerning(file, () => checkEditable(input, input.bytes));

  let outcome: Outcome;
  try {
    const edited = await edit(values.unsign ? withoutSignature(input.container) : input.container);
    outcome = outcomeOf(input.container, edited);
  } catch (error) {
    throw fileErrorOf(file, error);
  }
  for (const warning of outcome.warnings) printError(`${file}: warning: ${warning}`);

  await save(outcome.container, output);
  for (const note of outcome.notes) printError(`${file}: ${note}`);
  return EXIT.done;
}

function outputOf(file: string, { output, 'in-place': inPlace }: EditingValues): string {
  if (Boolean(output) === Boolean(inPlace)) throw new UsageError('give either -o OUT or --in-place');
  if (output) return outputPath(output);
  if (file === STANDARD_STREAM) throw new UsageError('standard input cannot be replaced; give -o OUT');
  return file;
}

async function save(container: Container, output: string): Promise<void> {
  if (output === STANDARD_STREAM) {
    for (const part of verifiedParts(container)) standardOutput.write(part);
    return;
  }
  try {
    await replaceFile(output, verifiedParts(container), holdSignals);
  } catch (error) {
    throw new FileError(output, `Not saved: ${messageOf(error)}.`);
  }
}
