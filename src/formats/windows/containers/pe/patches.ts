/** Changes to a file that is held in parts, which copy none of them. */
import { ByteWriter } from '../../../../binary/byte-writer';

export interface Patch {
  readonly offset: number;
  readonly bytes: Uint8Array;
  /** How many bytes make way. By default, as many as are put in. */
  readonly replaces?: number;
}

export function u32Patch(offset: number, ...values: number[]): Patch {
  const writer = new ByteWriter('little');
  for (const value of values) writer.u32(value);
  return { offset, bytes: writer.toBytes() };
}

/** The views that make up a range of the joined parts. */
export function sliceParts(parts: readonly Uint8Array[], start: number, end = Infinity): Uint8Array[] {
  const slices: Uint8Array[] = [];
  let offset = 0;
  for (const part of parts) {
    const [from, to] = [Math.max(0, start - offset), Math.min(part.length, end - offset)];
    if (from < to) slices.push(to - from === part.length ? part : part.subarray(from, to));
    offset += part.length;
  }
  return slices;
}

/** Offsets are those from before any patch. Patches must not overlap. */
export function patchParts(parts: readonly Uint8Array[], patches: readonly Patch[]): Uint8Array[] {
  const runs: Uint8Array[][] = [];
  let position = 0;
  for (const { offset, bytes, replaces } of patches.toSorted((left, right) => left.offset - right.offset)) {
    runs.push(sliceParts(parts, position, offset), [bytes]);
    position = offset + (replaces ?? bytes.length);
  }
  return [...runs.flat(), ...sliceParts(parts, position)];
}
