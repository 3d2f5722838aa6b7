import { changeIdentities } from '../../model/editing/identity-edit';
import { parseInteger } from '../../text/numbers';
import { type Command, parseOptions, UsageError } from '../command';
import { editFile, EDITING_HELP, EDITING_OPTIONS, EDITING_USAGE } from '../editing';
import { onlyInputPath } from '../io/paths';
import { parseSelection, SELECTION_HELP, SELECTION_OPTIONS } from '../selection';

export const editCommand: Command = {
  usage: `resfile edit FILE --index N [--id N] [--name TEXT] [--alone] ${EDITING_USAGE}`,
  help: [
    'Changes the id or the name of one resource, updates what refers to it, and changes no other byte.',
    '',
    ...SELECTION_HELP,
    '  --id N            the new id, in decimal or 0x hex; write a negative one as --id=-5',
    '  --name TEXT       the new name; an empty one removes the name',
    '  --alone           leave references to the resource as they are',
    ...EDITING_HELP,
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, {
      ...SELECTION_OPTIONS,
      ...EDITING_OPTIONS,
      id: { type: 'string' },
      name: { type: 'string' },
      alone: { type: 'boolean' },
    });
    const file = onlyInputPath(positionals);
    const select = parseSelection(values);
    const id = values.id === undefined ? undefined : parseInteger(values.id);
    if (!select) throw new UsageError('say which resource, with --index or --resource');
    if (values.id !== undefined && id === undefined) {
      throw new UsageError(`--id takes a whole number in decimal or 0x hex, not “${values.id}”`);
    }
    return editFile(file, values, (container) => {
      const change = new Map([[select(file, container).key, { id, name: values.name }]]);
      return changeIdentities(container, change, { alone: values.alone });
    });
  },
};
