/**
 * A DSIM without a PNG: u16 width, height and depth at 4, and the u32 length of the pixels at 22. The pixels come
 * last, top row first, as red, green and blue, or as indexes into a table at 48 of u16 index, red, green and blue.
 */
import { ByteReader } from '../../../binary/byte-reader';
import type { Picture } from '../../../media/media-types';

const [HEADER_SIZE, TABLE_AT, ENTRY_SIZE] = [46, 48, 8];

/** Nothing for other depths than 8 and 24, or if the pixels are not all there. */
export function readRawPicture(payload: Uint8Array): Picture | undefined {
  const reader = new ByteReader(payload, 'big').begin('the picture’s header', 4);
  const [width, height, depth] = [reader.u16(), reader.u16(), reader.u16()];
  const length = reader.skip(12).u32();
  const [start, stride, pixelSize] = [payload.length - length, length / height, depth / 8];
  const isWhole =
    start >= HEADER_SIZE && Number.isInteger(stride) && width > 0 && stride >= width * pixelSize;
  if (!isWhole || (depth !== 8 && depth !== 24)) return undefined;
  const bytes = new Uint8Array(width * height * 4).fill(0xff);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const at = start + Math.floor(pixel / width) * stride + (pixel % width) * pixelSize;
    const [red, step] = depth === 24 ? [at, 1] : [TABLE_AT + payload[at]! * ENTRY_SIZE + 2, 2];
    for (let channel = 0; channel < 3; channel++)
      bytes[pixel * 4 + channel] = payload[red + channel * step] ?? 0;
  }
  return { width, height, encoding: 'rgba', bytes };
}
