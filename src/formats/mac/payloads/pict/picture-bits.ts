/**
 * The operand of a PICT opcode that copies pixels: a pixel map, its colours, the source and the destination,
 * u16 transfer mode, a region for odd opcodes, and rows. A packed row is its length, then PackBits.
 */
import type { ByteReader } from '../../../../binary/byte-reader';
import { damaged, FormatError, unsupported } from '../../../../binary/format-error';
import type { Picture } from '../../../../media/media-types';
import { BLACK_ON_WHITE, blankPicture, checkImageSize } from '../../../../media/pixels';
import { grouped } from '../../../../text/numbers';
import { readRectangle, type Rectangle } from '../fields';
import { indexedPixels, type PixelMap, readColourTable, readPixelMap, readRows } from '../pixel-map';

const MOST_PIXELS = 4 * 1024 * 1024;
const FIRST_PACKED_OPCODE = 0x98;
const FIRST_DIRECT_OPCODE = 0x9a;
const SHORTEST_PACKED_ROW = 8;
const LONGEST_ROW_WITH_BYTE_LENGTH = 250;
/** Two bytes of PackBits make at most 128, and three at most 256. */
const BEST_PACKING = 86;
const PACKING = { none: 1, withoutFiller: 2 };

export interface Bits {
  picture: Picture;
  bitsPerPixel: number;
  /** The part of `picture` that is drawn. */
  source: Rectangle;
  destination: Rectangle;
}

export function readBits(reader: ByteReader, opcode: number, pixelsSoFar: number): Bits {
  const isDirect = opcode >= FIRST_DIRECT_OPCODE;
  const map = readPixelMap(reader.skip(isDirect ? 4 : 0));
  const { bounds, bitsPerPixel } = map;
  checkImageSize(bounds.width, bounds.height);
  if (pixelsSoFar + bounds.width * bounds.height > MOST_PIXELS) {
    throw new FormatError('limit', `the picture has more than ${grouped(MOST_PIXELS)} pixels`);
  }
  const palette = map.colour && !isDirect ? readColourTable(reader) : BLACK_ON_WHITE;
  const [source, destination] = [readRectangle(reader), readRectangle(reader)];
  reader.skip(2);
  if (opcode & 1) reader.skip(reader.u16() - 2);

  const isPacked = opcode >= FIRST_PACKED_OPCODE && map.stride >= SHORTEST_PACKED_ROW;
  const picture = isDirect
    ? directPixels(reader, map, isPacked)
    : indexedPixels(map, isPacked ? unpackRows(reader, map, map.stride, 1) : readRows(reader, map), palette);
  return {
    picture,
    bitsPerPixel,
    source: { ...source, x: source.x - bounds.x, y: source.y - bounds.y },
    destination,
  };
}

/** 16 bits are 5 each of red, green and blue. 32 bits are packed plane by plane, with or without a first plane of filler. */
function directPixels(reader: ByteReader, map: PixelMap, mayBePacked: boolean): Picture {
  const { colour, bitsPerPixel, stride } = map;
  const { width, height } = map.bounds;
  if (!colour || (bitsPerPixel !== 16 && bitsPerPixel !== 32) || stride < (width * bitsPerPixel) / 8) {
    throw unsupported(`the picture has rows of ${stride} bytes, and ${bitsPerPixel} bits per pixel`);
  }
  const packing = mayBePacked ? colour.packing : PACKING.none;
  const isPacked = packing !== PACKING.none && packing !== PACKING.withoutFiller;
  // The size of a row, where its first red lies, and how far it is to the next pixel and to the next component.
  let [rowSize, red, pixelStep, componentStep] = [stride, 1, 4, 1];
  if (bitsPerPixel === 16) [red, pixelStep] = [0, 2];
  else if (packing === PACKING.withoutFiller) [rowSize, red, pixelStep] = [width * 3, 0, 3];
  else if (isPacked) {
    red = colour.components === 4 ? width : 0;
    [rowSize, pixelStep, componentStep] = [red + width * 3, 1, width];
  }
  const rows = isPacked
    ? unpackRows(reader, map, rowSize, bitsPerPixel === 16 ? 2 : 1)
    : reader.bytes(rowSize * height);

  const component = (at: number, index: number): number => {
    if (bitsPerPixel === 32) return rows[at + index * componentStep]!;
    const level = (((rows[at]! << 8) | rows[at + 1]!) >> (10 - 5 * index)) & 0x1f;
    return (level << 3) | (level >> 2);
  };
  const picture = blankPicture(width, height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const at = Math.floor(pixel / width) * rowSize + red + (pixel % width) * pixelStep;
    for (let index = 0; index < 3; index++) picture.bytes[pixel * 4 + index] = component(at, index);
    picture.bytes[pixel * 4 + 3] = 0xff;
  }
  return picture;
}

/** A code below 128 starts n + 1 units, and one above it a run of 257 - n. */
function unpackRows(reader: ByteReader, map: PixelMap, rowSize: number, unit: number): Uint8Array {
  const { height } = map.bounds;
  reader.need(Math.floor((rowSize * height) / BEST_PACKING));
  const rows = new Uint8Array(rowSize * height);
  for (let y = 0; y < height; y++) {
    const packed = reader.section(map.stride > LONGEST_ROW_WITH_BYTE_LENGTH ? reader.u16() : reader.u8());
    const row = rows.subarray(y * rowSize, (y + 1) * rowSize);
    let filled = 0;
    while (packed.remaining > 0 && filled < rowSize) {
      const code = packed.u8();
      if (code === 0x80) continue;
      const units = packed.bytes(code < 0x80 ? (code + 1) * unit : unit);
      const length = code < 0x80 ? units.length : (257 - code) * unit;
      for (let index = 0; index < length; index++) row[filled++] = units[index % units.length]!;
    }
    if (filled < Math.min(rowSize, (map.bounds.width * Math.min(map.bitsPerPixel, 24)) / 8)) {
      throw damaged('a row of the picture is too short', packed.fileOffset);
    }
  }
  return rows;
}
