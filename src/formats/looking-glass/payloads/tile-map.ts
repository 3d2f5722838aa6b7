/**
 * 64×64 tiles of 16 bytes, the southern row first. A tile's first byte is its shape: 0 solid, 1 open,
 * 2 to 5 open towards the south-east, south-west, north-west and north-east; the rest are slopes.
 */
import { unsupported } from '../../../binary/format-error';
import { paletteOf } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { counted, grouped } from '../../../text/numbers';
import { blankCanvas, canvasPicture } from './canvas';

const MAP_SIDE = 64;
const TILE_SIZE = 16;
const PIXELS_PER_TILE = 8;
const [SOLID, OPEN, SLOPE] = [0, 1, 2];
const FIRST_SLOPE_SHAPE = 6;
const COLOURS = paletteOf([0x1c2330, 0xe6e9ee, 0xe0a040]);

export function decodeTileMap(bytes: Uint8Array): Decoded {
  if (bytes.length !== MAP_SIDE * MAP_SIDE * TILE_SIZE) {
    throw unsupported(`a tile map of ${counted(bytes.length, 'byte')} is not supported`);
  }
  const side = MAP_SIDE * PIXELS_PER_TILE;
  const canvas = blankCanvas({ width: side, height: side });
  let openCount = 0;
  for (let tile = 0; tile < MAP_SIDE * MAP_SIDE; tile++) {
    const shape = bytes[tile * TILE_SIZE]!;
    if (shape === SOLID) continue;
    openCount++;
    const [column, row] = [tile % MAP_SIDE, MAP_SIDE - 1 - Math.floor(tile / MAP_SIDE)];
    const corner = (row * side + column) * PIXELS_PER_TILE;
    for (let y = 0; y < PIXELS_PER_TILE; y++) {
      for (let x = 0; x < PIXELS_PER_TILE; x++) canvas.bytes[corner + y * side + x] = colourAt(shape, x, y);
    }
  }
  return {
    label: `${MAP_SIDE}×${MAP_SIDE} tiles, ${grouped(openCount)} open`,
    preview: { kind: 'image', picture: canvasPicture(canvas, COLOURS) },
    facts: [{ label: 'Map', value: 'North is up; dark is solid, light is open, amber is a slope' }],
  };
}

/** `x` runs east and `y` south within the tile. */
function colourAt(shape: number, x: number, y: number): number {
  if (shape >= FIRST_SLOPE_SHAPE) return SLOPE;
  const last = PIXELS_PER_TILE - 1;
  const isOpen = [false, true, x + y >= last, y >= x, x + y <= last, x >= y][shape];
  return isOpen ? OPEN : SOLID;
}
