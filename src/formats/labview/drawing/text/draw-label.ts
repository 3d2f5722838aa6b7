/** A free label, or that of a node, terminal or control: its box, if it has one, and its text. */
import { inset } from '../../../../media/geometry';
import type { SceneItem } from '../../../../previews/scene/scene';
import { textLine } from '../../../../previews/scene/text-layout';
import type { Label } from '../../vi/label';
import { DrawingContext } from '../drawing-context';

export function drawLabel(label: Label | undefined, _context: DrawingContext): SceneItem[] {
  return !label || label.isHidden
    ? []
    : [textLine(inset(label.box, 2, 0), label.text, { size: 12, colour: '#000000' })];
}
