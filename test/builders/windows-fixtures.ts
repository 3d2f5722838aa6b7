/** Small payloads, laid out by hand. */
import { type Bytes, concat, littleEndian } from './bytes';
import { identifier16, identifier32 } from './windows';

export const BLACK_AND_WHITE = [0, 0, 0, 0, 255, 255, 255, 0];

export const words = (...values: number[]) =>
  littleEndian()
    .u16(...values)
    .finish();
export const longs = (...values: number[]) =>
  littleEndian()
    .u32(...values)
    .finish();

export function dib(
  width: number,
  height: number,
  depth: number,
  compression: number,
  colours: number,
  ...rest: Bytes[]
) {
  return concat(
    longs(40, width, height >>> 0),
    words(1, depth),
    longs(compression, 0, 0, 0, colours, 0),
    ...rest,
  );
}

/** Black, white, transparent, inverting. */
export const ICON = dib(4, 2, 1, 0, 0, BLACK_AND_WHITE, [0x50, 0, 0, 0], [0x30, 0, 0, 0]);
export const ICON_FILE = concat(words(0, 1, 1), [4, 1, 2, 0], words(1, 1), longs(ICON.length, 22), ICON);
export const groupOf = (...ids: number[]) =>
  concat(words(0, 1, ids.length), ...ids.map((id) => words(0, 0, 0, 0, 0, 0, id)));

export function dialogOf(menu: number | string, statics: { style: number; text: number | string }[]) {
  const builder = littleEndian()
    .u32(0, 0)
    .u16(statics.length, 0, 0, 50, 50)
    .bytes(identifier32(menu))
    .u16(0, 0);
  for (const { style, text } of statics) {
    builder.align(4).u32(style, 0).u16(0, 0, 1, 1, 1).bytes(identifier32(0x82), identifier32(text)).u16(0);
  }
  return builder.finish();
}

export const dialog16Of: typeof dialogOf = (menu, statics) => {
  const builder = littleEndian()
    .u32(0)
    .u8(statics.length)
    .u16(0, 0, 50, 50)
    .bytes(identifier16(menu))
    .u8(0, 0);
  for (const { style, text } of statics)
    builder.u16(0, 0, 1, 1, 1).u32(style).u8(0x82).bytes(identifier16(text)).u8(0);
  return builder.finish();
};

/** The header of a vector font and its face name. */
export const fontOf = (face: string) =>
  littleEndian().u16(0x200).padTo(66).u16(1, 10).padTo(105).u32(160).padTo(160).bytes(face, [0]).finish();

export const fontDirectoryOf = (headerSize: number, ...fonts: [id: number, face: string][]) =>
  concat(
    words(fonts.length),
    ...fonts.map(([id, face]) => concat(words(id), fontOf(face).subarray(0, headerSize), [0], face, [0])),
  );
