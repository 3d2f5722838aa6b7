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
const CONTENTS = new Map<number, 'text' | 'value'>([
  ...[TEXT, ITEMS, ...NAME_TAGS].map((tag) => [tag, 'text'] as const),
  ...VALUE_TAGS.map((tag) => [tag, 'value'] as const),
]);
const UID_ATTRIBUTES = [0xfd, 0xf8];

/** Longer than a pointer, of which the heaps before 8.0 are full. */
const SHORTEST_LOOSE_TEXT = 5;
const MOST_LOOSE_TEXTS = 50;

/** Every VI that is opened has thousands of records to pass, for which a `ByteReader` is too slow. */
export function heapTexts(heap: Uint8Array, hasSideStream: boolean): Uint8Array[] {
  const reader = new ByteReader(heap, 'big').begin('the heap');
  const end = heap.length - (hasSideStream ? reader.seek(heap.length - 4).u32() + 4 : 0);
  const texts: Uint8Array[] = [];
  const values: Uint8Array[] = [];
  const open: number[] = [];
  for (let at = reader.seek(4).offset; at < end;) {
    const head = (heap[at]! << 8) | heap[at + 1]!;
    const sizeCode = head >> 13;
    const scope = (head >> 10) & 3;
    const tag = (head & 0x3ff) - 31;
    at = head & 0x1000 ? afterAttributes(reader, at + 2, hasSideStream) : at + 2;
    let size = sizeCode <= 4 ? sizeCode : 0;
    if (sizeCode === 6) {
      size = readLength(reader.seek(at));
      at = reader.offset;
    }
    // The reader words the error.
    if (at + size > heap.length) reader.seek(at).need(size);
    if (scope === 0) open.push(tag);
    if (scope === 2) open.pop();
    const content = CONTENTS.get(tag);
    if (content === 'value') values.push(reader.seek(at).bytes(size));
    else if (content && isText(tag, size, open.at(-1))) texts.push(reader.seek(at).bytes(size));
    at += size;
  }
  return [...texts.filter((text) => !isAscii(text) && !text.includes(0)), ...looseTexts(values)];
}

function isText(tag: number, size: number, parentTag: number | undefined): boolean {
  return tag === TEXT ? parentTag === TEXT_RECORD : tag !== ITEMS || size > 4;
}

function readLength(reader: ByteReader): number {
  const length = reader.u8();
  return length === 0xff ? reader.u16() : length === 0xfe ? reader.u32() : length;
}

/** May be past the end. */
function afterAttributes(reader: ByteReader, start: number, hasSideStream: boolean): number {
  const heap = reader.source;
  let count = heap[start] ?? 0;
  let at = start + 1;
  if (count >= 0xfe) {
    count = readLength(reader.seek(start));
    at = reader.offset;
  }
  for (; count > 0 && at <= heap.length; count--) {
    if (hasSideStream && UID_ATTRIBUTES.includes(heap[at]!)) at += 1;
    else at += heap[at + 1] === 0x80 && heap[at + 2] === 0 ? 7 : 3;
  }
  return at;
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
