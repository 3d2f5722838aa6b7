/** The files inside a container, such as the VIs of a library. */
import { unlessFaulty } from '../../binary/format-error';
import type { Container, Contents, Resource } from '../../formats/contract/format';
import type { CodePage } from '../../text/code-pages';
import { isOpened, openFile, withCodePage } from '../opening/open-file';

/** A container, and the bytes that it was read from. */
export interface ReadFile {
  readonly bytes: Uint8Array;
  readonly container: Container;
}

/** A library holds a VI, which holds an instance. */
export const DEEPEST_MEMBER = 4;
const BYTES_PER_FILE_BYTE = 32;
const SPARE_BYTES = 16 * 1024 * 1024;

/** Nothing if the resource holds no file. */
export function memberNameOf(contents: Contents, resource: Resource): string | undefined {
  return unlessFaulty(() => contents.format.members?.nameOf(resource, contents));
}

/** Nothing if the resource holds no file, or one that cannot be unpacked. */
export function memberBytesOf(contents: Contents, resource: Resource): Uint8Array | undefined {
  if (memberNameOf(contents, resource) === undefined) return undefined;
  return unlessFaulty(() => contents.format.members?.read(resource, contents));
}

/** How many bytes all members of a file may add up to. Each level can unpack to a multiple of its size. */
export function memberAllowance(fileSize: number): number {
  return fileSize * BYTES_PER_FILE_BYTE + SPARE_BYTES;
}

/** Opens members until they have used up their file's allowance. */
export class MemberOpener {
  private bytesLeft: number;

  constructor(fileSize: number) {
    this.bytesLeft = memberAllowance(fileSize);
  }

  open(parent: Contents, resource: Resource, depth: number): ReadFile | undefined {
    const bytes = depth < DEEPEST_MEMBER ? memberBytesOf(parent, resource) : undefined;
    if (!bytes || bytes.length > this.bytesLeft) return undefined;
    this.bytesLeft -= bytes.length;
    const result = openFile(bytes);
    if (!isOpened(result)) return undefined;
    return { bytes, container: withCodePage(result.container, codePageForMembers(parent)) };
  }
}

/** A parent with the default code page gave no hint, so the member's own guess is the better one. */
export function codePageForMembers({ codePage, format }: Contents): CodePage | undefined {
  return codePage === format.codePageOf([]) ? undefined : codePage;
}
