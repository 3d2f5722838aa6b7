import { ByteWriter } from './byte-writer';
import { partsEqual } from './bytes';

export interface Extent {
  readonly offset: number;
  readonly length: number;
}

/** A region of a file whose items are found by offset, as it was read. An item's slot is its index in `extents`. */
export interface Heap {
  readonly bytes: Uint8Array;
  readonly extents: readonly (Extent | undefined)[];
}

export interface RebuiltHeap {
  readonly parts: Uint8Array[];
  readonly length: number;
  readonly offsetOf: (slot: number) => number;
}

/** Writes an item's bytes. Numbers come out big-endian. */
export type ItemWriter<Item> = (item: Item, output: ByteWriter) => unknown;

/**
 * Writes `items` in the order in which their slots lay, with the same bytes between them. An item's `key` is
 * its slot. Slots without an item are cut out, and items whose slot has no extent go last.
 */
export function rebuildHeap<Item extends { readonly key: number }>(
  { bytes, extents }: Heap,
  items: readonly Item[],
  write: ItemWriter<Item>,
): RebuiltHeap {
  const bySlot = new Array<Item | undefined>(extents.length);
  for (const item of items) if (item.key < extents.length) bySlot[item.key] = item;
  const offsets = new Float64Array(extents.length).fill(-1);
  const output = new ByteWriter('big');
  const slots = slotsByOffset(extents);
  const endOf = (slot: number): number => extents[slot]!.offset + extents[slot]!.length;

  let end = 0;
  for (let first = 0, next: number; first < slots.length; first = next) {
    const slot = slots[first]!;
    const start = extents[slot]!.offset;
    if (start > end) output.bytes(bytes.subarray(end, start));
    end = endOf(slot);
    for (next = first + 1; next < slots.length && extents[slots[next]!]!.offset < end; next++) {
      end = Math.max(end, endOf(slots[next]!));
    }
    if (next === first + 1) {
      offsets[slot] = output.length;
      if (bySlot[slot]) write(bySlot[slot], output);
      continue;
    }
    // Bytes that several items share stay as they are; an item that changed gets a place of its own.
    for (const sharer of slots.slice(first, next)) {
      const { offset } = extents[sharer]!;
      const alone = new ByteWriter('big');
      if (bySlot[sharer]) write(bySlot[sharer], alone);
      if (partsEqual(alone.parts(), bytes.subarray(offset, endOf(sharer))))
        offsets[sharer] = output.length + offset - start;
    }
    output.bytes(bytes.subarray(start, end));
  }
  output.bytes(bytes.subarray(end));

  const appended = new Map<number, number>();
  for (const item of items) {
    if (offsets[item.key]! >= 0) continue;
    appended.set(item.key, output.length);
    write(item, output);
  }
  return {
    parts: output.parts(),
    length: output.length,
    offsetOf: (slot) => appended.get(slot) ?? offsets[slot]!,
  };
}

function slotsByOffset(extents: Heap['extents']): number[] {
  const slots: number[] = [];
  extents.forEach((extent, slot) => extent && slots.push(slot));
  return slots.sort((left, right) => extents[left]!.offset - extents[right]!.offset);
}

/** Where items lie in the order of their slots, one that fills an empty slot does too. Elsewhere it goes last. */
export function withPlacesForAbsent(extents: Heap['extents']): Heap['extents'] {
  const placed: Extent[] = [];
  let end = 0;
  for (const extent of extents) {
    if (extent && extent.offset < end) return extents;
    placed.push(extent ?? { offset: end, length: 0 });
    if (extent) end = extent.offset + extent.length;
  }
  return placed;
}
