import type { Contents, Resource, ResourceType } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { groupBy } from '../../formats/shared/group-by';
import { referencesOf } from '../resources/references';

/** No two resources of one space and language may have the same id. */
export function idSpaceOf(contents: Contents, resource: Resource): ResourceType {
  const { ids, editing } = contents.format;
  return ids.uniqueAcrossTypes ? '' : (editing?.idSpace?.(resource, contents) ?? resource.type);
}

interface Space {
  /** Ids and names that are in use in any language, or sought by a reference. */
  readonly taken: Set<number | string>;
  /** Those and the ones that newcomers have been promised. */
  readonly reserved: Set<number | string>;
  /** By `holderKey`. */
  readonly holders: Map<string, Resource>;
  /** Where the last searches ended, so that many newcomers do not each start afresh. */
  readonly lastNumbers: Map<string, number>;
  lastId?: number;
  hasWrapped?: boolean;
}

/** Knows which ids and names a file has taken, and hands out free ones. */
export class FreeIdentities {
  private readonly residents: Map<ResourceType, Resource[]>;
  private soughtInVain?: Map<ResourceType, Resource[]>;
  private readonly spaces = new Map<ResourceType, Space>();

  /** `leaving` are resources of the file that count as gone. */
  constructor(
    private readonly contents: Contents,
    private readonly leaving: ReadonlySet<Resource> = new Set(),
  ) {
    this.residents = this.bySpace(contents.resources.filter((resource) => !leaving.has(resource)));
  }

  /** The resource of the file that stands in a newcomer's way: the one of the same type, or else the first. */
  holderOf(newcomer: Resource): Resource | undefined {
    const { holders } = this.spaceOf(newcomer);
    return holders.get(holderKey(newcomer, newcomer.type)) ?? holders.get(holderKey(newcomer));
  }

  /** Whether the id is in use in any language, or a dangling reference would take the newcomer for its target. */
  isTaken(newcomer: Resource): boolean {
    return this.spaceOf(newcomer).taken.has(newcomer.id ?? newcomer.name ?? '');
  }

  reserve(resource: Resource): void {
    addIdentifiers(this.spaceOf(resource).reserved, resource);
  }

  /** The resources with the next id that is free for all of them, and with a number added to a name that is taken. */
  renumbered(group: readonly Resource[]): Resource[] | Refusal {
    const spaces = [...new Set(group.map((resource) => this.spaceOf(resource)))];
    const isFree = (identifier: number | string): boolean =>
      spaces.every(({ reserved }) => !reserved.has(identifier));
    const first = group[0]!;
    const id = first.id === null ? null : this.nextId(spaces[0]!, first.id, isFree);
    if (id === undefined) return new Refusal('There is no free id left.');
    const oldName = group.find(({ name }) => name !== null)?.name ?? null;
    const newName = oldName === null ? null : this.freeName(spaces[0]!, oldName, isFree);
    const results = group.map((resource) => ({
      ...resource,
      id,
      name: id === null || resource.name === oldName ? newName : resource.name,
    }));
    for (const result of results) this.reserve(result);
    return results;
  }

  private nextId(space: Space, wanted: number, isFree: (id: number) => boolean): number | undefined {
    const { minimum, maximum } = this.contents.format.ids;
    const start = Math.max(space.hasWrapped ? minimum : wanted, space.lastId ?? minimum);
    const count = maximum - minimum + 1;
    for (let step = 0; step < count; step++) {
      const id = minimum + ((start - minimum + step) % count);
      // 0 means "none" to Windows.
      if (id === 0 || !isFree(id)) continue;
      space.hasWrapped ||= id < start;
      return (space.lastId = id);
    }
    return undefined;
  }

  /** `MAINICON_2`, `Main_2.vi`. */
  private freeName({ lastNumbers }: Space, name: string, isFree: (name: string) => boolean): string {
    const [, stem = '', extension = ''] = /^(.*?)(\.\w{1,5})?$/s.exec(name) ?? [];
    const longest = this.contents.format.names?.maximumLength ?? 0;
    let candidate = name;
    for (let number = lastNumbers.get(name) ?? 2; !isFree(candidate); number++) {
      const ending = `_${number}${extension}`;
      candidate = stem.slice(0, longest - ending.length) + ending;
      lastNumbers.set(name, number);
    }
    return candidate;
  }

  /** A space is indexed when it is first asked about. */
  private spaceOf(resource: Resource): Space {
    const key = idSpaceOf(this.contents, resource);
    const known = this.spaces.get(key);
    if (known) return known;
    const taken = new Set<number | string>();
    const holders = new Map<string, Resource>();
    for (const resident of this.residents.get(key)?.toReversed() ?? []) {
      addIdentifiers(taken, resident);
      holders.set(holderKey(resident), resident).set(holderKey(resident, resident.type), resident);
    }
    this.soughtInVain ??= this.bySpace(this.missingTargets());
    for (const missing of this.soughtInVain.get(key) ?? []) addIdentifiers(taken, missing);
    const space = { taken, reserved: new Set(taken), holders, lastNumbers: new Map<string, number>() };
    this.spaces.set(key, space);
    return space;
  }

  private missingTargets(): Resource[] {
    const { contents, leaving } = this;
    return contents.resources.flatMap((user) =>
      leaving.has(user)
        ? []
        : referencesOf(contents, user).flatMap(({ target, sought }) =>
            target ? [] : { ...user, ...sought },
          ),
    );
  }

  private bySpace(resources: readonly Resource[]): Map<ResourceType, Resource[]> {
    return groupBy(resources, (resource) => idSpaceOf(this.contents, resource));
  }
}

function addIdentifiers(identifiers: Set<number | string>, { id, name }: Resource): void {
  if (id !== null) identifiers.add(id);
  if (name !== null) identifiers.add(name);
}

function holderKey({ language, id, name }: Resource, type: ResourceType = ''): string {
  return `${language ?? ''}\0${id ?? `"${name ?? ''}`}\0${type}`;
}
