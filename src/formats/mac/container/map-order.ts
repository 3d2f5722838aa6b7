/** The map lists resources type by type. */
import { runsOfOneType } from '../../shared/type-lists';
import type { MacResource, MapLayout } from './layout';

export interface TypeList {
  readonly type: string;
  /** Its position in the type list that was read, or a higher number for a new one. */
  readonly key: number;
  readonly members: MacResource[];
}

/** A newcomer goes after the last resource of its type. Nothing else moves. */
export function placeNewcomers(
  edited: readonly MacResource[],
  before: readonly MacResource[],
): readonly MacResource[] {
  return runsOfOneType(edited, before).flat();
}

/** Neighbours of one type share a list, unless the file had them in two. Lists that were always empty stay. */
export function groupIntoLists(resources: readonly MacResource[], { types, entries }: MapLayout): TypeList[] {
  const lists: TypeList[] = [];
  let nextOld = 0;
  const keepEmptyListsBefore = (end: number): void => {
    for (; nextOld < end; nextOld++) {
      const { type, count } = types[nextOld]!;
      if (count === 0) lists.push({ type, key: nextOld, members: [] });
    }
  };
  for (const resource of resources) {
    const { type, key } = resource;
    const slot = entries[key]?.list;
    const last = lists.at(-1);
    if (last?.type === type && (slot === undefined || slot === last.key)) {
      last.members.push(resource);
    } else {
      keepEmptyListsBefore(slot ?? types.length);
      lists.push({ type, key: slot ?? types.length + lists.length, members: [resource] });
    }
  }
  keepEmptyListsBefore(types.length);
  return lists;
}
