import { changeIdentities } from '../../model/editing/identity-edit';
import { type Command, parseOptions, UsageError } from '../command';
import { editFile, EDITING_HELP, EDITING_OPTIONS, EDITING_USAGE } from '../editing';
import { IDENTITY_OPTIONS, LANGUAGE_HELP, parseIdentity } from '../identity-options';
import { onlyInputPath } from '../io/paths';
import { parseSelection, SELECTION_HELP, SELECTION_OPTIONS } from '../selection';

export const editCommand: Command = {
  usage: `resfile edit FILE --index N [--id N] [--name TEXT] [--language LANGUAGE] [--alone] ${EDITING_USAGE}`,
  help: [
    'Changes the id, the name or the language of one resource, updates what refers to it, and changes no other byte.',
    '',
    ...SELECTION_HELP,
    '  --id N            the new id, in decimal or 0x hex; write a negative one as --id=-5',
    '  --name TEXT       the new name; an empty one removes the name',
    LANGUAGE_HELP,
    '  --alone           leave references to the resource as they are',
    ...EDITING_HELP,
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, {
      ...SELECTION_OPTIONS,
      ...EDITING_OPTIONS,
      ...IDENTITY_OPTIONS,
      alone: { type: 'boolean' },
    });
    const file = onlyInputPath(positionals);
    const select = parseSelection(values);
    if (!select) throw new UsageError('say which resource, with --index or --resource');
    const identityIn = parseIdentity(values);
    return editFile(file, values, (container) => {
      const change = new Map([[select(file, container).key, identityIn(container)]]);
      return changeIdentities(container, change, { alone: values.alone });
    });
  },
};
