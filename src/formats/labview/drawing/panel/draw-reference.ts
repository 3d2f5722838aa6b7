/** A refnum or a class. Its symbol is not in the file, so a plate says what it refers to. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import { textBlock } from '../../../../previews/scene/text-block';
import { textLine } from '../../../../previews/scene/text-layout';
import { underlying } from '../../data/data-type';
import { typeText } from '../../data/type-text';
import { PART } from '../../vi/panel/control';
import { BLACK, WHITE } from '../colours';
import { visiblePart } from './draw-scale';
import { shapeOf } from './draw-shape';
import { squareIn } from './looks/look';
import type { ControlDrawer } from './painter';

const SYMBOL_SIZE = 32;
const BANNER_HEIGHT = 10;
const BANNER_COLOUR = '#9fd0d0';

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
  const heading = control.record.className === 'udClassDDO' ? 'Class' : 'Ref';
  const name =
    type?.fileName?.replace(/^.*:|\.\w+$/g, '') ?? (type ? typeText(type).replace(/ refnum.*/, '') : '');
  const parts = painter.parts(control, state, (part) =>
    part === symbol && shapeOf(part.record).image <= 0 ? drawPlate(part.box, heading, name) : undefined,
  );
  // A refnum that shows the control to which it refers has an area in place of a symbol.
  const area = symbol ? undefined : visiblePart(control, PART.content)?.box;
  const hasRoom = area && Math.min(area.width, area.height) >= SYMBOL_SIZE;
  return hasRoom ? [...parts, ...drawPlate(squareIn(area, SYMBOL_SIZE), heading, name)] : parts;
};

function drawPlate(box: Box, heading: string, name: string): SceneItem[] {
  const run = { start: 0, lineHeight: 9, style: { size: 8, colour: BLACK } };
  const banner = { ...box, height: BANNER_HEIGHT };
  const body = inset({ ...box, y: box.y + BANNER_HEIGHT, height: box.height - BANNER_HEIGHT }, 2, 1);
  const wordByWord = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .trim()
    .replace(/[ _]+/g, '\n');
  return [
    rectangle(box, { fill: WHITE, stroke: BLACK }),
    rectangle(banner, { fill: BANNER_COLOUR, stroke: BLACK }),
    textLine(inset(banner, 2, 0), heading, run.style),
    ...textBlock(body, wordByWord, [run], { alignment: 'centre', wraps: false, fills: false }),
  ];
}
