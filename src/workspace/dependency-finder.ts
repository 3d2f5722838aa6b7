/** Where the files that a VI depends on lie. Only relative paths are followed, so no file can name a drive or a host. */
import type { Dependency } from '../formats/contract/file-summary';
import type { Container } from '../formats/contract/format';
import type { FileAccess, Printable } from '../model/drawings/file-finder';
import { UP } from '../model/drawings/search-paths';
import { foldedFileName, isPlainFileName } from '../model/exporting/export-names';
import { isOpened } from '../model/opening/open-file';
import { memberBytesOf, memberNameOf } from '../model/resources/members';
import { NameIndex } from './name-index';
import { openQuickly, summaryOf } from './quick-open';

const MOST_STEPS = 64;
const LARGEST_FILE = 256 * 1024 * 1024;
const MOST_REMEMBERED = 4096;
const LIBRARY = /\.llb$/i;
/** Paths go through these files, whose insides we do not list. */
const CLOSED_HOLDER = /\.(lvlibp|lvclass|lvlib|xctl|exe|dll|vi[mt]?)$/i;

/** A file on the disk, or a member of the library there. */
export interface Site<Place> {
  readonly place: Place;
  readonly member?: string;
}

/** What a host lends. A rejection counts as a file or a folder that is not there. */
export interface ProjectAccess<Place> extends FileAccess<Place> {
  namesIn(folder: Place): Promise<readonly string[]>;
  /** Whether it lies in one of the project's folders. */
  isInProject(place: Place): boolean;
  /** The project's files of every extension. Asked at most once, and only if a file is not where its caller says. */
  allFiles(): Promise<Iterable<{ readonly name: string; readonly place: Place }>>;
}

export type Whereabouts<Place> =
  /** `moved` is a file of the same qualified name elsewhere in the project, which LabVIEW finds by searching. */
  | { readonly is: 'found' | 'moved'; readonly site: Site<Place> }
  /** It comes with LabVIEW or the system, has no path, or lies in a library that cannot be read. */
  | { readonly is: 'unjudged' }
  | { readonly is: 'missing' };

const UNJUDGED = { is: 'unjudged' } as const;
const MISSING = { is: 'missing' } as const;

/** The last part of a dependency's path, or else of its name. */
export function fileNameOf({ name, location }: Dependency): string {
  return (location.from === 'nowhere' ? name.split(':') : location.steps).at(-1) ?? '';
}

export function isSameName(one: string, other: string): boolean {
  return one === other || foldedFileName(one) === foldedFileName(other);
}

/** Serves one run, since it remembers what it has seen of the disk. */
export class DependencyFinder<Place extends Printable> {
  private readonly listings = new Map<string, Promise<NameIndex<string>>>();
  private readonly libraries = new Map<string, Promise<NameIndex<string> | undefined>>();
  private readonly owners = new Map<string, Promise<string | undefined>>();
  private sitesByName: Promise<NameIndex<Site<Place>>> | undefined;

  constructor(private readonly access: ProjectAccess<Place>) {}

  async locate(dependency: Dependency, caller: Site<Place>): Promise<Whereabouts<Place>> {
    const { location, isInstalled, isNative } = dependency;
    const atPath = await this.follow(dependency, caller);
    if (atPath.is !== 'missing' || isInstalled) return atPath.is === 'found' ? atPath : UNJUDGED;
    if (isNative && !(location.from === 'holder' && this.mayShipWithProject(location.steps, caller)))
      return UNJUDGED;
    const site = await this.findByName(dependency, caller);
    return site ? { is: 'moved', site } : MISSING;
  }

  /** Looks only where the stored path leads. An absolute path is never followed, and counts as leading to nothing. */
  async follow({ location }: Dependency, caller: Site<Place>): Promise<Whereabouts<Place>> {
    if (location.from === 'nowhere' || location.from === 'program') return UNJUDGED;
    const steps = location.from === 'holder' ? withoutDetours(location.steps) : undefined;
    if (!steps) return MISSING;
    const folder = this.folderOf(caller);
    const place = this.placeAt(folder, steps);
    if (place !== undefined && (await this.isFile(place))) return { is: 'found', site: { place } };
    return this.followInAnySpelling(folder, steps);
  }

  /** A library is the folder of its members. */
  private folderOf({ place, member }: Site<Place>): Place {
    return member === undefined ? this.access.join(place, [UP]) : place;
  }

  /** Nothing if a step could name anything but an entry of a folder, as one with a backslash can. */
  private placeAt(folder: Place, steps: readonly string[]): Place | undefined {
    return steps.every((step) => step === UP || isPlainFileName(step))
      ? this.access.join(folder, steps)
      : undefined;
  }

  /** It joins only names that a folder has listed, so any step is safe. */
  private async followInAnySpelling(start: Place, steps: readonly string[]): Promise<Whereabouts<Place>> {
    let place = start;
    let name = start.toString();
    for (const [index, step] of steps.entries()) {
      if (step !== UP && (await this.isHolder(place, name)))
        return this.lookInside(place, name, steps.slice(index));
      const next = step === UP ? UP : (await this.listing(place)).named(step)[0];
      if (next === undefined) return MISSING;
      place = this.access.join(place, [next]);
      name = next;
    }
    return { is: 'found', site: { place } };
  }

