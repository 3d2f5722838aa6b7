/** Finds the files that a drawing names, such as subVIs, and their icons. */
import { unlessFaulty } from '../../binary/format-error';
import { Collector } from '../../formats/contract/collector';
import { type Contents, HEAD_SIZE, type Resource } from '../../formats/contract/format';
import type { Picture } from '../../media/media-types';
import type { FileReference } from '../../previews/scene/scene';
import { foldedFileName, isPlainFileName } from '../exporting/export-names';
import { isOpened, openFile } from '../opening/open-file';
import { resourceWithKey } from '../resources/by-key';
import { memberBytesOf, memberNameOf } from '../resources/members';
import { type SearchPath, searchPathsOf, UP } from './search-paths';

const MOST_FILES = 2000;
const LARGEST_FILE = 64 * 1024 * 1024;
const MOST_BYTES = 512 * 1024 * 1024;

/** A path or an address, which its text identifies. */
interface Printable {
  toString(): string;
}

/** What a host lends. A rejection counts as a file that is not there. */
export interface FileAccess<Place> {
  /** A step is a plain name or `..`. */
  join(place: Place, steps: readonly string[]): Place;
  /** Nothing unless it is a regular file. */
  sizeOf(place: Place): Promise<number | undefined>;
  read(place: Place): Promise<Uint8Array>;
}

export interface Caller<Place> {
  /** The drawn file. */
  readonly contents: Contents;
  /** The library that it is a member of. */
  readonly library?: Contents;
  /** Where that library lies, or else the drawn file. */
  readonly place?: Place;
  /** Where LabVIEW is installed. */
  readonly programFolder?: Place;
}

export type FoundFile<Place> =
  /** A resource of the drawn file, or of its library. */
  | { readonly in: 'caller' | 'library'; readonly holder: Contents; readonly member: Resource }
  | {
      readonly in: 'otherLibrary';
      readonly holder: Contents;
      readonly member: Resource;
      readonly place: Place;
    }
  | { readonly in: 'folder'; readonly place: Place };

/** Serves one drawing, since it remembers the libraries that it has read. */
export class FileFinder<Place extends Printable> {
  private readonly libraries = new Map<string, Promise<Contents | undefined>>();
  private readonly members = new Map<Contents, Map<string, Resource>>();
  private bytesLeft = MOST_BYTES;

  constructor(
    private readonly caller: Caller<Place>,
    private readonly access: FileAccess<Place>,
  ) {}

  /** By index into `files`, as `sceneToSvg` takes them. One file is read at a time. */
  async icons(files: readonly FileReference[]): Promise<Map<number, Picture>> {
    const icons = new Map<number, Picture>();
    for (const [index, file] of files.slice(0, MOST_FILES).entries()) {
      const icon = await this.iconOf(file);
      if (icon) icons.set(index, icon);
    }
    return icons;
  }

  async iconOf(file: FileReference): Promise<Picture | undefined> {
    const found = await this.find(file);
    if (!found) return undefined;
    if (found.in === 'folder') return this.iconIn(await this.read(found.place));
    const { holder, member } = found;
    return holder.format.drawings?.iconOf?.(holder, member) ?? this.iconIn(memberBytesOf(holder, member));
  }

  async find(file: FileReference): Promise<FoundFile<Place> | undefined> {
    const { contents, library } = this.caller;
    const embedded = file.key === undefined ? undefined : resourceWithKey(contents, file.key);
    if (embedded) return { in: 'caller', holder: contents, member: embedded };
    for (const path of searchPathsOf(file)) {
      const isInLibrary = library && path.from === 'holder' && path.folders.length === 0;
      const member = isInLibrary && this.memberNamed(library, path.name);
      if (member) return { in: 'library', holder: library, member };
      const found = isInLibrary ? undefined : await this.findOnDisk(path);
      if (found) return found;
    }
    return undefined;
  }

  private async findOnDisk({ from, folders, name }: SearchPath): Promise<FoundFile<Place> | undefined> {
    const { library, place: own, programFolder } = this.caller;
    const start = from === 'program' ? programFolder : own;
    if (start === undefined || (from === 'besideLibrary' && !library)) return undefined;
    // A library is the folder of its members.
    const goesUp = from === 'besideLibrary' || (from === 'holder' && !library);
    const folder = this.access.join(start, goesUp ? [UP, ...folders] : folders);
    const file = isPlainFileName(name) ? this.access.join(folder, [name]) : undefined;
    if (file !== undefined && (await this.sizeOf(file)) !== undefined) return { in: 'folder', place: file };
    const holder = /\.llb$/i.test(folders.at(-1) ?? '') ? await this.libraryAt(folder) : undefined;
    const member = holder && this.memberNamed(holder, name);
    return member && { in: 'otherLibrary', holder, member, place: folder };
  }

  private libraryAt(place: Place): Promise<Contents | undefined> {
    const key = place.toString();
    const library =
      this.libraries.get(key) ??
      this.read(place).then((bytes) => {
        const result = bytes && openFile(bytes);
        return result && isOpened(result) ? result.container : undefined;
      });
    this.libraries.set(key, library);
    return library;
  }

  private memberNamed(library: Contents, name: string): Resource | undefined {
    let members = this.members.get(library);
    if (!members) {
      members = new Map();
      for (const resource of library.resources.toReversed()) {
        const memberName = memberNameOf(library, resource);
        if (memberName !== undefined) members.set(foldedFileName(memberName), resource);
      }
      this.members.set(library, members);
    }
    return members.get(foldedFileName(name));
  }

  private sizeOf(place: Place): Promise<number | undefined> {
    return this.access.sizeOf(place).catch(() => undefined);
  }

  private async read(place: Place): Promise<Uint8Array | undefined> {
    const size = await this.sizeOf(place);
    // The files of /proc claim to be regular and empty, and some of them never end.
    if (!size || size > Math.min(LARGEST_FILE, this.bytesLeft)) return undefined;
    this.bytesLeft -= size;
    return this.access.read(place).catch(() => undefined);
  }

  /** Reads only the map. `openFile` would unpack payloads to guess the code page. */
  private iconIn(bytes: Uint8Array | undefined): Picture | undefined {
    const { format, codePage } = this.caller.contents;
    if (!bytes || !format.recognize(bytes.subarray(0, HEAD_SIZE), bytes.length)) return undefined;
    const collector = new Collector(bytes.length);
    unlessFaulty(() => format.read(bytes, collector));
    return format.drawings?.iconOf?.({ format, codePage, resources: collector.resources });
  }
}
