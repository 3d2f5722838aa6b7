import { basename } from 'node:path';
import type { ImportedFile, Role } from '../../formats/contract/editing';
import type { Container, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { describeSeveral, type Edited } from '../../model/editing/apply-changes';
import { addFile, replaceFromFile } from '../../model/editing/file-edits';
import { describeResource } from '../../model/resources/naming';
import { counted } from '../../text/numbers';
import { type Command, parseOptions, UsageError } from '../command';
import { editFile, EDITING_HELP, EDITING_OPTIONS, EDITING_USAGE } from '../editing';
import { readInput } from '../input';
import { inputPath } from '../io/paths';
import { parseSelection, SELECTION_HELP, SELECTION_OPTIONS, vacantRole } from '../selection';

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
      const role = block === undefined ? vacantRole(container, values.resource) : undefined;
      if (role) return fillRole(container, role, content);
      const resource = select(file, container);
      return (
        refuseBlock(container, resource, block) ?? replaceFromFile(container, resource, content, { block })
      );
    });
  },
};

function fillRole(container: Container, role: Role, content: ImportedFile): Edited | Refusal {
  const type = container.format.editing!.roles![role]!;
  const edited = addFile(container, content, type);
  if (edited instanceof Refusal) return edited;
  const added = describeSeveral(
    edited.container,
    edited.subjects.filter((each) => each.type === type),
  );
  return { ...edited, notes: [`Added ${added}, since the file had no ${role}.`] };
}

function refuseBlock(
  container: Container,
  resource: Resource,
  block: number | undefined,
): Refusal | undefined {
  if (block === undefined) return undefined;
  const count = container.format.blocks?.(resource)?.length ?? 0;
  return block < count
    ? undefined
    : new Refusal(
        `There is no block ${block}: ${describeResource(container, resource)} has ${counted(count, 'block')}.`,
      );
}
