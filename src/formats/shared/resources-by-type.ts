import { upperCased } from '../../text/letter-case';
import type { Contents, Resource, ResourceType } from '../contract/format';
import { groupBy } from './group-by';
import { memoize } from './memo';

const NONE: readonly never[] = [];
/** An index costs more than it saves below this, and keeps a file's bytes from being freed early. */
const MOST_WITHOUT_INDEX = 200;
/** Most work asks for a few types, and looking for those is quicker than sorting out all. */
const MOST_TYPES_SOUGHT = 8;
const soughtByType = memoize<[readonly Resource[]], Map<ResourceType, Resource[]>>(() => new Map());
const groupByType = memoize((resources: readonly Resource[]) => groupBy(resources, ({ type }) => type));

/** In the order of the file. For one snapshot it is always the same array, so it can be the key of a cache. */
export function resourcesOfType<R extends Resource>(
  { resources }: Pick<Contents<R>, 'resources'>,
  type: ResourceType,
): readonly R[] {
  const sought = soughtByType(resources);
  if (sought.size < MOST_TYPES_SOUGHT && !sought.has(type))
    sought.set(
      type,
      resources.filter((resource) => resource.type === type),
    );
  return ((sought.get(type) ?? groupByType(resources).get(type)) as R[] | undefined) ?? NONE;
}

/** The one with the lowest id. Names that stand in place of ids come before those, as a linker sorts them. */
export function firstOfType<R extends Resource>(
  contents: Pick<Contents<R>, 'resources'>,
  type: ResourceType,
): R | undefined {
  const precedes = (a: R, b: R): boolean =>
    a.id === null && b.id === null
      ? upperCased(a.name ?? '') < upperCased(b.name ?? '')
      : (a.id ?? -Infinity) < (b.id ?? -Infinity);
  const all = resourcesOfType(contents, type);
  return all.reduce((first, each) => (precedes(each, first!) ? each : first), all[0]);
}

const indexById = memoize(
  (ofType: readonly Resource[]) => new Map(ofType.toReversed().map((each) => [each.id, each])),
);

/** By type and id. The first in the file wins. A type is indexed when it is first asked for. */
export function findResource<R extends Resource>(
  contents: Pick<Contents<R>, 'resources'>,
  type: string,
  id: number | null = 0,
): R | undefined {
  if (contents.resources.length <= MOST_WITHOUT_INDEX)
    return contents.resources.find((each) => each.type === type && each.id === id);
  return indexById(resourcesOfType(contents, type)).get(id) as R | undefined;
}
