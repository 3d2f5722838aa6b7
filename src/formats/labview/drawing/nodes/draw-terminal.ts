import type { SceneObject } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import type { Terminal } from '../../vi/diagram/diagram';
import { DrawingContext } from '../drawing-context';
import { drawLabel } from '../text/draw-label';
import { colourOfType } from '../type-colours';

export function drawTerminal(item: Terminal, context: DrawingContext): SceneObject {
  const { uid, box } = item;
  return {
    kind: 'object',
    id: String(uid),
    title: item.control?.name ?? '',
    link: item.control && { to: 'object', drawing: 'panel', id: String(item.control.uid) },
    box,
    items: [
      rectangle(box, { fill: '#ffffff', stroke: colourOfType(item.type) }),
      ...drawLabel(item.label, context),
    ],
  };
}
