/** A subdiagram label: the banner across the top of a frame. */
import type { SceneObject } from '../../../../previews/scene/scene';
import type { DiagramItem } from '../../vi/diagram/diagram';
import type { Label } from '../../vi/label';
import { PART } from '../../vi/panel/control';
import type { DrawingContext } from '../drawing-context';
import { drawLabelBox } from '../text/draw-label';
import { drawText } from '../text/draw-text';

export function isBanner({ kind, record }: DiagramItem): boolean {
  return kind === 'label' && record.integer('partID') === PART.subdiagramLabel;
}

export function drawBanner(label: Label, context: DrawingContext): SceneObject {
  const { uid, record, box, text } = label;
  // Its text starts below the structure's selector.
  const margin = Math.min(Math.max(record.field('textRec')?.box('view')?.y ?? 0, 0), box.height);
  const below = { ...label, box: { ...box, y: box.y + margin, height: box.height - margin } };
  const items = [...drawLabelBox(label), ...drawText(below, text, context)];
  return { kind: 'object', id: String(uid), title: 'Subdiagram label', text, box, items };
}