  /** A folder may be named like a library. */
  private async isHolder(place: Place, name: string): Promise<boolean> {
    return (LIBRARY.test(name) || CLOSED_HOLDER.test(name)) && this.isFile(place);
  }

  private async lookInside(
    place: Place,
    name: string,
    steps: readonly string[],
  ): Promise<Whereabouts<Place>> {
    if (!LIBRARY.test(name)) return { is: 'found', site: { place } };
    const members = await this.membersAt(place);
    if (!members) return UNJUDGED;
    const member = members.named(steps[0]!)[0];
    return member === undefined ? MISSING : { is: 'found', site: { place, member } };
  }

  /** A system's library is often saved with a path that climbs out of the project. `name.*` is one for each system. */
  private mayShipWithProject(steps: readonly string[], caller: Site<Place>): boolean {
    const place = this.placeAt(this.folderOf(caller), steps);
    return place !== undefined && this.access.isInProject(place);
  }

  private async findByName(dependency: Dependency, caller: Site<Place>): Promise<Site<Place> | undefined> {
    const sites = await (this.sitesByName ??= this.indexProject());
    const [holder] = sites.named(closedHolderOf(dependency) ?? '');
    if (holder) return holder;
    const wantedOwner = dependency.name.split(':').slice(0, -1).join(':');
    for (const site of sites.named(fileNameOf(dependency))) {
      if (site.member === caller.member && site.place.toString() === caller.place.toString()) continue;
      // Many classes have an Init.vi, and one does not stand in for another.
      const owner = await this.ownerAt(site);
      if (owner === undefined || isSameName(owner, wantedOwner)) return site;
    }
    return undefined;
  }

  private async indexProject(): Promise<NameIndex<Site<Place>>> {
    const sites = new NameIndex<Site<Place>>();
    for (const { name, place } of await this.access.allFiles().catch(() => [])) {
      sites.add(name, { place });
      const library = LIBRARY.test(name) ? await this.open(place) : undefined;
      for (const member of library ? memberNames(library) : []) sites.add(member, { place, member });
    }
    return sites;
  }

  /** Nothing for a file that does not say, such as a class or a DLL. */
  private ownerAt({ place, member }: Site<Place>): Promise<string | undefined> {
    return remembered(this.owners, `${place.toString()}\0${member}`, async () => {
      const file = await this.open(place);
      const inner = file && member !== undefined ? memberNamed(file, member) : file;
      return inner && summaryOf(inner)?.owner();
    });
  }

  private listing(folder: Place): Promise<NameIndex<string>> {
    return remembered(this.listings, folder.toString(), async () =>
      NameIndex.of(await this.access.namesIn(folder).catch(() => [])),
    );
  }

  private membersAt(place: Place): Promise<NameIndex<string> | undefined> {
    return remembered(this.libraries, place.toString(), async () => {
      const library = await this.open(place);
      return library && NameIndex.of(memberNames(library));
    });
  }

  private async isFile(place: Place): Promise<boolean> {
    return (await this.access.sizeOf(place).catch(() => undefined)) !== undefined;
  }

  private async open(place: Place): Promise<Container | undefined> {
    const size = await this.access.sizeOf(place).catch(() => undefined);
    // The files of /proc claim to be regular and empty, and some of them never end.
    if (!size || size > LARGEST_FILE) return undefined;
    return containerIn(await this.access.read(place).catch(() => undefined));
  }
}

/** The packed library that a dependency lies in, or the class whose private data it is. It moves with that file. */
function closedHolderOf({ location }: Dependency): string | undefined {
  const steps = location.from === 'nowhere' ? [] : location.steps;
  const isPrivateData = /^(.*)\.lvclass\/\1\.ctl$/i.test(steps.slice(-2).join('/'));
  return steps.find((step) => /\.lvlibp$/i.test(step)) ?? (isPrivateData ? steps.at(-2) : undefined);
}

/** The steps up, and then those down. Nothing if they cannot lead to a file. */
function withoutDetours(steps: readonly string[]): string[] | undefined {
  if (steps.length > MOST_STEPS) return undefined;
  const kept: string[] = [];
  for (const step of steps) {
    if (step === UP && kept.length > 0 && kept.at(-1) !== UP) kept.pop();
    else kept.push(step);
  }
  return kept.length > 0 && kept.at(-1) !== UP ? kept : undefined;
}

function containerIn(bytes: Uint8Array | undefined): Container | undefined {
  const result = bytes && openQuickly(bytes);
  return result && isOpened(result) ? result.container : undefined;
}

function memberNames(library: Container): string[] {
  return library.resources.flatMap((each) => memberNameOf(library, each) ?? []);
}

function memberNamed(library: Container, name: string): Container | undefined {
  const resource = library.resources.find((each) => memberNameOf(library, each) === name);
  return resource && containerIn(memberBytesOf(library, resource));
}

function remembered<T>(known: Map<string, T>, key: string, work: () => T): T {
  if (!known.has(key)) {
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(key, work());
  }
  return known.get(key)!;
}
