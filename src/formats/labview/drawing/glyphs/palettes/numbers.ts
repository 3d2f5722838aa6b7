/** Arithmetic and mathematics. */
import { WHITE } from '../../colours';
import { body, box, type Glyph, largeTriangle, type Palette, sized, triangle } from '../bodies';
import { small, word } from '../lettering';
import {
  backPointer,
  BLUE,
  cells,
  divide,
  down,
  element,
  GREEN,
  left,
  minus,
  ORANGE,
  plus,
  pointer,
  right,
  times,
  up,
} from '../marks';
import { bold, GREY, line, type Mark, OUTLINE, tile } from '../pen';

/** A curve over its axes, with its name in the top left. */
const plot = (name: string, curve: string, axes = 'M3 27h25M5 11v18'): Glyph =>
  box(line(axes, GREY), line(curve, ORANGE), small(name, 15, 5));
const CROSS = 'M3 19h25M15 10v19';
const WAVE = 'M3 19q6 15 12 0q6-15 12 0';
const COSINE = 'M3 27q3 0 6-8q3-8 6-8q3 0 6 8q3 8 6 8';
const RISE = 'M5 25q17 0 22-15';
const LOGARITHM = 'M7 28q1-15 20-16';

const square = sized(22, 22);
const split = (whole: string, top: string, bottom: string): Glyph =>
  square(small(whole, 4, 10), line('M7 10h1l2-4m-2 4l2 4'), small(top, 15, 6), small(bottom, 15, 15));
const joined = (top: string, bottom: string, whole: string): Glyph =>
  square(small(top, 6, 6), small(bottom, 6, 15), line('M14 10h-1l-2-4m2 4l-2 4'), small(whole, 17, 10));
const die = (x: number, y: number, pips: string): Mark => [
  ...tile(x, y, 11, 11, OUTLINE),
  ...bold(`M${x} ${y}${pips}`),
];
const shifter = body(25, 15, 'M0 0H17L24 7L17 14H0q3-7 0-14z');
const carrier = sized(25, 17);
const swap = (name: string): Glyph =>
  box(
    tile(9, 16, 11, 9, BLUE),
    tile(21, 16, 11, 9, BLUE, BLUE),
    line('M9 10V4h12M21 22v6H9'),
    down(21, 7),
    up(9, 25),
    small(name, 9, 16, BLUE),
    small(name, 21, 16, WHITE),
  );

export const NUMBERS: Palette = {
  Add: () => triangle(plus(7, 10)),
  'Add with Error Terminals': () => box(line('M6 2l20 10L6 22z', OUTLINE), plus(13, 12), small('?!', 15, 26)),
  Subtract: () => triangle(minus(7, 10)),
  Multiply: () => triangle(times(7, 10)),
  Divide: () => triangle(divide(7, 10)),
  Increment: () => triangle(word('+1', 6, 10)),
  Decrement: () => triangle(word('-1', 6, 10)),
  Negate: () => triangle(small('-X', 6, 10)),
  'Absolute Value': () => triangle(line('M3 7v6m8-6v6'), small('X', 7, 10)),
  Reciprocal: () => triangle(small('1/X', 7, 10)),
  Square: () => triangle(small('X', 3, 12), small('2', 7, 9)),
  'Square Root': () => triangle(line('M2 11l1-1l2 4l2-7h4')),
  Sign: () => triangle(line('M4 8h4m-2-2v4m-2 3h4')),
  'Round To Nearest': () => triangle(line('M5 7H3v6h2m3-6h2v6H8')),
  'Round Toward -Infinity': () => triangle(line('M3 7v6h2m5-6v6H8')),
  'Round Toward +Infinity': () => triangle(line('M5 7H3v6m5-6h2v6')),
  'Complex Conjugate': () => triangle(small('Z*', 6, 10)),
  'Add Array Elements': () => largeTriangle(line('M11 9V8H4l4 4l-4 4h7v-1')),
  'Multiply Array Elements': () => largeTriangle(line('M3 8h9M5 8v8m5-8v8')),
  'Quotient & Remainder': () => square(divide(6, 9), word('R', 15, 6), word('Q', 15, 15)),
  'Random Number (0-1)': () => ({
    width: 19,
    height: 21,
    marks: [die(13, 6, 'm-2-2h0m4 4h0'), die(5, 14, 'm-2.5-2.5h0m2.5 2.5h0m2.5 2.5h0')],
  }),
  'Complex To Re/Im': () => split('Z', 'RE', 'IM'),
  'Complex To Polar': () => split('Z', 'R', '∠'),
  'Re/Im To Complex': () => joined('RE', 'IM', 'Z'),
  'Polar To Complex': () => joined('R', '∠', 'Z'),
  'Re/Im To Polar': () =>
    square(small('RE', 6, 6), small('IM', 6, 15), pointer(13, 10), small('R', 18, 6), small('∠', 17, 15)),
  'Logical Shift': () => shifter(left(7, 7), line('M12 4v6', BLUE), right(17, 7)),
  Rotate: () => shifter(line('M11 4H8q-3 0-3 3q0 3 3 3h6q3 0 3-3q0-2-1-2.5'), pointer(12, 4)),
  'Rotate Left With Carry': () =>
    carrier(element(5, 6, GREEN), cells(16, 6, 3, 1, BLUE), line('M5 9v3h13V9'), backPointer(11, 12)),
  'Rotate Right With Carry': () =>
    carrier(element(19, 6, GREEN), cells(8, 6, 3, 1, BLUE), line('M19 9v3H6V9'), pointer(13, 12)),
  'Split Number': () =>
    sized(18, 18)(
      cells(4, 8, 1, 2, BLUE),
      line('M7 8h1l3-4m-3 4l3 5'),
      cells(13, 4, 1, 1, BLUE),
      cells(13, 13, 1, 1, BLUE),
    ),
  'Join Numbers': () =>
    sized(18, 18)(
      cells(13, 8, 1, 2, BLUE),
      line('M10 8H9L6 4m3 4l-3 5'),
      cells(4, 4, 1, 1, BLUE),
      cells(4, 13, 1, 1, BLUE),
    ),
  'Swap Bytes': () => swap('8'),
  'Swap Words': () => swap('16'),
  Sine: () => plot('SIN', WAVE, CROSS),
  Cosine: () => plot('COS', COSINE, CROSS),
  'Sine & Cosine': () => plot('SINCOS', WAVE + COSINE, CROSS),
  Tangent: () => plot('TAN', 'M7 28q1-6 8-9q7-3 8-9', CROSS),
  'Inverse Cosine': () => plot('ACOS', 'M6 11q1 6 9 8q8 2 9 8', 'M3 27h25M15 10v19'),
  'Inverse Tangent': () => plot('ATAN', 'M3 25q10 0 12-6q2-6 12-6', CROSS),
  Sinc: () => plot('SINC', 'M3 22q2-4 4 0q3 7 5-2q3-18 6 0q2 9 5 2q2-4 4 0', 'M3 22h25M15 10v19'),
  Exponential: () => plot('EXP', RISE),
  'Power Of X': () => plot('X^Y', RISE),
  'Power Of 2': () => plot('2^X', RISE),
  'Natural Logarithm': () => plot('LN', LOGARITHM),
  'Logarithm Base 10': () => plot('LOG10', LOGARITHM),
  'Logarithm Base X': () => plot('LOG X', LOGARITHM),
};
