/** Short ways to make shapes. Outlines lie inside their box and on whole pixels, so that they are sharp. */
import { inset } from '../../media/geometry';
import type { Box, Point } from '../../media/media-types';
import type { Colour, EllipseShape, Layer, Paint, PathShape, RectangleShape, SceneItem } from './scene';

export function rectangle(box: Box, paint: Paint, radius?: number): RectangleShape {
  return { kind: 'rectangle', ...insideStroke(box, paint), ...paint, radius };
}

export function ellipse(box: Box, paint: Paint): EllipseShape {
  return { kind: 'ellipse', ...insideStroke(box, paint), ...paint };
}

export function path(data: string, paint: Paint): PathShape {
  return { kind: 'path', data, ...paint };
}

/** Path data through the middles of these pixels. */
export function throughPixels(points: readonly Point[]): string {
  return points.map(({ x, y }, index) => `${index === 0 ? 'M' : 'L'}${x + 0.5} ${y + 0.5}`).join('');
}

export function layer(items: SceneItem[], options: Omit<Layer, 'kind' | 'items'>): Layer {
  return { kind: 'layer', items, ...options };
}

export function colourOf(rgb: number): Colour {
  return `#${(rgb & 0xffffff).toString(16).padStart(6, '0')}`;
}

/** `share` runs from 0, all of `from`, to 1, all of `to`. */
export function mixed(from: Colour, to: Colour, share: number): Colour {
  const [first, second] = [parseInt(from.slice(1), 16), parseInt(to.slice(1), 16)];
  const channel = (shift: number): number =>
    Math.round(((first >> shift) & 0xff) * (1 - share) + ((second >> shift) & 0xff) * share) << shift;
  return colourOf(channel(16) | channel(8) | channel(0));
}

function insideStroke(box: Box, { stroke, strokeWidth = 1 }: Paint): Box {
  return inset(box, stroke ? strokeWidth / 2 : 0);
}
