import type { SceneObject } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import type { Constant } from '../../vi/diagram/diagram';
import { DrawingContext } from '../drawing-context';
import { colourOfType } from '../type-colours';

export function drawConstant(item: Constant, _context: DrawingContext): SceneObject {
  const { uid, box } = item;
  return {
    kind: 'object',
    id: String(uid),
    title: 'Constant',
    box,
    items: [rectangle(box, { fill: '#ffffff', stroke: colourOfType(item.value?.type) })],
  };
}
