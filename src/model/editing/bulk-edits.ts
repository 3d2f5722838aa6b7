/** The changes that a bulk edit asks for, by key. `changeIdentities` makes them, as one step. */
import type { Contents, Resource } from '../../formats/contract/format';
import { replacedInAnySpelling } from '../../text/accents';
import { nameOf } from '../resources/naming';
import type { IdentityChange } from './identity-edit';
import { sameIdGroups } from './same-id-groups';

/** Counts up in the order given. Resources that must share an id, such as the languages of one, get one between them. */
export function renumbering(
  resources: readonly Resource[],
  start: number,
  contents: Contents,
): Map<number, IdentityChange> {
  return new Map(
    sameIdGroups(contents, resources).flatMap((group, index) =>
      group.map(({ key }) => [key, { id: start + index }]),
    ),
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
    const name = replacedInAnySpelling(nameOf(contents, resource) ?? '', find, replacement);
    if (name !== undefined) changes.set(resource.key, { name });
  }
  return changes;
}
