/** Which resource of the old file became which of the new. Every pass is one look-up per resource. */
import type { Contents, Resource } from '../../formats/contract/format';
import { fingerprint } from '../../previews/fingerprint';
import { memberNameOf } from '../resources/members';
import { sameResource } from '../saving/verification';

/** Nothing keeps a resource out of a pass. */
type KeyOf = (resource: Resource, contents: Contents) => string | undefined;

const identityOf = ({ type, id, name, language }: Resource): string =>
  JSON.stringify([type, id, language, name]);

/** The old resource of each new one that has one. */
export function matchResources(before: Contents, after: Contents): Map<Resource, Resource> {
  const matching = new Matching(before, after);
  const fingerprints = new Map<Resource, string>();
  const withPayload =
    (fields: (resource: Resource) => unknown[]): KeyOf =>
    (resource) => {
      if (!fingerprints.has(resource)) fingerprints.set(resource, fingerprint(resource.stored));
      return JSON.stringify([resource.type, fingerprints.get(resource), fields(resource)]);
    };

  // Most resources have not changed, and need no hash.
  matching.pair(identityOf, sameResource);
  matching.pair(withPayload(({ id, name, language }) => [id, name, language]));
  // The payload goes before the key, or ids that were swapped or shifted would read as changes of content.
  matching.pair(withPayload(({ id, language }) => [id, language]));
  matching.pair(withPayload(({ name, language }) => [name, language]));
  matching.pair(withPayload(({ id, name }) => [id, name]));
  matching.pair(withPayload(() => []));
  matching.unpairCopies();
  matching.pair(identityOf);
  matching.pair(({ type, name, language }) => (name ? JSON.stringify([type, name, language]) : undefined));
  // A member's type may say only how it is packed.
  matching.pair((resource, contents) => (resource.name ? memberNameOf(contents, resource) : undefined));
  matching.pair(({ type, id, language }) => (id === null ? undefined : JSON.stringify([type, id, language])));
  return matching.origins;
}

class Matching {
  readonly origins = new Map<Resource, Resource>();
  private readonly taken = new Set<Resource>();

  constructor(
    private readonly before: Contents,
    private readonly after: Contents,
  ) {}

  /** Pairs unpaired resources that have the same key, in file order. */
  pair(keyOf: KeyOf, suits: (old: Resource, current: Resource) => boolean = () => true): void {
    const { before, after, origins, taken } = this;
    if (taken.size === before.resources.length || origins.size === after.resources.length) return;
    const waiting = new Map<string, Resource[]>();
    for (const old of before.resources.toReversed()) {
      const key = taken.has(old) ? undefined : keyOf(old, before);
      if (key !== undefined && !waiting.get(key)?.push(old)) waiting.set(key, [old]);
    }
    for (const current of after.resources) {
      const key = origins.has(current) ? undefined : keyOf(current, after);
      const old = key === undefined ? undefined : waiting.get(key)?.pop();
      if (!old || !suits(old, current)) continue;
      origins.set(current, old);
      taken.add(old);
    }
  }

  /** A resource that was copied and then edited has not moved, though its old payload has a new key. */
  unpairCopies(): void {
    const { after, origins, taken } = this;
    const unpaired = new Set(after.resources.filter((current) => !origins.has(current)).map(identityOf));
    if (unpaired.size === 0) return;
    const vacated = new Set([...taken].map(identityOf));
    for (const [current, old] of origins) {
      if (!unpaired.has(identityOf(old)) || vacated.has(identityOf(current))) continue;
      origins.delete(current);
      taken.delete(old);
    }
  }
}
