/** The label at the top of a structure that names a frame, and turns to the others. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { FrameSet, SceneItem, TextStyle } from '../../../../previews/scene/scene';
import { path, rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import { textWidth } from '../../../../previews/scene/text-metrics';
import { showsHexadecimal } from '../../vi/diagram/case-names';
import type { Structure } from '../../vi/diagram/diagram';
import { BLACK, WHITE } from '../colours';

const ARROW_WIDTH = 9;
const LIST_WIDTH = 11;
const USUAL_HEIGHT = 17;
const PADDING = 3;
const RADIX_WIDTH = 6;

export interface Selector {
  readonly box: Box;
  readonly buttons: FrameSet['buttons'];
  draw(name: string): SceneItem[];
}

/** The arrows stay in place from frame to frame, so the label is as wide as the frame on show needs, or somewhat wider. */
export function selectorOf(structure: Structure): Selector | undefined {
  const field = fieldOf(structure);
  if (!field) return undefined;
  const { x, y, width, height } = field;
  const radixWidth = showsHexadecimal(structure) ? RADIX_WIDTH : 0;
  const list = { ...field, x: x - radixWidth, width: radixWidth + width + LIST_WIDTH };
  const box = inset(list, -ARROW_WIDTH, 0);
  const [right, middle] = [list.x + list.width, y + height / 2];
  const furniture = [
    rectangle(box, { fill: WHITE, stroke: BLACK }),
    path(`M${list.x + 0.5} ${y}v${height}M${right - 0.5} ${y}v${height}`, { stroke: BLACK }),
    path(
      `M${list.x - 1} ${middle - 4}v8l-6 -4zM${right + 1} ${middle - 4}v8l6 -4zM${right - 10} ${middle - 2.5}h8l-4 5z`,
      { fill: BLACK },
    ),
    ...(radixWidth
      ? [textLine({ ...list, x: list.x + 2, width: radixWidth }, 'x', { size: 9, colour: BLACK })]
      : []),
  ];
  return {
    box,
    buttons: [
      { box: { ...box, width: ARROW_WIDTH }, action: 'previous' },
      { box: list, action: 'list' },
      { box: { ...box, x: right, width: ARROW_WIDTH }, action: 'next' },
    ],
    draw: (name) => [...furniture, textLine(inset(field, PADDING, 0), name, styleFor(height), 'left')],
  };
}

/** Where the name stands. */
function fieldOf({ selector, frames, box }: Structure): Box | undefined {
  if (!selector && frames.length < 2) return undefined;
  const stored = selector?.box ?? {
    x: box.x + ((box.width - LIST_WIDTH) >> 1),
    y: box.y,
    width: 0,
    height: USUAL_HEIGHT,
  };
  const style = styleFor(stored.height);
  const longest = frames.reduce((most, { name }) => Math.max(most, textWidth(name, style)), 0);
  // A stored label may be kept if every name can be narrowed to fit it.
  const needed = Math.ceil(longest * (selector ? 0.7 : 1)) + 2 * PADDING;
  const room = box.width - 2 * (ARROW_WIDTH + LIST_WIDTH + PADDING);
  return inset(stored, -(Math.max(Math.min(needed, room) - stored.width, 0) >> 1), 0);
}

function styleFor(height: number): TextStyle {
  return { size: Math.min(Math.max(height - 5, 9), 13), colour: BLACK };
}
