import { type Bytes, concat, littleEndian, toBytes } from './bytes';

export type LookingGlassResource = {
  type: number;
  /** 0 makes a deleted entry. */
  id: number;
  compressed?: boolean;
  /** Flag bits besides "compressed" and "compound". */
  flags?: number;
} & (
  | { data: Bytes }
  | {
      blocks: readonly Bytes[];
      /** Bytes between the block table and the first block. */
      gap?: Bytes;
    }
);

export interface LookingGlassOptions {
  comment?: string;
  /** The byte that pads each resource to a multiple of four. */
  padding?: number;
  /** Bytes between the last resource and the directory. */
  beforeDirectory?: Bytes;
  trailer?: Bytes;
}

const HEADER_SIZE = 128;

/** The directory has room for 65,535 entries; more are refused. */
export function buildLookingGlass(
  resources: readonly LookingGlassResource[],
  options: LookingGlassOptions = {},
): Uint8Array {
  const data = littleEndian();
  const directory = littleEndian().u16(resources.length).u32(HEADER_SIZE);
  for (const resource of resources) {
    const { table, body } = splitContent(resource);
    const stored = resource.compressed ? compressLzw(body) : body;
    const flags = (resource.flags ?? 0) | (resource.compressed ? 1 : 0) | ('blocks' in resource ? 2 : 0);
    data.bytes(table, stored).align(4, options.padding);
    directory
      .u16(resource.id)
      .u24(table.length + body.length)
      .u8(flags);
    directory.u24(table.length + stored.length).u8(resource.type);
  }
  data.bytes(options.beforeDirectory ?? '');
  return littleEndian()
    .bytes('LG Res File v2\r\n', options.comment ?? '', '\x1a')
    .padTo(HEADER_SIZE - 4)
    .u32(HEADER_SIZE + data.length)
    .bytes(data.finish(), directory.finish(), options.trailer ?? '')
    .finish();
}

/** The block table is never compressed; the gap belongs to the body, which may be. */
function splitContent(resource: LookingGlassResource): { table: Bytes; body: Bytes } {
  if ('data' in resource) return { table: '', body: resource.data };
  const { blocks, gap = '' } = resource;
  const firstOffset = 6 + 4 * blocks.length;
  const body = littleEndian().bytes(gap);
  const table = littleEndian()
    .u16(blocks.length)
    .u32(firstOffset + body.length);
  for (const block of blocks) table.u32(firstOffset + body.bytes(block).length);
  return { table: table.finish(), body: body.finish() };
}

const RESET = 0x3ffe;
const END = 0x3fff;
const MISSES_BEFORE_RESET = 1001;

export function compressLzw(input: Bytes): Uint8Array {
  const dictionary = new Map<number, number>();
  const words: number[] = [];
  let misses = 0;
  let current: number | undefined;
  for (const byte of toBytes(input)) {
    if (current === undefined) {
      current = byte;
      continue;
    }
    const key = current * 256 + byte;
    const known = dictionary.get(key);
    if (known === undefined) {
      words.push(current);
      if (256 + dictionary.size < RESET) {
        dictionary.set(key, 256 + dictionary.size);
      } else if (++misses === MISSES_BEFORE_RESET) {
        words.push(RESET);
        dictionary.clear();
        misses = 0;
      }
    }
    current = known ?? byte;
  }
  words.push(current ?? RESET, END);
  return concat(packWords(words), '\0');
}

/** 14 bits each, high bit first. */
function packWords(words: readonly number[]): Uint8Array {
  const packed = littleEndian();
  let pending = 0;
  let bitCount = 0;
  for (const word of words) {
    pending = (pending << 14) | word;
    for (bitCount += 14; bitCount >= 8; bitCount -= 8) packed.u8((pending >> (bitCount - 8)) & 0xff);
    pending &= (1 << bitCount) - 1;
  }
  if (bitCount > 0) packed.u8(pending << (8 - bitCount));
  return packed.finish();
}
