/**
 * Finds text in a panel or a diagram without building its objects. From 8.0 a heap is a u32 length and records:
 *
 *   u16   3 bits of size (1 to 4 bytes, or 6 for a length), 1 for attributes, 2 for open, leaf or close, 10 of tag + 31
 *   attributes   a length; each is an i8 id and an i16, where 0x8000 announces an i32
 *   length       u8, where 0xFF announces a u16 and 0xFE a u32
 *
 * In 8.6 the uids are left out of the attributes, and lie in a stream at the end, before a u32 of its size.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { readsAsWords } from './text-guess';
import { isAscii, readsAsUtf8 } from './utf-8';

const TEXT_RECORD = 270;
const TEXT = 3;
/** The names of methods, nodes and properties. */
const NAME_TAGS = [151, 165, 318, 530];
/** The default of a control and the value of a constant. */
const VALUE_TAGS = [571, 589];
/** The items of a ring, each with a length byte. */
const ITEMS = 15;
const UID_ATTRIBUTES = [0xfd, 0xf8];

/** Longer than a pointer, of which the heaps before 8.0 are full. */
const SHORTEST_LOOSE_TEXT = 5;
const MOST_LOOSE_TEXTS = 50;

export function heapTexts(heap: Uint8Array, hasSideStream: boolean): Uint8Array[] {
  const reader = new ByteReader(heap, 'big').begin('the heap');
  const end = heap.length - (hasSideStream ? reader.seek(heap.length - 4).u32() + 4 : 0);
  const texts: Uint8Array[] = [];
  const values: Uint8Array[] = [];
  const open: number[] = [];
  for (reader.seek(4); reader.offset < end;) {
    const head = reader.u16();
    const [sizeCode, scope, tag] = [head >> 13, (head >> 10) & 3, (head & 0x3ff) - 31];
    if (head & 0x1000) skipAttributes(reader, hasSideStream);
    const size = sizeCode === 6 ? readLength(reader) : sizeCode <= 4 ? sizeCode : 0;
    if (scope === 0) open.push(tag);
    if (scope === 2) open.pop();
    if (tag === TEXT ? open.at(-1) === TEXT_RECORD : NAME_TAGS.includes(tag) || (tag === ITEMS && size > 4)) {
      texts.push(reader.bytes(size));
    } else if (VALUE_TAGS.includes(tag)) values.push(reader.bytes(size));
    else reader.skip(size);
  }
  return [...texts.filter((text) => !isAscii(text) && !text.includes(0)), ...looseTexts(values)];
}

function readLength(reader: ByteReader): number {
  const length = reader.u8();
  return length === 0xff ? reader.u16() : length === 0xfe ? reader.u32() : length;
}

function skipAttributes(reader: ByteReader, hasSideStream: boolean): void {
  for (let count = readLength(reader); count > 0; count--) {
    const id = reader.u8();
    if (!(hasSideStream && UID_ATTRIBUTES.includes(id)) && reader.u16() === 0x8000) reader.skip(4);
  }
}

/** In data whose layout is not at hand, what has a u32 length before it, is not ASCII and makes words. */
export function looseTexts(blocks: readonly Uint8Array[]): Uint8Array[] {
  const found: Uint8Array[] = [];
  for (const data of blocks) {
    for (let start = 4; start < data.length && found.length < MOST_LOOSE_TEXTS; start++) {
      if (!isTextByte(data[start]) || data[start - 3] !== 0 || data[start - 4] !== 0) continue;
      const end = start + data[start - 2]! * 256 + data[start - 1]!;
      let offset = start;
      while (offset < end && isTextByte(data[offset])) offset++;
      if (offset < end || end - start < SHORTEST_LOOSE_TEXT) continue;
      const text = data.subarray(start, end);
      if (!isAscii(text)) found.push(text);
      start = end;
    }
  }
  return found.filter((text) => readsAsUtf8(text) || readsAsWords(text));
}

function isTextByte(byte = 0): boolean {
  return byte >= 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d;
}
