import type { Contents, Resource, ResourceType } from '../contract/format';
import { groupBy } from './group-by';

const NONE: readonly never[] = [];
const groups = new WeakMap<readonly Resource[], Map<ResourceType, Resource[]>>();

/** In the order of the file. For one snapshot it is always the same array, so it can be the key of a cache. */
export function resourcesOfType<R extends Resource>(
  { resources }: Pick<Contents<R>, 'resources'>,
  type: ResourceType,
): readonly R[] {
  if (!groups.has(resources))
    groups.set(
      resources,
      groupBy(resources, (resource) => resource.type),
    );
  return (groups.get(resources)!.get(type) as R[] | undefined) ?? NONE;
}

const indexes = new WeakMap<readonly Resource[], Map<number | null, Resource>>();

/** By type and id. The first in the file wins. A type is indexed when it is first asked for. */
export function findResource<R extends Resource>(
  contents: Pick<Contents<R>, 'resources'>,
  type: string,
  id: number | null = 0,
): R | undefined {
  const ofType = resourcesOfType(contents, type);
  if (!indexes.has(ofType)) indexes.set(ofType, new Map(ofType.toReversed().map((each) => [each.id, each])));
  return indexes.get(ofType)!.get(id) as R | undefined;
}
