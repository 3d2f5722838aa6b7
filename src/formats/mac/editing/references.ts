import type { Change, Reference } from '../../contract/editing';
import { FIRST_FREE_ID, type MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { MENU_ICON_BASE } from '../payloads/menus';
import { familyAt, fitsMenuIcon, mentionsIn, targetOf } from './mentions';

export function references(resource: MacResource, contents: MacContents): Reference<MacResource>[] {
  const named = mentionsIn(resource).flatMap((mention) => {
    const { types, id, isPart } = mention;
    const target = targetOf(contents, mention);
    // The System file has the low ids, such as those of the alert icons.
    return target || id >= FIRST_FREE_ID
      ? { target, sought: { type: types[0]!, id, name: null }, isPart }
      : [];
  });
  const [chief, ...others] = familyAt(contents, resource.type, resource.id);
  const parts =
    chief === resource
      ? others.map((target) => ({ target, sought: target, isPart: true, sharesId: true }))
      : [];
  return [...named, ...parts];
}

/** A family moves as one, to the id that the first of its changed members asks for. Then ids in payloads are patched. */
export function follow(changes: readonly Change<MacResource>[], contents: MacContents): MacResource[] {
  const changed = new Map(changes.flatMap(({ before, after }) => (before ? [[before.key, after]] : [])));
  const newIds = new Map<number, number>();
  for (const { before, after } of changes) {
    if (!before || !after || before.id === after.id || newIds.has(before.key)) continue;
    const family = familyAt(contents, before.type, before.id);
    // The second of two with one id was never found by it, so nothing goes along.
    for (const { key } of family.includes(before) ? family : [before]) newIds.set(key, after.id);
  }
  if (newIds.size === 0) return [];

  return contents.resources.flatMap((original) => {
    const resource = changed.has(original.key) ? changed.get(original.key) : original;
    if (!resource) return [];
    const id = newIds.get(resource.key) ?? resource.id;
    const stored = withNewIds(resource, contents, newIds);
    return id === resource.id && stored === resource.stored ? [] : { ...resource, id, stored };
  });
}

function withNewIds(
  resource: MacResource,
  contents: MacContents,
  newIds: ReadonlyMap<number, number>,
): Uint8Array {
  let patched: Uint8Array | undefined;
  for (const mention of mentionsIn(resource)) {
    const target = targetOf(contents, mention);
    const id = target && newIds.get(target.key);
    if (id === undefined || (mention.isMenuIcon && !fitsMenuIcon(id))) continue;
    patched ??= resource.stored.slice();
    patched.set(mention.isMenuIcon ? [id - MENU_ICON_BASE] : [id >> 8, id], mention.offset);
  }
  return patched ?? resource.stored;
}
