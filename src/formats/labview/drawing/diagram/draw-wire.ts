import { EMPTY_BOX, unionOf } from '../../../../media/geometry';
import type { SceneObject } from '../../../../previews/scene/scene';
import { path, throughPixels } from '../../../../previews/scene/shapes';
import type { Wire } from '../../vi/diagram/diagram';
import { colourOfType } from '../type-colours';

export function drawWire({ uid, lines, type }: Wire): SceneObject {
  const route = lines.map(throughPixels).join('');
  const box = unionOf(lines.flat().map((point) => ({ ...point, width: 1, height: 1 }))) ?? EMPTY_BOX;
  return {
    kind: 'object',
    id: String(uid),
    title: 'Wire',
    box,
    route,
    items: [path(route, { stroke: colourOfType(type) })],
  };
}
