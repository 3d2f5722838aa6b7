/** Changes a block, and with it every offset that counts from the start of its resource. */
import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { Extent } from '../../../binary/heap';
import { Refusal } from '../../contract/refusal';
import type { LookingGlassResource } from '../container/layout';
import { blocksOf, repack, unpack } from '../container/packing';
import { HEADER_SIZE, PALETTE_OFFSET_FIELD, parseBitmap, readColours } from '../payloads/bitmap';
import { COLOUR_COUNT } from '../payloads/palette';
import { TYPE } from '../types';

/** A flat resource is its own block 0. */
export function withBlock(
  resource: LookingGlassResource,
  block: number,
  bytes: Uint8Array,
): LookingGlassResource | Refusal {
  const blocks = blocksOf(resource);
  if (!blocks && block === 0) return repack(resource, bytes);
  const old = blocks?.[block];
  if (!blocks || !old) return new Refusal(`The resource has no block ${block}.`);

  const whole = unpack(resource);
  const payload = concatBytes([whole.subarray(0, old.offset), bytes, whole.subarray(endOf(old))]);
  const growth = bytes.length - old.length;
  const moved = blocks.map(({ offset, length }, at): Extent => {
    if (at === block) return { offset, length: bytes.length };
    return { offset: at > block ? offset + growth : offset, length };
  });
  const table = new ByteWriter('little').u16(moved.length).u32(moved[0]!.offset);
  for (const extent of moved) table.u32(endOf(extent));
  payload.set(table.toBytes());

  const refusal = resource.type === TYPE.bitmap ? movePalettes(whole, old, payload, moved, block) : undefined;
  return refusal ?? repack(resource, payload);
}

/** Mends the private palette offsets in `payload`, whose `block` lay at `old` in `whole`. Frames may share a palette. */
function movePalettes(
  whole: Uint8Array,
  old: Extent,
  payload: Uint8Array,
  blocks: readonly Extent[],
  block: number,
): Refusal | undefined {
  const growth = payload.length - whole.length;
  const wasInBlock = (offset: number): boolean => offset >= old.offset && offset < endOf(old);
  const shifted = (offset: number): number =>
    offset >= endOf(old) && offset < whole.length ? offset + growth : offset;

  const stated = paletteOffsetOf(payload, blocks[block]!);
  const keepsOutsidePalette = stated === paletteOffsetOf(whole, old) && !wasInBlock(stated);
  const inside =
    stated === 0 || keepsOutsidePalette ? undefined : findPalette(payload, blocks[block]!, stated);
  if (stated !== 0 && !keepsOutsidePalette && inside === undefined)
    return new Refusal('The bitmap names a private palette, but holds none.');

  const view = new DataView(payload.buffer, payload.byteOffset, payload.length);
  for (const [at, extent] of blocks.entries()) {
    const offset = paletteOffsetOf(payload, extent);
    if (offset === 0) continue;
    const borrows = at !== block && wasInBlock(offset) && offset === paletteOffsetOf(whole, old);
    if (borrows && inside === undefined)
      return new Refusal(`Block ${at} uses the private palette of this one, and the new bitmap has none.`);
    const target = (at === block || borrows ? inside : undefined) ?? shifted(offset);
    view.setInt32(extent.offset + PALETTE_OFFSET_FIELD, target, true);
  }
  return undefined;
}

/** 0 also for a block that is no bitmap. */
function paletteOffsetOf(whole: Uint8Array, extent: Extent): number {
  if (extent.length < HEADER_SIZE) return 0;
  const bytes = whole.subarray(extent.offset, endOf(extent));
  return unlessFaulty(() => parseBitmap({ whole, bytes }))?.paletteOffset ?? 0;
}

/** A bitmap from elsewhere states an offset in the resource that it came from, so look at its end first. */
function findPalette(payload: Uint8Array, extent: Extent, stated: number): number | undefined {
  const upToEnd = payload.subarray(0, endOf(extent));
  const sizeAt = (offset: number): number | undefined =>
    offset < extent.offset + HEADER_SIZE
      ? undefined
      : unlessFaulty(() => readColours(upToEnd, offset))?.triples.length;
  for (let count = COLOUR_COUNT; count > 0; count--) {
    const offset = upToEnd.length - 4 - 3 * count;
    if (sizeAt(offset) === 3 * count) return offset;
  }
  return sizeAt(stated) ? stated : undefined;
}

function endOf({ offset, length }: Extent): number {
  return offset + length;
}
