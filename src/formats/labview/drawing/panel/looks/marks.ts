/** Small parts: arrows, symbols and scroll bars. */
import { inset } from '../../../../../media/geometry';
import type { Box } from '../../../../../media/media-types';
import type { Colour, PathShape } from '../../../../../previews/scene/scene';
import { ellipse, mixed, path, rectangle } from '../../../../../previews/scene/shapes';
import { BLACK, WHITE } from '../../colours';
import { deeplyRaised, shaded } from './frames';
import { across, DARK, EDGE, FACE, type Look, squareIn } from './look';

const TRIANGLES = {
  up: [0, 0.75, 0.5, 0.2, 1, 0.75],
  down: [0, 0.25, 0.5, 0.8, 1, 0.25],
  left: [0.75, 0, 0.2, 0.5, 0.75, 1],
  right: [0.25, 0, 0.8, 0.5, 0.25, 1],
};
type Direction = keyof typeof TRIANGLES;

function arrow(box: Box, direction: Direction, fill: Colour = DARK): PathShape {
  return path(`${across(squareIn(inset(box, 1), 7), ...TRIANGLES[direction])}z`, { fill });
}

export function arrowButton(direction: Direction): Look {
  return (box) => [rectangle(box, { fill: FACE, stroke: EDGE }), arrow(box, direction)];
}

/** The two halves of a modern numeric's handle make one oval. */
export function roundArrowButton(direction: 'up' | 'down'): Look {
  return (box, { fore }) => {
    if (!fore) return [];
    const { x, y, width, height } = box;
    const [base, towardsMiddle, sweep] = direction === 'up' ? [y + height, 1, 1] : [y, -1, 0];
    const radius = Math.max((width - 1) / 2, 0);
    const outline = `M${x + 0.5} ${base}a${radius} ${height - 0.5} 0 0 ${sweep} ${2 * radius} 0z`;
    return [
      path(outline, { fill: shaded(fore, 0.5, 0.1), stroke: mixed(fore, BLACK, 0.3) }),
      arrow({ ...inset(box, 2, 0), y: y + towardsMiddle }, direction),
    ];
  };
}

export const menuArrow: Look = (box) => [arrow(box, 'down')];

export const menuField: Look = (box, state) => [
  rectangle(box, { fill: WHITE, stroke: EDGE }),
  ...arrowButton('down')(inset({ ...box, x: box.x + box.width - box.height, width: box.height }, 2), state),
];

/** A classic string has this part too, as a thin strip without the symbol. */
export const pathSymbol: Look = (box, { back }) => {
  const SIZE = 6;
  if (box.width < SIZE - 1) return [];
  const { x, y } = squareIn(box, SIZE);
  return [
    ...(back ? [rectangle(box, { fill: back })] : []),
    path(`M${x + 0.5} ${y - 1.5}h2v2h-2zm1 2v4h2m0 -1h2v2h-2z`, { stroke: DARK }),
  ];
};

export const folder: Look = (box) => [
  path(`${across(squareIn(inset(box, 2), 13), 0, 0.15, 0.4, 0.15, 0.5, 0.3, 1, 0.3, 1, 0.9, 0, 0.9)}z`, {
    fill: '#f3d372',
    stroke: '#6b5618',
  }),
];

export const clock: Look = (box) => {
  const face = squareIn(inset(box, 3), 17);
  return [
    ellipse(face, { fill: WHITE, stroke: DARK }),
    path(across(face, 0.5, 0.2, 0.5, 0.5, 0.75, 0.5), { stroke: BLACK }),
  ];
};

/** `strokes` start in the middle of the box. */
function sign(strokes: string): Look {
  return ({ x, y, width, height }) => [
    path(`M${x + (width >> 1) + 0.5} ${y + (height >> 1) - 0.5}${strokes}`, { stroke: BLACK }),
  ];
}

export const crosshair = sign('m-5 0h10m-5 -5v10');
export const magnifier = sign('m1 1a3 3 0 1 1 0.1 -0.1l3.5 3.5');
export const fourArrows = sign(
  'm-3 -2l-2 2l2 2m-2 -2h10m-2 -2l2 2l-2 2m-5 -5l2 -2l2 2m-2 -2v10m-2 -2l2 2l2 -2',
);
export const ellipsis = sign('m-4 3h1.5m1.5 0h1.5m1.5 0h1.5');

export const scrollBar: Look = (box) => {
  const { x, y, width, height } = box;
  const side = Math.min(width, height, Math.max(width, height) >> 2);
  const isUpright = height > width;
  const first = isUpright ? { ...box, height: side } : { ...box, width: side };
  const last = isUpright ? { ...first, y: y + height - side } : { ...first, x: x + width - side };
  const end = (at: Box, direction: Direction): ReturnType<Look> => [
    ...deeplyRaised(at, { fore: FACE }),
    arrow(squareIn(at, 8), direction, EDGE),
  ];
  return [
    rectangle(box, { fill: mixed(FACE, WHITE, 0.5) }),
    ...end(first, isUpright ? 'up' : 'left'),
    ...end(last, isUpright ? 'down' : 'right'),
  ];
};
