/** One part of a control, showing the control's value if that is its role. */
import { inset, moved } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import { type Control, type Part, PART, partOf } from '../../vi/panel/control';
import { radixLetter } from '../../vi/values/number-format';
import { formatOf, itemsOf, numberOf, numberText, ringIndex, shownText } from '../../vi/values/shown-text';
import { DISPLAY_LETTERS, displayOf } from '../../vi/values/string-display';
import { BLACK, storedColour, WHITE } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { drawLabel, drawLabelBox } from '../text/draw-label';
import { drawText } from '../text/draw-text';
import { drawShape, shapeOf } from './draw-shape';
import { systemButton } from './looks/buttons';
import { ellipsis, scrollBar } from './looks/marks';
import type { ControlState, Painter } from './painter';

const FLAT_BUTTON = -778;
const HAS_SCROLL_BAR = 0x1000;
const SCROLL_BAR_WIDTH = 17;

export function drawPart(part: Part, control: Control, state: ControlState, painter: Painter): SceneItem[] {
  const { context } = painter;
  const { value } = state;
  if (part.control && part.role === PART.browseButton && isBlank(part.control))
    return [...systemButton(part.box, {}), ...ellipsis(part.box, {})];
  if (part.control) {
    const sharesValue = part.role === PART.typedefControl || part.role === PART.digitalDisplay;
    return painter.control(part.control, sharesValue ? state : { isPlain: true });
  }
  const isTrue = value?.kind === 'boolean' && value.isTrue;
  switch (part.role) {
    case PART.number:
      return drawField(part, control, numberText(value, formatOf(part.record, context.vi)), context);
    case PART.text:
    case PART.ringText:
      return drawField(part, control, state.legend?.name ?? shownText(control, value, context.vi), context);
    case PART.ringPicture:
      return drawShape(part, context, ringIndex(control, value));
    case PART.buttonText: {
      const texts = itemsOf(part.record, context.vi);
      return drawButtonText(part, texts[Number(isTrue)] ?? texts[0] ?? '', context);
    }
    case PART.name:
    case PART.caption:
      return drawName(part, context);
    case PART.radix:
      return drawRadix(part, control, context);
    case PART.colour:
      return drawColour(part.box, numberOf(value) ?? 0);
    case PART.xScrollBar:
    case PART.yScrollBar:
      return scrollBar(part.box, {});
    case PART.typedefCorner:
      return [];
  }
  if (part.record.field('textRec')) return drawLabel(part, context);
  return drawShape(part, context, control.record.className === 'stdBool' ? Number(isTrue) : undefined);
}

function isBlank({ parts }: Control): boolean {
  return parts.every(({ record, isHidden }) => isHidden || shapeOf(record).image === FLAT_BUTTON);
}

/** In LabVIEW's printed panels a name lies a pixel further left and down than the middle of its box gives. */
function drawName(part: Part, context: DrawingContext): SceneItem[] {
  const lettering = { ...part, box: moved(part.box, { x: -1, y: 1 }) };
  return [
    ...drawLabelBox(part),
    ...drawText(lettering, context.vi.textOf(part.record), context, { fills: true }),
  ];
}

function drawField(part: Part, control: Control, text: string, context: DrawingContext): SceneItem[] {
  const { x, y, width, height } = part.box;
  const mode = part.record.field('textRec')?.integer('mode') ?? 0;
  const barWidth = mode & HAS_SCROLL_BAR && width > 2 * SCROLL_BAR_WIDTH ? SCROLL_BAR_WIDTH : 0;
  const margin = part.record.field('textRec')?.field('view') ? 1 : 0;
  const box = inset({ x, y, width: width - barWidth, height }, 2 + margin, 1 + margin);
  const wraps = control.record.className === 'stdString' || control.record.className === 'stdPath';
  return [
    ...drawShape({ ...part, role: PART.content }, context),
    ...drawText(part, text.replaceAll('\0', ''), context, { box, wraps }),
    ...(barWidth
      ? scrollBar(inset({ x: x + width - barWidth, y, width: barWidth, height }, margin), {})
      : []),
  ];
}

/** The part was sized to the text that showed when the file was saved, which may be that of the other state. */
function drawButtonText(part: Part, text: string, context: DrawingContext): SceneItem[] {
  const stored = context.vi.textOf(part.record);
  if (text === stored || !stored) return drawLabel({ ...part, text }, context);
  const box = inset(part.box, -Math.max(text.length - stored.length, 1) * 4, 1);
  return drawText(part, text, context, { box, wraps: false, alignment: 'centre' });
}

function drawRadix(part: Part, control: Control, { vi }: DrawingContext): SceneItem[] {
  const number = partOf(control, PART.number);
  const letter = number ? radixLetter(formatOf(number.record, vi)) : DISPLAY_LETTERS[displayOf(control, vi)];
  const { fore = BLACK, back } = shapeOf(part.record);
  return [rectangle(part.box, { fill: back }), textLine(part.box, letter, { size: 9, colour: fore })];
}

/** LabVIEW marks a transparent colour with a T. */
function drawColour(box: Box, stored: number): SceneItem[] {
  const fill = storedColour(stored);
  if (fill) return [rectangle(box, { fill })];
  return [rectangle(box, { fill: WHITE }), textLine(box, 'T', { size: box.height * 0.8, colour: BLACK })];
}
