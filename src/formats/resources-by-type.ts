import type { Contents, Resource, ResourceType } from './format';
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
