/** References to VIs and objects, classes, dialogs and menus. */
import { WHITE } from '../../colours';
import { body, box, type Glyph, type Palette, pillOf, sized } from '../bodies';
import { small, word } from '../lettering';
import { create, glasses, ORANGE, pane, pencil, PINK, plus, remove, right, TEAL, tick } from '../marks';
import { disc, GREY, INK, line, type Mark, OUTLINE, RED, solid, tile } from '../pen';

const vi = (action: Mark): Glyph => box(pane(12, 19, 19, 17), word('VI', 12, 20), action);
const object = (action: Mark): Glyph => box(pane(12, 19, 19, 17), disc(12, 20, 3, INK, ORANGE), action);
const opened = (): Mark => [...line('M19 6h4', TEAL), ...right(25, 6, TEAL), ...line('M19 6v4', TEAL)];
const classCast = body(32, 16, 'M0 0H26l5 7.5l-5 7.5H0q3-7.5 0-15z');
const dialog = (...buttons: Mark[]): Glyph =>
  box(pane(15, 15, 25, 23, OUTLINE), line('M7 11h16M7 14h10', PINK), ...buttons);
const button = (x: number): Mark => tile(x, 21, 9, 5, INK, GREY);
const menu = (action: Mark): Glyph =>
  box(tile(15, 5, 25, 5, INK, GREY), tile(10, 17, 15, 21), line('M6 12h8m-8 5h8m-8 5h8', TEAL), action);
const stopSign = (): Mark => solid('M10 3h11l7 7v11l-7 7H10l-7-7V10z', RED);

export const APPLICATION: Palette = {
  'Open VI Reference': () => vi(opened()),
  'New VI': () => vi(create(25, 6)),
  'Open VI Object Reference': () => object(opened()),
  'New VI Object': () => object(create(25, 6)),
  'Open Application Reference': () => box(pane(12, 19, 19, 17), small('APP', 12, 20), opened()),
  'Automation Open': () => box(pane(12, 19, 19, 17), small('COM', 12, 20), opened()),
  'Close Reference': () =>
    box(line('M4 8h8l4 4v11H4zm8 0v4h4', TEAL, WHITE), small('C', 9, 17, TEAL), remove(24, 16)),
  'To More Specific Class': () =>
    classCast(
      disc(8, 5, 2, TEAL),
      right(15, 8),
      line('M23 4v6', TEAL),
      disc(23, 4, 1.5, TEAL),
      disc(23, 11, 2, TEAL, TEAL),
    ),
  'To More Generic Class': () => pillOf(32)(disc(8, 5, 2, TEAL, TEAL), right(16, 5), disc(24, 5, 3, TEAL)),
  'Preserve Run-Time Class': () =>
    classCast(disc(8, 8, 3, TEAL, TEAL), word('=', 15, 8), disc(22, 8, 3, TEAL, TEAL)),
  'Call Chain': () =>
    sized(26, 26)(
      line('M6 8v4h3m3 3v4h4'),
      tile(6, 5, 7, 5, TEAL),
      tile(12, 12, 7, 5, TEAL),
      tile(19, 19, 7, 5, TEAL, TEAL),
    ),
  Stop: () => box(stopSign(), word('STOP', 15, 15, WHITE)),
  'Quit LabVIEW': () => box(stopSign(), word('QUIT', 15, 15, WHITE)),
  'One Button Dialog': () => dialog(button(15)),
  'Two Button Dialog': () => dialog(button(10), button(20)),
  "Current VI's Menubar": () =>
    sized(18, 18)(tile(8, 4, 13, 3, INK, GREY), tile(6, 10, 9, 11), line('M4 9h4m-4 3h4', TEAL)),
  'Insert Menu Items': () => menu(plus(24, 18)),
  'Delete Menu Items': () => menu(remove(24, 18)),
  'Get Menu Item Info': () => menu(glasses(24, 18)),
  'Set Menu Item Info': () => menu(pencil(24, 18)),
  'Enable Menu Tracking': () => menu(tick(23, 18)),
};
