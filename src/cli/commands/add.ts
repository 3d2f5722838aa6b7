import { basename } from 'node:path';
import { addContent } from '../../api/edits';
import { type Command, parseOptions, UsageError } from '../command';
import { decodeContextOf } from '../companions';
import { editFile, EDITING_HELP, EDITING_OPTIONS, EDITING_USAGE } from '../editing';
import { IDENTITY_OPTIONS, LANGUAGE_HELP, parseIdentity } from '../identity-options';
import { readInput } from '../input';
import { inputPath } from '../io/paths';

export const addCommand: Command = {
  usage: `resfile add FILE SOURCE [--type TYPE] [--id N | --name TEXT] [--language LANGUAGE] ${EDITING_USAGE}`,
  help: [
    'Makes a new resource from SOURCE, converted and checked. An icon file becomes a group with its images.',
    '',
    '  resfile add app.res tray.ico --name TRAY --in-place',
    '',
    '  --type TYPE       such as RCDATA, 24 or TEXT; without it, the type that the content suggests',
    '  --id N            in decimal or 0x hex; without it, a free id',
    '  --name TEXT       a name, which in a Windows file stands in place of the id',
    LANGUAGE_HELP,
    ...EDITING_HELP,
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, {
      ...EDITING_OPTIONS,
      ...IDENTITY_OPTIONS,
      type: { type: 'string' },
    });
    if (positionals.length !== 2) throw new UsageError('give the file to change, and the file to add');
    const [file, source] = [inputPath(positionals[0]!, positionals[1]), inputPath(positionals[1]!)];
    const identityIn = parseIdentity(values);

    return editFile(file, values, async (container) => {
      const identity = identityIn(container);
      if (identity.id !== undefined && identity.name && container.format.names?.replacesId)
        throw new UsageError('give --id or --name, not both');
      const content = { name: basename(source), bytes: await readInput(source) };
      const companions = await decodeContextOf(file, container);
      return addContent(container, content, {
        type: values.type,
        identity,
        typeOption: '--type',
        companions,
      });
    });
  },
};
