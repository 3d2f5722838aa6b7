/** A straight scale. Its parts are a sample tick, minor tick and number, which give their places across it. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { SceneItem, TextShape } from '../../../../previews/scene/scene';
import { path } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import { textWidth } from '../../../../previews/scene/text-metrics';
import { type Control, PART, type Part, partOf } from '../../vi/panel/control';
import { type MarkKind, marksOf, type Scale, shareOf, shownMarks } from '../../vi/panel/scale';
import { formatNumber } from '../../vi/values/number-format';
import { formatOf } from '../../vi/values/shown-text';
import { heapColour } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { drawLabel } from '../text/draw-label';
import { textStyleOf } from '../text/draw-text';
import { uprightLine } from './upright-line';

export const TICKS = ['minorTick', 'tick'] as const;
const MOST_MARKS = 400;

export interface Axis {
  readonly control: Control;
  readonly scale: Scale;
  readonly isUpright: boolean;
  readonly length: number;
  /** The row or column of pixels at which a number lies. */
  pixelOf(number: number): number;
}

/** The scale runs along the middle of `area`, a plot area or a slide's housing. */
export function axisOf(control: Control, scale: Scale, area: Box, isUpright: boolean): Axis {
  const { record } = control;
  const stored =
    record.integer('scaleRMax32') +
    record.integer('scaleRMax') -
    record.integer('scaleRMin32') -
    record.integer('scaleRMin');
  const [start, size] = isUpright ? [area.y, area.height] : [area.x, area.width];
  const length = stored !== 0 && Math.abs(stored) < size ? Math.abs(stored) : Math.max(size - 1, 0);
  const first = start + ((size - 1 - length) >> 1);
  const isReversed = stored === 0 ? isUpright : stored < 0;
  const pixelOf = (number: number): number =>
    first + Math.round(length * (isReversed ? 1 - shareOf(scale, number) : shareOf(scale, number)));
  return { control, scale, isUpright, length, pixelOf };
}

/** No closer than two pixels. */
export function marksAlong({ scale, length }: Pick<Axis, 'scale' | 'length'>, kind: MarkKind): number[] {
  return marksOf(
    scale,
    kind === 'minorTick' ? scale.minorStep : scale.step,
    Math.min(length / 2, MOST_MARKS),
  );
}

/** Path data for a line across `box` at each of these numbers. */
export function linesAcross(axis: Axis, numbers: readonly number[], { x, y, width, height }: Box): string {
  return numbers
    .map((number) => axis.pixelOf(number) + 0.5)
    .map((at) => (axis.isUpright ? `M${x} ${at}h${width}` : `M${at} ${y}v${height}`))
    .join('');
}

export function visiblePart(control: Control, role: number): Part | undefined {
  const part = partOf(control, role);
  return part?.isHidden ? undefined : part;
}

export function drawScale(axis: Axis, context: DrawingContext): SceneItem[] {
  const ticks = TICKS.flatMap((kind) => {
    const sample = visiblePart(axis.control, PART[kind]);
    const marks = shownMarks(axis.control.record, kind, marksAlong(axis, kind));
    const stroke = sample && heapColour(sample.record, 'fgColor');
    return sample && stroke ? path(linesAcross(axis, marks, sample.box), { stroke }) : [];
  });
  return [...ticks, ...drawNumbers(axis, context), ...drawName(axis.control, context)];
}

export function markText(scale: Control, number: number, { vi }: DrawingContext): string {
  return formatNumber(number, formatOf(scale.record, vi));
}

/** The ends are always numbered. Any other number is left out if it would touch a neighbour. */
function drawNumbers(axis: Axis, context: DrawingContext): TextShape[] {
  const sample = visiblePart(axis.control, PART.scaleNumber);
  if (!sample) return [];
  const style = textStyleOf(sample.record, context);
  const tick = partOf(axis.control, PART.tick)?.box ?? sample.box;
  const marks = shownMarks(axis.control.record, 'number', marksAlong(axis, 'number'));
  const taken: { at: number; half: number }[] = [];
  return [...marks.splice(-1), ...marks].flatMap((number, order) => {
    const lines = markText(axis.control, number, context).split('\n', 3);
    const width = Math.max(...lines.map((line) => textWidth(line, style)));
    const [at, half] = [axis.pixelOf(number), axis.isUpright ? style.size * 0.45 : width * 0.45];
    const neighbours = [taken[0], taken.at(-1)];
    if (order > 1 && neighbours.some((other) => other && Math.abs(other.at - at) < other.half + half))
      return [];
    taken.push({ at, half });
    const { x, y, height } = sample.box;
    const left = x < tick.x ? x + sample.box.width - 2 - width : x + 2;
    const lineHeight = axis.isUpright ? height : height / lines.length;
    const corner = axis.isUpright ? { x: left, y: at - height / 2 } : { x: at + 0.5 - width / 2, y };
    return lines.map((line, row) =>
      textLine(
        { ...corner, y: corner.y + row * lineHeight, width: width + 0.1, height: lineHeight },
        line,
        style,
      ),
    );
  });
}

function drawName(scale: Control, context: DrawingContext): SceneItem[] {
  const name = visiblePart(scale, PART.scaleName);
  if (!name || name.box.height <= name.box.width) return drawLabel(name, context);
  return [
    uprightLine(inset(name.box, 0, 1), context.vi.textOf(name.record), textStyleOf(name.record, context)),
  ];
}
