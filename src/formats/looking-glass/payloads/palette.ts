/** 256 entries of red, green and blue, each from 0 to 255. */
import { indexedPicture, type Palette } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { TYPE } from '../types';
import type { Block } from './block';

export const COLOUR_COUNT = 256;
export const PALETTE_SIZE = 3 * COLOUR_COUNT;

const PALETTE_TYPES: readonly number[] = [TYPE.general, TYPE.palette, TYPE.paletteVariant];

export function isPalette(type: number, size: number): boolean {
  return size === PALETTE_SIZE && PALETTE_TYPES.includes(type);
}

export function readPalette(triples: Uint8Array): Palette {
  const palette = new Uint8Array((triples.length / 3) * 4).fill(0xff);
  for (let at = 0; at < triples.length; at++) palette[at + Math.floor(at / 3)] = triples[at]!;
  return palette;
}

export function withTransparentZero(palette: Palette): Palette {
  return palette.slice().fill(0, 0, 4);
}

export function decodePalette({ bytes }: Block): Decoded {
  const indexes = Uint8Array.from({ length: COLOUR_COUNT }, (_, index) => index);
  const picture = indexedPicture(
    { width: 16, height: 16, bitsPerPixel: 8, bytes: indexes },
    readPalette(bytes),
  );
  return { label: 'Palette, 256 colours', preview: { kind: 'image', picture } };
}
