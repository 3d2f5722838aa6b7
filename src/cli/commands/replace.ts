import { basename } from 'node:path';
import { replaceContent } from '../../api/edits';
import { type Command, parseOptions, UsageError } from '../command';
import { decodeContextOf } from '../companions';
import { editFile, EDITING_HELP, EDITING_OPTIONS, EDITING_USAGE } from '../editing';
import { parseEncoding, readInput } from '../input';
import { inputPath } from '../io/paths';
import { parseSelection, SELECTION_HELP, SELECTION_OPTIONS } from '../selection';

export const replaceCommand: Command = {
  usage: `resfile replace FILE SOURCE (--index N | --resource WHICH) [--block N] ${EDITING_USAGE}`,
  help: [
    'Gives one resource the content of SOURCE, converted and checked. It keeps its id, name and language.',
    '',
    '  resfile replace app.exe app.ico --resource icon --in-place',
    '',
    ...SELECTION_HELP,
    '  --block N         only this block of a Looking Glass compound, from 0',
    ...EDITING_HELP,
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, {
      ...SELECTION_OPTIONS,
      ...EDITING_OPTIONS,
      block: { type: 'string' },
    });
    if (positionals.length !== 2)
      throw new UsageError('give the file to change, and the file with the new content');
    const [file, source] = [inputPath(positionals[0]!, positionals[1]), inputPath(positionals[1]!)];
    const select = parseSelection(values, { prefersRoles: true });
    if (!select)
      throw new UsageError(
        'say which resource, with --index or --resource; a program’s icon is “--resource icon”',
      );
    if (values.block !== undefined && !/^\d+$/.test(values.block))
      throw new UsageError(`--block takes a whole number from 0, not “${values.block}”`);
    const block = values.block === undefined ? undefined : Number(values.block);

    return editFile(file, values, async (container) => {
      const content = { name: basename(source), bytes: await readInput(source) };
      const target = { description: values.resource, select: () => select(file, container) };
      return replaceContent(container, target, content, {
        block,
        encoding: parseEncoding(values.encoding),
        companions: await decodeContextOf(file, container),
      });
    });
  },
};
