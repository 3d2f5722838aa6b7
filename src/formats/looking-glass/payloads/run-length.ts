/**
 * Codes run across rows. Skipped pixels keep their value.
 *
 *   00 n v     n copies of v
 *   01 to 7F   that many literal bytes
 *   81 to FF   skip (code & 7F) pixels
 *   80, u16 w  0 ends; below 8000 skips w; below C000, (w & 3FFF) literal bytes; else as many copies of the next byte
 */
import { ByteWriter } from '../../../binary/byte-writer';
import { damaged } from '../../../binary/format-error';
import { readerOf } from './block';

export function paintRunLength(codes: Uint8Array, pixels: Uint8Array): void {
  const reader = readerOf(codes, 'the run-length data');
  let position = 0;
  const claim = (count: number): number => {
    if (position + count > pixels.length) throw damaged('a run goes past the last pixel');
    position += count;
    return position - count;
  };
  const copy = (count: number): void => pixels.set(reader.bytes(count), claim(count));
  const repeat = (count: number): void => void pixels.fill(reader.u8(), claim(count), position);

  while (position < pixels.length) {
    const code = reader.u8();
    if (code === 0) repeat(reader.u8());
    else if (code < 0x80) copy(code);
    else if (code > 0x80) position += code & 0x7f;
    else {
      const word = reader.u16();
      if (word === 0) return;
      if (word < 0x8000) position += word;
      else if (word < 0xc000) copy(word & 0x3fff);
      else repeat(word & 0x3fff);
    }
  }
}

/** `maySkip` is asked about pixels of index 0. Only the short codes are used. */
export function packRunLength(pixels: Uint8Array, maySkip: (pixel: number) => boolean): Uint8Array {
  const [LONGEST, SHORTEST_REPEAT, SKIP] = [0x7f, 4, -1];
  const values = Int16Array.from(pixels, (index, pixel) => (index === 0 && maySkip(pixel) ? SKIP : index));
  const runAt = (start: number): number => {
    let count = 1;
    while (count < LONGEST && values[start + count] === values[start]) count++;
    return count;
  };
  const isLiteral = (at: number): boolean =>
    at < values.length && values[at] !== SKIP && runAt(at) < SHORTEST_REPEAT;
  const writer = new ByteWriter('little');
  for (let at = 0, count; at < values.length; at += count) {
    count = runAt(at);
    if (values[at] === SKIP) writer.u8(0x80 | count);
    else if (!isLiteral(at)) writer.u8(0).u8(count).u8(values[at]!);
    else {
      while (count < LONGEST && isLiteral(at + count)) count++;
      writer.u8(count).bytes(pixels.subarray(at, at + count));
    }
  }
  return writer.u8(0x80).u16(0).toBytes();
}
