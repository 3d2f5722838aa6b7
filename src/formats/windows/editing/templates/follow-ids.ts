/** What else in the file knows a control or a command by its id. */
import { unlessFaulty } from '../../../../binary/format-error';
import type { Assigned } from '../../../contract/editing';
import type { Contents } from '../../../contract/format';
import { findLanguages, findResource, shownIdentifier } from '../../references/find-resource';
import type { WindowsResource } from '../../resource';
import { parseAccelerators } from '../../structures/accelerators';
import { parseDialogInit } from '../../structures/dialogs/dialog-init';
import { parseDialog } from '../../structures/dialogs/dialog-template';
import { flatEntries, parseMenu } from '../../structures/menu';
import type { ResourceInFile } from '../../structures/payload-reader';
import { TYPE } from '../../types';
import { patched, u16Patch } from '../patches';
import { titleOf } from '../titles';

type Consequences = Omit<Assigned<WindowsResource>, 'notes'>;

/** Controls that the program never asks for share these. */
const NO_IDS = [-1, 0, 0xffff];

export function followIds(
  before: WindowsResource,
  after: WindowsResource,
  contents: Contents<WindowsResource>,
): Consequences {
  const [source, edited] = [
    { resource: before, contents },
    { resource: after, contents },
  ];
  return before.type === TYPE.dialog
    ? followControls(source, edited)
    : { changes: [], cautions: commandsLeftBehind(source, edited) };
}

function followControls(source: ResourceInFile, edited: ResourceInFile): Consequences {
  const idsOf = (dialog: ResourceInFile): number[] => parseDialog(dialog).controls.map(({ id }) => id);
  const [oldIds, ids] = [idsOf(source), idsOf(edited)];
  const isShared = (id: number): boolean => ids.indexOf(id) !== ids.lastIndexOf(id);
  const cautions = ids
    .filter((id, index) => id !== oldIds[index] && !NO_IDS.includes(id) && isShared(id))
    .map((id) => `Another control has the id ${id} too, and a program finds only the first.`);

  const identifier = shownIdentifier(source);
  const data = findResource(source, TYPE.dialogInit, identifier);
  const moves = ((data && unlessFaulty(() => parseDialogInit(data))) ?? []).flatMap(({ control, offset }) => {
    const id = ids[oldIds.indexOf(control)] ?? control;
    return id === control ? [] : [{ control, offset, id }];
  });
  if (!data || moves.length === 0) return { changes: [], cautions };

  const servesOthers = findLanguages(source.contents, TYPE.dialog, identifier).some(
    (resource) =>
      resource.key !== source.resource.key &&
      findResource({ ...source, resource }, TYPE.dialogInit, identifier)?.resource === data.resource,
  );
  const obstacle = servesOthers
    ? 'this dialog’s other languages use it too'
    : moves.some(({ id }) => id < 1 || id >= 0xffff)
      ? 'it holds only ids from 1 to 65534'
      : moves.some(({ id }) => isShared(id))
        ? 'the new id is that of two controls'
        : undefined;
  if (obstacle) {
    const controls = [...new Set(moves.map(({ control }) => control))].join(', ');
    return {
      changes: [],
      cautions: [...cautions, `${titleOf(data)} still names control ${controls}, since ${obstacle}.`],
    };
  }
  const patches = moves.map(({ offset, id }) => u16Patch(offset, id));
  return { changes: [{ before: data.resource, after: patched(data.resource, patches) }], cautions };
}

/** Whether the two should still do the same is for the user to say, so nothing follows. */
function commandsLeftBehind(source: ResourceInFile, edited: ResourceInFile): string[] {
  const kept = new Set(commandsOf(edited));
  const gone = new Set(commandsOf(source).filter((command) => command !== 0 && !kept.has(command)));
  if (gone.size === 0) return [];
  const { contents } = source;
  const otherType = source.resource.type === TYPE.menu ? TYPE.accelerators : TYPE.menu;
  const others = contents.resources
    .filter(({ type }) => type === otherType)
    .map((resource) => ({ resource, contents }));
  return [...gone].flatMap((command) => {
    const other = others.find((each) => unlessFaulty(() => commandsOf(each))?.includes(command));
    return other ? `Command ${command} is still used by ${titleOf(other)}.` : [];
  });
}

function commandsOf(source: ResourceInFile): number[] {
  const { type } = source.resource;
  if (type === TYPE.accelerators) return parseAccelerators(source).map(({ command }) => command);
  return type === TYPE.menu
    ? flatEntries(parseMenu(source).entries).flatMap(({ entry }) => entry.command ?? [])
    : [];
}
