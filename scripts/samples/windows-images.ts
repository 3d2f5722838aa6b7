import { concat, littleEndian } from '../../test/builders/bytes';
import type { WindowsResource } from '../../test/builders/windows';
import { PALETTE } from './artwork';
import { channels, chunks, type Colour, type Picture, type Point } from './drawing';
import { packBits, toIndexes } from './pixel-formats';

type Depth = 1 | 8 | 24 | 32;
type Images = Pick<WindowsResource, 'type' | 'id' | 'name' | 'data'>[];

const PALETTES: Record<Depth, readonly Colour[]> = { 1: [0, 0xffffff], 8: PALETTE, 24: [], 32: [] };

function bottomUp(rows: number[][]): Uint8Array {
  return concat(...rows.reverse().map((row) => littleEndian().bytes(row).align(4).finish()));
}

function colourRows(picture: Picture, depth: Depth): number[][] {
  if (depth <= 8)
    return chunks(toIndexes(picture, PALETTES[depth]), picture.width).map((row) => packBits(row, depth));
  return chunks(picture.pixels, picture.width).map((row) =>
    row.flatMap(({ colour, alpha }) => [...channels(colour).reverse(), alpha].slice(0, depth / 8)),
  );
}

/** A device-independent bitmap. A mask follows the colours and doubles the stated height. */
export function bitmap(picture: Picture, depth: Depth, mask: number[][] = []): Uint8Array {
  const rows = concat(bottomUp(colourRows(picture, depth)), bottomUp(mask));
  return littleEndian()
    .u32(40, picture.width, picture.height + mask.length)
    .u16(1, depth)
    .u32(0, rows.length, 0, 0, 0, 0)
    .u32(...PALETTES[depth])
    .bytes(rows)
    .finish();
}

function maskedBitmap(picture: Picture, depth: Depth): Uint8Array {
  const transparent = picture.pixels.map(({ alpha }) => Number(alpha < (depth === 32 ? 1 : 128)));
  return bitmap(
    picture,
    depth,
    chunks(transparent, picture.width).map((row) => packBits(row, 1)),
  );
}

/** The icons, numbered from 1, and then their group. */
export function iconGroup(name: string, pictures: readonly Picture[], depth: Depth): Images {
  const group = littleEndian().u16(0, 1, pictures.length);
  const icons = pictures.map((picture, index) => {
    const data = maskedBitmap(picture, depth);
    group
      .u8(picture.width, picture.height, 0, 0)
      .u16(1, depth)
      .u32(data.length)
      .u16(index + 1);
    return { type: 3, id: index + 1, data };
  });
  return [...icons, { type: 14, name, data: group.finish() }];
}

export function cursorGroup(name: string, memberId: number, picture: Picture, hotspot: Point): Images {
  const data = littleEndian()
    .u16(...hotspot)
    .bytes(maskedBitmap(picture, 1))
    .finish();
  const group = littleEndian()
    .u16(0, 2, 1, picture.width, 2 * picture.height, 1, 1)
    .u32(data.length)
    .u16(memberId);
  return [
    { type: 1, id: memberId, data },
    { type: 12, name, data: group.finish() },
  ];
}
