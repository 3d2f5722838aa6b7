import type { SceneItem } from '../../../../previews/scene/scene';
import { path } from '../../../../previews/scene/shapes';
import { isBroken, type Wire } from '../../vi/diagram/diagram';

/** A red mark on each terminal that converts the wire's value to another type. */
export function drawCoercionDots(wire: Wire): SceneItem[] {
  if (isBroken(wire)) return [];
  return wire.ends
    .slice(1)
    .filter(({ isCoerced, item, port }) => isCoerced && !(port ?? item).isHidden)
    .map(({ item, port, point }) =>
      path(`M${(port ?? item).box.x} ${point.y - 2.5}l5 3l-5 3z`, { fill: '#ff0000' }),
    );
}
