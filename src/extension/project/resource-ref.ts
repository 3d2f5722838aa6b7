/** Names a resource so that it can be found in another reading of its file, where keys differ. */
import type { Contents, Resource } from '../../formats/contract/format';

export type Identity = Pick<Resource, 'type' | 'id' | 'name' | 'language'>;

export interface ResourceRef extends Identity {
  /** Its place in the file, which tells duplicates apart. */
  readonly position: number;
}

/** For a resource as it was read, whose key is its position. */
export function refTo({ type, id, name, language, key }: Resource): ResourceRef {
  return { type, id, name, language, position: key };
}

export function hasSameIdentity(one: Identity, other: Identity): boolean {
  return (['type', 'id', 'name', 'language'] as const).every((field) => one[field] === other[field]);
}

export function resourceAt({ resources }: Contents, ref: ResourceRef): Resource | undefined {
  const placed = resources[ref.position];
  return placed && hasSameIdentity(placed, ref)
    ? placed
    : resources.find((each) => hasSameIdentity(each, ref));
}
