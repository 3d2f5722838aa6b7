/**
 * An NSIS installer keeps its archive in the overlay, at a multiple of 512:
 *
 *   u32 flags, EF BE AD DE, "NullsoftInst", u32 size of the script, u32 length of the archive
 *
 * The archive ends with the CRC-32 of the file from byte 512 up to there.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature, roundUp } from '../../../binary/bytes';
import { crc32 } from '../../../binary/crc32';
import type { Extent } from '../../../binary/heap';
import { sliceParts } from '../containers/pe/patches';

export const NSIS_BLOCK = 512;

const SIGNATURE = '\xEF\xBE\xAD\xDENullsoftInst';
const HEADER_SIZE = 28;
const FLAG = { uninstaller: 1, noCrc: 4 };

export interface NsisArchive {
  readonly offset: number;
  readonly isUninstaller: boolean;
  /** Absent if the installer checks nothing, or is cut short. */
  readonly crcOffset: number | undefined;
}

export function findNsisArchive(bytes: Uint8Array, overlay: Extent): NsisArchive | undefined {
  const end = overlay.offset + overlay.length;
  for (let offset = roundUp(overlay.offset, NSIS_BLOCK); offset + HEADER_SIZE <= end; offset += NSIS_BLOCK) {
    if (!hasSignature(bytes, SIGNATURE, offset + 4)) continue;
    const reader = new ByteReader(bytes, 'little').seek(offset);
    const flags = reader.u32();
    const length = reader.skip(SIGNATURE.length + 4).u32();
    // A CRC that ends in zeros may be taken for the padding before a signature, so the overlay's end is no bound.
    const hasCrc = !(flags & FLAG.noCrc) && length >= HEADER_SIZE + 4 && offset + length <= bytes.length;
    return {
      offset,
      isUninstaller: (flags & FLAG.uninstaller) !== 0,
      crcOffset: hasCrc ? offset + length - 4 : undefined,
    };
  }
  return undefined;
}

/** What belongs at `crcOffset`. */
export function nsisCrcOf(parts: readonly Uint8Array[], crcOffset: number): number {
  return crc32(sliceParts(parts, NSIS_BLOCK, crcOffset));
}
