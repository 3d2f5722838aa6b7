import type { SceneObject } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import type { DiagramNode } from '../../vi/diagram/diagram';
import { DrawingContext } from '../drawing-context';
import { glyphOf } from '../glyphs/glyphs';
import { drawLabel } from '../text/draw-label';

export function drawNode(item: DiagramNode, context: DrawingContext): SceneObject {
  const { uid, box } = item;
  return {
    kind: 'object',
    id: String(uid),
    title: item.name,
    box,
    items: [
      ...(glyphOf(item) ?? [rectangle(box, { fill: '#ffffcc', stroke: '#000000' })]),
      ...drawLabel(item.label, context),
    ],
  };
}
