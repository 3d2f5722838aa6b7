/** The map lists resources type by type. */
import type { MacResource, MapLayout } from './layout';

export interface TypeList {
  readonly type: string;
  /** Its position in the type list that was read, or a higher number for a new one. */
  readonly slot: number;
  readonly members: MacResource[];
}

/** A newcomer goes after the last resource of its type. Nothing else moves. */
export function placeNewcomers(
  edited: readonly MacResource[],
  before: readonly MacResource[],
): readonly MacResource[] {
  const oldKeys = new Set(before.map(({ key }) => key));
  const runs: MacResource[][] = [];
  const lastRuns = new Map<string, MacResource[]>();
  for (const resource of edited) {
    const run = lastRuns.get(resource.type);
    if (run && (run === runs.at(-1) || !oldKeys.has(resource.key))) {
      run.push(resource);
    } else {
      runs.push([resource]);
      lastRuns.set(resource.type, runs.at(-1)!);
    }
  }
  return runs.flat();
}

/** Neighbours of one type share a list, unless the file had them in two. Lists that were always empty stay. */
export function groupIntoLists(resources: readonly MacResource[], { types, entries }: MapLayout): TypeList[] {
  const lists: TypeList[] = [];
  let nextOld = 0;
  const keepEmptyListsBefore = (end: number): void => {
    for (; nextOld < end; nextOld++) {
      const { type, count } = types[nextOld]!;
      if (count === 0) lists.push({ type, slot: nextOld, members: [] });
    }
  };
  for (const resource of resources) {
    const { type, key } = resource;
    const slot = entries[key]?.list;
    const last = lists.at(-1);
    if (last?.type === type && (slot === undefined || slot === last.slot)) {
      last.members.push(resource);
    } else {
      keepEmptyListsBefore(slot ?? types.length);
      lists.push({ type, slot: slot ?? types.length + lists.length, members: [resource] });
    }
  }
  keepEmptyListsBefore(types.length);
  return lists;
}
