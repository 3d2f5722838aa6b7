/**
 * QuickDraw's pictures in memory, as resources store them after a 4-byte address.
 *
 *   bit map       u16 bytes per row, bounds
 *   pixel map     the same with the top bit set; u16 version, u16 packing, 14 bytes, u16 bits per pixel,
 *                 u16 components, 6 bytes, u32 place of the colour table, 4 bytes
 *   colour table  u32 seed, u16 flags, u16 entries - 1; per entry a u16 index, red, green and blue
 */
import type { ByteReader } from '../../../binary/byte-reader';
import { damaged } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { indexedPicture, type Palette, paletteOf } from '../../../media/pixels';
import { readRectangle, type Rectangle } from './fields';

const IS_PIXEL_MAP = 0x8000;
export const INDEXES_ARE_POSITIONS = 0x8000;

export interface PixelMap {
  stride: number;
  bounds: Rectangle;
  bitsPerPixel: number;
  /** Absent in a bit map. */
  colour?: { packing: number; components: number; tableOffset: number };
}

export function readBitMap(reader: ByteReader): PixelMap {
  return { stride: reader.u16() & 0x3fff, bounds: readRectangle(reader), bitsPerPixel: 1 };
}

/** Either kind, as its first bit says. */
export function readPixelMap(reader: ByteReader): PixelMap {
  const start = reader.offset;
  const isPixelMap = (reader.u16() & IS_PIXEL_MAP) !== 0;
  const bitMap = readBitMap(reader.seek(start));
  if (!isPixelMap) return bitMap;
  const packing = reader.skip(2).u16();
  const [bitsPerPixel, components] = [reader.skip(14).u16(), reader.u16()];
  const tableOffset = reader.skip(6).u32();
  reader.skip(4);
  return { ...bitMap, bitsPerPixel, colour: { packing, components, tableOffset } };
}

export function readColourTable(reader: ByteReader): Palette {
  const flags = reader.skip(4).u16();
  const count = (reader.u16() + 1) & 0xffff;
  const colours = new Array<number>(256).fill(0);
  for (let position = 0; position < count; position++) {
    const stated = reader.u16();
    const index = flags & INDEXES_ARE_POSITIONS ? position : stated;
    const colour = ((reader.u16() >> 8) << 16) | (reader.u16() & 0xff00) | (reader.u16() >> 8);
    if (index < colours.length) colours[index] = colour;
  }
  return paletteOf(colours);
}

export function readRows(reader: ByteReader, { stride, bounds }: PixelMap): Uint8Array {
  return reader.bytes(stride * bounds.height);
}

export function indexedPixels(map: PixelMap, bytes: Uint8Array, palette: Palette): Picture {
  const { stride, bounds, bitsPerPixel } = map;
  if (bitsPerPixel !== 1 && bitsPerPixel !== 2 && bitsPerPixel !== 4 && bitsPerPixel !== 8) {
    throw damaged(`a picture with a colour table has ${bitsPerPixel} bits per pixel`);
  }
  return indexedPicture({ ...bounds, bitsPerPixel, bytes, stride }, palette);
}
