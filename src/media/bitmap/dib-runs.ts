/**
 * RLE8 and RLE4 are pairs of bytes. A count above 0 repeats the second byte's pixels. After a count of 0,
 * 0 ends the row, 1 ends the bitmap, 2 moves by the next two bytes, and more is that many pixels, padded to 2.
 */
import { ByteReader } from '../../binary/byte-reader';
import { damaged } from '../../binary/format-error';

const [END_OF_ROW, END_OF_BITMAP, MOVE] = [0, 1, 2];
/** Skipped pixels take no bytes, so a bitmap may be this much larger than its runs could fill. */
const MOST_SKIPPED_PIXELS = 1024 * 1024;
const MOST_PIXELS_PER_BYTE = 128;

/** One palette index per byte, rows in stored order. Skipped pixels have index 0. */
export function expandRuns(
  runs: Uint8Array,
  { width, height, depth }: { width: number; height: number; depth: number },
): Uint8Array {
  if (width * height > MOST_SKIPPED_PIXELS + runs.length * MOST_PIXELS_PER_BYTE) {
    throw damaged(`there are too few bytes for ${width}×${height} pixels`);
  }
  const indexes = new Uint8Array(width * height);
  const reader = new ByteReader(runs, 'little').begin('a run of pixels');
  let [x, y] = [0, 0];
  const put = (count: number, byteOf: (pixel: number) => number): void => {
    for (let pixel = 0; pixel < count && x < width; pixel++, x++) {
      const byte = byteOf(pixel);
      indexes[y * width + x] = depth === 8 ? byte : pixel % 2 === 0 ? byte >> 4 : byte & 0xf;
    }
  };
  while (reader.remaining > 0 && y < height) {
    const [count, value] = [reader.u8(), reader.u8()];
    if (count > 0) put(count, () => value);
    else if (value === END_OF_BITMAP) break;
    else if (value === END_OF_ROW) [x, y] = [0, y + 1];
    else if (value === MOVE) [x, y] = [x + reader.u8(), y + reader.u8()];
    else {
      const literal = reader.bytes(Math.ceil((value * depth) / 8));
      put(value, (pixel) => literal[(pixel * depth) >> 3]!);
      reader.align(2);
    }
  }
  return indexes;
}
