import type { SceneItem } from '../../../../previews/scene/scene';
import { path } from '../../../../previews/scene/shapes';
import { CODE, type DataType, underlying } from '../../data/data-type';
import { elementOf, isClassObject, isTimestamp } from '../../data/type-shapes';
import { isBroken, type Wire, type WireEnd } from '../../vi/diagram/diagram';

/** A red mark on each terminal that converts the wire's value to another type. */
export function drawCoercionDots(wire: Wire): SceneItem[] {
  if (isBroken(wire)) return [];
  return wire.ends
    .slice(1)
    .filter((end) => end.isCoerced && !(end.port ?? end.item).isHidden && !isSilent(wire.type, typeAt(end)))
    .map((end) => path(dotAt(end, wire.lines), { fill: '#ff0000' }));
}

function typeAt({ item, port }: WireEnd): DataType | undefined {
  return item.kind === 'terminal' ? item.type : port?.type;
}

/** The file marks these conversions too, but LabVIEW shows no dot for them. */
function isSilent(source: DataType | undefined, sink: DataType | undefined): boolean {
  if (!source || !sink) return false;
  const [from, to] = [underlying(source), underlying(sink)];
  if (from.code === CODE.substring) return to.code === CODE.string;
  if (from.code === CODE.subarray) return elementOf(from).code === elementOf(to).code;
  return [isClassObject, isTimestamp].some((isOfKind) => isOfKind(from) && isOfKind(to));
}

/** On the edge at which the wire comes in, pointing inwards. */
function dotAt({ item, port, point }: WireEnd, lines: Wire['lines']): string {
  const { x, y, height } = (port ?? item).box;
  const last = lines.find((line) => line.at(-1)?.x === point.x && line.at(-1)?.y === point.y);
  const from = last?.at(-2);
  if (from?.x === point.x && from.y < y) return `M${point.x - 2.5} ${y}l3 5l3 -5z`;
  if (from?.x === point.x && from.y >= y + height) return `M${point.x - 2.5} ${y + height}l3 -5l3 5z`;
  return `M${x} ${point.y - 2.5}l5 3l-5 3z`;
}
