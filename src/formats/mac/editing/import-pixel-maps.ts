/** Pixels as the resources that hold a pixel map. Their layouts are given with their decoders. */
import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes, roundUp } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { coloursOf, indexesOf, paletteFor } from '../../../media/importing/palettes';
import { packRows } from '../../../media/importing/rows';
import { fitted, type Size, sizeWithin } from '../../../media/importing/scaling';
import { isOpaque, maskOf, onWhite } from '../../../media/importing/transparency';
import type { Picture } from '../../../media/media-types';
import { BLACK_ON_WHITE } from '../../../media/pixels';
import { payloadReader } from '../payloads/fields';
import { readPixelMap } from '../payloads/pixel-map';
import { literalRuns, planeOf, unmaskedPlane } from './import-icons';

const MAP_SIZE = 50;
const WHITE = 0xffffff;
const DOTS_PER_INCH = 72 << 16;
/** A row of 32-bit pixels has at most 0x3FFE bytes. */
const LARGEST_PICTURE = 4095;

/** Set in the size of a row, where a 1-bit map has it clear. */
const IS_PIXEL_MAP = 0x8000;
const INDEXED_MAP = { baseAddress: 0, packing: 0, pixelType: 0, channels: 1 };
/** Packing 4 is by runs, one channel after the other. */
const DIRECT_MAP = { baseAddress: 0xff, packing: 4, pixelType: 16, channels: 3 };
const OPCODE = { clip: 0x01, version: 0x11, directBits: 0x9a, end: 0xff, header: 0x0c00 };
const [VERSION_2, EXTENDED_HEADER] = [0x02ff, 0xfffe0000];
/** A region that is only a rectangle. */
const RECTANGLE_REGION_SIZE = 10;
/** QuickDraw packs no shorter row, and counts a packed row in one byte up to the second size. */
const [SHORTEST_PACKED_ROW, LONGEST_BYTE_COUNTED_ROW] = [8, 250];

interface Indexed extends Size {
  readonly bitsPerPixel: number;
  readonly stride: number;
  readonly rows: Uint8Array;
  readonly table: Uint8Array;
}

/** At the depth of the map at `mapOffset` in `old`, or deeper if the colours need it. What is hidden is white. */
function indexed(
  picture: Picture,
  old: Uint8Array | undefined,
  mapOffset: (old: Uint8Array) => number,
): Indexed {
  const least =
    old &&
    unlessFaulty(
      () => readPixelMap(payloadReader(old, 'the pixel map').seek(mapOffset(old) + 4)).bitsPerPixel,
    );
  const colours = coloursOf(picture);
  const fixed = isOpaque(picture) ? [] : [WHITE];
  const count = new Set([...colours, ...fixed]).size;
  const bitsPerPixel = [1, 2, 4].find((bits) => bits >= (least ?? 1) && count <= 1 << bits) ?? 8;
  const palette = paletteFor(colours, Math.min(count, 256), fixed);
  const table = new ByteWriter('big').zeros(6).u16(palette.length / 4 - 1);
  for (let at = 0; at < palette.length; at += 4) {
    table.u16(at / 4);
    for (const level of palette.subarray(at, at + 3)) table.u16(level * 0x101);
  }
  const layout = { ...picture, bitsPerPixel, stride: evenStride(picture.width * bitsPerPixel) };
  return { ...layout, rows: packRows(indexesOf(picture, palette), layout), table: table.toBytes() };
}

function evenStride(bits: number): number {
  return roundUp(bits, 16) / 8;
}

function boundsOf({ width, height }: Size): Uint8Array {
  return new ByteWriter('big').u32(0).i16(height).i16(width).toBytes();
}

