/** What the ports of growable functions are for. The file labels them, if at all, after what is wired to them. */
import { rankOf } from '../../data/type-shapes';
import type { ClassName } from '../../heap/class-names';
import type { FieldName } from '../../heap/field-names';
import type { HeapRecord } from '../../heap/heap-record';
import { HIDDEN_TERMINAL } from '../diagram/ports';
import { OUTPUT } from '../flags';
import type { ViFile } from '../vi-file';
import { labelOf, type NodePort } from './wiring';

type PortPurpose =
  | 'array'
  | 'subarray'
  | 'element'
  | 'index'
  | 'length'
  | 'dimension size'
  | 'new element'
  | 'deleted portion'
  | 'string'
  | 'cluster'
  | 'value'
  | 'result'
  | 'error';

interface Roles {
  readonly input: PortPurpose;
  readonly output: PortPurpose;
  /** For the ports that a field of the node names. */
  readonly fields?: Partial<Record<FieldName, PortPurpose>>;
}

const ROLES: Readonly<Partial<Record<ClassName, Roles>>> = {
  aBuild: { input: 'element', output: 'array' },
  cABuild: { input: 'element', output: 'array' },
  aIndx: { input: 'index', output: 'element', fields: { srcDCO: 'array' } },
  subset: { input: 'index', output: 'subarray', fields: { inArrDCO: 'array', lengthDCOList: 'length' } },
  aReplace: { input: 'index', output: 'array', fields: { srcDCO2: 'array' } },
  aInsert: { input: 'index', output: 'array', fields: { srcDCO3: 'array' } },
  aDelete: {
    input: 'index',
    output: 'array',
    fields: { srcDCO4: 'array', lenDCO: 'length', delDCO: 'deleted portion' },
  },
  aInit: { input: 'dimension size', output: 'array', fields: { srcDCO: 'element' } },
  aReshape: { input: 'dimension size', output: 'array', fields: { srcDCO: 'array' } },
  decimate: { input: 'array', output: 'subarray' },
  interLeave: { input: 'subarray', output: 'array' },
  concat: { input: 'string', output: 'string' },
  mux: { input: 'element', output: 'cluster', fields: { dcoAgg: 'cluster' } },
  demux: { input: 'cluster', output: 'element' },
  cpdArith: { input: 'value', output: 'result' },
  mergeErrors: { input: 'error', output: 'error' },
};

const ERRORS = ['error in', 'error out'];
/** In the order of `permDCOList`. */
const FIXED_NAMES: Readonly<Partial<Record<ClassName, readonly string[]>>> = {
  printf: ['format string', 'initial string', 'resulting string', ...ERRORS],
  scanf: ['format string', 'input string', 'remaining string', 'start offset', 'offset past scan', ...ERRORS],
  extFunc: ['path in', 'path out', ...ERRORS],
};
const REFERENCE_NAMES = ['reference', 'reference out', ...ERRORS];
/** Those of Scan From String. */
const MOST_FIXED_PORTS = 7;
const NEW_ELEMENT = 0x40000;

export interface NamedPort extends NodePort {
  readonly role?: PortPurpose;
  /** Set for the ports that a growable node always has, such as its reference and error. */
  readonly isFixed: boolean;
}

export function namedPorts(node: HeapRecord, ports: readonly NodePort[]): NamedPort[] {
  const { className = 'unknown' } = node;
  const roles = ROLES[className];
  const byField = new Map<HeapRecord | undefined, PortPurpose>();
  for (const [field, role] of Object.entries(roles?.fields ?? {}) as [FieldName, PortPurpose][])
    for (const record of [node.object(field), ...node.objectsIn(field)]) byField.set(record, role);
  const fixed = node.objectsIn('permDCOList').slice(0, MOST_FIXED_PORTS);
  const outputRank = rankOf(ports.find(({ isOutput }) => isOutput)?.type);

  const roleOf = ({ record, isOutput, type }: NodePort, index: number): PortPurpose | undefined => {
    // On either border, the indices are on the array's side and the elements on the other.
    if (className === 'decomposeArrayNode')
      return index === 0 ? 'array' : isOutput === ports[0]!.isOutput ? 'index' : 'element';
    if (className === 'aIndx' && isOutput && rankOf(type) > 0) return 'subarray';
    if (className === 'aBuild' && !isOutput && outputRank > 0 && rankOf(type) === outputRank)
      return 'subarray';
    if ((className === 'aReplace' || className === 'aInsert') && record.hasFlag(NEW_ELEMENT))
      return 'new element';
    return byField.get(record) ?? (isOutput ? roles?.output : roles?.input);
  };
  return ports.map((port, index) => {
    const fixedName = (FIXED_NAMES[className] ?? REFERENCE_NAMES)[fixed.indexOf(port.record)];
    const role = roleOf(port, index);
    const isMember = role === 'element' && (className === 'mux' || className === 'demux');
    const name = fixedName ?? ((isMember && port.name) || role) ?? port.name;
    return { ...port, role, name, isFixed: fixedName !== undefined };
  });
}

/** Straight from the heap, and named only after their types. Their boxes are as they are stored. */
export function unwiredPorts(node: HeapRecord, vi: ViFile): NamedPort[] {
  const fixed = node.objectsIn('permDCOList').slice(0, MOST_FIXED_PORTS);
  const ports: NamedPort[] = [];
  for (const term of node.objectsIn('termList')) {
    const record = term.object('dco');
    const box = record?.box('termBounds');
    if (!record || !box) continue;
    const type = vi.typeOf(record);
    ports.push({
      record,
      box,
      point: box,
      type,
      isOutput: record.hasFlag(OUTPUT),
      isHidden: term.hasFlag(HIDDEN_TERMINAL),
      name: labelOf(type),
      wire: undefined,
      isFixed: fixed.includes(record),
    });
  }
  return ports;
}
