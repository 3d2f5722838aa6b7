import { setPicked } from '../../api/edits';
import type { Assignment } from '../../formats/contract/editing';
import { type Command, parseOptions, UsageError } from '../command';
import { editFile, EDITING_HELP, EDITING_OPTIONS, EDITING_USAGE } from '../editing';
import { onlyInputPath } from '../io/paths';
import { parseSelection, SELECTION_HELP, SELECTION_OPTIONS } from '../selection';

export const setCommand: Command = {
  usage: `resfile set FILE [--index N | --resource WHICH] KEY=VALUE... ${EDITING_USAGE}`,
  help: [
    'Sets values of the version resource, or of the one that is picked, as one edit.',
    'KEY is the label that “resfile show” prints. A version string or a string id that is missing is added.',
    '',
    '  resfile set app.exe "File version=1.2.3" FileVersion=1.2.3 ProductVersion=1.2.3 --in-place',
    '  resfile set app.exe 101="Partly cloudy" --in-place',
    '  resfile set app.exe --resource 5:100 Title=Settings 1=Apply Width/1=60 --in-place',
    '',
    ...SELECTION_HELP,
    ...EDITING_HELP,
  ],

  run(args) {
    const { values, positionals } = parseOptions(args, { ...SELECTION_OPTIONS, ...EDITING_OPTIONS });
    const file = onlyInputPath(positionals.slice(0, 1));
    const select = parseSelection(values, { prefersRoles: true });
    const assignments = parseAssignments(positionals.slice(1));
    return editFile(file, values, (container) => {
      const target = select && { description: values.resource, select: () => select(file, container) };
      return setPicked(container, assignments, target);
    });
  },
};

function parseAssignments(pairs: readonly string[]): Assignment[] {
  if (pairs.length === 0) throw new UsageError('give at least one KEY=VALUE');
  const labels = new Set<string>();
  return pairs.map((pair) => {
    const at = pair.indexOf('=');
    if (at < 1)
      throw new UsageError(`“${pair}” is no KEY=VALUE; a pair with a space in it needs quotation marks`);
    const label = pair.slice(0, at);
    if (labels.has(label)) throw new UsageError(`“${label}” is given twice`);
    labels.add(label);
    return { label, text: pair.slice(at + 1) };
  });
}
