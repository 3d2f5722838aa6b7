/** Booleans and comparisons. */
import { body, box, bubble, type Glyph, largeTriangle, type Palette, triangle } from '../bodies';
import { small, word } from '../lettering';
import { BLUE, down, GREEN, minus, ORANGE, PINK, up, vee, wedge } from '../marks';
import { disc, GREY, line, OUTLINE, RED, tile } from '../pen';

const test = (sign: string): Glyph => triangle(word(sign, 7, 10));
const smallTest = (sign: string): Glyph => triangle(small(sign, 7, 10));

export const LOGIC: Palette = {
  And: () => body(24, 16, 'M2 0H14q9 0 9 7.5q0 7.5-9 7.5H2z')(wedge(11, 8)),
  Or: () => body(22, 16, 'M0 0H8q9 0 13 7.5q-4 7.5-13 7.5H0q6-7.5 0-15z')(vee(10, 7)),
  'Exclusive Or': () =>
    body(24, 16, 'M3 0H10q9 0 13 7.5q-4 7.5-13 7.5H3q6-7.5 0-15z')(
      line('M0 0q6 7.5 0 15', OUTLINE),
      vee(13, 6),
      minus(13, 11),
    ),
  'Not And': () => body(25, 16, 'M1 0H11q9 0 9 7.5q0 7.5-9 7.5H1z')(wedge(9, 8), bubble(22, 7.5)),
  'Not Or': () => body(25, 16, 'M0 0H7q9 0 13 7.5q-4 7.5-13 7.5H0q6-7.5 0-15z')(vee(10, 7), bubble(22, 7.5)),
  Not: () => body(21, 17, 'M0 0L16 8L0 16z')(line('M3 7h5v3'), bubble(18, 8)),
  'And Array Elements': () => largeTriangle(word('[', 3, 12, GREEN), wedge(8, 13), word(']', 12, 12, GREEN)),
  'Or Array Elements': () => largeTriangle(word('[', 3, 12, GREEN), vee(8, 11), word(']', 12, 12, GREEN)),
  'Equal?': () => triangle(line('M4 8h6m-6 3h6')),
  'Not Equal?': () => triangle(line('M4 8h6m-6 3h6M8.5 6l-3 8')),
  'Greater?': () => triangle(line('M4 7l6 3l-6 3')),
  'Less?': () => triangle(line('M9 7l-6 3l6 3')),
  'Greater Or Equal?': () => test('≥'),
  'Less Or Equal?': () => test('≤'),
  'Equal To 0?': () => test('=0'),
  'Not Equal To 0?': () => test('≠0'),
  'Greater Than 0?': () => test('>0'),
  'Less Than 0?': () => test('<0'),
  'Greater Or Equal To 0?': () => test('≥0'),
  'Less Or Equal To 0?': () => test('≤0'),
  'Empty String/Path?': () => triangle(tile(4, 10, 5, 7, PINK), small('?', 10, 10)),
  'Empty Array?': () => triangle(word('[]', 4, 10, BLUE), small('?', 10, 10)),
  'Not A Number/Path/Refnum?': () =>
    triangle(disc(6, 10, 4, RED), line('M3.5 12.5l5-5', RED), small('?', 13, 10)),
  'Decimal Digit?': () => smallTest('0-9'),
  'Hex Digit?': () => smallTest('0-F'),
  'Octal Digit?': () => smallTest('0-7'),
  'Printable?': () => triangle(word('a', 4, 9, PINK), small('?', 10, 10)),
  'White Space?': () => triangle(line('M2 10v2h5v-2', PINK), small('?', 10, 10)),
  'Lexical Class': () => triangle(word('a', 4, 9, PINK), small('1', 10, 10, BLUE)),
  Select: () =>
    body(27, 27, 'M0 0L26 13L0 26z')(
      small('T', 4, 7, GREEN),
      small('?', 4, 13),
      small('F', 4, 19, GREEN),
      line('M8 8h2l5 5h5M8 18h2'),
    ),
  'Max & Min': () =>
    box(up(6, 9), small('MAX', 19, 9), line('M3 16h25', GREY), down(6, 23), small('MIN', 19, 23)),
  'In Range and Coerce': () =>
    body(32, 24, 'M0 0H22L31 11.5L22 23H0z')(
      line('M3 5h16M3 18h16', BLUE),
      line('M3 14q2-3 4-8h4q2 7 4 11h3', ORANGE),
      word('?', 23, 11, GREEN),
    ),
};
