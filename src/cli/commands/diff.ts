import { compareFiles } from '../../model/comparison/compare';
import { shortForm } from '../../model/comparison/short-form';
import { type Command, DIFF_EXIT, parseOptions, UsageError } from '../command';
import { ENCODING_HELP, type Input, openInput, parseEncoding } from '../input';
import { inputPath } from '../io/paths';
import { print } from '../terminal';

export const diffCommand: Command = {
  usage: 'resfile diff OLD NEW',
  help: [
    'Prints what was added, removed, renamed, renumbered or changed, in a line or a few each.',
    'The exit status is 0 if the files are the same, 1 if they differ, and 2 if there was trouble.',
    '',
    ENCODING_HELP,
  ],

  async run(args) {
    const { values, positionals } = parseOptions(args, { encoding: { type: 'string' } });
    const [oldFile, newFile, ...surplus] = positionals;
    if (oldFile === undefined || newFile === undefined || surplus.length > 0)
      throw new UsageError('give exactly two files');
    const codePage = parseEncoding(values.encoding);
    const [oldPath, newPath] = [inputPath(oldFile, newFile), inputPath(newFile)];
    const open = (path: string): Promise<Input> => openInput(path, codePage, { unwraps: false });
    const comparison = compareFiles(await open(oldPath), await open(newPath));
    for (const lines of shortForm(comparison)) print(lines);
    return comparison.isIdentical ? DIFF_EXIT.same : DIFF_EXIT.different;
  },
};
