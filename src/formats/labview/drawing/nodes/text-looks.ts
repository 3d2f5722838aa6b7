/** Nodes that hold a text: a formula, a script, an expression, a unit. */
import { centreOf, inset } from '../../../../media/geometry';
import { rectangle } from '../../../../previews/scene/shapes';
import { WHITE } from '../colours';
import { INK, solid } from '../glyphs/pen';
import { drawText } from '../text/draw-text';
import { body, caption, colourOfPort, type Look, marks, trimmed } from './node-parts';

const BORDER = 5;
const END_WIDTH = 8;

export const formulaLook: Look = ({ record, box, text = '', rows, context }) => {
  // The text keeps clear of the variables on the left and right borders.
  const widest = (isAtLeft: boolean): number =>
    rows
      .filter((row) => (isAtLeft ? row.box.x <= box.x : row.box.x + row.box.width >= box.x + box.width))
      .reduce((most, row) => Math.max(most, row.box.width), BORDER + 2);
  const area = trimmed(inset(box, 0, BORDER + 3), widest(true) + 1, widest(false) + 1);
  // Our font is wider than the author's, so a line of code is narrowed, and wrapped only if it would be cut.
  const unwrapped = drawText({ record, box }, text, context, { box: area, wraps: false });
  const isCut = unwrapped.some((line) => line.text.endsWith('…'));
  return [
    rectangle(box, { fill: WHITE, stroke: '#7f7f7f', strokeWidth: BORDER }),
    rectangle(box, { stroke: INK }),
    rectangle(inset(box, BORDER), { stroke: INK }),
    ...(isCut ? drawText({ record, box }, text, context, { box: area }) : unwrapped),
    ...rows.flatMap((row) => {
      const colour = colourOfPort(row.ports[0]);
      return [
        rectangle(row.box, { fill: WHITE, stroke: colour, strokeWidth: row.isOutput ? 2 : 1 }),
        caption(inset(row.box, 1, 0), row.name, colour, context),
      ];
    }),
  ];
};

export const expressionLook: Look = ({ box, text = '', ports, context }) => {
  const middle = trimmed(box, END_WIDTH, END_WIDTH);
  const arrows = ports.map((port) => {
    const { x, y } = centreOf(port.box);
    return solid(`M${x - 2} ${y - 3}l3 3l-3 3z`, colourOfPort(port));
  });
  return [body(box), body(middle, WHITE), marks(arrows.flat()), caption(middle, text, INK, context)];
};
