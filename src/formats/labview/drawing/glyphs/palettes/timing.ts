/** Waiting, clocks and dates. */
import { box, type Palette, round } from '../bodies';
import { small, word } from '../lettering';
import { abc, BLUE, BROWN, clock, GREEN, hourglass, onward, pane, PINK, turn } from '../marks';
import { GREY, INK, line, type Mark } from '../pen';

const calendar = (x: number, y: number): Mark => [...pane(x, y, 13, 13, BROWN), ...small('31', x, y + 1)];

export const TIMING: Palette = {
  'Wait (ms)': () =>
    box(line('M11 9l1-6h7l1 6v13l-1 6h-7l-1-6z', INK, GREY), clock(15.5, 15.5, 8), line('M25 14v3')),
  'Tick Count (ms)': () => box(line('M13 3h4m-2 0v3'), clock(15, 14, 8), small('MS', 24, 26, BLUE)),
  'Wait Until Next ms Multiple': () =>
    box(clock(15, 11, 8), line('M3 27h24M3 27v-4m8 4v-4m8 4v-4m8 4v-4', BLUE)),
  'Wait For Front Panel Activity': () => box(pane(12, 12, 19, 17), hourglass(24, 23)),
  'Get Date/Time In Seconds': () => box(calendar(10, 10), clock(20, 20, 8)),
  'Date/Time To Seconds': () => box(calendar(9, 9), onward(8, 23), clock(22, 22, 6)),
  'Seconds To Date/Time': () => box(clock(9, 9, 6), onward(8, 23), calendar(22, 22)),
  'Get Date/Time String': () => box(calendar(9, 9), clock(23, 9, 6), abc(15, 24)),
  'Format Date/Time String': () => box(clock(9, 9, 6), turn(23, 11), word('%H:M', 15, 24, PINK)),
  'First Call?': () => round(14)(word('1', 6, 6.5, GREEN)),
};
