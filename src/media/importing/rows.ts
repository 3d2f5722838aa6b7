/** Between one index per byte, top row first, and packed rows with the leftmost pixel in the highest bits. */
import type { Size } from './scaling';

export interface RowLayout extends Size {
  readonly bitsPerPixel: number;
  /** By default, as few bytes as hold a row. */
  readonly stride?: number;
  readonly bottomUp?: boolean;
}

export function packRows(indexes: Uint8Array, layout: RowLayout): Uint8Array {
  const rows = new Uint8Array(strideIn(layout) * layout.height);
  eachPixel(layout, (pixel, at, shift) => (rows[at]! |= indexes[pixel]! << shift));
  return rows;
}

export function unpackRows(rows: Uint8Array, layout: RowLayout): Uint8Array {
  const indexes = new Uint8Array(layout.width * layout.height);
  const mask = (1 << layout.bitsPerPixel) - 1;
  eachPixel(layout, (pixel, at, shift) => (indexes[pixel] = ((rows[at] ?? 0) >> shift) & mask));
  return indexes;
}

function strideIn({ stride, width, bitsPerPixel }: RowLayout): number {
  return stride ?? Math.ceil((width * bitsPerPixel) / 8);
}

function eachPixel(layout: RowLayout, visit: (pixel: number, at: number, shift: number) => unknown): void {
  const { width, height, bitsPerPixel, bottomUp } = layout;
  for (let y = 0; y < height; y++) {
    const start = (bottomUp ? height - 1 - y : y) * strideIn(layout);
    for (let x = 0, bit = 0; x < width; x++, bit += bitsPerPixel)
      visit(y * width + x, start + (bit >>> 3), 8 - bitsPerPixel - (bit & 7));
  }
}