function pixelMap(map: Size & Pick<Indexed, 'stride' | 'bitsPerPixel'>, tableOffset = 0): Uint8Array {
  const { stride, bitsPerPixel } = map;
  const isDirect = bitsPerPixel > 8;
  const { baseAddress, packing, pixelType, channels } = isDirect ? DIRECT_MAP : INDEXED_MAP;
  const writer = new ByteWriter('big')
    .u32(baseAddress)
    .u16(IS_PIXEL_MAP | stride)
    .bytes(boundsOf(map));
  writer.u16(0).u16(packing).u32(0).u32(DOTS_PER_INCH).u32(DOTS_PER_INCH);
  writer.u16(pixelType).u16(bitsPerPixel).u16(channels).u16(Math.min(bitsPerPixel, 8));
  return writer.u32(0).u32(tableOffset).u32(0).toBytes();
}

export function colourIconPayload(picture: Picture, old: Uint8Array | undefined): Uint8Array {
  const map = indexed(picture, old, () => 0);
  const layout = { ...picture, bitsPerPixel: 1, stride: evenStride(picture.width) };
  const bitMap = new ByteWriter('big').u32(0).u16(layout.stride).bytes(boundsOf(picture)).toBytes();
  const planes = [maskOf(picture), indexesOf(picture, BLACK_ON_WHITE)].map((plane) =>
    packRows(plane, layout),
  );
  return concatBytes([pixelMap(map), bitMap, bitMap, new Uint8Array(4), ...planes, map.table, map.rows]);
}

/** A crsr or a ppat: a kind, two offsets, 10 bytes, and `plain` for screens without colour. */
export function offsetMapPayload(
  kind: number,
  picture: Picture,
  plain: Uint8Array,
  old: Uint8Array | undefined,
): Uint8Array {
  const map = indexed(picture, old, (bytes) => payloadReader(bytes, 'the header').skip(2).u32());
  const mapOffset = 20 + plain.length;
  const rowsOffset = mapOffset + MAP_SIZE;
  const head = new ByteWriter('big').u16(kind).u32(mapOffset).u32(rowsOffset).zeros(10).toBytes();
  return concatBytes([head, plain, pixelMap(map, rowsOffset + map.rows.length), map.rows, map.table]);
}

export function pixelPatternPayload(picture: Picture, old: Uint8Array | undefined): Uint8Array {
  return offsetMapPayload(1, onWhite(picture), unmaskedPlane(picture, { width: 8, height: 8 }), old);
}

/** A version 2 picture: its header, a clip, and one copy of 24-bit pixels whose rows are packed plane by plane. */
export function picturePayload(given: Picture): Uint8Array {
  const picture = onWhite(fitted(given, sizeWithin(given, LARGEST_PICTURE)));
  const [bounds, stride] = [boundsOf(picture), 4 * picture.width];
  const writer = new ByteWriter('big').bytes(bounds).u16(OPCODE.version).u16(VERSION_2);
  writer.u16(OPCODE.header).u32(EXTENDED_HEADER).u32(DOTS_PER_INCH).u32(DOTS_PER_INCH).bytes(bounds).u32(0);
  writer.u16(OPCODE.clip).u16(RECTANGLE_REGION_SIZE).bytes(bounds);
  writer
    .u16(OPCODE.directBits)
    .bytes(pixelMap({ ...picture, stride, bitsPerPixel: 32 }))
    .bytes(bounds)
    .bytes(bounds)
    .u16(0);
  for (let at = 0; at < picture.bytes.length; at += stride) {
    const bytes = picture.bytes.subarray(at, at + stride);
    if (stride < SHORTEST_PACKED_ROW) {
      writer.u8(0).bytes(bytes.subarray(0, 3));
      continue;
    }
    const packed = literalRuns(concatBytes([0, 1, 2].map((channel) => planeOf({ bytes }, channel))));
    writer[stride > LONGEST_BYTE_COUNTED_ROW ? 'u16' : 'u8'](packed.length).bytes(packed);
  }
  writer.align(2).u16(OPCODE.end);
  return new ByteWriter('big')
    .u16((2 + writer.length) & 0xffff)
    .append(writer.parts())
    .toBytes();
}
