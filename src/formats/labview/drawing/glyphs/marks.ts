/** The symbols that glyphs share. Each is placed by its middle pixel. */
import type { Colour } from '../../../../previews/scene/scene';
import { WHITE } from '../colours';
import { TYPE_COLOURS } from '../type-colours';
import { word } from './lettering';
import { bold, disc, GOLD, INK, line, type Mark, RED, solid, type Stamp, stamp, tile } from './pen';

export const BLUE = TYPE_COLOURS.integer;
export const ORANGE = TYPE_COLOURS.real;
export const GREEN = TYPE_COLOURS.boolean;
export const PINK = TYPE_COLOURS.string;
export const TEAL = TYPE_COLOURS.refnum;
const PURPLE = TYPE_COLOURS.name;
export const BROWN = TYPE_COLOURS.waveform;

const onWhite = (data: string, colour: Colour): Mark => line(data, colour, WHITE);

// Signs, 7 pixels across.
export const plus = stamp('m-3 0h6m-3-3v6');
export const minus = stamp('m-3 0h6');
export const times = stamp('m-2.5-2.5l5 5m0-5l-5 5');
export const wedge = stamp('m-3 2l3-5l3 5');
export const vee = stamp('m-3-2l3 5l3-5');
export const divide: Stamp = (x, y) => [...minus(x, y), ...dot(x, y - 3), ...dot(x, y + 3)];
const dot: Stamp = (x, y, colour = INK) => disc(x, y, 0.4, colour, colour);

// Arrows, 7 pixels long.
export const right = stamp('m-3 0h4m0-2l2 2l-2 2z', solid);
export const left = stamp('m3 0h-4m0-2l-2 2l2 2z', solid);
export const down = stamp('m0-3v4m-2 0l2 2l2-2z', solid);
export const up = stamp('m0 3v-4m-2 0l2-2l2 2z', solid);
/** From the left, then down. */
export const turn: Stamp = (x, y) => [...line(`M${x - 5} ${y - 2}h5`), ...down(x, y + 1)];
/** From above, then to the right. */
export const onward: Stamp = (x, y) => [...line(`M${x - 3} ${y - 4}v6`), ...right(x, y + 2)];
export const pointer = stamp('m-1-2l2 2l-2 2z', solid);
export const backPointer = stamp('m1-2l-2 2l2 2z', solid);
/** A length. */
export const ruler = stamp('m-4-2v4m8-4v4m0-2h-8', line, BLUE);

// What is done to a thing, about 9 pixels across.
export const create = stamp('m0-4l1 3l3 1l-3 1l-1 3l-1-3l-3-1l3-1z', solid, '#d98200');
export const remove = stamp('m-3-3l6 6m0-6l-6 6', bold, RED);
export const tick = stamp('m-3 0l2 3l5-6', bold, GREEN);
export const pencil = stamp('m-4 4l1-3l5-5l2 2l-5 5z', (data, colour) => line(data, colour, GOLD));
export const glasses: Stamp = (x, y) => [
  ...line(`M${x - 5} ${y}l2-4m8 4l-2-4m-4 4h2`),
  ...disc(x - 3, y + 1, 2.2),
  ...disc(x + 3, y + 1, 2.2),
];
export const lens: Stamp = (x, y) => [...bold(`M${x + 2} ${y + 2}l2 2`), ...disc(x - 1, y - 1, 3.3)];
export const about: Stamp = (x, y) => [
  ...disc(x, y, 4, BLUE, BLUE),
  ...line(`M${x} ${y - 2}h0m0 2v2`, WHITE),
];
export const hourglass = stamp('m-3-4h6v1l-6 6v1h6v-1l-6-6z', onWhite);
export const padlock: Stamp = (x, y) => [
  ...line(`M${x - 2} ${y}v-3q2-3 4 0v3`),
  ...tile(x, y + 2, 9, 5, INK, GOLD),
];

// Things.
export const abc: Stamp = (x, y, colour = PINK) => word('abc', x, y, colour);
/** One element of an array. */
export const element: Stamp = (x, y, colour = ORANGE) => tile(x, y, 5, 5, INK, colour);
export const pathSign: Stamp = (x, y, colour = TEAL) => [
  ...line(`M${x - 2} ${y - 2}h2v4h2`, colour),
  ...tile(x - 3, y - 2, 3, 3, colour),
  ...tile(x + 3, y + 2, 3, 3, colour),
];
export const variant = stamp('m-4 0l4-4l4 4l-4 4z', solid, PURPLE);
export const cluster: Stamp = (x, y) => [
  ...tile(x, y, 7, 7, BROWN),
  ...line(`M${x - 1} ${y - 1}h2`, BLUE),
  ...line(`M${x - 1} ${y + 1}h2`, PINK),
];
export const tag = stamp('m-6 0l3-3h9v6h-9zm4 0h0m2 0h4', onWhite, PINK);
export const page = stamp('m-6-8h8l4 4v12h-12zm8 0v4h4', onWhite);
export const folder = stamp('m-7-5h5l2 2h7v8h-14zm0 4h14', (data, colour) => line(data, colour, GOLD));
export const bolt = stamp('m1-8h4l-4 6h4l-9 10l3-8h-4z', (data, colour) => line(data, colour, GOLD));

export function clock(x: number, y: number, radius: number): Mark {
  return [...disc(x, y, radius), ...line(`M${x} ${y - radius + 2}V${y}h${Math.ceil(radius / 2)}`)];
}

/** A window with a title bar. */
export function pane(x: number, y: number, width: number, height: number, colour: Colour = TEAL): Mark {
  return [...tile(x, y, width, height, colour), ...tile(x, y - (height - 3) / 2, width, 3, colour, colour)];
}

/** An array, whose cells are 4 pixels apart. */
export function cells(x: number, y: number, columns: number, rows = 1, colour: Colour = INK): Mark {
  const [width, height] = [4 * columns, 4 * rows];
  const corner = `M${x - width / 2} ${y - height / 2}`;
  const uprights = `m4 0v${height}m0 ${-height}`.repeat(columns - 1);
  const shelves = `m0 4h${width}m${-width} 0`.repeat(rows - 1);
  return line(`${corner}h${width}v${height}h${-width}z${uprights}${corner}${shelves}`, colour, WHITE);
}

/** A string as a bar, white or, for the part that matters, filled. */
export function text(x: number, y: number, width: number, isFilled = false): Mark {
  return tile(x, y, width, 5, PINK, isFilled ? '#ff99ff' : WHITE);
}
