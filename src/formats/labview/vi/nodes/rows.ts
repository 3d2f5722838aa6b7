/** The named rows of a node: members of a cluster, properties, a method's parameters, events. */
import { unionOf } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import { groupBy } from '../../../shared/group-by';
import { memoize } from '../../../shared/memo';
import { CODE, type DataType, underlying } from '../../data/data-type';
import type { HeapRecord } from '../../heap/heap-record';
import { EVENT_NAMES } from '../diagram/event-names';
import { SHOWS_FULL_NAMES } from '../flags';
import type { ViFile } from '../vi-file';
import type { NamedPort } from './port-names';
import { labelOf } from './wiring';

export interface Row {
  /** `Plant.Gain`, `Plot.Line Width`. */
  readonly name: string;
  /** Without the clusters around it, if the author chose so. */
  readonly shownName: string;
  readonly type: DataType | undefined;
  readonly isInput: boolean;
  readonly isOutput: boolean;
  readonly isOptional: boolean;
  readonly box: Box;
  readonly ports: readonly NamedPort[];
}

const [UNUSED_SIDE, OPTIONAL] = [0x20000, 0x40000];
/** A damaged type may contain itself. */
const [MOST_MEMBERS, DEEPEST_MEMBER] = [10_000, 16];

export function rowOf(port: NamedPort, name: string, shownName = name): Row {
  const { type, isOutput, box } = port;
  return { name, shownName, type, isInput: !isOutput, isOutput, isOptional: false, box, ports: [port] };
}

/** The ports that span an Express VI or an XNode. */
export function wideRows(ports: readonly NamedPort[], node: Box): Row[] {
  return ports
    .filter(({ box, isHidden }) => box.width >= node.width && box.height < node.height && !isHidden)
    .sort((one, other) => one.box.y - other.box.y)
    .map((port) => rowOf(port, port.name));
}

/** A row counts the cluster's members depth first. The members of a class are not in the file, but for their labels. */
export function memberRows(node: HeapRecord, ports: readonly NamedPort[]): Row[] {
  const whole = node.object('dcoAgg');
  const cluster = ports.find(({ record, type }) => record === whole && type)?.type;
  const members = cluster ? nestedMembersOf(cluster) : [];
  return ports
    .filter(({ record }) => record !== whole)
    .map((port) => {
      const index = port.record.integer(port.record.field('i') ? 'i' : 'index');
      const member = members[index];
      const path = member?.path ?? [port.name || `#${index}`];
      const name = path.join('.');
      const typed = { ...port, type: port.type ?? member?.type };
      return rowOf(typed, name, node.hasFlag(SHOWS_FULL_NAMES) ? name : path.at(-1));
    });
}

const nestedMembersOf = memoize((cluster: DataType) => {
  const found: { path: string[]; type: DataType }[] = [];
  const add = (outer: DataType, outerPath: string[]): void => {
    const { code, members } = underlying(outer);
    if (code !== CODE.cluster || outerPath.length > DEEPEST_MEMBER) return;
    for (const type of members) {
      if (found.length >= MOST_MEMBERS) return;
      const path = [...outerPath, labelOf(type)];
      found.push({ path, type });
      add(type, path);
    }
  };
  add(cluster, []);
  return found;
});

export function propertyRows(ports: readonly NamedPort[], vi: ViFile): Row[] {
  return ports
    .filter(({ isFixed }) => !isFixed)
    .map((port) => {
      const { record } = port;
      const event = record.field('code') && EVENT_NAMES[record.integer('code') & 0xffff];
      if (event) return rowOf(port, event);
      const steps = record.objectsIn('propList').map((step) => vi.decode(step.bytes('PropItemName')));
      return rowOf(port, steps.join('.') || port.name);
    });
}

/** Each row has a port on either side, of which one may be unused. The first row is the method and its result. */
export function parameterRows(node: HeapRecord, ports: readonly NamedPort[], vi: ViFile): Row[] {
  const lines = groupBy(
    ports.filter(({ isFixed }) => !isFixed),
    ({ box }) => box.y,
  );
  return [...lines.values()].map((sides, index) => {
    const used = sides.filter(({ record, type }) => !record.hasFlag(UNUSED_SIDE) && type?.code !== CODE.void);
    const name = (index === 0 && vi.decode(node.bytes('methName'))) || sides[0]!.name;
    return {
      name,
      shownName: name,
      type: used[0]?.type,
      isInput: used.some(({ isOutput }) => !isOutput),
      isOutput: used.some(({ isOutput }) => isOutput),
      isOptional: sides[0]!.record.hasFlag(OPTIONAL),
      box: unionOf(sides.map(({ box }) => box))!,
      ports: sides,
    };
  });
}
