import { deleteWithParts } from '../../api/edits';
import { type Command, parseOptions, UsageError } from '../command';
import { editFile, EDITING_HELP, EDITING_OPTIONS, EDITING_USAGE } from '../editing';
import { onlyInputPath } from '../io/paths';
import { parseSelection, SELECTION_HELP, SELECTION_OPTIONS } from '../selection';

export const deleteCommand: Command = {
  usage: `resfile delete FILE (--index N | --resource WHICH) ${EDITING_USAGE}`,
  help: [
    'Removes one resource, with the parts that nothing else uses, such as the images of an icon group.',
    '',
    ...SELECTION_HELP,
    ...EDITING_HELP,
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, { ...SELECTION_OPTIONS, ...EDITING_OPTIONS });
    const file = onlyInputPath(positionals);
    const select = parseSelection(values);
    if (!select) throw new UsageError('say which resource, with --index or --resource');
    return editFile(file, values, (container) => deleteWithParts(container, select(file, container)));
  },
};
