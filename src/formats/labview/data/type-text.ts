/** Types as people read them: on one line, and as a tree. */
import { LIMITS } from '../../../binary/limits';
import { labelFrom } from '../../../previews/decoded';
import type { TreeNode } from '../../../previews/preview';
import { counted, grouped, hex } from '../../../text/numbers';
import {
  CLASS_OBJECT,
  CODE,
  type DataType,
  numberTypeOf,
  TIMESTAMP,
  underlying,
  type Unit,
} from './data-type';

const BASE_UNITS = ['rad', 'sr', 's', 'm', 'kg', 'A', 'K', 'mol', 'cd'];
const MOST_UNITS = 16;
const DEEPEST_NAME = 4;
const MOST_NODES_PER_TYPE = 5_000;
const MOST_NODES = 50_000;

const PLAIN_NAMES: Readonly<Record<number, string>> = {
  [CODE.void]: 'Void',
  [CODE.boolean]: 'Boolean',
  [CODE.string]: 'String',
  [CODE.path]: 'Path',
  [CODE.picture]: 'Picture',
  [CODE.variant]: 'Variant',
  0x37: 'I/O name',
  0x3f: 'Substring',
  0x41: 'Array data pointer',
  0x4f: 'Subarray',
  0x5e: 'Complex fixed-point number',
  0x5f: 'Fixed-point number',
  0x62: 'Void block',
  0x65: 'Alignment marker',
  [CODE.pointer]: 'Pointer',
  [CODE.pointerTo]: 'Typed pointer',
  [CODE.polymorphic]: 'Polymorphic VI',
};

const MEASUREMENTS: Readonly<Record<number, string>> = {
  3: 'Waveform',
  [TIMESTAMP]: 'Timestamp',
  7: 'Digital data',
  8: 'Digital waveform',
  9: 'Dynamic data',
};

const REFNUMS: Readonly<Record<number, string>> = {
  0x01: 'Datalog file',
  0x02: 'File',
  0x04: 'Occurrence',
  0x05: 'TCP connection',
  0x07: 'Automation',
  0x08: 'VI Server',
  0x09: 'Menu',
  0x0d: 'DataSocket',
  0x0e: 'VISA',
  0x0f: 'IVI',
  0x10: 'UDP connection',
  0x11: 'Notifier',
  0x12: 'Queue',
  0x17: 'Event registration',
  0x18: '.NET',
  0x19: 'User event',
  0x20: 'Data value',
  0x22: 'TDMS file',
};

/** `m/s`, `m^2·kg/(s^3·A)`. */
export function unitText(units: readonly Unit[]): string {
  const side = (sign: number): string[] =>
    units
      .slice(0, MOST_UNITS)
      .filter(({ exponent }) => exponent * sign > 0)
      .map(({ base, exponent }) => {
        const symbol = BASE_UNITS[base] ?? `(unit ${base})`;
        return exponent === sign ? symbol : `${symbol}^${exponent * sign}`;
      });
  const [above, below] = [side(1).join('·') || '1', side(-1)];
  if (below.length === 0) return above;
  return below.length === 1 ? `${above}/${below[0]}` : `${above}/(${below.join('·')})`;
}

