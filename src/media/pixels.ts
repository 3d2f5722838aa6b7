import { damaged } from '../binary/format-error';
import { checkLimit } from '../binary/limits';
import type { Picture } from './media-types';

/** Four bytes per entry: red, green, blue, alpha. */
export type Palette = Uint8Array;

/** A transparent picture. Every decoder's pixels come from here, so that the size is checked first. */
export function blankPicture(width: number, height: number): Picture {
  checkImageSize(width, height);
  return { width, height, encoding: 'rgba', bytes: new Uint8Array(width * height * 4) };
}

export function checkImageSize(width: number, height: number): void {
  if (!Number.isInteger(width) || !Number.isInteger(height))
    throw damaged("the picture's size is not in whole numbers");
  if (width <= 0 || height <= 0) throw damaged(`the picture's size is ${width}×${height}`);
  checkLimit('imageSize', width * height);
}

/** Opaque entries from 0xRRGGBB values. */
export function paletteOf(colours: readonly number[]): Palette {
  return Uint8Array.from(
    colours.flatMap((colour) => [colour >> 16, (colour >> 8) & 0xff, colour & 0xff, 0xff]),
  );
}

/** Packed rows of palette indexes, the leftmost pixel in the highest bits. */
export interface IndexedRows {
  width: number;
  height: number;
  bitsPerPixel: 1 | 2 | 4 | 8;
  bytes: Uint8Array;
  /** By default, as few bytes as hold a row. */
  stride?: number;
  bottomUp?: boolean;
}

/** An index that the palette lacks is opaque black. */
export function indexedPicture(rows: IndexedRows, palette: Palette): Picture {
  const { width, height, bitsPerPixel, bytes, bottomUp } = rows;
  checkImageSize(width, height);
  const rowSize = Math.ceil((width * bitsPerPixel) / 8);
  const stride = rows.stride ?? rowSize;
  if (stride < rowSize || stride * (height - 1) + rowSize > bytes.length) {
    throw damaged(`there are too few bytes for ${width}×${height} pixels`);
  }
  const colours = new Uint8Array(256 * 4).map((_, index) => palette[index] ?? (index % 4 === 3 ? 0xff : 0));
  const colourWords = new Uint32Array(colours.buffer);
  const picture = blankPicture(width, height);
  const pixels = new Uint32Array(picture.bytes.buffer);
  const mask = (1 << bitsPerPixel) - 1;
  for (let y = 0; y < height; y++) {
    const rowStart = (bottomUp ? height - 1 - y : y) * stride;
    for (let x = 0, bit = 0; x < width; x++, bit += bitsPerPixel) {
      pixels[y * width + x] =
        colourWords[(bytes[rowStart + (bit >>> 3)]! >> (8 - bitsPerPixel - (bit & 7))) & mask]!;
    }
  }
  return picture;
}

/** One pixel, to show a colour. */
export function swatch(red: number, green: number, blue: number, alpha = 0xff): Picture {
  return { width: 1, height: 1, encoding: 'rgba', bytes: Uint8Array.of(red, green, blue, alpha) };
}

export function sizeText({ width, height }: { width: number; height: number }): string {
  return `${width}×${height}`;
}

/** Fits raw pixels into a square by sampling them. Other pictures, and small ones, come back as they are. */
export function shrink(picture: Picture, side: number): Picture {
  const scale = Math.max(picture.width, picture.height) / side;
  if (scale <= 1 || picture.encoding !== 'rgba') return picture;
  const small = blankPicture(Math.ceil(picture.width / scale), Math.ceil(picture.height / scale));
  for (let y = 0; y < small.height; y++) {
    for (let x = 0; x < small.width; x++) {
      const sourceY = Math.min(Math.floor(y * scale), picture.height - 1);
      const from = (sourceY * picture.width + Math.min(Math.floor(x * scale), picture.width - 1)) * 4;
      small.bytes.set(picture.bytes.subarray(from, from + 4), (y * small.width + x) * 4);
    }
  }
  return small;
}

/** For 1-bit pictures in which a set bit is ink. */
export const BLACK_ON_WHITE = paletteOf([0xffffff, 0x000000]);
