import { crc32 } from 'node:zlib';
import { deflate } from 'pako';
import { bigEndian, concat } from '../../test/builders/bytes';
import { channels, chunks, type Colour, type Picture } from './drawing';

/** A palette may have holes, which are never chosen. */
export function nearestIndex(palette: readonly Colour[], colour: Colour): number {
  const [red, green, blue] = channels(colour);
  let best = { index: 0, distance: Infinity };
  palette.forEach((candidate, index) => {
    const [r, g, b] = channels(candidate);
    const distance = (r - red) * (r - red) + (g - green) * (g - green) + (b - blue) * (b - blue);
    if (distance < best.distance) best = { index, distance };
  });
  return best.index;
}

export function toIndexes({ pixels }: Picture, palette: readonly Colour[], transparentIndex = 0): number[] {
  return pixels.map(({ colour, alpha }) => (alpha < 128 ? transparentIndex : nearestIndex(palette, colour)));
}

/** Leftmost value in the highest bits. */
export function packBits(values: readonly number[], bitsEach: number): number[] {
  return chunks(values, 8 / bitsEach).map((group) =>
    group.reduce((byte, value, index) => byte | (value << (8 - bitsEach * (index + 1))), 0),
  );
}

export function png({ width, height, pixels }: Picture): Uint8Array {
  const chunk = (type: string, data: Uint8Array): Uint8Array =>
    bigEndian()
      .u32(data.length)
      .bytes(type, data)
      .u32(crc32(concat(type, data)))
      .finish();
  const rows = chunks(pixels, width).map((row) => [
    0,
    ...row.flatMap(({ colour, alpha }) => [...channels(colour), alpha]),
  ]);
  return concat(
    '\x89PNG\r\n\x1a\n',
    chunk('IHDR', bigEndian().u32(width, height).u8(8, 6, 0, 0, 0).finish()),
    // Unlike node:zlib, pako gives the same bytes on every Node version.
    chunk('IDAT', deflate(concat(...rows))),
    chunk('IEND', new Uint8Array()),
  );
}
