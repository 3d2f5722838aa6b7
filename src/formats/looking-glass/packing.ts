/**
 * A compound starts with a table: u16 count, then count + 1 offsets from the start of the resource.
 * The table is never compressed; all after it is one LZW stream.
 */
import { ByteReader } from '../../binary/byte-reader';
import { NO_BYTES } from '../../binary/bytes';
import { damaged, unsupported } from '../../binary/format-error';
import type { Extent } from '../../binary/heap';
import { decodeLzw } from '../../binary/lzw';
import { grouped } from '../../binary/numbers';
import { FLAG, type LookingGlassResource } from './layout';

/** No 14-bit word stands for more bytes than the dictionary has entries. */
const MOST_BYTES_PER_STORED_BYTE = (16128 * 8) / 14;

/** Decoders and the hex view ask for one payload many times over. One entry also bounds the memory. */
let lastExpanded: { resource: WeakRef<LookingGlassResource>; payload: Uint8Array } | undefined;
const blockTables = new WeakMap<LookingGlassResource, readonly Extent[]>();

export function unpack(resource: LookingGlassResource): Uint8Array {
  if (lastExpanded?.resource.deref() === resource) return lastExpanded.payload;
  const { flags, size, stored } = resource;
  if (flags & FLAG.imploded)
    throw unsupported('it is compressed with PKWARE implode, which is not supported');
  const isCompressed = (flags & FLAG.lzw) !== 0;
  if (size > stored.length * (isCompressed ? MOST_BYTES_PER_STORED_BYTE : 1)) {
    throw damaged(
      `its ${grouped(stored.length)} stored bytes cannot hold the ${grouped(size)} that it declares`,
    );
  }
  if (!isCompressed) return stored.subarray(0, size);

  const plainSize = blocksOf(resource) ? tableSize(tableReader(stored).u16()) : 0;
  const payload = new Uint8Array(size);
  payload.set(stored.subarray(0, plainSize));
  decodeLzw(stored.subarray(plainSize), payload, plainSize);
  lastExpanded = { resource: new WeakRef(resource), payload };
  return payload;
}

export function blocksOf(resource: LookingGlassResource): readonly Extent[] | undefined {
  if (!(resource.flags & FLAG.compound)) return undefined;
  const blocks = blockTables.get(resource) ?? readBlockTable(resource);
  blockTables.set(resource, blocks);
  return blocks;
}

/** The bytes between a compound's table and its first block. */
export function gapOf(resource: LookingGlassResource): Uint8Array {
  const blocks = blocksOf(resource);
  return blocks ? unpack(resource).subarray(tableSize(blocks.length), blocks[0]?.offset) : NO_BYTES;
}

function readBlockTable({ size, stored }: LookingGlassResource): Extent[] {
  const table = tableReader(stored);
  const count = table.u16();
  let offset = table.need(tableSize(count) - 2).u32();
  if (offset < tableSize(count) || offset > size) throw damaged('its first block starts outside its data');
  return Array.from({ length: count }, (_, block) => {
    const start = offset;
    offset = table.u32();
    if (offset < start || offset > size) throw damaged(`its block ${block} ends outside its data`);
    return { offset: start, length: offset - start };
  });
}

function tableReader(stored: Uint8Array): ByteReader {
  return new ByteReader(stored, 'little').begin('its block table');
}

function tableSize(blockCount: number): number {
  return 2 + 4 * (blockCount + 1);
}
