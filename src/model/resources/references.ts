import type { Reference } from '../../formats/contract/editing';
import type { Contents, Resource } from '../../formats/contract/format';
import { memoize } from '../../formats/shared/memo';
import { uniqueKeyOf } from '../editing/apply-changes';
import { describeResource } from './naming';

export function referencesOf(contents: Contents, resource: Resource): Reference[] {
  return contents.format.editing?.references?.(resource, contents) ?? [];
}

export function usedResources(contents: Contents, resource: Resource): Resource[] {
  return [...new Set(referencesOf(contents, resource).flatMap(({ target }) => target ?? []))];
}

const usersByResource = memoize(
  (contents: Contents) => {
    const users = new Map<Resource, Resource[]>();
    for (const user of contents.format.editing?.references ? contents.resources : []) {
      for (const used of usedResources(contents, user)) {
        if (!users.get(used)?.push(user)) users.set(used, [user]);
      }
    }
    return users;
  },
  { keyOf: ({ resources }) => resources },
);

export function usersOf(contents: Contents, resource: Resource): readonly Resource[] {
  return usersByResource(contents).get(resource) ?? [];
}

/** The parts that a resource finds by having their id or name: the bitmap of a toolbar. */
export function namesakesOf(contents: Contents, whole: Resource): Resource[] {
  return referencesOf(contents, whole).flatMap(({ target, sharesId }) => (sharesId && target ? target : []));
}

export function directPartsOf(contents: Contents, whole: Resource): Resource[] {
  return referencesOf(contents, whole).flatMap(({ target, isPart }) => (isPart && target ? target : []));
}

/** The pieces of `wholes`, and the pieces of those, that are not among them: the icons of a group. */
export function partsOf(contents: Contents, wholes: readonly Resource[]): Resource[] {
  const found = new Set(wholes);
  const wholeCount = found.size;
  for (const whole of found) for (const part of directPartsOf(contents, whole)) found.add(part);
  return [...found].slice(wholeCount);
}

/** The parts that nothing would use once `wholes` were gone. */
export function partsUsedOnlyBy(contents: Contents, wholes: readonly Resource[]): Resource[] {
  const parts = partsOf(contents, wholes);
  const leaving = new Set([...wholes, ...parts]);
  const used = parts.filter((part) => usersOf(contents, part).some((user) => !leaving.has(user)));
  const needed = new Set([...used, ...partsOf(contents, used)]);
  return parts.filter((part) => !needed.has(part));
}

/** The resources that share their type, id or name, and language with another of `among`. */
export function duplicatesIn(contents: Contents, among = contents.resources): Set<Resource> {
  const firstByKey = new Map<string, Resource>();
  const duplicates = new Set<Resource>();
  for (const resource of among) {
    const key = uniqueKeyOf(contents, resource);
    const first = firstByKey.get(key);
    if (first) duplicates.add(first).add(resource);
    else firstByKey.set(key, resource);
  }
  return duplicates;
}

/** What is wrong with a resource's place in the file, a sentence each. */
export function warningsOn(
  contents: Contents,
  resource: Resource,
  duplicates: ReadonlySet<Resource>,
): string[] {
  const subject = (): string => describeResource(contents, resource);
  const dangling = referencesOf(contents, resource).flatMap(({ target, sought, mayBeStale }) =>
    target || mayBeStale
      ? []
      : [`${subject()} refers to ${describeResource(contents, sought)}, which is not in this file.`],
  );
  return [
    ...(duplicates.has(resource) ? [`${subject()} is in the file more than once.`] : []),
    ...new Set(dangling),
  ];
}

export function allWarnings(contents: Contents): string[] {
  const duplicates = duplicatesIn(contents);
  return [...new Set(contents.resources.flatMap((resource) => warningsOn(contents, resource, duplicates)))];
}
