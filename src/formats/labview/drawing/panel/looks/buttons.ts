/** Booleans: buttons, lights, switches, check boxes and the status of an error. */
import { inset } from '../../../../../media/geometry';
import type { Box } from '../../../../../media/media-types';
import type { Colour, Gradient, SceneItem } from '../../../../../previews/scene/scene';
import { ellipse, mixed, path, rectangle } from '../../../../../previews/scene/shapes';
import { BLACK, WHITE } from '../../colours';
import { deeplyRaised, deeplySunken, raised, shaded } from './frames';
import { across, DARK, EDGE, FACE, faint, type Look, squareIn } from './look';

const RIM: Gradient = { kind: 'gradient', direction: 'down', colours: [DARK, WHITE] };

function glow(colour: Colour): Gradient {
  return { kind: 'gradient', direction: 'outward', colours: [mixed(colour, WHITE, 0.2), colour] };
}

export const button: Look = (box, { fore, isOn }) =>
  fore
    ? [rectangle(box, { fill: shaded(fore, isOn ? 0 : 0.55), stroke: mixed(fore, BLACK, 0.55) }, 1.5)]
    : [];

export const classicButton: Look = (box, state) => (state.isOn ? deeplySunken : deeplyRaised)(box, state);

export const systemButton: Look = (box, { isOn }) => [
  rectangle(inset(box, 1), { fill: isOn ? '#cce4f7' : FACE, stroke: EDGE }, 2),
];

export const ovalButton: Look = (box, { fore }) =>
  fore ? [ellipse(box, { fill: shaded(fore, 0.8, 0.15), stroke: DARK })] : [];

export const ovalShadow: Look = (box, { fore }) =>
  fore ? [faint(0.18, ellipse(inset(box, 1), { fill: BLACK }))] : [];

export const roundLight: Look = (box, { back }) => {
  if (!back) return [];
  const { x, y, width, height } = box;
  const gleam = { x: x + width * 0.25, y: y + height * 0.2, width: width * 0.3, height: height * 0.25 };
  return [
    faint(0.4, ellipse(box, { fill: RIM })),
    ellipse(inset(box, 1), { fill: glow(back), stroke: mixed(back, BLACK, 0.6) }),
    ellipse(gleam, { fill: mixed(back, WHITE, 0.55) }),
  ];
};

export const squareLight: Look = (box, { back }) =>
  back ? [rectangle(box, { fill: shaded(back, 0.25), stroke: mixed(back, BLACK, 0.5) })] : [];

export const silverLight: Look = (box, { fore }) => roundLight(inset(box, 2), { back: fore });

export const shadedLight: Look = (box, { fore, back }) => [
  ellipse(box, {
    fill: fore && back ? { kind: 'gradient', direction: 'down', colours: [fore, back] } : back,
    stroke: fore,
  }),
];

/** The handle lies up or to the right when it is true. */
export const toggle: Look = (box, { fore = FACE, isOn }) => {
  const { x, y, width, height } = box;
  const handle =
    height > width
      ? { ...box, y: isOn ? y : y + (height >> 1), height: height - (height >> 1) }
      : { ...box, x: isOn ? x + (width >> 1) : x, width: width - (width >> 1) };
  return [
    rectangle(box, { fill: mixed(fore, BLACK, 0.35), stroke: DARK }, 3),
    rectangle(handle, { fill: shaded(fore, 0.8), stroke: DARK }, 3),
  ];
};

function tick(box: Box, stroke: Colour, strokeWidth: number): SceneItem {
  return path(across(box, 0.24, 0.54, 0.43, 0.73, 0.76, 0.27), { stroke, strokeWidth, isRounded: true });
}

export const checkBox: Look = (box, { isOn }) => [
  rectangle(squareIn(box), { fill: WHITE, stroke: DARK }),
  ...(isOn ? [tick(squareIn(box), BLACK, 1.6)] : []),
];

export const radioButton: Look = (box, { isOn }) => [
  ellipse(squareIn(box), { fill: WHITE, stroke: DARK }),
  ...(isOn ? [ellipse(inset(squareIn(box), 3), { fill: BLACK })] : []),
];

export const errorMark: Look = (box, { isOn }) => [
  isOn
    ? path(across(box, 0.28, 0.28, 0.72, 0.72) + across(box, 0.72, 0.28, 0.28, 0.72), {
        stroke: '#d40000',
        strokeWidth: 3,
        isRounded: true,
      })
    : tick(inset(box, 1), '#009a00', 3),
];

export const errorStatus: Look = (box, state) => [
  ...raised(box, { fore: '#c8c8c8', back: '#d4d4d4' }),
  ...errorMark(box, state),
];
