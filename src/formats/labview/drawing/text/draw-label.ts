/** A free label, or that of a node, terminal or control: its box, if it has one, and its text. */
import type { SceneItem, Shape } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import type { Placed } from '../../vi/label';
import { heapColour } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { drawText } from './draw-text';

/** The images that are a box with an outline. */
const OUTLINED = [-619, -9, -12, -11];

/** Also takes a control's part, which shows its stored text. */
export function drawLabel(
  label: (Placed & { readonly text?: string }) | undefined,
  context: DrawingContext,
): SceneItem[] {
  if (!label || label.isHidden) return [];
  const text = label.text ?? context.vi.textOf(label.record);
  return [...drawLabelBox(label), ...drawText(label, text, context, { fills: true })];
}

/** What lies behind a part's text. */
export function drawLabelBox({ record, box }: Pick<Placed, 'record' | 'box'>): Shape[] {
  const image = record.field('image')?.integer('ImageResID') ?? 0;
  const fill = image === 0 ? undefined : heapColour(record, 'bgColor');
  const stroke = OUTLINED.includes(image) ? heapColour(record, 'fgColor') : undefined;
  return fill || stroke ? [rectangle(box, { fill, stroke })] : [];
}
