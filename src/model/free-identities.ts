import type { Contents, Resource } from '../formats/format';
import { Refusal } from '../formats/refusal';

/** Knows which ids and names are taken, and hands out free ones. */
export class FreeIdentities {
  private readonly taken = new Set<string>();
  private readonly holders = new Map<string, Resource>();
  /** Where the last search in each space ended, so that many newcomers do not each start afresh. */
  private readonly lastGiven = new Map<string, number>();

  constructor(private readonly contents: Contents) {
    for (const resource of contents.resources) {
      this.reserve(resource);
      const key = this.clashKey(resource);
      // Where several types share a space, the holder of an id is the one of the same type, or else the first.
      if (!this.holders.has(key)) this.holders.set(key, resource);
      this.holders.set(`${resource.type}\0${key}`, resource);
    }
  }

  /** The resource of the file that stands in a newcomer's way. */
  holderOf(newcomer: Resource): Resource | undefined {
    const key = this.clashKey(newcomer);
    return this.holders.get(`${newcomer.type}\0${key}`) ?? this.holders.get(key);
  }

  /** Whether the id is in use in any language. */
  isTaken(newcomer: Resource): boolean {
    return this.taken.has(`${this.spaceOf(newcomer)}\0${newcomer.id ?? `"${newcomer.name ?? ''}`}`);
  }

  reserve(resource: Resource): void {
    const space = this.spaceOf(resource);
    if (resource.id !== null) this.taken.add(`${space}\0${resource.id}`);
    if (resource.name !== null) this.taken.add(`${space}\0"${resource.name}`);
  }

  /** The resource with the next free id, and with a number added to a name that is taken. */
  renumbered(resource: Resource): Resource | Refusal {
    const space = this.spaceOf(resource);
    const id = resource.id === null ? null : this.nextId(space, resource.id);
    if (id === undefined) return new Refusal('There is no free id left.');
    const { name } = resource;
    const result = { ...resource, id, name: name === null ? null : this.freeName(space, name) };
    this.reserve(result);
    return result;
  }

  private nextId(space: string, wanted: number): number | undefined {
    const { minimum, maximum } = this.contents.format.ids;
    const start = Math.max(wanted, this.lastGiven.get(space) ?? minimum);
    const count = maximum - minimum + 1;
    for (let step = 0; step < count; step++) {
      const id = minimum + ((start - minimum + step) % count);
      // 0 means "none" to Windows.
      if (id === 0 || this.taken.has(`${space}\0${id}`)) continue;
      this.lastGiven.set(space, id);
      return id;
    }
    return undefined;
  }

  /** `MAINICON_2`, `Main_2.vi`. */
  private freeName(space: string, name: string): string {
    const [, stem = '', extension = ''] = /^(.*?)(\.\w{1,5})?$/s.exec(name) ?? [];
    const longest = this.contents.format.names?.maximumLength ?? 0;
    let candidate = name;
    for (let number = 2; this.taken.has(`${space}\0"${candidate}`); number++) {
      const ending = `_${number}${extension}`;
      candidate = stem.slice(0, longest - ending.length) + ending;
    }
    return candidate;
  }

  private clashKey(resource: Resource): string {
    return `${this.spaceOf(resource)}\0${resource.language ?? ''}\0${resource.id ?? `"${resource.name ?? ''}`}`;
  }

  private spaceOf(resource: Resource): string {
    const { ids, editing } = this.contents.format;
    return ids.uniqueAcrossTypes
      ? ''
      : JSON.stringify(editing?.idSpace?.(resource, this.contents) ?? resource.type);
  }
}
