import type { Box } from '../../../../media/media-types';
import type { TextShape, TextStyle } from '../../../../previews/scene/scene';
import { textLine } from '../../../../previews/scene/text-layout';

/** One line that reads upwards, in the middle of its box. */
export function uprightLine({ x, y, width, height }: Box, text: string, style: TextStyle): TextShape {
  const line = textLine({ x: 0, y: 0, width: height, height: width }, text, style);
  return { ...line, x: x + line.y, y: y + height - line.x, isUpright: true };
}
