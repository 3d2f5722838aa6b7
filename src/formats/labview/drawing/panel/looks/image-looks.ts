/** Which look stands in for which of LabVIEW's built-in images. The ids were matched by the parts that use them. */
import { PART } from '../../../vi/panel/control';
import * as buttons from './buttons';
import * as frames from './frames';
import type { Look } from './look';
import * as marks from './marks';

function buttonWith(symbol: Look, button = buttons.button): Look {
  return (box, state) => [...button(box, state), ...symbol(box, state)];
}

/** The ids are negative in a file. */
// prettier-ignore
const LOOKS: readonly (readonly [Look, ...number[]])[] = [
  [frames.nothing, 408, 551, 550, 553, 768, 2002],
  [frames.plate, 239, 704, 365, 705],
  [frames.outlined, 9, 11, 12, 619, 786, 778, 762, 763],
  [frames.recess, 412, 448],
  [frames.raised, 10, 14, 425],
  [frames.sunken, 17, 18],
  [frames.border, 33],
  [frames.deeplyRaised, 450, 428, 445],
  [frames.deeplySunken, 35, 238],
  [frames.systemField, 300, 301, 302, 303],
  [marks.menuField, 277, 703],
  [frames.silverPlate, 766],
  [frames.silverDisc, 767],
  [frames.disc, 23, 757, 787],
  [buttons.shadedLight, 758],
  [frames.dial, 243, 427],
  [frames.cube, 3000, 3001, 3002],
  [frames.sheet, 240, 276, 676],
  [buttons.button, 394, 401, 402, 409, 410, 419, 466, 470, 535, 536],
  [buttonWith(marks.folder, frames.raised), 397, 398, 399, 400, 537, 538, 539, 540],
  [buttonWith(marks.clock, frames.deeplyRaised), 670, 671, 672, 673],
  [buttons.classicButton, 246, 247],
  [buttons.systemButton, 272, 273, 274, 275, 684],
  [buttons.ovalButton, 407],
  [buttons.ovalShadow, 444],
  [buttons.roundLight, 84, 85, 404, 406],
  [buttons.silverLight, 769],
  [buttons.squareLight, 441, 420, 421, 460],
  [buttons.toggle, 62, 63, 66, 67, 68, 415, 416, 530, 552],
  [buttons.checkBox, 296, 297, 298, 299, 685, 686, 783],
  [buttons.radioButton, 292, 293, 294, 295, 687, 688],
  [buttons.errorMark, 411],
  [buttons.errorStatus, 2006, 2007, 2102, 2103, 3087, 3088, 3089, 3090],
  [marks.roundArrowButton('up'), 413],
  [marks.roundArrowButton('down'), 414],
  [marks.menuArrow, 121],
];

/** These parts mean the same in every style. */
const FIXED_LOOKS: Readonly<Partial<Record<number, Look>>> = {
  [PART.pathSymbol]: marks.pathSymbol,
  [PART.cursorTool]: buttonWith(marks.crosshair),
  [PART.zoomTool]: buttonWith(marks.magnifier),
  [PART.panTool]: buttonWith(marks.fourArrows),
};

const LOOKS_OF_PARTS: Readonly<Partial<Record<number, Look>>> = {
  [PART.increment]: marks.arrowButton('up'),
  [PART.decrement]: marks.arrowButton('down'),
  [PART.menuButton]: marks.arrowButton('down'),
  [PART.button]: buttons.button,
  [PART.pointer]: buttons.button,
  [PART.frame]: frames.systemField,
  [PART.housing]: frames.sunken,
  [PART.fill]: frames.plate,
  [PART.content]: frames.plate,
};

let looksById: Map<number, Look> | undefined;

/** An image that is not known is drawn as its part usually is. */
export function lookOf(image: number, role: number): Look {
  looksById ??= new Map(LOOKS.flatMap(([look, ...ids]) => ids.map((id) => [-id, look] as const)));
  return FIXED_LOOKS[role] ?? looksById.get(image) ?? LOOKS_OF_PARTS[role] ?? frames.nothing;
}
