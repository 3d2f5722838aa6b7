/**
 * A compound starts with a table: u16 count, then count + 1 offsets from the start of the resource.
 * The table is never compressed; all after it is one LZW stream.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { concatBytes, NO_BYTES } from '../../../binary/bytes';
import { decodeLzw, encodeLzw } from '../../../binary/compression/lzw';
import { attempt, damaged, FormatError, unlessFaulty, unsupported } from '../../../binary/format-error';
import type { Extent } from '../../../binary/heap';
import { grouped } from '../../../text/numbers';
import { Refusal } from '../../contract/refusal';
import { memoize } from '../../shared/memo';
import { FLAG, LARGEST_SIZE, type LookingGlassResource } from './layout';

/** No 14-bit word stands for more bytes than the dictionary has entries. */
const MOST_BYTES_PER_STORED_BYTE = (16128 * 8) / 14;

/** Decoders and the hex view ask for one payload many times over. One entry also bounds the memory. */
const expand = memoize(
  (resource: LookingGlassResource) => {
    const { size, stored } = resource;
    const plainSize = blocksOf(resource) ? tableSize(tableReader(stored).u16()) : 0;
    const payload = new Uint8Array(size);
    payload.set(stored.subarray(0, plainSize));
    decodeLzw(stored.subarray(plainSize), payload, plainSize);
    return payload;
  },
  { keepsOnlyLast: true },
);
const blockTableOf = memoize(readBlockTable);

export function unpack(resource: LookingGlassResource): Uint8Array {
  const { flags, size, stored } = resource;
  if (flags & FLAG.imploded)
    throw unsupported('it is compressed with PKWARE implode, which is not supported');
  const isCompressed = (flags & FLAG.lzw) !== 0;
  if (size > stored.length * (isCompressed ? MOST_BYTES_PER_STORED_BYTE : 1)) {
    throw damaged(
      `its ${grouped(stored.length)} stored bytes cannot hold the ${grouped(size)} that it declares`,
    );
  }
  return isCompressed ? expand(resource) : stored.subarray(0, size);
}

/** The resource with another unpacked payload, compressed if it was. */
export function repack(resource: LookingGlassResource, payload: Uint8Array): LookingGlassResource | Refusal {
  const { flags } = resource;
  const size = payload.length;
  if (flags & FLAG.imploded)
    return new Refusal('The resource is compressed with PKWARE implode, which cannot be written.');
  if (size > LARGEST_SIZE) {
    return new Refusal(
      `The resource would have ${grouped(size)} bytes, and its 16 MB size field holds at most ${grouped(LARGEST_SIZE)}.`,
    );
  }
  const plain = { ...resource, size, stored: payload, flags: flags & ~FLAG.lzw };
  const blocks = attempt(() => blocksOf(plain));
  if (blocks instanceof FormatError)
    return new Refusal(`A compound resource must start with its block table, but ${blocks.message}.`);

  const plainSize = blocks ? tableSize(blocks.length) : 0;
  // The game's decoder makes a stray byte of an empty stream.
  if (!(flags & FLAG.lzw) || size === plainSize) return plain;
  const stored = concatBytes([payload.subarray(0, plainSize), encodeLzw(payload.subarray(plainSize))]);
  return stored.length > LARGEST_SIZE ? plain : { ...plain, stored, flags };
}

/** Whether the bytes start with a block table that accounts for all of them. */
export function isWholeCompound(bytes: Uint8Array): boolean {
  const blocks = unlessFaulty(() => readBlockTable({ size: bytes.length, stored: bytes }));
  return (
    blocks !== undefined &&
    tableReader(bytes)
      .seek(tableSize(blocks.length) - 4)
      .u32() === bytes.length
  );
}

export function blocksOf(resource: LookingGlassResource): readonly Extent[] | undefined {
  return resource.flags & FLAG.compound ? blockTableOf(resource) : undefined;
}

/** The bytes between a compound's table and its first block. */
export function gapOf(resource: LookingGlassResource): Uint8Array {
  const blocks = blocksOf(resource);
  return blocks ? unpack(resource).subarray(tableSize(blocks.length), blocks[0]?.offset) : NO_BYTES;
}

function readBlockTable({ size, stored }: Pick<LookingGlassResource, 'size' | 'stored'>): Extent[] {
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

export function tableSize(blockCount: number): number {
  return 2 + 4 * (blockCount + 1);
}
