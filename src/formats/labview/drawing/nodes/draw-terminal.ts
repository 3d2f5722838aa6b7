/** The terminal of a panel control: 32 by 16 pixels, or 38 square as an icon. A control's border is thick. */
import { centreOf, inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Colour, SceneItem, SceneObject } from '../../../../previews/scene/scene';
import { mixed, path, rectangle } from '../../../../previews/scene/shapes';
import { CODE } from '../../data/data-type';
import { elementOf, rankOf } from '../../data/type-shapes';
import { typeText } from '../../data/type-text';
import type { Terminal } from '../../vi/diagram/diagram';
import { BLACK, WHITE } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { INK, line, solid } from '../glyphs/pen';
import { drawLabel } from '../text/draw-label';
import { colourOfType } from '../type-colours';
import { controlPicture } from './control-pictures';
import { boxWithLabel, farCorner, marks } from './node-parts';
import { largeTypeSymbol, smallTypeSymbol } from './type-symbols';

const LEAST_ICON_HEIGHT = 30;

export function drawTerminal(terminal: Terminal, context: DrawingContext): SceneObject {
  const { uid, box, control, type, label } = terminal;
  const isIndicator = control?.isIndicator ?? false;
  const colour = colourOfType(type);
  const face = box.height >= LEAST_ICON_HEIGHT ? iconFace : smallFace;
  const isTypedef = type?.code === CODE.typedef;
  return {
    kind: 'object',
    id: String(uid),
    title: `${isIndicator ? 'Indicator' : 'Control'} "${control?.name ?? ''}"`,
    details: type && [typeText(type)],
    box: boxWithLabel(box, label),
    link: control && { to: 'object', drawing: 'panel', id: String(control.uid) },
    items: [
      rectangle(box, { fill: WHITE, stroke: colour, strokeWidth: isIndicator ? 1 : 2 }),
      ...face(terminal, colour, isIndicator),
      ...(isTypedef ? [path(`M${box.x} ${box.y}h7l-7 7z`, { fill: BLACK })] : []),
      ...drawLabel(label, context),
    ],
  };
}

function smallFace({ box, type }: Terminal, colour: Colour, isIndicator: boolean): SceneItem[] {
  const inner = inset(box, 3);
  const { x, y } = centreOf(box);
  const isArray = rankOf(type) > 0;
  const arrowX = isIndicator ? box.x + (isArray ? 2 : 4) : farCorner(box).right - (isArray ? 3 : 6);
  const tinted = { ...inner, x: isIndicator ? inner.x : inner.x + inner.width - 6, width: 6 };
  // Letters 7 pixels high leave no room for the inner line below them.
  const middle = { x: x + (isIndicator ? 1 : -2), y: y - 1 };
  return [
    rectangle(tinted, { fill: mixed(colour, WHITE, 0.7) }),
    ...(isArray ? [] : [rectangle(grownUpwards(inner, isIndicator), { stroke: mixed(colour, WHITE, 0.35) })]),
    marks(
      largeTypeSymbol(type, { ...middle, y: middle.y + (isArray ? 0.5 : 0) }, colour),
      solid(`M${arrowX} ${y - 3}l2 2.5l-2 2.5z`, INK),
    ),
  ];
}

function grownUpwards(inner: Box, isIndicator: boolean): Box {
  return { ...inner, y: inner.y - 1, height: inner.height + (isIndicator ? 2 : 1) };
}

function iconFace({ box, type, control }: Terminal, colour: Colour, isIndicator: boolean): SceneItem[] {
  const { x, y } = centreOf(box);
  const { right, bottom } = farCorner(box);
  const isArray = rankOf(type) > 0;
  const tag = { x: x - (isArray ? 12 : 9), y: bottom - 8, width: isArray ? 23 : 17, height: 9 };
  const tagMiddle = centreOf(tag);
  return [
    rectangle(inset(box, 3), { fill: '#e4e4e4', stroke: colour }),
    rectangle(tag, { fill: WHITE, stroke: colour }),
    marks(
      controlPicture(control?.dataObject.object('ddo'), isIndicator, x - 1, y - 3),
      smallTypeSymbol(type && (isArray ? elementOf(type) : type), tagMiddle, colour),
      isArray ? line(`M${tagMiddle.x - 8} ${tagMiddle.y - 2}h-1v4h1m16 0h1v-4h-1`, colour) : [],
      line(`M${isIndicator ? box.x + 2 : right - 5} ${y - 4}l4 4l-4 4z`, INK, WHITE),
    ),
  ];
}
