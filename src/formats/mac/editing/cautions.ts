import { unlessFaulty } from '../../../binary/format-error';
import type { Change } from '../../contract/editing';
import { memoize } from '../../shared/memo';
import { findResource } from '../../shared/resources-by-type';
import { FIRST_FREE_ID, isCompressed, type MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { ICON_KINDS } from '../payloads/icons';
import { parseMenu } from '../payloads/menus';
import { knownAs } from '../types';
import { familyAt, fitsMenuIcon, mentionsIn, NAMED_BY } from './mentions';

export function caution(
  { before, after }: Change<MacResource>,
  contents: MacContents,
  result: MacContents,
): string | undefined {
  if (!before || before.id === after?.id) return undefined;
  const purpose = knownAs(before)?.toLowerCase();
  if (purpose) return `The system finds the ${purpose} only as ${before.type.trim()} ${before.id}.`;
  if (before.type === 'CODE') return 'The jump table in CODE 0 finds each code segment by its id.';
  return after ? onNewId(before, after.id, contents, result) : onDeletion(before, result);
}

function onDeletion({ type, id }: MacResource, result: MacContents): string | undefined {
  const isUsedAsMask = [...ICON_KINDS].some(
    ([other, { maskType }]) => other !== type && maskType === type && findResource(result, other, id),
  );
  return isUsedAsMask ? `${type} ${id} holds the mask of the colour icons of its size.` : undefined;
}

function onNewId(
  before: MacResource,
  id: number,
  contents: MacContents,
  result: MacContents,
): string | undefined {
  const { type } = before;
  const { compressedTypes, menuIcons } = referenceIndexOf(contents.resources);
  const unread = NAMED_BY[type]?.find((user) => compressedTypes.has(user));
  if (unread) return `A compressed ${unread} may name this resource, and cannot be updated.`;
  if (menuIcons.has(`${type}${before.id}`) && !fitsMenuIcon(id)) {
    return 'A menu item shows this icon, and can only name ids from 257 to 511.';
  }
  const relatives = new Set([before, ...familyAt(contents, type, before.id)].map(({ key }) => key));
  const stranger = familyAt(result, type, id).find(({ key }) => !relatives.has(key));
  if (stranger) return `${stranger.type} ${id} has this id too, so the two will be used together.`;
  if (id < FIRST_FREE_ID && before.id >= FIRST_FREE_ID) return 'Ids below 128 are reserved for the system.';
  const menu = type === 'MENU' && !isCompressed(before) && unlessFaulty(() => parseMenu(before.stored));
  return menu && menu.menuId !== id
    ? `The menu id inside the menu stays ${menu.menuId}, since the program’s code tests for it.`
    : undefined;
}

/** Made once, since a bulk edit asks about every resource. */
const referenceIndexOf = memoize((resources: readonly MacResource[]) => ({
  compressedTypes: new Set(resources.filter(isCompressed).map(({ type }) => type)),
  menuIcons: new Set(
    resources
      .flatMap((resource) => (resource.type === 'MENU' ? mentionsIn(resource) : []))
      .flatMap(({ types, id }) => types.map((type) => `${type}${id}`)),
  ),
}));
