import type { Contents, Resource } from '../formats/format';
import { groupBy } from '../formats/group-by';
import { uniqueKeyOf } from './edit-result';
import { idSpaceOf } from './free-identities';
import { namesakesOf } from './references';

/**
 * Groups resources that have one id or name and must go on sharing it: the languages of a resource, a toolbar
 * and its bitmap. Duplicates never share a bundle. The order is that of each bundle's first resource.
 */
export function bundlesOf(contents: Contents, resources: readonly Resource[]): Resource[][] {
  const wholes = new Map(
    resources.flatMap((whole) => namesakesOf(contents, whole).map((part) => [part, whole] as const)),
  );
  const copies = new Map<string, number>();
  const keyOf = (resource: Resource): string => {
    const uniqueKey = uniqueKeyOf(contents, resource);
    const copy = copies.get(uniqueKey) ?? 0;
    copies.set(uniqueKey, copy + 1);
    const whole = wholes.get(resource) ?? resource;
    const space = idSpaceOf(contents, whole);
    return JSON.stringify([space, whole.id ?? whole.name, copy]);
  };
  return [...groupBy(resources, keyOf).values()];
}
