import type { SceneItem } from '../../../../previews/scene/scene';
import { path } from '../../../../previews/scene/shapes';
import { type DataType, numberTypeOf } from '../../data/data-type';
import { elementOf } from '../../data/type-shapes';
import { isBroken, type Wire, type WireEnd } from '../../vi/diagram/diagram';

/** A red mark where a number enters a terminal of another representation. Other coercions are not stored plainly. */
export function drawCoercionDots(wire: Wire): SceneItem[] {
  const given = representationOf(wire.type);
  if (!given || isBroken(wire)) return [];
  return wire.ends.slice(1).flatMap((end) => {
    const taken = representationOf(typeAt(end));
    const { x } = end.port?.box ?? end.item.box;
    return taken && taken !== given ? path(`M${x} ${end.point.y - 2.5}l4 3l-4 3z`, { fill: '#cc0000' }) : [];
  });
}

function typeAt({ item, port }: WireEnd): DataType | undefined {
  return item.kind === 'terminal' ? item.type : port?.type;
}

function representationOf(type: DataType | undefined): string | undefined {
  return type && numberTypeOf(elementOf(type).code)?.name;
}
