/** Variables, references to controls, and the feedback node: each is a frame in the colour of its type. */
import { centreOf, inset } from '../../../../media/geometry';
import { rectangle } from '../../../../previews/scene/shapes';
import { WHITE } from '../colours';
import { small } from '../glyphs/lettering';
import { pointer } from '../glyphs/marks';
import { disc, line, type Mark, solid, tile, YELLOW } from '../glyphs/pen';
import { colourOfType, TYPE_COLOURS } from '../type-colours';
import { controlWord } from './control-pictures';
import { caption, colourOfPort, farCorner, type Look, marks, trimmed } from './node-parts';

function house(x: number, y: number): Mark {
  return solid(`M${x - 4} ${y}l4-4l4 4h-1v4h-2v-3h-2v3h-2v-4z`);
}

function globe(x: number, y: number): Mark {
  const lines = `M${x - 4} ${y}h8m-4-4q-4 4 0 8q4-4 0-8`;
  return [...disc(x, y, 4.5, '#004a99', '#bfe0ff'), ...line(lines, '#004a99')];
}

function network(x: number, y: number): Mark {
  const stations = [tile(x, y - 4, 5, 5), tile(x - 4, y + 3, 5, 5), tile(x + 4, y + 3, 5, 5)];
  return [...line(`M${x} ${y - 4}l-4 7h8z`, TYPE_COLOURS.refnum), ...stations.flat()];
}

/** As with terminals, the border is thick where the value comes out. */
export const variableLook: Look = ({ box, ports, subject = '', mode, controlUid, context }) => {
  const colour = colourOfPort(ports[0]);
  const isRead = mode === 'Read';
  const inner = trimmed(box, isRead ? 3 : 8, isRead ? 8 : 2);
  const { y } = centreOf(box);
  return [
    rectangle(box, { fill: WHITE, stroke: colour, strokeWidth: isRead ? 2 : 1 }),
    marks(
      (controlUid === undefined ? globe : house)(inner.x + 5, y),
      pointer(isRead ? farCorner(box).right - 5 : box.x + 4, ports[0]?.point.y ?? y, colour),
    ),
    caption(trimmed(inner, 11, 0), subject, colour, context),
  ];
};

/** Its second frame and its error ports tell it from a global. */
export const sharedVariableLook: Look = ({ box, ports, subject = '', mode, context }) => {
  const colour = colourOfPort(ports[0]);
  const isRead = mode === 'Read';
  const inner = inset(box, 10, 3);
  const { right, bottom } = farCorner(box);
  return [
    rectangle(box, { fill: WHITE, stroke: colour, strokeWidth: isRead ? 2 : 1 }),
    rectangle(inner, { stroke: colour }),
    marks(
      network(inner.x + 9, centreOf(box).y),
      pointer(isRead ? right - 5 : box.x + 5, ports[0]?.point.y ?? box.y, colour),
      small('?!', box.x + 5, bottom - 6),
      small('?!', right - 6, bottom - 6),
    ),
    caption(trimmed(inner, 17, 1), subject, colour, context),
  ];
};

export const controlReferenceLook: Look = ({ record, box, subject = '', context }) => {
  const face = record.object('ddo');
  const type = context.vi.typeOf(face?.parent) ?? context.vi.typeOf(face);
  const colour = type ? colourOfType(type) : TYPE_COLOURS.refnum;
  const { y } = centreOf(box);
  return [
    rectangle(box, { fill: YELLOW, stroke: colour, strokeWidth: 2 }),
    marks(line(`M${box.x + 5} ${y + 3}l5-5`), solid(`M${box.x + 7} ${y - 3}h4v4z`)),
    caption(trimmed(box, 13, 2), face ? controlWord(face) : subject, colour, context),
  ];
};

/** The arrow points to where the value of the last run comes out. Below it is the place for the first value. */
export const feedbackLook: Look = ({ box, ports }) => {
  const [output] = ports;
  const colour = colourOfPort(output);
  const { x } = centreOf(box);
  const way = (output?.point.x ?? box.x) < x ? -1 : 1;
  const hasInitializer = box.height > 16;
  const star = `M${box.x + 1} ${box.y + 12}h${box.width - 3}M${x - 3} ${box.y + 17}h6m-3-3v6m-2-5l4 4m0-4l-4 4`;
  return [
    rectangle(box, { fill: colour }),
    rectangle(inset(box, 2), { fill: YELLOW }),
    marks(
      solid(`M${x - way * 9} ${box.y + 6}h${way * 13}v-2l${way * 5} 2l${-way * 5} 2v-2`, colour),
      hasInitializer ? line(star, colour) : [],
    ),
  ];
};
