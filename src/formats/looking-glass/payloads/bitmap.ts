/**
 *   00  u32 unused, u8 kind, u8 first bit of a row (1-bit kind), u16 flags
 *   08  i16 width, i16 height, u16 bytes per row, 2 bytes for log2 of width and height
 *   10  i16 left, top, right, bottom: an anchor, or the area that a frame changes
 *   18  i32 offset of a private palette from the start of the whole resource, or 0
 *   1C  pixels, top row first
 *
 * A private palette is u16 first index, u16 count, then red, green and blue for each.
 */
import { damaged, unlessFaulty, unsupported } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { blankPicture, paletteOf, sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { Fact } from '../../../previews/preview';
import { flagsText } from '../../../text/numbers';
import { type Block, type Context, readerOf } from './block';
import { blankCanvas, type Canvas, canvasPicture, checkCanvasSize, type Size } from './canvas';
import { COLOUR_COUNT, readPalette, withTransparentZero } from './palette';
import { choosePalette, type PaletteChoice, paletteReport, type PrivateColours } from './palette-choice';
import { paintRunLength } from './run-length';

/** From the start of the block. The field must follow when its block moves within the resource. */
export const PALETTE_OFFSET_FIELD = 0x18;
export const HEADER_SIZE = 0x1c;
export const WHITE_ON_BLACK = paletteOf([0x000000, 0xffffff]);

export const KIND = { oneBit: 1, raw: 2, trueColour: 3, runLength: 4, translucent: 5 };
const KIND_NAMES = [undefined, '1-bit', 'uncompressed', '24-bit', 'run-length', 'translucent'];
export const TRANSPARENT = 1;
const FLAG_NAMES = { [TRANSPARENT]: 'index 0 is transparent', 2: 'translucent' };

export interface Bitmap extends Size {
  readonly kind: number;
  readonly firstBit: number;
  readonly flags: number;
  readonly stride: number;
  readonly area: readonly number[];
  readonly paletteOffset: number;
  /** Absent also if `paletteOffset` leads to no palette, as in some of System Shock's own files. */
  readonly colours?: PrivateColours;
  readonly data: Uint8Array;
}

export function parseBitmap({ bytes, whole }: Pick<Block, 'bytes' | 'whole'>): Bitmap {
  const reader = readerOf(bytes, 'the bitmap header').skip(4);
  const [kind, firstBit, flags] = [reader.u8(), reader.u8(), reader.u16()];
  const [width, height, stride] = [reader.i16(), reader.i16(), reader.u16()];
  const area = [reader.skip(2).i16(), reader.i16(), reader.i16(), reader.i16()];
  const paletteOffset = reader.seek(PALETTE_OFFSET_FIELD).i32();
  if (!KIND_NAMES[kind]) throw unsupported(`bitmap kind ${kind} is not known`);
  checkCanvasSize({ width, height });
  const colours = paletteOffset ? unlessFaulty(() => readColours(whole, paletteOffset)) : undefined;
  return { kind, firstBit, flags, width, height, stride, area, paletteOffset, colours, data: reader.rest() };
}

export function readColours(whole: Uint8Array, offset: number): PrivateColours | undefined {
  const reader = readerOf(whole, 'the private palette').seek(offset);
  const [first, count] = [reader.u16(), reader.u16()];
  return count > 0 && first + count <= COLOUR_COUNT ? { first, triples: reader.bytes(3 * count) } : undefined;
}

/** The canvas has the bitmap's size. */
export function paintBitmap(bitmap: Bitmap, { bytes }: Canvas): void {
  const { kind, width, data } = bitmap;
  if (kind === KIND.runLength) paintRunLength(data, bytes);
  else if (kind === KIND.trueColour) throw unsupported('a 24-bit bitmap cannot be drawn with a palette');
  else if (kind !== KIND.oneBit) rowsOf(bitmap, width).forEach((row, y) => bytes.set(row, y * width));
  else {
    rowsOf(bitmap, Math.ceil((bitmap.firstBit + width) / 8)).forEach((row, y) => {
      for (let x = 0, bit = bitmap.firstBit; x < width; x++, bit++) {
        bytes[y * width + x] = (row[bit >> 3]! >> (7 - (bit & 7))) & 1;
      }
    });
  }
}

function rowsOf(bitmap: Bitmap, rowSize: number): Uint8Array[] {
  const { height, stride, data } = bitmap;
  if (stride < rowSize || stride * (height - 1) + rowSize > data.length) {
    throw damaged(`there are too few bytes for ${sizeText(bitmap)} pixels`);
  }
  return Array.from({ length: height }, (_, y) => data.subarray(y * stride, y * stride + rowSize));
}

/** `choices` holds the palette, if the kind has one. */
export function drawBitmap(bitmap: Bitmap, context: Context): { picture: Picture; choices: PaletteChoice[] } {
  if (bitmap.kind === KIND.trueColour) return { picture: trueColourPicture(bitmap), choices: [] };
  const canvas = blankCanvas(bitmap);
  paintBitmap(bitmap, canvas);
  if (bitmap.kind === KIND.oneBit) return { picture: canvasPicture(canvas, WHITE_ON_BLACK), choices: [] };
  const choice = choosePalette(context, bitmap.colours);
  const palette = bitmap.flags & TRANSPARENT ? withTransparentZero(choice.palette) : choice.palette;
  return { picture: canvasPicture(canvas, palette), choices: [choice] };
}

function trueColourPicture(bitmap: Bitmap): Picture {
  const rows = rowsOf(bitmap, 3 * bitmap.width);
  const picture = blankPicture(bitmap.width, bitmap.height);
  rows.forEach((row, y) => picture.bytes.set(readPalette(row), 4 * y * bitmap.width));
  return picture;
}

export function decodeBitmap(block: Block, context: Context): Decoded {
  const bitmap = parseBitmap(block);
  const { picture, choices } = drawBitmap(bitmap, context);
  const facts: Fact[] = [];
  if (bitmap.paletteOffset && !bitmap.colours) {
    facts.push({ label: 'Private palette', value: 'Not used, as its offset leads to no palette' });
  }
  if (bitmap.flags) facts.push({ label: 'Bitmap flags', value: flagsText(bitmap.flags, 4, FLAG_NAMES) });
  if (bitmap.area.some(Boolean)) facts.push({ label: 'Anchor', value: bitmap.area.join(', ') });
  return {
    label: `${sizeText(bitmap)}, ${KIND_NAMES[bitmap.kind]}`,
    preview: { kind: 'image', picture },
    ...paletteReport(choices, facts),
  };
}
