/**
 * Lines and arrows. A PICC resource has 2 bytes, a byte of arrowheads, a byte of width, and two points (y, x).
 * The points' origin is often stale, so only the step between them is used, in the middle of the bounds.
 */
import { ByteReader } from '../../../../binary/byte-reader';
import type { Point } from '../../../../media/media-types';
import type { Shape } from '../../../../previews/scene/scene';
import { path } from '../../../../previews/scene/shapes';
import { findResource } from '../../../shared/resources-by-type';
import type { Placed } from '../../vi/label';
import type { ViFile } from '../../vi/vi-file';
import { heapColour } from '../colours';
import { imageOf } from './pictures';

const RECORD_SIZE = 12;
const [HEAD_AT_END, HEAD_AT_START] = [1, 2];
const THICKEST = 3;

/** Nothing unless the shape is a line. */
export function drawLine({ record, box }: Pick<Placed, 'record' | 'box'>, vi: ViFile): Shape[] | undefined {
  const id = imageOf(record)?.field('ImageInternalsResID')?.value;
  const stored = id === undefined ? undefined : findResource(vi.contents, 'PICC', id)?.stored;
  if (stored?.length !== RECORD_SIZE) return undefined;
  const reader = new ByteReader(stored, 'big').skip(2);
  const [heads, storedWidth] = [reader.u8(), reader.u8()];
  const [top, left, bottom, right] = [reader.i16(), reader.i16(), reader.i16(), reader.i16()];
  const within = (step: number, room: number): number => Math.sign(step) * Math.min(Math.abs(step), room);
  const step = { x: within(right - left, box.width), y: within(bottom - top, box.height) };
  const start = {
    x: box.x + Math.floor((box.width - 1 - step.x) / 2) + 0.5,
    y: box.y + Math.floor((box.height - 1 - step.y) / 2) + 0.5,
  };
  const end = { x: start.x + step.x, y: start.y + step.y };
  const colour = heapColour(record, 'fgColor');
  if (!colour) return [];
  const width = Math.min(Math.max(storedWidth, 1), THICKEST);
  const headData =
    (heads & HEAD_AT_END ? head(start, end, width) : '') +
    (heads & HEAD_AT_START ? head(end, start, width) : '');
  const line = path(`M${start.x} ${start.y}L${end.x} ${end.y}`, { stroke: colour, strokeWidth: width });
  return headData ? [line, path(headData, { fill: colour })] : [line];
}

function head(from: Point, tip: Point, width: number): string {
  const angle = Math.atan2(from.y - tip.y, from.x - tip.x);
  const corner = (turn: number, length: number): string =>
    `${(tip.x + Math.cos(angle + turn) * length).toFixed(1)} ${(tip.y + Math.sin(angle + turn) * length).toFixed(1)}`;
  return `M${corner(0, -width)}L${corner(0.42, 9 + width)}L${corner(-0.42, 9 + width)}z`;
}