export function typeText(type: DataType, depth = 0): string {
  const { code, members, count = 0, variety = 0, problem } = type;
  if (problem) return `Damaged type ${hex(code, 2)} (${problem})`;
  const number = numberTypeOf(code)?.name;
  if (type.items) return `Enum ${number}`;
  if (type.units) return `${number} in ${unitText(type.units)}`;
  const element = (): string => (depth < DEEPEST_NAME ? typeText(members[0]!, depth + 1) : '…');
  switch (code) {
    case CODE.array:
      return `${type.rank}D array of ${element()}`;
    case CODE.cluster:
      return `Cluster of ${grouped(members.length)}`;
    case CODE.block:
    case CODE.alignedBlock:
      return `Block of ${counted(count, 'byte')}`;
    case CODE.repeat:
      return `${grouped(count)} × ${element()}`;
    case CODE.measurement:
      return MEASUREMENTS[variety] ?? `Measurement data of kind ${variety}`;
    case CODE.refnum:
      if (variety === CLASS_OBJECT) return `Class object${fileSuffix(type)}`;
      if (!REFNUMS[variety]) return `Refnum of kind ${hex(variety, 2)}`;
      return `${REFNUMS[variety]} refnum${members.length > 0 ? ` of ${element()}` : ''}`;
    case CODE.typedef:
      return element() + fileSuffix(type);
    case CODE.pane:
      return `Connector pane, ${counted(members.length, 'terminal')}`;
    default:
      return number ?? PLAIN_NAMES[code] ?? `Unknown type ${hex(code, 2)}`;
  }
}

function fileSuffix({ fileName }: DataType): string {
  return fileName ? ` (${labelFrom(fileName)})` : '';
}

/** The label, if there is one, and the type. */
export function typeLine(type: DataType): string {
  return type.label ? `${labelFrom(type.label)}: ${typeText(type)}` : typeText(type);
}

export function isOutput(terminalFlags: number): boolean {
  return (terminalFlags & 0x100) !== 0;
}

export function wiringRule(terminalFlags: number): string {
  if (terminalFlags & 0x1000) return 'required';
  return terminalFlags & 0x800 ? 'recommended' : 'optional';
}

/** Expands types within one budget, since a few shared members can stand for more nodes than memory holds. */
export class TypeTrees {
  private nodesLeft = MOST_NODES;
  private nodesLeftInType = 0;
  private readonly ancestors = new Set<DataType>();

  /** A type with no label of either kind goes by its description. */
  treeOf(type: DataType, fallbackLabel?: string): TreeNode {
    this.nodesLeftInType = MOST_NODES_PER_TYPE;
    return this.nodeOf(type, fallbackLabel);
  }

  private nodeOf(type: DataType, fallbackLabel?: string): TreeNode {
    const label = type.label || fallbackLabel;
    const node = label ? { label, value: typeText(type) } : { label: typeText(type) };
    if (this.ancestors.has(type)) return { ...node, note: 'contains itself' };
    const shape = underlying(type);
    const count = shape.items?.length ?? shape.members.length;
    if (count === 0 || (shape.code !== CODE.cluster && shape.code !== CODE.pane && hasPlainElement(shape))) {
      return node;
    }
    if (
      count > Math.min(this.nodesLeft, this.nodesLeftInType) ||
      this.ancestors.size >= LIMITS.nesting.maximum
    ) {
      return { ...node, note: 'too large to expand' };
    }
    this.nodesLeft -= count;
    this.nodesLeftInType -= count;
    this.ancestors.add(type);
    const children = this.childrenOf(shape);
    this.ancestors.delete(type);
    return children.length > 0 ? { ...node, children } : node;
  }

  private childrenOf({ code, items, members, terminalFlags }: DataType): TreeNode[] {
    if (items) return items.map((value, index) => ({ label: String(index), value }));
    if (!terminalFlags) {
      return members.map((member, index) =>
        this.nodeOf(member, code === CODE.cluster ? `[${index}]` : 'Element'),
      );
    }
    return members.flatMap((member, index) => {
      if (member.code === CODE.void) return [];
      const flags = terminalFlags[index]!;
      const node = this.nodeOf(member, `Terminal ${index}`);
      const role = `terminal ${index}, ${wiringRule(flags)} ${isOutput(flags) ? 'output' : 'input'}`;
      return { ...node, note: node.note ? `${role}, ${node.note}` : role };
    });
  }
}

/** Whether the type's own line already says everything about its element. */
function hasPlainElement({ members: [element] }: DataType): boolean {
  return element !== undefined && !element.label && !element.items && element.members.length === 0;
}
