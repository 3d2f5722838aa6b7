/** Finds the files that a drawing names, such as subVIs, and their icons. */
import type { Contents, Resource } from '../../formats/contract/format';
import type { Picture } from '../../media/media-types';
import type { FileReference } from '../../previews/scene/scene';
import { isPlainFileName } from '../exporting/export-names';
import { isOpened, openFile } from '../opening/open-file';
import { resourceWithKey } from '../resources/by-key';
import { HeldFiles, MOST_FILES, staysInHolder } from './held-files';
import { type SearchPath, searchPathsOf, UP } from './search-paths';

const LARGEST_FILE = 64 * 1024 * 1024;
const MOST_BYTES = 512 * 1024 * 1024;

/** A path or an address, which its text identifies. */
export interface Printable {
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
  private readonly held: HeldFiles;
  private bytesLeft = MOST_BYTES;

  constructor(
    private readonly caller: Caller<Place>,
    private readonly access: FileAccess<Place>,
  ) {
    this.held = new HeldFiles(caller.contents);
  }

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
    if (found.in === 'folder') return this.held.iconIn(await this.read(found.place));
    return this.held.iconOf(found.holder, found.member);
  }

  async find(file: FileReference): Promise<FoundFile<Place> | undefined> {
    const { contents, library } = this.caller;
    const embedded = file.key === undefined ? undefined : resourceWithKey(contents, file.key);
    if (embedded) return { in: 'caller', holder: contents, member: embedded };
    for (const path of searchPathsOf(file)) {
      const isInLibrary = library && staysInHolder(path);
      const member = isInLibrary && this.held.memberNamed(library, path.name);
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
    const member = holder && this.held.memberNamed(holder, name);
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
}
