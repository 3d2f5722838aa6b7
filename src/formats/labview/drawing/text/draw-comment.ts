import { unionOf } from '../../../../media/geometry';
import type { SceneObject } from '../../../../previews/scene/scene';
import { type Label, placed } from '../../vi/label';
import { drawLine } from '../decorations/lines';
import type { DrawingContext } from '../drawing-context';
import { drawLabel } from './draw-label';

/** A free label, with the arrow that ties it to an object. The arrow's bounds count from the label. */
export function drawComment(label: Label, context: DrawingContext): SceneObject {
  const { uid, record, box, text } = label;
  const attachment = record.object('attachment');
  const arrow = attachment && placed(attachment, box);
  const shapes = arrow && !arrow.isHidden ? drawLine(arrow, context.vi) : undefined;
  return {
    kind: 'object',
    id: String(uid),
    title: 'Comment',
    text,
    box: arrow && shapes ? unionOf([box, arrow.box])! : box,
    items: [...(shapes ?? []), ...drawLabel(label, context)],
  };
}
