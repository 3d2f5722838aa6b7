/** The stored file with its resource section spliced in. Nearly all of the result is views of the stored bytes. */
import { NO_BYTES } from '../../../../binary/bytes';
import { attempt, FormatError } from '../../../../binary/format-error';
import type { Extent } from '../../../../binary/heap';
import { checksumOf, hasValidChecksum } from './checksum';
import { DIRECTORY, directoryOf, FIELD } from './headers';
import { type Patch, patchParts, sliceParts, u32Patch } from './patches';
import { planSave } from './plan-save';
import type { PeContainer, PeLayout } from './read-pe';
import { whyReadOnly } from './stored-pieces';
import { certificatesOf } from './trailing-data';

/** For an overlay that must follow an edit, such as an installer's with a CRC of the whole file. */
export interface OverlayMending {
  /** The bytes of the stored file that `mend` may change. They do not count as a change outside the resources. */
  fields(layout: PeLayout): Extent[];
  /** Patches at offsets of `parts`, which are final but for the checksum. The overlay has moved by `shift`. */
  mend(container: PeContainer, parts: readonly Uint8Array[], shift: number): Patch[];
}

export function writePe(container: PeContainer, mending?: OverlayMending): Uint8Array[] {
  const { layout, dropsSignature } = container;
  const { bytes, headers } = layout;
  const plan = planSave(container);
  if (!plan && !(dropsSignature && certificatesOf(layout))) return [bytes];

  const { start = 0, end = 0, parts: section = [], patches = [], shift = 0 } = plan ?? {};
  const patched = patchParts([bytes], [...patches, ...certificatePatches(container, shift)]);
  let parts = [...sliceParts(patched, 0, start), ...section, ...sliceParts(patched, end)];
  if (mending) parts = patchParts(parts, mending.mend(container, parts, shift));

  // A checksum that was 0 or stale is left, or the inverse edit could not restore it.
  if (!hasValidChecksum(layout)) return parts;
  const field = headers.offset + FIELD.checksum;
  return patchParts(parts, [u32Patch(field, checksumOf(patchParts(parts, [u32Patch(field, 0)]), bytes))]);
}

/** How far a save moves the overlay. Ask `refuseUnwritable` first. */
export function overlayShift(container: PeContainer): number {
  return planSave(container)?.shift ?? 0;
}

/** Why these resources cannot be saved into their file, as a sentence. */
export function refuseUnwritable(container: PeContainer): string | undefined {
  const plan = attempt(() => planSave(container));
  if (!(plan instanceof FormatError)) return undefined;
  return whyReadOnly(container.layout) ?? `This program cannot take the change: ${plan.message}.`;
}

/** A directory that points at no certificates is cleared, since it would stand in the way of signing. */
function certificatePatches({ layout, dropsSignature }: PeContainer, shift: number): Patch[] {
  const directory = directoryOf(layout.headers, DIRECTORY.certificates);
  if (!directory) return [];
  const table = certificatesOf(layout);
  if (table && !dropsSignature) return [u32Patch(directory.fieldOffset, table.offset + shift)];
  const cleared = u32Patch(directory.fieldOffset, 0, 0);
  return table && table.offset + table.length === layout.bytes.length
    ? [cleared, { offset: table.offset, bytes: NO_BYTES, replaces: table.length }]
    : [cleared];
}
