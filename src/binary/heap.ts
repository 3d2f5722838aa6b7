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

export interface HeapItem {
  /** An item whose slot has no extent is new. */
  readonly slot: number;
  readonly parts: readonly Uint8Array[];
}

export interface RebuiltHeap {
  readonly parts: Uint8Array[];
  readonly length: number;
  readonly offsetOf: (slot: number) => number;
}

/**
 * Writes `items` in the order in which their slots lay, with the same bytes between them.
 * Slots without an item are cut out, and new items go last.
 */
export function rebuildHeap(heap: Heap, items: readonly HeapItem[]): RebuiltHeap {
  const unplaced = new Map(items.map((item) => [item.slot, item.parts]));
  const offsets = new Map<number, number>();
  const output = new ByteWriter('big');
  const place = (slot: number, offset: number): void => {
    offsets.set(slot, offset);
    unplaced.delete(slot);
  };

  let copiedUpTo = 0;
  for (const { start, end, slots } of overlappingGroups(heap.extents)) {
    output.bytes(heap.bytes.subarray(copiedUpTo, start));
    copiedUpTo = end;
    if (slots.length === 1) {
      const parts = unplaced.get(slots[0]!);
      if (parts) place(slots[0]!, output.length);
      output.append(parts ?? []);
      continue;
    }
    // Bytes that several items share stay as they are; an item that changed gets a place of its own.
    for (const slot of slots) {
      const { offset, length } = heap.extents[slot]!;
      const parts = unplaced.get(slot);
      if (parts && partsEqual(parts, heap.bytes.subarray(offset, offset + length))) {
        place(slot, output.length + offset - start);
      }
    }
    output.bytes(heap.bytes.subarray(start, end));
  }
  output.bytes(heap.bytes.subarray(copiedUpTo));

  for (const [slot, parts] of unplaced) {
    offsets.set(slot, output.length);
    output.append(parts);
  }
  return { parts: output.parts(), length: output.length, offsetOf: (slot) => offsets.get(slot)! };
}

interface Group {
  start: number;
  end: number;
  slots: number[];
}

function overlappingGroups(extents: Heap['extents']): Group[] {
  const slots = [...extents.keys()].filter((slot) => extents[slot]);
  slots.sort((left, right) => extents[left]!.offset - extents[right]!.offset);
  const groups: Group[] = [];
  for (const slot of slots) {
    const { offset, length } = extents[slot]!;
    const last = groups.at(-1);
    if (last && offset < last.end) {
      last.end = Math.max(last.end, offset + length);
      last.slots.push(slot);
    } else {
      groups.push({ start: offset, end: offset + length, slots: [slot] });
    }
  }
  return groups;
}
