/** Small parts: arrows, symbols and scroll bars. */
import { inset } from '../../../../../media/geometry';
import type { Box } from '../../../../../media/media-types';
import type { Colour, PathShape } from '../../../../../previews/scene/scene';
import { ellipse, mixed, path, rectangle } from '../../../../../previews/scene/shapes';
import { shaded } from './frames';
import { across, BLACK, DARK, EDGE, FACE, type Look, squareIn, WHITE } from './look';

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

/** The two halves of a modern numeric's handle make one rounded shape. */
export function roundArrowButton(direction: 'up' | 'down'): Look {
  return (box, { fore }) => {
    if (!fore) return [];
    const { x, y, width, height } = box;
    const [base, rise, sweep] = direction === 'up' ? [y + height, 1 - height, 1] : [y, height - 1, 0];
    const radius = Math.max((width - 2) / 2, 0);
    const side = rise - Math.sign(rise) * radius;
    const outline = `M${x + 1.5} ${base}v${side}a${radius} ${radius} 0 0 ${sweep} ${2 * radius} 0v${-side}z`;
    return [
      path(outline, { fill: shaded(fore, 0.6, 0), stroke: mixed(fore, BLACK, 0.3) }),
      arrow({ ...inset(box, 2, 0), x: x + 2.5 }, direction),
    ];
  };
}

export const menuArrow: Look = (box) => [arrow(box, 'down')];

export const menuField: Look = (box, state) => [
  rectangle(box, { fill: WHITE, stroke: EDGE }),
  ...arrowButton('down')(inset({ ...box, x: box.x + box.width - box.height, width: box.height }, 2), state),
];

export const pathSymbol: Look = (box, { back }) => {
  const { x, y } = squareIn(box, 6);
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

export const scrollBar: Look = (box) => {
  const { x, y, width, height } = box;
  const side = Math.min(width, height, Math.max(width, height) >> 2);
  const isUpright = height > width;
  const first = isUpright ? { ...box, height: side } : { ...box, width: side };
  const last = isUpright ? { ...first, y: y + height - side } : { ...first, x: x + width - side };
  const end = (at: Box, direction: Direction): ReturnType<Look> => [
    rectangle(at, { fill: FACE, stroke: EDGE }, 1),
    arrow(at, direction, EDGE),
  ];
  return [
    rectangle(box, { fill: mixed(FACE, WHITE, 0.45) }),
    ...end(first, isUpright ? 'up' : 'left'),
    ...end(last, isUpright ? 'down' : 'right'),
  ];
};
