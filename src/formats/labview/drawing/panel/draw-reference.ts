/** A refnum or a class. Its symbol is not in the file, so a plate says what it refers to. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import { textBlock } from '../../../../previews/scene/text-block';
import { underlying } from '../../data/data-type';
import { typeText } from '../../data/type-text';
import { PART } from '../../vi/panel/control';
import { shapeOf } from './draw-shape';
import { BLACK, DARK, WHITE } from './looks/look';
import type { ControlDrawer } from './painter';

const SYMBOL_SIZE = 32;

export const drawReference: ControlDrawer = (control, state, painter) => {
  const symbol = control.parts.findLast(
    ({ box, role, isHidden }) =>
      !isHidden &&
      role !== PART.name &&
      role !== PART.frame &&
      box.width === SYMBOL_SIZE &&
      box.height === SYMBOL_SIZE,
  );
  const words = control.type ? typeText(underlying(control.type)) : '';
  return painter.parts(control, state, (part) =>
    part === symbol && shapeOf(part.record).image <= 0 ? drawPlate(part.box, words) : undefined,
  );
};

function drawPlate(box: Box, words: string): SceneItem[] {
  const run = { start: 0, lineHeight: 9, style: { size: 8, colour: BLACK } };
  return [
    rectangle(box, { fill: WHITE, stroke: DARK }),
    ...textBlock(inset(box, 2), words, [run], { alignment: 'centre', wraps: true, fills: false }),
  ];
}
