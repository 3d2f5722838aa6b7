/**
 * What glyphs are drawn with. Coordinates name pixels, from the glyph's top left, and lines run through their
 * middles, so that whole numbers are sharp.
 */
import type { Point } from '../../../../media/media-types';
import type { Colour, Layer, Shape } from '../../../../previews/scene/scene';
import { layer, path } from '../../../../previews/scene/shapes';
import { WHITE } from '../colours';

export const YELLOW = '#ffffcc';
export const OUTLINE = '#444444';
export const INK = '#222222';
export const GOLD = '#f2cf63';
export const GREY = '#b8b8b8';
export const RED = '#cc1111';

export type Mark = Shape[];
/** Makes a mark whose middle is this pixel. */
export type Stamp = (x: number, y: number, colour?: Colour) => Mark;

/** `data` is in SVG's notation. */
export function line(data: string, colour: Colour = INK, fill?: Colour): Mark {
  return [path(data, { stroke: colour, fill, isRounded: true })];
}

export function solid(data: string, colour: Colour = INK): Mark {
  return line(data, colour, colour);
}

export function bold(data: string, colour: Colour = INK): Mark {
  return [path(data, { stroke: colour, strokeWidth: 2, isRounded: true })];
}

/** Around the pixel x, y, so odd sides are sharp. */
export function tile(x: number, y: number, width: number, height: number, colour = INK, fill = WHITE): Mark {
  const [across, down] = [width - 1, height - 1];
  return line(`M${x - across / 2} ${y - down / 2}h${across}v${down}h${-across}z`, colour, fill);
}

export function disc(x: number, y: number, radius: number, colour = INK, fill = WHITE): Mark {
  const side = 2 * radius;
  return [{ kind: 'ellipse', x: x - radius, y: y - radius, width: side, height: side, stroke: colour, fill }];
}

/** `data` has only relative commands, which start from the mark's middle. */
export function stamp(
  data: string,
  draw: (data: string, colour: Colour) => Mark = line,
  usual: Colour = INK,
): Stamp {
  return (x, y, colour = usual) => draw(`M${x} ${y}${data}`, colour);
}

/** Puts marks into a scene, with their pixel 0, 0 at `corner`. */
export function marksAt(corner: Point, marks: readonly Mark[], scale?: number): Layer {
  const half = (scale ?? 1) / 2;
  return layer(marks.flat(), { offset: { x: corner.x + half, y: corner.y + half }, scale });
}
