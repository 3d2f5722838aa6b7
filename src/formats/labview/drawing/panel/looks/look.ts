/** LabVIEW's own artwork is not in a file, so each of its images is drawn as a shape of ours: a look. */
import type { Box } from '../../../../../media/media-types';
import type { Colour, PathShape, SceneItem } from '../../../../../previews/scene/scene';
import { layer, path } from '../../../../../previews/scene/shapes';

export interface LookState {
  /** Each is absent if it is transparent. */
  readonly fore?: Colour;
  readonly back?: Colour;
  readonly isOn?: boolean;
}

export type Look = (box: Box, state: LookState) => SceneItem[];

export const FACE = '#e1e1e1';
export const EDGE = '#8c8c8c';
export const DARK = '#404040';

export function faint(opacity: number, ...items: SceneItem[]): SceneItem {
  return layer(items, { opacity });
}

/** Path data through points that are given as shares of the box: x, y, x, y and so on. */
export function across({ x, y, width, height }: Box, ...shares: number[]): string {
  return shares
    .map((share, at) => (at % 2 ? ` ${y + share * height}` : `${at ? 'L' : 'M'}${x + share * width}`))
    .join('');
}

/** The top and left edges of a box, or else the other two, mitred where they meet. */
export function edges(box: Box, side: 'upper' | 'lower', depth: number, fill: Colour): PathShape {
  const { x, y, width, height } = box;
  const [corner, sign] = side === 'upper' ? [`${x} ${y}`, 1] : [`${x + width} ${y + height}`, -1];
  const [w, h, d] = [width * sign, height * sign, Math.min(depth, width / 2, height / 2) * sign];
  return path(`M${corner}h${w}l${-d} ${d}h${2 * d - w}v${h - 2 * d}l${-d} ${d}z`, { fill });
}

/** The largest square in the middle of a box. */
export function squareIn({ x, y, width, height }: Box, most = Infinity): Box {
  const side = Math.min(width, height, most);
  return { x: x + ((width - side) >> 1), y: y + ((height - side) >> 1), width: side, height: side };
}
