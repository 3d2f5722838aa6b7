/** What a program is besides its resources. Installers' marks count in the overlay only: archivers have them in their code. */
import { ByteReader } from '../../../binary/byte-reader';
import { findSignature, hexToBytes, NO_BYTES } from '../../../binary/bytes';
import type { Extent } from '../../../binary/heap';
import { unitsToString } from '../../../text/code-units';
import { memoize } from '../../shared/memo';
import { bytesAt, DIRECTORY, directoryOf, storedSections } from '../containers/pe/headers';
import type { PeLayout } from '../containers/pe/read-pe';
import { overlayOf } from '../containers/pe/trailing-data';
import { hasOldInnoPointer, isInnoTable } from './inno-setup';
import { findNsisArchive, type NsisArchive } from './nsis';

/** The SHA-256 of `.net core bundle` and a line feed. The u64 before it is the offset of the bundle's manifest. */
const BUNDLE_MARK = '8b1202b96a612038727b930214d7a03213f5b9e6efae3318ee3b2dce24b36aae';
const PYINSTALLER_MARK = 'MEI\x0C\x0B\x0A\x0B\x0E';
const PYINSTALLER_REACH = 8192;
const CLR_FLAGS = 16;
const STRONG_NAME_SIGNED = 8;

export interface OverlayTraits {
  readonly overlay?: Extent;
  readonly nsis?: NsisArchive;
  /** `table` is absent in an installer so old that it has none among its resources. */
  readonly inno?: { readonly key?: number; readonly table?: Uint8Array };
  readonly isBundle?: boolean;
  readonly isPyInstaller?: boolean;
}

/** A file without an overlay is not searched at all, and any other only once. */
export const overlayTraitsOf = memoize((layout: PeLayout): OverlayTraits => {
  const overlay = overlayOf(layout);
  if (!overlay) return {};
  const inno = findInno(layout);
  if (inno) return { overlay, inno };
  if (isBundle(layout)) return { overlay, isBundle: true };
  const tail = layout.bytes
    .subarray(overlay.offset, overlay.offset + overlay.length)
    .subarray(-PYINSTALLER_REACH);
  if (findSignature(tail, PYINSTALLER_MARK) >= 0) return { overlay, isPyInstaller: true };
  return { overlay, nsis: findNsisArchive(layout.bytes, overlay) };
});

export function isManaged({ headers }: PeLayout): boolean {
  return directoryOf(headers, DIRECTORY.clr) !== undefined;
}

export function hasStrongName({ bytes, headers }: PeLayout): boolean {
  const address = directoryOf(headers, DIRECTORY.clr)?.address;
  const flags = address === undefined ? undefined : bytesAt(bytes, headers, address + CLR_FLAGS, 1)?.[0];
  return ((flags ?? 0) & STRONG_NAME_SIGNED) !== 0;
}

function findInno({ bytes, headers, tree }: PeLayout): OverlayTraits['inno'] {
  for (const [key, { type, identifier, address, size }] of tree?.leaves.entries() ?? []) {
    const table = bytesAt(bytes, headers, address, size) ?? NO_BYTES;
    if (isInnoTable({ type, id: typeof identifier === 'number' ? identifier : null, stored: table }))
      return { key, table };
  }
  return hasOldInnoPointer(bytes) ? {} : undefined;
}

function isBundle({ bytes, headers, tree }: PeLayout): boolean {
  const mark = unitsToString(hexToBytes(BUNDLE_MARK));
  // Sections of a damaged file may all cover the same bytes.
  let searched = 0;
  for (const section of storedSections(headers).sort((left, right) => left.offset - right.offset)) {
    const content = bytes.subarray(Math.max(searched, section.offset), section.offset + section.size);
    searched = Math.max(searched, section.offset + section.size);
    const found = section === tree?.section ? -1 : findSignature(content, mark);
    if (found >= 8 && new ByteReader(content, 'little').seek(found - 8).u64() !== 0n) return true;
  }
  return false;
}
