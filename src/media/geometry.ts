/** Boxes and points in whole pixels, y down. A box includes its top and left edges, and not the others. */
import type { Box, Point } from './media-types';

export const ORIGIN: Point = { x: 0, y: 0 };
export const EMPTY_BOX: Box = { x: 0, y: 0, width: 0, height: 0 };

export function moved<Shape extends Point>(shape: Shape, by: Point): Shape {
  return { ...shape, x: shape.x + by.x, y: shape.y + by.y };
}

/** The pixel in the middle. */
export function centreOf({ x, y, width, height }: Box): Point {
  return { x: Math.floor(x + width / 2), y: Math.floor(y + height / 2) };
}

/** Negative amounts grow the box. */
export function inset({ x, y, width, height }: Box, across: number, down = across): Box {
  return {
    x: x + across,
    y: y + down,
    width: Math.max(width - 2 * across, 0),
    height: Math.max(height - 2 * down, 0),
  };
}

export function unionOf(boxes: Iterable<Box>): Box | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

/** Each column and row, in the order of reading. */
export function* gridOf(columns: number, rows: number): Generator<Point> {
  for (let y = 0; y < rows; y++) for (let x = 0; x < columns; x++) yield { x, y };
}
