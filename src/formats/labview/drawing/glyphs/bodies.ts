/** The outlines of glyphs. Each takes the marks that go on it. */
import { disc, line, type Mark, OUTLINE, YELLOW } from './pen';

export interface Glyph {
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

export type Body = (...marks: Mark[]) => Glyph;

/** Glyphs by the names in `PRIMITIVE_NAMES`. */
export type Palette = Readonly<Record<string, () => Glyph>>;

export function body(width: number, height: number, outline: string): Body {
  return (...marks) => ({ width, height, marks: [line(outline, OUTLINE, YELLOW), ...marks] });
}

export function sized(width: number, height: number): Body {
  return body(width, height, `M0 0H${width - 1}V${height - 1}H0z`);
}

/** Narrow, and notched on the left. */
export function pillOf(width: number): Body {
  return body(width, 11, `M0 0H${width - 5}q4 0 4 5q0 5-4 5H0q3-5 0-10z`);
}

export function round(side: number): Body {
  const radius = (side - 1) / 2;
  const outline = (): Mark => disc(radius, radius, radius, OUTLINE, YELLOW);
  return (...marks) => ({ width: side, height: side, marks: [outline(), ...marks] });
}

/** The small circle on a gate that negates. */
export function bubble(x: number, y: number): Mark {
  return disc(x, y, 2, OUTLINE, YELLOW);
}

export const box = sized(32, 32);
export const pill = pillOf(25);
export const triangle = body(21, 21, 'M0 0L20 10L0 20z');
export const largeTriangle = body(25, 25, 'M0 0L24 12L0 24z');
