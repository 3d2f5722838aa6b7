/** What the wires say of a port. Files of 8.6 and 2009 leave out the types of many ports. */
import { memoize } from '../../../shared/memo';
import type { DataType } from '../../data/data-type';
import { type DiagramNode, framesIn, type Port, type Wire } from '../diagram/diagram';
import { wiresByPort } from '../diagram/port-roles';
import { diagramOf } from '../diagram/read-diagram';
import { OUTPUT } from '../flags';
import type { ViFile } from '../vi-file';

export interface NodePort extends Port {
  /** Empty where none is known. */
  readonly name: string;
  readonly wire: Wire | undefined;
}

/** With the right direction for ports without a wire too, and named after their types. */
export function wiredPorts({ ports }: DiagramNode, vi: ViFile): NodePort[] {
  const wires = everyWireByPort(vi);
  return ports.map((port, index) => {
    const wire = wires.get(port)?.[0];
    // Where a value passes through, the second terminal of the data object runs the other way.
    const isSecond = ports[index - 1]?.record === port.record;
    return {
      ...port,
      isOutput: port.record.hasFlag(OUTPUT) !== isSecond,
      type: port.type ?? wire?.type,
      name: labelOf(port.type),
      wire,
    };
  });
}

/** A typedef may leave the label to the type inside it. */
export function labelOf(type: DataType | undefined): string {
  return type?.label ?? (type?.fileName && type.members[0]?.label) ?? '';
}

const everyWireByPort = memoize((vi: ViFile) =>
  wiresByPort([...framesIn(diagramOf(vi))].flatMap(({ wires }) => wires)),
);
