import { type Bytes, littleEndian } from '../../test/builders/bytes';
import { PALETTE } from './artwork';
import { type Picture, range } from './drawing';
import { GLYPH_HEIGHT, textRow } from './pixel-font';
import { packBits, toIndexes } from './pixel-formats';

const [RAW, RUN_LENGTH] = [2, 4];
const LONGEST_RUN = 0x7f;

function bitmap(kind: number, { width, height, pixels }: Picture, data: Bytes): Uint8Array {
  const isTransparent = pixels.some(({ alpha }) => alpha < 128);
  return littleEndian()
    .u32(0)
    .u8(kind, 0)
    .u16(Number(isTransparent), width, height, width)
    .u8(31 - Math.clz32(width), 31 - Math.clz32(height))
    .u16(0, 0, width, height)
    .u32(0)
    .bytes(data)
    .finish();
}

export function rawBitmap(picture: Picture): Uint8Array {
  return bitmap(RAW, picture, toIndexes(picture, PALETTE));
}

/** Skips the pixels that `previous` already has, or without it the transparent ones. */
export function runLengthBitmap(picture: Picture, previous?: Picture): Uint8Array {
  const before = previous && toIndexes(previous, PALETTE);
  const runs: { index: number | 'skip'; length: number }[] = [];
  toIndexes(picture, PALETTE).forEach((value, position) => {
    const index = value === (before?.[position] ?? 0) ? 'skip' : value;
    const last = runs.at(-1);
    if (last?.index === index && last.length < LONGEST_RUN) last.length++;
    else runs.push({ index, length: 1 });
  });
  const codes = runs.flatMap(({ index, length }) => {
    if (index === 'skip') return [0x80 | length];
    return length === 1 ? [1, index] : [0, length, index];
  });
  return bitmap(RUN_LENGTH, picture, [...codes, 0x80, 0, 0]);
}

/** A monochrome font from the space to Z, in one strip with a blank row below. */
export function font(): Uint8Array {
  const [first, last, headerSize] = [0x20, 0x5a, 0x54];
  const characters = String.fromCharCode(...range(last - first + 1).map((index) => first + index));
  const columns = range(characters.length + 1).map((index) => 4 * index);
  const rows = range(GLYPH_HEIGHT + 1).map((row) => packBits(textRow(characters, row), 1));
  return littleEndian()
    .padTo(0x24)
    .u16(first, last)
    .padTo(0x48)
    .u32(headerSize, headerSize + 2 * columns.length)
    .u16(Math.ceil(characters.length / 2), rows.length, ...columns)
    .bytes(...rows)
    .finish();
}
