/**
 *   00  u16 kind: CCCC for one palette index per pixel (0 is transparent), else one bit, high bit first
 *   24  i16 first character, i16 last character
 *   48  i32 offset of the columns, i32 offset of the pixels, i16 bytes per row, i16 height
 *
 * All glyphs lie side by side in one strip. The columns are an i16 for where each starts, and one for the end.
 */
import { damaged } from '../../../binary/format-error';
import { sampleOfStrip } from '../../../media/font-sample';
import { indexedPicture } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import { WHITE_ON_BLACK } from './bitmap';
import { type Block, type Context, readerOf } from './block';
import { checkCanvasSize } from './canvas';
import { glyphSheet } from './glyph-sheet';
import { withTransparentZero } from './palette';
import { choosePalette, paletteReport } from './palette-choice';

const COLOUR_KIND = 0xcccc;

export interface Font {
  readonly isColour: boolean;
  readonly first: number;
  readonly last: number;
  readonly columns: readonly number[];
  readonly stride: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

export function parseFont(bytes: Uint8Array): Font {
  const reader = readerOf(bytes, 'the font header');
  const isColour = reader.u16() === COLOUR_KIND;
  const [first, last] = [reader.seek(0x24).i16(), reader.i16()];
  const [columnsOffset, pixelsOffset] = [reader.seek(0x48).i32(), reader.i32()];
  const [stride, height] = [reader.i16(), reader.i16()];
  if (last < first) throw damaged('the last character of the font comes before the first');
  const count = last - first + 2;
  reader.begin('the table of glyphs', columnsOffset).need(2 * count);
  const columns = Array.from({ length: count }, () => reader.i16());
  if (columns.some((column, index) => column < (columns[index - 1] ?? 0))) {
    throw damaged('a glyph has a negative width');
  }
  const pixels = reader.begin('the strip of glyphs', pixelsOffset).rest();
  return { isColour, first, last, columns, stride, height, pixels };
}

export function decodeFont({ bytes }: Block, context: Context): Decoded {
  const { isColour, first, last, columns, stride, height, pixels } = parseFont(bytes);
  const width = columns.at(-1) ?? 0;
  checkCanvasSize({ width, height });
  const choice = isColour ? choosePalette(context) : undefined;
  const strip = indexedPicture(
    { width, height, stride, bytes: pixels, bitsPerPixel: isColour ? 8 : 1 },
    choice ? withTransparentZero(choice.palette) : WHITE_ON_BLACK,
  );
  const widths = columns.slice(1).map((end, index) => end - columns[index]!);
  return {
    label: `${counted(widths.length, 'glyph')}, ${height} px high, ${isColour ? 'colour' : 'monochrome'}`,
    preview: {
      kind: 'imageSet',
      pictures: [
        { ...glyphSheet(strip, columns), caption: 'Glyphs' },
        { ...strip, caption: 'Stored strip' },
      ],
    },
    thumbnail: () => {
      const sample = sampleOfStrip(strip, first, columns);
      return sample && glyphSheet(sample, [0, sample.width]);
    },
    ...paletteReport(choice ? [choice] : [], [
      { label: 'Characters', value: `${first} to ${last}` },
      { label: 'Glyph widths', value: widths.join(' ') },
    ]),
  };
}
