/** The changes that a bulk edit asks for, by key. `changeIdentities` makes them, as one step. */
import type { Contents, Resource } from '../formats/format';
import type { IdentityChange } from './identity-edit';
import { nameOf } from './naming';

/** Counts up in the order given. The languages of one resource get one id between them, and so stay together. */
export function renumbering(resources: readonly Resource[], start: number): Map<number, IdentityChange> {
  const given = new Map<string, number>();
  return new Map(
    resources.map(({ key, type, id, name, language }) => {
      const identity = language === undefined ? String(key) : JSON.stringify([type, id, name]);
      if (!given.has(identity)) given.set(identity, start + given.size);
      return [key, { id: given.get(identity) }];
    }),
  );
}

/** Every occurrence, with the letter case as typed, and no pattern syntax on either side. */
export function replacingInNames(
  contents: Contents,
  resources: readonly Resource[],
  find: string,
  replacement: string,
): Map<number, IdentityChange> {
  const changes = new Map<number, IdentityChange>();
  for (const resource of resources) {
    const name = nameOf(contents, resource);
    if (name?.includes(find)) changes.set(resource.key, { name: name.split(find).join(replacement) });
  }
  return changes;
}
