/** The small parts of a constant: arrows, the radix, the path's sign, a type definition's corner. */
import { centreOf, inset } from '../../../../media/geometry';
import type { Box, Point } from '../../../../media/media-types';
import type { Colour, SceneItem, Shape } from '../../../../previews/scene/scene';
import { path, rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import type { Value } from '../../data/value';
import { type Control, PART, type Part, partOf } from '../../vi/panel/control';
import { radixLetter } from '../../vi/values/number-format';
import { formatOf, numberOf, numberText } from '../../vi/values/shown-text';
import { DISPLAY_LETTERS, displayOf } from '../../vi/values/string-display';
import { BLACK, storedColour, WHITE } from '../colours';
import { drawShapeImage } from '../decorations/pictures';
import type { DrawingContext } from '../drawing-context';
import { drawText } from '../text/draw-text';

export const PALE_YELLOW = '#ffffcc';

const [UP, DOWN, LEFT, RIGHT] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
];

/** Nothing for a part that needs no mark. */
export function drawMark(
  part: Part,
  control: Control,
  value: Value | undefined,
  colour: Colour,
  context: DrawingContext,
): SceneItem[] {
  const { box } = part;
  const { x, y } = centreOf(box);
  switch (part.role) {
    case PART.indexFrame:
      return [rectangle(box, { fill: WHITE, stroke: colour })];
    case PART.menuButton:
      return [arrowhead({ x, y }, DOWN, 4, colour)];
    case PART.symbol:
      return control.record.className === 'stdRing'
        ? [arrowhead({ x: x - 2, y }, LEFT, 3, colour), arrowhead({ x: x + 2, y }, RIGHT, 3, colour)]
        : [drawPage(inset(box, Math.max((box.width - 8) >> 1, 0), 0), colour)];
    case PART.radix: {
      if (value?.kind === 'string') {
        const style = { size: 10, colour: WHITE, isBold: true };
        return [
          rectangle(inset(box, -1, 0), { fill: colour }),
          textLine(box, DISPLAY_LETTERS[displayOf(control, context.vi)], style),
        ];
      }
      const letter = radixLetter(formatOf(partOf(control, PART.number)?.record, context.vi));
      return [textLine(box, letter, { size: 9, colour })];
    }
    case PART.pathSymbol:
      return value?.kind === 'path'
        ? [drawPathSign({ x, y }, colour)]
        : [textLine(box, 'I/O', { size: 8, colour })];
    case PART.colour:
      return drawSwatch(box, storedColour(numberOf(value) ?? 0));
    case PART.ringPicture:
      return drawShapeImage(part, context) ?? [textLine(box, numberText(value, ''), { size: 11, colour })];
    case PART.typedefCorner:
      return [path(`M${box.x} ${box.y}h7l-7 7z`, { fill: '#333333' })];
    case PART.xScrollBar:
    case PART.yScrollBar:
      return drawScrollbar(box, part.role === PART.yScrollBar);
    default:
      return drawShapeImage(part, context) ?? [];
  }
}

export function drawIndexDisplay(
  display: Control,
  index: number,
  colour: Colour,
  context: DrawingContext,
): SceneItem[] {
  return display.parts.flatMap((part): SceneItem[] => {
    if (part.role === PART.number)
      return [rectangle(part.box, { stroke: colour }), ...drawText(part, String(index), context)];
    if (part.role !== PART.increment && part.role !== PART.decrement) return [];
    const direction = part.role === PART.increment ? UP : DOWN;
    return [rectangle(part.box, { stroke: colour }), arrowhead(centreOf(part.box), direction, 2, colour)];
  });
}

/** A sheet with a folded corner, which stands for a reference. */
export function drawPage({ x, y, width, height }: Box, stroke: Colour): Shape {
  const fold = Math.min(Math.round(width * 0.4), 9);
  const outline = `M${x + 0.5} ${y + 0.5}h${width - 1 - fold}l${fold} ${fold}v${height - 1 - fold}H${x + 0.5}z`;
  return path(`${outline}m${width - 1 - fold} 0v${fold}h${fold}`, { stroke });
}

/** Two folders, and the step from one to the other. */
export function drawPathSign({ x, y }: Point, stroke: Colour): Shape {
  return path(`M${x - 3.5} ${y - 4.5}h3v3h-3zm1 3v5h3m0 -2h3v3h-3z`, { stroke });
}

function arrowhead({ x, y }: Point, direction: Point, size: number, fill: Colour): Shape {
  const [along, across] = [size / 2 + 0.25, size + 0.5];
  const corner = (forward: number, sideways: number): string =>
    `${x + 0.5 + direction.x * forward + direction.y * sideways} ${y + 0.5 + direction.y * forward + direction.x * sideways}`;
  return path(`M${corner(along, 0)}L${corner(-along, across)}L${corner(-along, -across)}z`, { fill });
}

/** LabVIEW writes a T for transparent. */
function drawSwatch(box: Box, fill: Colour | undefined): Shape[] {
  return [fill ? rectangle(box, { fill }) : textLine(box, 'T', { size: 11, colour: BLACK })];
}

function drawScrollbar(box: Box, isVertical: boolean): Shape[] {
  const { x, y } = centreOf(box);
  const reach = (isVertical ? box.height : box.width) / 2 - 8;
  const ends = (isVertical ? [UP, DOWN] : [LEFT, RIGHT]).map((direction) =>
    arrowhead({ x: x + direction.x * reach, y: y + direction.y * reach }, direction, 3, '#606060'),
  );
  return [rectangle(box, { fill: '#e4e4e4' }), ...ends];
}
