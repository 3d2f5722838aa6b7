/** Frames and plates, in each style. */
import { inset, moved } from '../../../../../media/geometry';
import type { Box } from '../../../../../media/media-types';
import type { Colour, Gradient, Paint, Shape } from '../../../../../previews/scene/scene';
import { ellipse, mixed, path, rectangle } from '../../../../../previews/scene/shapes';
import { BLACK, WHITE } from '../../colours';
import { across, DARK, EDGE, edges, FACE, faint, type Look } from './look';

export function shaded(colour: Colour, lighter = 0.55, darker = 0.1): Gradient {
  const colours = [mixed(colour, WHITE, lighter), mixed(colour, BLACK, darker)];
  return { kind: 'gradient', direction: 'down', colours };
}

export const nothing: Look = () => [];

export const plate: Look = (box, { back }) => (back ? [rectangle(box, { fill: back })] : []);

export const outlined: Look = (box, { fore, back }) =>
  fore || back ? [rectangle(box, { fill: back, stroke: fore })] : [];

/** A modern frame shades whatever lies behind it. */
export const recess: Look = (box, { fore, back }) => [
  ...plate(inset(box, 3), { back }),
  ...(fore
    ? [
        faint(0.08, edges(box, 'upper', 4, BLACK)),
        faint(0.17, edges(inset(box, 2), 'upper', 2, BLACK)),
        faint(0.45, edges(box, 'lower', 2, WHITE)),
      ]
    : []),
];

function bevelled(depth: number, isRaised: boolean): Look {
  return (box, { fore, back = fore }) => {
    if (!fore || !back) return plate(box, { back });
    const [light, dark] = [mixed(fore, WHITE, 0.7), mixed(fore, BLACK, 0.45)];
    return [
      rectangle(box, { fill: back }),
      edges(box, 'upper', depth, isRaised ? light : dark),
      edges(box, 'lower', depth, isRaised ? dark : light),
    ];
  };
}

export const raised = bevelled(1, true);
export const sunken = bevelled(1, false);
export const deeplyRaised = bevelled(2, true);
export const deeplySunken = bevelled(2, false);

/** Made transparent, it leaves a line and does not fill what it surrounds. */
export const border: Look = (box, state) =>
  state.fore ? deeplyRaised(box, state) : outlined(box, { fore: state.back });

export const systemField: Look = (box, { back }) => [rectangle(box, { fill: back, stroke: EDGE })];

/** A silver frame's box includes its shadow. */
function silver(shape: (box: Box, paint: Paint, radius: number) => Shape): Look {
  return (box, { fore, back }) => {
    const body: Box = { x: box.x + 1, y: box.y + 1, width: box.width - 5, height: box.height - 5 };
    if (!(fore || back) || body.width < 2 || body.height < 2) return [];
    const RADIUS = 4;
    return [
      ...(back ? [faint(0.12, shape(moved(body, { x: 2, y: 2 }), { fill: BLACK }, RADIUS))] : []),
      shape(body, { fill: back && shaded(back, 0.55, 0), stroke: fore }, RADIUS),
      faint(0.8, shape(inset(body, 1), { stroke: WHITE }, RADIUS - 1)),
    ];
  };
}

export const silverPlate = silver(rectangle);
export const silverDisc = silver(ellipse);

export const disc: Look = (box, { fore, back }) => [ellipse(box, { fill: back, stroke: fore })];

export const dial: Look = (box, { fore }) =>
  fore ? [ellipse(box, { fill: shaded(fore), stroke: mixed(fore, BLACK, 0.5) })] : [];

/** A class is a cube. Its front is where the class's icon goes. */
export const cube: Look = (box, { fore = FACE }) => [
  path(`${across(box, 0.01, 0.15, 0.2, 0.01, 0.99, 0.01, 0.99, 0.8, 0.85, 0.99, 0.01, 0.99)}z`, {
    fill: mixed(fore, WHITE, 0.3),
    stroke: DARK,
  }),
  path(across(box, 0.01, 0.15, 0.85, 0.15, 0.85, 0.99) + across(box, 0.85, 0.15, 0.99, 0.01), {
    stroke: DARK,
  }),
];

/** A refnum is a sheet with a folded corner. */
export const sheet: Look = ({ x, y, width, height }, { back = FACE }) => {
  const fold = Math.min(9, width / 2, height / 2);
  const outline = `M${x + 0.5} ${y + 0.5}h${width - 1 - fold}l${fold} ${fold}v${height - 1 - fold}h${1 - width}z`;
  return [
    path(outline, { fill: mixed(back, WHITE, 0.4), stroke: DARK }),
    path(`M${x + width - 0.5 - fold} ${y + 0.5}v${fold}h${fold}`, { stroke: DARK }),
  ];
};
