/**
 * The first 113 bytes of a .fnt file, which a font directory repeats:
 *
 *     0 u16 version, u32 size, 60 bytes of copyright
 *    66 u16 type (1 vector), points, vertical and horizontal resolution, ascent, internal and external leading
 *    80 u8 italic, underline, strikeout, u16 weight, u8 character set, u16 width (0 if proportional), u16 height
 *    90 u8 pitch and family, u16 average and largest width, u8 first, last, default and break character
 *    99 u16 bytes per row, u32 offset of the device's name, u32 offset of the face's name, u32 0
 */
import type { WindowsPayloadReader } from './payload-reader';

export const FONT_VERSIONS: readonly [number, number, number] = [0x100, 0x200, 0x300];

const CHARACTER_SETS: Readonly<Record<number, string>> = {
  0: 'ANSI',
  1: 'default',
  2: 'symbol',
  77: 'Mac',
  128: 'Shift JIS',
  129: 'Hangul',
  134: 'GB 2312',
  136: 'Big5',
  161: 'Greek',
  162: 'Turkish',
  163: 'Vietnamese',
  177: 'Hebrew',
  178: 'Arabic',
  186: 'Baltic',
  204: 'Cyrillic',
  222: 'Thai',
  238: 'Central European',
  255: 'OEM',
};

export interface FontHeader {
  readonly version: number;
  readonly copyright: string;
  readonly isVector: boolean;
  readonly points: number;
  readonly ascent: number;
  /** `weight 700, italic`. */
  readonly style: string;
  readonly characterSet: string;
  readonly height: number;
  readonly firstCharacter: number;
  readonly lastCharacter: number;
  readonly deviceOffset: number;
  readonly faceOffset: number;
}

export function readFontHeader(reader: WindowsPayloadReader): FontHeader {
  const version = reader.u16();
  const copyright = reader.skip(4).paddedText(60, reader.codePage).value.trim();
  const [isVector, points, ascent] = [(reader.u16() & 1) === 1, reader.u16(), reader.skip(4).u16()];
  reader.skip(4);
  const effects = ['italic', 'underlined', 'struck out'].filter(() => reader.u8() !== 0);
  const style = [`weight ${reader.u16()}`, ...effects].join(', ');
  const set = reader.u8();
  const characterSet = CHARACTER_SETS[set] ?? String(set);
  const [height, firstCharacter, lastCharacter] = [reader.skip(2).u16(), reader.skip(5).u8(), reader.u8()];
  const [deviceOffset, faceOffset] = [reader.skip(4).u32(), reader.u32()];
  reader.skip(4);
  const metrics = { points, ascent, height, firstCharacter, lastCharacter };
  return { ...metrics, version, copyright, isVector, style, characterSet, deviceOffset, faceOffset };
}
