import { groupBy } from '../../shared/group-by';
import { isErrorCluster } from '../data/type-shapes';
import type { DiagramNode } from '../vi/diagram/diagram';
import type { MeaningfulPort } from '../vi/nodes/meaning';
import { labelOf } from '../vi/nodes/wiring';
import { oneLine } from './blocks';

/** Small functions such as Add and Select adapt to any type, and keep the label of whatever was once wired to them. */
const MOST_PORTS_OF_SMALL_FUNCTION = 4;

/** A distinct name for each of a node's ports. A node's only output needs none. */
export function terminalNames(
  node: DiagramNode,
  ports: readonly MeaningfulPort[],
  hasRows: boolean,
): string[] {
  const isFunction = node.primitiveId !== undefined;
  const borrowed = new Set(isFunction ? ports.map(labelOfSource) : []);
  const hasOwnLabels = !isFunction || ports.length > MOST_PORTS_OF_SMALL_FUNCTION;
  const names = new Map<MeaningfulPort, string>();
  for (const [isOutput, side] of groupBy(ports, (port) => port.isOutput)) {
    if (isFunction) side.sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x);
    const numbers = new Map(side.map((port, index) => [port, index + 1]));
    const nameOf = (port: MeaningfulPort): string => {
      if (hasOwnLabels && port.name && !borrowed.has(port.name)) return oneLine(port.name);
      return (isOutput ? 'output' : 'input') + (side.length > 1 ? ` ${numbers.get(port)}` : '');
    };
    const needsName = !isOutput || hasRows || side.length > 1;
    for (const [name, alike] of groupBy(side, nameOf))
      for (const [index, port] of alike.entries()) {
        const words = [needsName && name, index > 0 && index + 1, port.isInverted && '(inverted)'];
        names.set(port, words.filter(Boolean).join(' '));
      }
  }
  return ports.map((port) => names.get(port)!);
}

/** A function that adapts to its input takes the input's label too, which is then no name of its own. */
function labelOfSource({ isOutput, wire }: MeaningfulPort): string {
  const isOwn = isOutput || wire?.ends[0]?.item.kind === 'constant' || isErrorCluster(wire?.type);
  return isOwn ? '' : labelOf(wire?.type);
}
