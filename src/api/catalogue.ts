import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Container, Resource } from '../formats/contract/format';
import { invalid } from './arguments';
import { ResfileError } from './error';
import { entryOf } from './listing';
import type * as Public from './public';
import { selectByDescription, selectByIndex } from './selection';

/** For each resource that a caller was given, that resource as it was when it was read or added. */
const firstForms = new WeakMap<object, Resource>();

type Entry = ReturnType<typeof entryOf>;

/** The resources of one snapshot as callers see them. Hashing takes time, so each is listed when it is asked for. */
export class Catalogue {
  private readonly entries = new Map<number, Entry>();
  /** By key. A key alone would not do: other files have the same, and that of a deleted resource is used again. */
  private readonly places: Map<number, { index: number; firstForm: Resource }>;

  constructor(
    private readonly container: Container,
    earlier?: Catalogue,
  ) {
    this.places = new Map(
      container.resources.map((resource, index) => [
        resource.key,
        { index, firstForm: earlier?.places.get(resource.key)?.firstForm ?? resource },
      ]),
    );
  }

  entryFor({ key }: Resource): Entry {
    const known = this.entries.get(key);
    if (known) return known;
    const { index, firstForm } = this.places.get(key)!;
    const entry = entryOf(this.container, index, (bytes) => bytesToHex(sha256(bytes)));
    Object.freeze(entry.listed.blocks)?.forEach(Object.freeze);
    firstForms.set(Object.freeze(entry.listed), firstForm);
    this.entries.set(key, entry);
    return entry;
  }

  select(which: Public.Which, prefersRoles = false): Resource {
    if (typeof which === 'string') return selectByDescription(this.container, which, prefersRoles);
    if (!Number.isInteger(which?.index))
      throw invalid(
        'Say which resource with a text such as "dialog:100", with { index }, or with one of `resources`.',
      );
    const firstForm = firstForms.get(which);
    if (!firstForm) return selectByIndex(this.container, which.index);
    const place = this.places.get(firstForm.key);
    if (place?.firstForm === firstForm) return this.container.resources[place.index]!;
    throw new ResfileError('not-found', 'This resource was deleted, or belongs to another file.');
  }
}
