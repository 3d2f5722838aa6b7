import type { Contents, Resource } from '../../formats/contract/format';
import { memoize } from '../../formats/shared/memo';

const indexOf = memoize(
  (resources: readonly Resource[]) => new Map(resources.map((resource) => [resource.key, resource])),
);

export function resourceWithKey({ resources }: Contents, key: number): Resource | undefined {
  // Keys are positions until something is moved.
  return resources[key]?.key === key ? resources[key] : indexOf(resources).get(key);
}

/** Where in the list the resources lie that have the keys of `byKey`, in ascending order. */
export function placesOfKeys(resources: readonly Resource[], byKey: ReadonlyMap<number, unknown>): number[] {
  const keys = [...byKey.keys()];
  if (keys.every((key) => resources[key]?.key === key)) return keys.sort((left, right) => left - right);
  const places: number[] = [];
  resources.forEach(({ key }, place) => byKey.has(key) && places.push(place));
  return places;
}

/** In the order of the list. */
export function resourcesWithKeys(
  resources: readonly Resource[],
  byKey: ReadonlyMap<number, unknown>,
): Resource[] {
  return placesOfKeys(resources, byKey).map((place) => resources[place]!);
}
