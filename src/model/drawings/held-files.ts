/** The files that a drawing stands for and that need no disk, since a container holds them. */
import { unlessFaulty } from '../../binary/format-error';
import { Collector } from '../../formats/contract/collector';
import { type Contents, HEAD_SIZE, type Resource } from '../../formats/contract/format';
import type { Picture } from '../../media/media-types';
import type { FileReference } from '../../previews/scene/scene';
import { foldedFileName } from '../exporting/export-names';
import { resourceWithKey } from '../resources/by-key';
import { memberBytesOf, memberNameOf } from '../resources/members';
import { type SearchPath, searchPathsOf } from './search-paths';

export const MOST_FILES = 2000;

export function staysInHolder({ from, folders }: SearchPath): boolean {
  return from === 'holder' && folders.length === 0;
}

export class HeldFiles {
  private readonly members = new Map<Contents, Map<string, Resource>>();

  constructor(private readonly drawn: Contents) {}

  /** What `FileFinder.icons` gives where there is no disk. */
  icons(files: readonly FileReference[], library: Contents | undefined): Map<number, Picture> {
    const icons = new Map<number, Picture>();
    for (const [index, file] of files.slice(0, MOST_FILES).entries()) {
      const embedded = file.key === undefined ? undefined : resourceWithKey(this.drawn, file.key);
      const icon = embedded
        ? this.iconOf(this.drawn, embedded)
        : library && this.iconInLibrary(file, library);
      if (icon) icons.set(index, icon);
    }
    return icons;
  }

  private iconInLibrary(file: FileReference, library: Contents): Picture | undefined {
    for (const path of searchPathsOf(file)) {
      const member = staysInHolder(path) && this.memberNamed(library, path.name);
      if (member) return this.iconOf(library, member);
    }
    return undefined;
  }

  iconOf(holder: Contents, member: Resource): Picture | undefined {
    return holder.format.drawings?.iconOf?.(holder, member) ?? this.iconIn(memberBytesOf(holder, member));
  }

  memberNamed(library: Contents, name: string): Resource | undefined {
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

  /** Reads only the map. `openFile` would unpack payloads to guess the code page. */
  iconIn(bytes: Uint8Array | undefined): Picture | undefined {
    const { format, codePage } = this.drawn;
    if (!bytes || !format.recognize(bytes.subarray(0, HEAD_SIZE), bytes.length)) return undefined;
    const collector = new Collector(bytes.length);
    unlessFaulty(() => format.read(bytes, collector));
    return format.drawings?.iconOf?.({ format, codePage, resources: collector.resources });
  }
}
