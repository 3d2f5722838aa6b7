import { holdSignals } from '../../disk/interruption';
import { replaceFile } from '../../disk/replace-file';
import type { Container } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { describeSeveral } from '../../model/editing/apply-changes';
import { changeIdentities } from '../../model/editing/identity-edit';
import { refuseEditing, verifiedParts } from '../../model/saving/serialize';
import { messageOf } from '../../text/error-message';
import { parseInteger } from '../../text/numbers';
import { type Command, EXIT, FileError, parseOptions, UsageError } from '../command';
import { ENCODING_HELP, openInput, parseEncoding } from '../input';
import { onlyInputPath, outputPath } from '../io/paths';
import { STANDARD_STREAM, standardOutput } from '../io/standard-streams';
import { parseSelection, SELECTION_HELP, SELECTION_OPTIONS } from '../selection';
import { printError } from '../terminal';

export const editCommand: Command = {
  usage: 'resfile edit FILE --index N [--id N] [--name TEXT] [--alone] (-o OUT | --in-place)',
  help: [
    'Changes the id or the name of one resource, updates what refers to it, and changes no other byte.',
    '',
    ...SELECTION_HELP,
    '  --id N            the new id, in decimal or 0x hex; write a negative one as --id=-5',
    '  --name TEXT       the new name; an empty one removes the name',
    '  --alone           leave references to the resource as they are',
    ENCODING_HELP,
    '  -o OUT            write the result to OUT, or with - to standard output',
    '  --in-place        or replace FILE',
  ],

  async run(args) {
    const { values, positionals } = parseOptions(args, {
      ...SELECTION_OPTIONS,
      id: { type: 'string' },
      name: { type: 'string' },
      alone: { type: 'boolean' },
      encoding: { type: 'string' },
      output: { type: 'string', short: 'o' },
      'in-place': { type: 'boolean' },
    });
    const output = values.output && outputPath(values.output);
    const file = onlyInputPath(positionals);
    const select = parseSelection(values);
    const id = values.id === undefined ? undefined : parseInteger(values.id);
    if (!select) throw new UsageError('say which resource, with --index or --resource');
    if (values.id !== undefined && id === undefined) {
      throw new UsageError(`--id takes a whole number in decimal or 0x hex, not “${values.id}”`);
    }
    if (Boolean(values.output) === Boolean(values['in-place']))
      throw new UsageError('give either -o OUT or --in-place');
    if (file === STANDARD_STREAM && !output)
      throw new UsageError('standard input cannot be replaced; give -o OUT');

    const input = await openInput(file, parseEncoding(values.encoding));
    const { container } = input;
    const lockReason = refuseEditing(input, input.bytes);
    if (lockReason) throw new FileError(file, lockReason);
    const change = new Map([[select(file, container).key, { id, name: values.name }]]);
    const edited = changeIdentities(container, change, { alone: values.alone });
    if (edited instanceof Refusal) throw new FileError(file, edited.reason);
    if (output === STANDARD_STREAM)
      for (const part of verifiedParts(edited.container)) standardOutput.write(part);
    else await save(edited.container, output ?? file);
    if (edited.followed.length > 0)
      printError(`${file}: Also updated ${describeSeveral(edited.container, edited.followed)}.`);
    for (const caution of edited.cautions) printError(`${file}: warning: ${caution}`);
    return EXIT.done;
  },
};

async function save(container: Container, file: string): Promise<void> {
  try {
    await replaceFile(file, verifiedParts(container), holdSignals);
  } catch (error) {
    throw new FileError(file, `Not saved: ${messageOf(error)}.`);
  }
}
