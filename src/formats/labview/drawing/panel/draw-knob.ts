/** A knob, gauge or meter: a round scale and a needle. Angles are in radians, anticlockwise from the right. */
import { centreOf } from '../../../../media/geometry';
import type { Box, Point } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import { path } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import { type Control, PART, type Part, partOf } from '../../vi/panel/control';
import { type MarkKind, readScale, readSweep, type Scale, shareOf, shownMarks } from '../../vi/panel/scale';
import { numberOf } from '../../vi/values/shown-text';
import { BLACK, heapColour } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { textStyleOf } from '../text/draw-text';
import { marksAlong, markText, TICKS, visiblePart } from './draw-scale';
import { shapeOf } from './draw-shape';
import type { ControlDrawer } from './painter';

interface Dial {
  readonly scale: Scale;
  readonly centre: Point;
  /** `aside` moves it along the circle's tangent. */
  pointAt(number: number, radius: number, aside?: number): Point;
}

export const drawKnob: ControlDrawer = (knob, state, painter) => {
  const { context } = painter;
  const scale = partOf(knob, PART.scale)?.control;
  if (!scale) return painter.parts(knob, state);
  const dial = dialOf(knob, scale, context);
  return painter.parts(knob, state, (part) => {
    if (part.control === scale) return drawRoundScale(scale, dial, context);
    return part.role === PART.pointer ? drawNeedle(knob, part, dial, numberOf(state.value) ?? 0) : undefined;
  });
};

function dialOf(knob: Control, { record }: Control, { vi }: DrawingContext): Dial {
  const scale = readScale(record, vi);
  const { start, range, centre: stored } = readSweep(record, vi);
  const { box, storedCorner } = knob;
  const centre = stored
    ? { x: box.x + stored.x - storedCorner.x, y: box.y + stored.y - storedCorner.y }
    : centreOf(partOf(knob, PART.housing)?.box ?? box);
  const pointAt = (number: number, radius: number, aside = 0): Point => {
    const angle = start - range * shareOf(scale, number);
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    const rounded = (length: number): number => Math.round(length * 10) / 10;
    return {
      x: rounded(centre.x + 0.5 + radius * cosine + aside * sine),
      y: rounded(centre.y + 0.5 - radius * sine + aside * cosine),
    };
  };
  return { scale, centre, pointAt };
}

function through(...points: Point[]): string {
  return `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;
}

/** The sample tick and number give their distances from the centre. */
function drawRoundScale(control: Control, dial: Dial, context: DrawingContext): SceneItem[] {
  const distanceTo = (box: Box): number =>
    Math.hypot(box.x + box.width / 2 - dial.centre.x, box.y + box.height / 2 - dial.centre.y);
  const radius = distanceTo((partOf(control, PART.tick) ?? control).box);
  const marks = (kind: MarkKind): number[] =>
    shownMarks(control.record, kind, marksAlong({ scale: dial.scale, length: radius * Math.PI }, kind));
  const ticks = TICKS.flatMap((kind) => {
    const sample = visiblePart(control, PART[kind]);
    if (!sample) return [];
    const half = kind === 'tick' ? 3 : 1.5;
    const lines = marks(kind).map((mark) =>
      through(dial.pointAt(mark, radius - half), dial.pointAt(mark, radius + half)),
    );
    return path(lines.join(''), { stroke: heapColour(sample.record, 'fgColor') });
  });
  const sample = visiblePart(control, PART.scaleNumber);
  if (!sample) return ticks;
  const style = textStyleOf(sample.record, context);
  const ROOM = 100;
  const numbers = marks('number').map((mark) => {
    const { x, y } = dial.pointAt(mark, distanceTo(sample.box));
    const box = { x: x - ROOM / 2, y: y - ROOM / 2, width: ROOM, height: ROOM };
    return textLine(box, markText(control, mark, context), style);
  });
  return [...ticks, ...numbers];
}

function drawNeedle({ record }: Control, pointer: Part, dial: Dial, number: number): SceneItem[] {
  const [inner, outer] = [record.integer('innerR'), record.integer('outerR')];
  const half = Math.min(Math.max((outer - inner) / 20, 2), 4.5);
  const corners = [
    dial.pointAt(number, inner, -half),
    dial.pointAt(number, outer),
    dial.pointAt(number, inner, half),
  ];
  return [path(`${through(...corners)}z`, { fill: shapeOf(pointer.record).fore ?? BLACK })];
}
