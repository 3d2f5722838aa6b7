/** Pills that turn one type into another. */
import type { Colour } from '../../../../../previews/scene/scene';
import { type Glyph, type Palette, pill, pillOf } from '../bodies';
import { small, word } from '../lettering';
import { BLUE, clock, cluster, GREEN, ORANGE, pathSign, PINK, pointer, right, variant } from '../marks';
import { type Mark } from '../pen';

const wide = pillOf(26);
const toInteger = (name: string): Glyph => pill(word(name, 12, 5));
const toReal = (name: string): Glyph => wide(word(name, 12, 5));
const brackets = (x: number, colour: Colour): Mark => word('[]', x, 5, colour);
const letter = (x: number): Mark => word('a', x, 4, PINK);
const becomes = (): Mark => pointer(12, 5);

export const CONVERSIONS: Palette = {
  'To Byte Integer': () => toInteger('I8'),
  'To Word Integer': () => toInteger('I16'),
  'To Long Integer': () => toInteger('I32'),
  'To Quad Integer': () => toInteger('I64'),
  'To Unsigned Byte Integer': () => toInteger('U8'),
  'To Unsigned Word Integer': () => toInteger('U16'),
  'To Unsigned Long Integer': () => toInteger('U32'),
  'To Unsigned Quad Integer': () => toInteger('U64'),
  'To Single Precision Float': () => toReal('SGL'),
  'To Double Precision Float': () => toReal('DBL'),
  'To Extended Precision Float': () => toReal('EXT'),
  'To Single Precision Complex': () => toReal('CSG'),
  'To Double Precision Complex': () => toReal('CDB'),
  'To Extended Precision Complex': () => toReal('CXT'),
  'To Fixed-Point': () => toReal('FXP'),
  'Fixed-Point to Integer Cast': () => pill(small('FX›I', 12, 5)),
  'Integer to Fixed-Point Cast': () => pill(small('I›FX', 12, 5)),
  'Cast Unit Bases': () => pill(small('UNIT', 12, 5)),
  'Coerce To Type': () => pill(small('TYPE', 12, 5)),
  'To Time Stamp': () => wide(small('#', 6, 5, ORANGE), becomes(), clock(19, 5, 3.5)),
  'To Variant': () => wide(right(8, 5), variant(18, 5)),
  'Boolean To (0,1)': () => pill(word('?', 5, 5, GREEN), word('0:1', 15, 5, BLUE)),
  'Number To Boolean Array': () => wide(small('#', 6, 5, BLUE), pointer(11, 5), small('[?]', 18, 5, GREEN)),
  'Boolean Array To Number': () => wide(small('[?]', 8, 5, GREEN), pointer(15, 5), small('#', 20, 5, BLUE)),
  'Array To Cluster': () => pill(brackets(6, BLUE), becomes(), cluster(18, 5)),
  'Cluster To Array': () => pill(cluster(6, 5), pointer(13, 5), brackets(18, BLUE)),
  'Path To String': () => pill(pathSign(7, 5), pointer(14, 5), letter(19)),
  'String To Path': () => pill(letter(5), pointer(10, 5), pathSign(17, 5)),
  'Path to Array of Strings': () => pill(pathSign(7, 5), pointer(14, 5), brackets(19, PINK)),
  'Array of Strings to Path': () => pill(brackets(5, PINK), pointer(10, 5), pathSign(17, 5)),
  'String To Byte Array': () => pill(letter(5), pointer(10, 5), word('U8', 17, 5, BLUE)),
  'Byte Array To String': () => pill(word('U8', 7, 5, BLUE), pointer(14, 5), letter(19)),
  'To Upper Case': () => pill(word('a', 6, 5, PINK), becomes(), word('A', 18, 5, PINK)),
  'To Lower Case': () => pill(word('A', 6, 5, PINK), becomes(), word('a', 18, 5, PINK)),
};
