/** Changes some bytes of a payload and keeps the rest. */
import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes } from '../../../binary/bytes';
import type { Extent } from '../../../binary/heap';
import { encodeText, unencodableReason } from '../../../text/code-pages';
import { unitsToString } from '../../../text/code-units';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { withStored } from '../../shared/replace-stored';
import { isWide, type WindowsResource } from '../resource';

/** New bytes, of any length, for an extent of the old payload. */
export interface Patch extends Extent {
  readonly bytes: Uint8Array;
}

/** The patches do not overlap. */
export function patched(resource: WindowsResource, patches: readonly Patch[]): WindowsResource {
  const parts: Uint8Array[] = [];
  let kept = 0;
  for (const { offset, length, bytes } of patches.toSorted((a, b) => a.offset - b.offset)) {
    parts.push(resource.stored.subarray(kept, offset), bytes);
    kept = offset + length;
  }
  return withStored(resource, concatBytes([...parts, resource.stored.subarray(kept)]));
}

export function u16Patch(offset: number, ...words: number[]): Patch {
  const writer = new ByteWriter('little');
  for (const word of words) writer.u16(word);
  return { offset, length: writer.length, bytes: writer.toBytes() };
}

/** The patch, and another for the padding at `paddedEnd` if what follows that would no longer be aligned to 4. */
export function realigned(patch: Patch, paddedEnd: number | undefined): Patch[] {
  const growth = patch.bytes.length - patch.length;
  if (paddedEnd === undefined || growth % 4 === 0) return [patch];
  const bytes = new Uint8Array(-(paddedEnd + growth) & 3);
  return [patch, { offset: paddedEnd, length: -paddedEnd & 3, bytes }];
}

export const HALF_CHARACTER = new Refusal('The text holds half of a character.');

/** One character per stored unit: UTF-16 in a 32-bit file, and bytes in a 16-bit one. */
export function storedText(text: string, contents: Contents<WindowsResource>): string | Refusal {
  if (/\p{Surrogate}/u.test(text)) return HALF_CHARACTER;
  if (isWide(contents)) return text;
  const bytes = encodeText(text, contents.codePage);
  return bytes ? unitsToString(bytes) : new Refusal(unencodableReason(text, contents.codePage));
}
