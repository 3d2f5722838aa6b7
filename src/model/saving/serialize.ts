import { concatBytes, partsEqual, totalLength } from '../../binary/bytes';
import { attempt, FormatError } from '../../binary/format-error';
import { checkLimit } from '../../binary/limits';
import type { Container } from '../../formats/contract/format';
import type { Opened } from '../opening/open-file';
import { findMismatch } from './verification';

/** A container's file in parts, once they have been read back and found to hold exactly its resources. */
export function verifiedParts(container: Container): Uint8Array[] {
  const parts = container.format.write(container);
  checkLimit('fileSize', totalLength(parts));
  const mismatch = findMismatch(container, parts);
  if (mismatch) throw new Error(`the result failed its check (${mismatch}), so nothing was written`);
  return parts;
}

export function serializeVerified(container: Container): Uint8Array {
  return concatBytes(verifiedParts(container));
}

/** Why what was just opened from `bytes` is read-only. */
export function refuseEditing({ container, wrappedAs }: Opened, bytes: Uint8Array): string | undefined {
  if (wrappedAs) return `This is ${wrappedAs}, which is read-only.`;
  return container.format.hazards?.lockReason(container) ?? refuseUnreproducible(container, bytes);
}

/** Why a container that was just read from `bytes` must not be edited: a save would change more than the edit. */
export function refuseUnreproducible(container: Container, bytes: Uint8Array): string | undefined {
  const parts = attempt(() => container.format.write(container));
  return !(parts instanceof FormatError) && partsEqual(parts, bytes)
    ? undefined
    : 'The file has an unusual layout that a save could not keep byte for byte.';
}
