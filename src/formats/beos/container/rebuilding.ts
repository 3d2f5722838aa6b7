/**
 * Writes the resources when payloads move, as Haiku does: a true count, one index entry for each resource,
 * and filler in unused space. Dead entries and ignored infos go. So does what BeOS kept in the unknown
 * section, which holds the offsets of free space.
 */
import { type ByteOrder, ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { NO_BYTES, roundUp } from '../../../binary/bytes';
import { type Extent, type Heap, rebuildHeap } from '../../../binary/heap';
import { nameFieldFor, writeInfoTable } from './info-table';
import {
  ADMIN_SIZE_FIELD,
  type BeosResource,
  fillerAt,
  INDEX_ALIGNMENT,
  INDEX_ENTRY_SIZE,
  INDEX_SECTION_START,
  INDEX_START,
  type Info,
  INFO_TABLE_POINTER,
  MAGIC,
  type ResourceSection,
  UNKNOWN_SECTION_SIZE,
} from './layout';

/** The info that a resource was read from. */
type InfosByKey = ReadonlyMap<number | undefined, Info>;

/** Index, infos and payloads each keep their own order. New payloads go ahead of the info table. */
export function rebuildSection(
  resources: readonly BeosResource[],
  byteOrder: ByteOrder,
  old: ResourceSection | undefined,
): Uint8Array[] {
  const oldInfos: InfosByKey = new Map(
    old?.table.blocks.flatMap(({ infos }) => infos.map((info) => [info.key, info] as const)),
  );
  const oldIndexOf = ({ key }: BeosResource): number => oldInfos.get(key)?.index ?? Number.MAX_SAFE_INTEGER;
  const indexed = resources.toSorted((left, right) => oldIndexOf(left) - oldIndexOf(right));
  const blocks = infoBlocks(resources, indexed, oldInfos);
  const table = writeInfoTable({ blocks, hasChecksum: old?.table.hasChecksum ?? true }, byteOrder);

  const heap = dataHeap(old, oldInfos);
  const hasPlace = (resource: BeosResource): boolean => heap.extents[oldIndexOf(resource) - 1] !== undefined;
  const tableSlot = heap.extents.length - 1;
  const items = [
    ...indexed.filter(hasPlace).map((each) => ({ key: oldIndexOf(each) - 1, parts: [each.stored] })),
    {
      key: tableSlot,
      parts: [...indexed.filter((each) => !hasPlace(each)).map(({ stored }) => stored), table],
    },
  ];
  const data = rebuildHeap(heap, items, ({ parts }, output) => output.append(parts));

  const dataStart = adminSizeFor(indexed.length) + UNKNOWN_SECTION_SIZE;
  let nextOffset = dataStart + data.offsetOf(tableSlot);
  const index = indexed.map((resource): Extent => {
    const { length } = resource.stored;
    if (hasPlace(resource)) return { offset: dataStart + data.offsetOf(oldIndexOf(resource) - 1), length };
    nextOffset += length;
    return { offset: nextOffset - length, length };
  });
  const admin = writeAdmin(index, { offset: nextOffset, length: table.length }, byteOrder, old?.bytes);
  return admin.append(data.parts).parts();
}

function infoBlocks(
  resources: readonly BeosResource[],
  indexed: readonly BeosResource[],
  oldInfos: InfosByKey,
): { type: string; infos: Info[] }[] {
  const indexes = new Map(indexed.map(({ key }, position) => [key, position + 1]));
  const blocks: { type: string; infos: Info[] }[] = [];
  for (const { key, type, id, name } of resources) {
    if (blocks.at(-1)?.type !== type) blocks.push({ type, infos: [] });
    blocks
      .at(-1)!
      .infos.push({ id, index: indexes.get(key)!, nameField: nameFieldFor(name, oldInfos.get(key)) });
  }
  return blocks;
}

/** All after the unknown section. It has a slot for each old index entry, and a last one for the info table. */
function dataHeap(old: ResourceSection | undefined, oldInfos: InfosByKey): Heap {
  if (!old) return { bytes: NO_BYTES, extents: [undefined] };
  const start = new ByteReader(old.bytes, old.byteOrder).seek(ADMIN_SIZE_FIELD).u32() + UNKNOWN_SECTION_SIZE;
  const live = new Set([...oldInfos].map(([key, { index }]) => (key === undefined ? 0 : index)));
  const inHeap = ({ offset, length }: Extent): Extent | undefined =>
    offset >= start ? { offset: offset - start, length } : undefined;
  const payloads = old.index.map((place, slot) => (live.has(slot + 1) ? inHeap(place) : undefined));
  return { bytes: old.bytes.subarray(start), extents: [...payloads, inHeap(old.tablePlace)] };
}

/** Haiku refuses any other size for this count. */
function adminSizeFor(count: number): number {
  const used = INDEX_START - INDEX_SECTION_START + count * INDEX_ENTRY_SIZE;
  return INDEX_SECTION_START + roundUp(used, INDEX_ALIGNMENT);
}

/** The admin section and the unknown one. The unused words of both headers are kept. */
function writeAdmin(
  index: readonly Extent[],
  table: Extent,
  byteOrder: ByteOrder,
  old: Uint8Array | undefined,
): ByteWriter {
  const adminSize = adminSizeFor(index.length);
  const writer = new ByteWriter(byteOrder);
  const fillTo = (end: number): void => {
    while (writer.length < end) writer.u32(writer.length < INDEX_SECTION_START ? 0 : fillerAt(writer.length));
  };
  const keepTo = (end: number): void => {
    if (old) writer.bytes(old.subarray(writer.length, end));
    else fillTo(end);
  };
  writer.u32(MAGIC).u32(index.length).u32(INDEX_SECTION_START).u32(adminSize);
  keepTo(INDEX_SECTION_START);
  writer.u32(INDEX_SECTION_START).u32(adminSize - INDEX_SECTION_START);
  keepTo(writer.length + 4);
  writer.u32(adminSize).u32(UNKNOWN_SECTION_SIZE);
  keepTo(INFO_TABLE_POINTER);
  writer.u32(table.offset).u32(table.length);
  keepTo(INDEX_START);
  for (const { offset, length } of index) writer.u32(offset).u32(length).u32(0);
  fillTo(adminSize + UNKNOWN_SECTION_SIZE);
  return writer;
}
