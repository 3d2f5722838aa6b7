/** Types as people read them: on one line, and as a tree. */
import { LIMITS } from '../../../binary/limits';
import { labelFrom } from '../../../previews/decoded';
import type { TreeNode } from '../../../previews/preview';
import { counted, grouped, hex } from '../../../text/numbers';
import { CODE, type DataType, numberTypeOf, underlying, type Unit } from './data-type';
import { IO_NAMES, MEASUREMENT_NAMES, REFNUM, REFNUM_NAMES, SAMPLE_CODES } from './varieties';
import { asAuthorSees, isErrorCluster } from './type-shapes';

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
  [CODE.wideBoolean]: 'Boolean, 16 bits',
  0x31: 'String',
  [CODE.cString]: 'C string pointer',
  [CODE.pascalString]: 'Pascal string pointer',
  [CODE.substring]: 'Substring',
  [CODE.arrayPointer]: 'Array data pointer',
  [CODE.subarray]: 'Subarray',
  [CODE.complexFixedPoint]: 'Complex fixed-point number',
  [CODE.fixedPoint]: 'Fixed-point number',
  0x61: 'Type block',
  [CODE.voidBlock]: 'Void block',
  [CODE.alignmentMarker]: 'Alignment marker',
  [CODE.pointer]: 'Pointer',
  [CODE.pointerTo]: 'Typed pointer',
  0x84: 'External data',
  0xa0: 'Array interface',
  0xa1: 'Interface to data',
  [CODE.polymorphic]: 'Polymorphic VI',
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
  if (type.fixedPoint) {
    const { isSigned, wordLength, integerLength } = type.fixedPoint;
    return `${PLAIN_NAMES[code]} <${isSigned ? '±' : '+'},${wordLength},${integerLength}>`;
  }
  const element = (index = 0): string => (depth < DEEPEST_NAME ? typeText(members[index]!, depth + 1) : '…');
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
    case CODE.set:
      return `Set of ${element()}`;
    case CODE.map:
      return `Map from ${element(0)} to ${element(1)}`;
    case CODE.ioName:
      return IO_NAMES[variety] ?? 'I/O name';
    case CODE.measurement: {
      const sample = numberTypeOf(SAMPLE_CODES[variety] ?? CODE.void);
      if (sample) return `Waveform of ${sample.name}`;
      return MEASUREMENT_NAMES[variety] ?? `Measurement data of kind ${variety}`;
    }
    case CODE.refnum: {
      const ioName = type.ioName?.code === CODE.ioName && IO_NAMES[type.ioName.variety ?? 0];
      if (ioName) return ioName;
      const name = REFNUM_NAMES[variety] ?? `Refnum of kind ${hex(variety, 2)}`;
      if (members.length === 0) return name + suffix(type.fileName ?? type.target);
      return `${name} of ${variety === REFNUM.eventRegistration ? counted(members.length, 'source') : element()}`;
    }
    case CODE.typedef:
      return element() + suffix(type.fileName);
    case CODE.pane:
      return `Connector pane, ${counted(members.length, 'terminal')}`;
    default:
      return number ?? PLAIN_NAMES[code] ?? `Unknown type ${hex(code, 2)}`;
  }
}

/** As `typeText`, in the words of a diagram's author. */
export function authorTypeText(type: DataType): string {
  return isErrorCluster(type) ? 'Error cluster' : typeText(asAuthorSees(type));
}

function suffix(name: string | undefined): string {
  return name ? ` (${labelFrom(name)})` : '';
}

/** The label, if there is one, and the type. */
export function typeLine(type: DataType): string {
  return type.label ? `${labelFrom(type.label)}: ${typeText(type)}` : typeText(type);
}

export function isOutput(terminalFlags: number): boolean {
  return (terminalFlags & 0x100) !== 0;
}

export function wiringRule(terminalFlags: number): 'required' | 'recommended' | 'optional' {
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
      return members.map((member, index) => this.nodeOf(member, memberLabel(code, index)));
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

function memberLabel(code: number, index: number): string {
  if (code === CODE.map) return index === 0 ? 'Key' : 'Value';
  return code === CODE.cluster ? `[${index}]` : 'Element';
}

/** Whether the type's own line already says everything about its elements. */
function hasPlainElement({ members }: DataType): boolean {
  return (
    members.length > 0 &&
    members.every((element) => !element.label && !element.items && element.members.length === 0)
  );
}
