import type { Contents, Resource } from '../../formats/contract/format';
import { groupBy } from '../../formats/shared/group-by';
import { namesakesOf } from '../resources/references';
import { uniqueKeyOf } from './apply-changes';
import { idSpaceOf } from './free-identities';

/**
 * Groups resources that have one id or name and must go on sharing it: the languages of a resource, a toolbar
 * and its bitmap. Duplicates never share a group. The order is that of each group's first resource.
 */
export function sameIdGroups(contents: Contents, resources: readonly Resource[]): Resource[][] {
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
