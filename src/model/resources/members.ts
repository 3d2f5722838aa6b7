/** The containers inside a container, such as the VIs of a library. */
import type { Container, Contents, Resource } from '../../formats/contract/format';
import type { Decoded } from '../../previews/decoded';
import { isOpened, openFile, withCodePage } from '../opening/open-file';
import { payloadOf } from './payload';

/** A container, and the bytes that it was read from. */
export interface ReadFile {
  readonly bytes: Uint8Array;
  readonly container: Container;
}

/** A library holds a VI, which holds an instance. */
const DEEPEST = 4;
const BYTES_PER_FILE_BYTE = 32;
const SPARE_BYTES = 16 * 1024 * 1024;

/** Opens members until they add up to far more than their file, since each level can unpack to a multiple. */
export class MemberOpener {
  private bytesLeft: number;

  constructor(fileSize: number) {
    this.bytesLeft = fileSize * BYTES_PER_FILE_BYTE + SPARE_BYTES;
  }

  open(parent: Contents, resource: Resource, decoded: Decoded, depth: number): ReadFile | undefined {
    if (decoded.nestedFileName === undefined || depth >= DEEPEST) return undefined;
    const bytes = decoded.unpacked ?? payloadOf(parent, resource);
    if (bytes.length > this.bytesLeft) return undefined;
    this.bytesLeft -= bytes.length;
    const result = openFile(bytes);
    if (!isOpened(result)) return undefined;
    // A parent with the default code page gave no hint, so the member's own guess is the better one.
    const inherits = parent.codePage !== parent.format.codePageOf([]);
    return { bytes, container: withCodePage(result.container, inherits ? parent.codePage : undefined) };
  }
}
