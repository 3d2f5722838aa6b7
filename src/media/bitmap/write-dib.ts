import { ByteWriter } from '../../binary/byte-writer';
import { colourAt, indexesOf, type Matching } from '../importing/palettes';
import { packRows, type RowLayout } from '../importing/rows';
import type { Picture } from '../media-types';
import type { Palette } from '../pixels';
import { type Dib, strideOf } from './dib';

/** A Windows 3 header and the palette. An icon's has `maskSize` bytes of mask, and states twice its height. */
export function dibHead(
  { width, height }: Picture,
  depth: number,
  palette: Palette,
  maskSize = 0,
): Uint8Array {
  const writer = new ByteWriter('little')
    .u32(40)
    .i32(width)
    .i32(maskSize ? 2 * height : height);
  writer
    .u16(1)
    .u16(depth)
    .u32(0)
    .u32(strideOf(width, depth) * height + maskSize)
    .zeros(16);
  for (let index = 0; index < (depth <= 8 ? 1 << depth : 0); index++) writer.u32(colourAt(palette, index));
  return writer.toBytes();
}

export function rowLayoutOf({ width, height, depth, isTopDown }: Dib): RowLayout {
  return { width, height, bitsPerPixel: depth, stride: strideOf(width, depth), bottomUp: !isTopDown };
}

/** The uncompressed rows of a picture that has the bitmap's size. */
export function dibRows(picture: Picture, dib: Dib, matching?: Matching): Uint8Array {
  const { width, height, depth, masks } = dib;
  if (depth <= 8)
    return packRows(indexesOf(picture, dib.palette.subarray(0, 4 << depth), matching), rowLayoutOf(dib));
  const stride = strideOf(width, depth);
  const rows = new Uint8Array(stride * height);
  const shifts = masks.map((mask) => 31 - Math.clz32(mask & -mask));
  const scales = masks.map((mask, channel) => (mask >>> shifts[channel]!) / 0xff);
  for (let y = 0, from = 0; y < height; y++) {
    let to = (dib.isTopDown ? y : height - 1 - y) * stride;
    for (let x = 0; x < width; x++) {
      let value = 0;
      for (let channel = 0; channel < 4; channel++)
        value |= Math.round(picture.bytes[from++]! * scales[channel]!) << shifts[channel]!;
      for (let bit = 0; bit < depth; bit += 8) rows[to++] = value >>> bit;
    }
  }
  return rows;
}
