import type { Box } from '../../media/media-types';
import type { TextShape, TextStyle } from './scene';
import { textWidth } from './text-metrics';

export type Alignment = 'left' | 'centre' | 'right';

/** Narrower letters cannot be read, so a longer text is cut. */
const LEAST_STRETCH = 0.6;
const CAPITAL_HEIGHT = 0.72;

/** One line, in the middle of the box's height, narrowed or else cut so that it stays inside. */
export function textLine(
  box: Box,
  whole: string,
  style: TextStyle,
  alignment: Alignment = 'centre',
): TextShape {
  const text = cutToWidth(whole, style, box.width / LEAST_STRETCH);
  const natural = textWidth(text, style);
  const stretch = natural > box.width ? box.width / natural : undefined;
  const spare = Math.max(box.width - natural, 0);
  const x = box.x + { left: 0, centre: spare / 2, right: spare }[alignment];
  return {
    kind: 'text',
    ...style,
    text,
    x,
    y: Math.round(box.y + (box.height + style.size * CAPITAL_HEIGHT) / 2),
    stretch,
  };
}

export function cutToWidth(text: string, style: TextStyle, width: number): string {
  let used = 0;
  let kept = '';
  for (const character of text) {
    used += textWidth(character, style);
    if (used > width) return `${Array.from(kept).slice(0, -1).join('')}…`;
    kept += character;
  }
  return text;
}
