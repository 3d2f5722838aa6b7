/**
 * QuickTime keeps a picture's alpha channel apart from its pixels:
 *
 *   matte        50 bytes of settings, a description, the data
 *   description  u32 own size, the codec, u16 width at 32, u16 height, u16 depth at 82
 *   "rle " data  u32 size, u16 flags (8: u16 first row, 2 bytes, u16 row count, 2 bytes), then the rows
 *   row          u8 1 + units to skip; then codes: 0 skips likewise, -1 ends, n copies n units, -n repeats one
 */
import type { ByteReader } from '../../../../binary/byte-reader';
import type { Picture } from '../../../../media/media-types';

const SETTINGS_SIZE = 50;
const EIGHT_BIT_GREY = 40;
const PIXELS_PER_UNIT = 4;
const HAS_ROW_RANGE = 8;
const END_OF_ROW = 0xff;

/** Leaves the picture opaque if the matte has another codec, depth or size. */
export function applyMatte(matte: ByteReader, { width, height, bytes }: Picture): void {
  const description = matte.section(matte.skip(SETTINGS_SIZE).u32() - 4);
  const isReadable =
    description.typeCode() === 'rle ' &&
    description.seek(28).u16() === width &&
    description.u16() === height &&
    description.seek(78).u16() === EIGHT_BIT_GREY;
  if (!isReadable) return;
  const [first, count] =
    matte.skip(4).u16() & HAS_ROW_RANGE ? [matte.u32() >>> 16, matte.u32() >>> 16] : [0, height];
  for (let y = first; y < Math.min(first + count, height); y++) {
    readRow(matte, width).forEach((alpha, x) => (bytes[(y * width + x) * 4 + 3] = alpha));
  }
}

function readRow(reader: ByteReader, width: number): Uint8Array {
  const row = new Uint8Array(width);
  let x = (reader.u8() - 1) * PIXELS_PER_UNIT;
  for (let code = reader.u8(); code !== END_OF_ROW; code = reader.u8()) {
    if (code === 0) x += (reader.u8() - 1) * PIXELS_PER_UNIT;
    const [unitCount, repeats] = code < 0x80 ? [code, 1] : [1, 0x100 - code];
    const pixels = reader.bytes(unitCount * PIXELS_PER_UNIT);
    for (let done = 0; done < repeats; done++) for (const pixel of pixels) row[x++] = pixel;
  }
  return row;
}
