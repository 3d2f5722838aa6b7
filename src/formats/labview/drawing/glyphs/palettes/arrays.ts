/** Arrays, sets and maps. */
import { box, type Palette, sized } from '../bodies';
import { small, word } from '../lettering';
import {
  backPointer,
  BLUE,
  cells,
  down,
  element,
  lens,
  ORANGE,
  PINK,
  plus,
  pointer,
  remove,
  up,
} from '../marks';
import { GREY, line, type Mark, tile } from '../pen';

/** Pairs of a key and a value. */
const map = (x: number): Mark =>
  [8, 15, 22].flatMap((y) => [
    ...tile(x - 4, y, 3, 3, PINK, PINK),
    ...line(`M${x - 2} ${y}h2`),
    ...tile(x + 3, y, 5, 3, BLUE),
  ]);
const bars = (x: number, top: number, lengths: number[]): Mark =>
  lengths.flatMap((length, row) => tile(x + (length - 1) / 2, top + 6 * row, length, 3, BLUE, BLUE));

export const ARRAYS: Palette = {
  'Array Size': () =>
    sized(32, 21)(cells(15, 6, 6), line('M3 12v5m24-5v5M3 15h7m10 0h7', BLUE), word('n', 15, 14, BLUE)),
  'Matrix Size': () => box(cells(11, 11, 4, 4), line('M3 24v4m16-4v4M3 26h16M24 3h4m-4 16h4M26 3v16', BLUE)),
  'Reverse 1D Array': () =>
    sized(32, 23)(
      cells(5, 11, 1, 4),
      element(5, 5),
      line('M9 5h2l9 12h1M9 17h2l9-12h1'),
      pointer(21, 5),
      pointer(21, 17),
      cells(26, 11, 1, 4),
      element(26, 17),
    ),
  'Rotate 1D Array': () =>
    sized(32, 18)(cells(15, 6, 4), element(21, 6), line('M24 6h4v7H3V6h3'), backPointer(15, 13)),
  'Transpose 2D Array': () =>
    sized(32, 25)(cells(7, 12, 2, 4), element(9, 6), pointer(14, 12), cells(23, 12, 3, 2), element(19, 14)),
  'Search 1D Array': () =>
    box(cells(15, 7, 6), element(17, 7), up(17, 14), lens(9, 21), word('i', 24, 23, BLUE)),
  'Sort 1D Array': () => box(bars(13, 6, [3, 7, 11, 15]), line('M6 5v16'), down(6, 23)),
  'Split 1D Array': () =>
    box(
      cells(6, 15, 1, 6),
      line('M10 15h3l4-6h2m-6 6l4 7h2'),
      pointer(19, 9),
      pointer(19, 22),
      cells(25, 8, 1, 3),
      cells(25, 23, 1, 3),
    ),
  'Array Max & Min': () =>
    box(
      cells(5, 15, 1, 6),
      element(5, 9),
      element(5, 21, BLUE),
      small('MAX', 20, 9),
      small('MIN', 20, 21),
      line('M11 15h17', GREY),
    ),
  'Interpolate 1D Array': () => box(cells(15, 26, 6), line('M5 19L25 5'), element(15, 12), up(15, 19, BLUE)),
  'Threshold 1D Array': () =>
    box(cells(15, 26, 6), line('M5 19L25 5'), line('M3 12h12', ORANGE), down(15, 18, BLUE)),
  'Insert Into Set': () => box(plus(7, 15), word('{', 15, 15), element(21, 15), word('}', 27, 15)),
  'Insert Into Map': () => box(plus(8, 15), map(22)),
  'Remove From Map': () => box(map(9), remove(23, 15)),
  'Look In Map': () => box(map(9), lens(23, 15)),
};
