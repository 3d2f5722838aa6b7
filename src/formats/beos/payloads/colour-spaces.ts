/** A pixel of two to four bytes is one little-endian number, or a big-endian one if the colour space has bit 0x1000. */
import { roundUp } from '../../../binary/bytes';
import { damaged, unsupported } from '../../../binary/format-error';
import { HALF_OPAQUE } from '../../../media/importing/transparency';
import type { Picture } from '../../../media/media-types';
import {
  BLACK_ON_WHITE,
  blankPicture,
  checkImageSize,
  indexedPicture,
  type Palette,
  paletteOf,
  sizeText,
} from '../../../media/pixels';
import { hex } from '../../../text/numbers';
import { SYSTEM_PALETTE } from './system-palette';

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly rowSize: number;
  readonly colourSpace: number;
  readonly pixels: Uint8Array;
}

interface Named {
  /** As the Be API spells it. */
  readonly name: string;
  readonly summary: string;
}

interface IndexedSpace extends Named {
  readonly bitsPerPixel: 1 | 8;
  readonly palette: Palette;
}

interface DirectSpace extends Named {
  readonly pixelSize: number;
  readonly isBigEndian?: boolean;
  /** Gives 0xAARRGGBB. */
  readonly colourOf: (pixel: number) => number;
  /** The nearest pixel to such a colour. */
  readonly pixelOf: (colour: number) => number;
}

const BIG_ENDIAN = 0x1000;
const OPAQUE = 0xff000000;
/** B_RGB32 has no alpha, but this one value stands for transparent. */
const TRANSPARENT_RGB32 = 0x00777477;

const DIRECT_SPACES: [number, DirectSpace][] = [
  [
    0x0003,
    {
      name: 'B_RGB24',
      summary: '24-bit',
      pixelSize: 3,
      colourOf: (pixel) => OPAQUE | pixel,
      pixelOf: (colour) => colour,
    },
  ],
  [
    0x0005,
    {
      name: 'B_RGB16',
      summary: '16-bit',
      pixelSize: 2,
      colourOf: (pixel) => OPAQUE | widen(pixel, 6),
      pixelOf: (colour) => narrow(colour, 6),
    },
  ],
  [
    0x0008,
    {
      name: 'B_RGB32',
      summary: '32-bit',
      pixelSize: 4,
      colourOf: (pixel) => (pixel === TRANSPARENT_RGB32 ? 0 : OPAQUE | pixel),
      pixelOf: (colour) => (isShown(colour) ? OPAQUE | colour : TRANSPARENT_RGB32),
    },
  ],
  [
    0x0010,
    {
      name: 'B_RGB15',
      summary: '15-bit',
      pixelSize: 2,
      colourOf: (pixel) => OPAQUE | widen(pixel, 5),
      pixelOf: (colour) => 0x8000 | narrow(colour, 5),
    },
  ],
  [
    0x2008,
    {
      name: 'B_RGBA32',
      summary: '32-bit with alpha',
      pixelSize: 4,
      colourOf: (pixel) => pixel,
      pixelOf: (colour) => colour,
    },
  ],
  [
    0x2010,
    {
      name: 'B_RGBA15',
      summary: '15-bit with alpha',
      pixelSize: 2,
      colourOf: (pixel) => (pixel & 0x8000 ? OPAQUE : 0) | widen(pixel, 5),
      pixelOf: (colour) => (isShown(colour) ? 0x8000 : 0) | narrow(colour, 5),
    },
  ],
];

const GREYS = paletteOf(Array.from({ length: 256 }, (_, level) => 0x010101 * level));

const COLOUR_SPACES = new Map<number, IndexedSpace | DirectSpace>([
  [1, { name: 'B_GRAY1', summary: '2 colours', bitsPerPixel: 1, palette: BLACK_ON_WHITE }],
  [2, { name: 'B_GRAY8', summary: '256 greys', bitsPerPixel: 8, palette: GREYS }],
  [4, { name: 'B_CMAP8', summary: '256 colours', bitsPerPixel: 8, palette: SYSTEM_PALETTE }],
  ...DIRECT_SPACES,
  ...DIRECT_SPACES.map(([code, space]): [number, DirectSpace] => [
    code | BIG_ENDIAN,
    { ...space, name: `${space.name}_BIG`, isBigEndian: true },
  ]),
]);

export function colourSpaceOf({ colourSpace }: Pick<Bitmap, 'colourSpace'>): IndexedSpace | DirectSpace {
  const space = COLOUR_SPACES.get(colourSpace);
  if (!space) throw unsupported(`the bitmap has the unknown colour space ${hex(colourSpace, 4)}`);
  return space;
}

/** Where a bitmap states no row size, rows are padded to 4 bytes. */
export function usualRowSize(width: number, colourSpace: number): number {
  const space = colourSpaceOf({ colourSpace });
  return roundUp(width * ('colourOf' in space ? space.pixelSize * 8 : space.bitsPerPixel), 32) / 8;
}

export function bitmapPicture(bitmap: Bitmap): Picture {
  const space = colourSpaceOf(bitmap);
  if ('colourOf' in space) return directPicture(bitmap, space);
  const { width, height, rowSize: stride, pixels: bytes } = bitmap;
  return indexedPicture({ width, height, stride, bytes, bitsPerPixel: space.bitsPerPixel }, space.palette);
}

function directPicture(bitmap: Bitmap, { pixelSize, isBigEndian, colourOf }: DirectSpace): Picture {
  const { width, height, rowSize, pixels } = bitmap;
  checkImageSize(width, height);
  if (rowSize < width * pixelSize || rowSize * (height - 1) + width * pixelSize > pixels.length) {
    throw damaged(`there are too few bytes for ${sizeText(bitmap)} pixels`);
  }
  const picture = blankPicture(width, height);
  const target = new DataView(picture.bytes.buffer);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const start = y * rowSize + x * pixelSize;
      let pixel = 0;
      for (let index = 0; index < pixelSize; index++) {
        pixel = (pixel << 8) | pixels[start + (isBigEndian ? index : pixelSize - 1 - index)]!;
      }
      const colour = colourOf(pixel);
      target.setInt32((y * width + x) * 4, (colour << 8) | (colour >>> 24));
    }
  }
  return picture;
}

/** Five bits of red, five or six of green and five of blue, as 0xRRGGBB. */
function widen(pixel: number, greenBits: number): number {
  return (
    (channel(pixel >> (5 + greenBits), 5) << 16) | (channel(pixel >> 5, greenBits) << 8) | channel(pixel, 5)
  );
}

function channel(value: number, bits: number): number {
  const maximum = (1 << bits) - 1;
  return Math.round(((value & maximum) * 0xff) / maximum);
}

function narrow(colour: number, greenBits: number): number {
  const level = (shift: number, bits: number): number =>
    Math.round((((colour >> shift) & 0xff) * ((1 << bits) - 1)) / 0xff);
  return (level(16, 5) << (5 + greenBits)) | (level(8, greenBits) << 5) | level(0, 5);
}

function isShown(colour: number): boolean {
  return colour >>> 24 >= HALF_OPAQUE;
}
