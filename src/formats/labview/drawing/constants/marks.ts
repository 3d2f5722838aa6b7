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
import { displayOf } from '../../vi/values/string-display';
import { drawShapeImage } from '../decorations/pictures';
import type { DrawingContext } from '../drawing-context';
import { storedColour } from '../heap-colours';
import { drawText } from '../text/draw-text';

export const WHITE = '#ffffff';
export const PALE_YELLOW = '#ffffcc';

export const ROLE = {
  symbol: 1,
  increment: 2,
  decrement: 3,
  ringPicture: 14,
  radix: 15,
  indexFrame: 30,
  horizontalScrollbar: 38,
  verticalScrollbar: 39,
  colour: 41,
  sign: 43,
  unit: 65,
  menuButton: 79,
  typedefCorner: 120,
  index: 8002,
} as const;

const DISPLAY_LETTERS = { normal: 'n', backslash: '\\', password: '*', hex: 'x' };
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
    case ROLE.indexFrame:
      return [rectangle(box, { fill: WHITE, stroke: colour })];
    case ROLE.menuButton:
      return [arrowhead({ x, y }, DOWN, 4, colour)];
    case ROLE.symbol:
      return control.record.className === 'stdRing'
        ? [arrowhead({ x: x - 2, y }, LEFT, 3, colour), arrowhead({ x: x + 2, y }, RIGHT, 3, colour)]
        : [drawPage(inset(box, Math.max((box.width - 8) >> 1, 0), 0), colour)];
    case ROLE.radix: {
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
    case ROLE.sign:
      return value?.kind === 'path'
        ? [drawPathSign({ x, y }, colour)]
        : [textLine(box, 'I/O', { size: 8, colour })];
    case ROLE.colour:
      return drawSwatch(box, storedColour(numberOf(value) ?? 0));
    case ROLE.ringPicture:
      return drawShapeImage(part, context) ?? [textLine(box, numberText(value, ''), { size: 11, colour })];
    case ROLE.typedefCorner:
      return [path(`M${box.x} ${box.y}h7l-7 7z`, { fill: '#333333' })];
    case ROLE.horizontalScrollbar:
    case ROLE.verticalScrollbar:
      return drawScrollbar(box, part.role === ROLE.verticalScrollbar);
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
    if (part.role !== ROLE.increment && part.role !== ROLE.decrement) return [];
    const direction = part.role === ROLE.increment ? UP : DOWN;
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
  return [fill ? rectangle(box, { fill }) : textLine(box, 'T', { size: 11, colour: '#000000' })];
}

function drawScrollbar(box: Box, isVertical: boolean): Shape[] {
  const { x, y } = centreOf(box);
  const reach = (isVertical ? box.height : box.width) / 2 - 8;
  const ends = (isVertical ? [UP, DOWN] : [LEFT, RIGHT]).map((direction) =>
    arrowhead({ x: x + direction.x * reach, y: y + direction.y * reach }, direction, 3, '#606060'),
  );
  return [rectangle(box, { fill: '#e4e4e4' }), ...ends];
}
