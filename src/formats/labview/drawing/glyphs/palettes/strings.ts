/** Strings, and their conversions to and from numbers and tables. */
import type { Colour } from '../../../../../previews/scene/scene';
import { box, type Glyph, type Palette, sized } from '../bodies';
import { word } from '../lettering';
import {
  abc,
  BLUE,
  cells,
  down,
  left,
  lens,
  onward,
  ORANGE,
  PINK,
  pointer,
  ruler,
  text,
  turn,
  up,
} from '../marks';
import { type Mark, tile } from '../pen';

const fromNumber = (example: string): Glyph =>
  box(word('#', 7, 8, BLUE), turn(20, 10), tile(15, 23, 27, 11, PINK), word(example, 15, 23, PINK));
const toNumber = (example: string, colour: Colour): Glyph =>
  box(tile(15, 8, 27, 11, PINK), word(example, 15, 8, PINK), onward(11, 21), word('#', 24, 23, colour));
/** A string in three parts, of which the middle matters. */
const parts = (y: number): Mark => [...text(15, y, 25), ...text(15, y, 9, true)];

export const STRINGS: Palette = {
  'String Length': () => sized(32, 17)(abc(10, 8), ruler(24, 8)),
  'String Subset': () => box(parts(6), ruler(15, 13), onward(8, 22), text(22, 24, 9, true)),
  'Replace Substring': () => box(parts(24), down(15, 16), abc(15, 7)),
  'Reverse String': () => sized(29, 13)(word('cba', 19, 6, PINK), left(6, 6)),
  'Match Pattern': () => box(parts(6), lens(8, 20), word('a*', 21, 16, PINK), text(21, 26, 9, true)),
  'Search/Split String': () =>
    box(text(8, 6, 11), text(22, 6, 13, true), up(15, 14), lens(8, 22), abc(21, 24)),
  'Search and Replace String': () =>
    box(lens(8, 9), word('ab', 21, 8, PINK), onward(8, 22), word('xz', 22, 22, PINK)),
  'Scan String For Tokens': () => box(word('a,b,c', 15, 8, PINK), onward(8, 22), text(22, 24, 9, true)),
  'Pick Line': () => box(text(19, 7, 19), text(19, 15, 19, true), text(19, 23, 19), pointer(5, 15, BLUE)),
  'Number To Decimal String': () => fromNumber('123'),
  'Number To Hexadecimal String': () => fromNumber('FF'),
  'Number To Fractional String': () => fromNumber('1.23'),
  'Number To Exponential String': () => fromNumber('1E3'),
  'Decimal String To Number': () => toNumber('123', BLUE),
  'Hexadecimal String To Number': () => toNumber('FF', BLUE),
  'Fract/Exp String To Number': () => toNumber('1.23', ORANGE),
  'Scan Value': () => toNumber('%D', BLUE),
  'Spreadsheet String To Array': () => box(word('a,b,c', 15, 7, PINK), onward(7, 19), cells(22, 22, 3, 3)),
  'Array To Spreadsheet String': () => box(cells(9, 9, 3, 3), turn(22, 11), word('a,b,c', 15, 24, PINK)),
  'UTF-8 to Text': () => box(word('UTF8', 15, 8), onward(7, 21), abc(21, 23)),
};
