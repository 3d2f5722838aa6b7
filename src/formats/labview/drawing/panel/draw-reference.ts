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
import { BLACK, WHITE } from './looks/look';
import type { ControlDrawer } from './painter';

const SYMBOL_SIZE = 32;
const BANNER_HEIGHT = 10;
const BANNER_COLOUR = '#5fa8a8';

export const drawReference: ControlDrawer = (control, state, painter) => {
  const symbol = control.parts.findLast(
    ({ box, role, isHidden }) =>
      !isHidden &&
      role !== PART.name &&
      role !== PART.frame &&
      box.width === SYMBOL_SIZE &&
      box.height === SYMBOL_SIZE,
  );
  const type = control.type && underlying(control.type);
  const words = type?.fileName?.replace(/^.*:|\.\w+$/g, '') ?? (type ? typeText(type) : '');
  return painter.parts(control, state, (part) =>
    part === symbol && shapeOf(part.record).image <= 0 ? drawPlate(part.box, words) : undefined,
  );
};

function drawPlate(box: Box, words: string): SceneItem[] {
  const run = { start: 0, lineHeight: 9, style: { size: 8, colour: BLACK } };
  return [
    rectangle(box, { fill: WHITE, stroke: BLACK }),
    rectangle({ ...box, height: BANNER_HEIGHT }, { fill: BANNER_COLOUR, stroke: BLACK }),
    ...textBlock(
      inset({ ...box, y: box.y + BANNER_HEIGHT, height: box.height - BANNER_HEIGHT }, 1),
      words,
      [run],
      { alignment: 'centre', wraps: true, fills: false },
    ),
  ];
}
