/** Previews of DFDS and of its map. Their layouts are in ../data. */
import { unlessFaulty } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import { counted, hex } from '../../../text/numbers';
import type { Contents, Resource } from '../../contract/format';
import { controlDefaults, labelledValues, storedDefaultsOf } from '../data/control-defaults';
import { dataSpaceOf, type StoredValue, valueNodes } from '../data/data-space';
import { parseMap } from '../data/data-space-map';
import { CODE } from '../data/data-type';
import { typeLine } from '../data/type-text';
import { WITHHELD } from './withheld';

const TABLE_CODES: readonly number[] = [CODE.repeat, CODE.block, CODE.alignedBlock];

export function decodeDefaultData(contents: Contents): Decoded {
  const space = dataSpaceOf(contents);
  const { values, problem } = space;
  if (problem && values.length === 0) throw problem;
  const controls = controlDefaults(space);
  const defaults = labelledValues(controls, contents);
  const taken = new Set(controls.map(({ value }) => value));
  const others = values.filter((value) => !taken.has(value) && !isInternalTable(value));
  const nodes = valueNodes([...defaults, ...others], contents);
  const groups = [
    { label: 'Defaults of controls', children: nodes.slice(0, defaults.length) },
    { label: 'Other values', children: nodes.slice(defaults.length) },
  ];
  return {
    label: `${counted(defaults.length, 'default')}, ${counted(others.length, 'other value')}`,
    preview: { kind: 'tree', nodes: groups.filter(({ children }) => children.length > 0) },
    facts: [
      { label: 'Internal tables, not shown', value: String(values.length - nodes.length) },
      ...(problem ? [{ label: 'Stops early', value: problem.message }] : []),
    ],
  };
}

/** For a VI with a password, since the other values are the diagram's constants. */
export function decodeControlDefaults(contents: Contents): Decoded {
  const defaults = unlessFaulty(() => storedDefaultsOf(contents)) ?? [];
  if (defaults.length === 0) return WITHHELD;
  const children = valueNodes(defaults, contents);
  return {
    label: counted(defaults.length, 'default'),
    preview: { kind: 'tree', nodes: [{ label: 'Defaults of controls', children }] },
    facts: [{ label: 'Other values', value: WITHHELD.label }],
  };
}

/** These are full of offsets into LabVIEW's memory, which mean nothing here and change with every compilation. */
function isInternalTable({ type }: StoredValue): boolean {
  return TABLE_CODES.includes(type.code) || TABLE_CODES.includes(type.members[0]?.code ?? CODE.void);
}

export function decodeDataSpaceMap(resource: Resource, contents: Contents): Decoded {
  const rows = parseMap(resource, contents).map(({ type, flags }) => [typeLine(type), hex(flags, 8)]);
  return {
    label: counted(rows.length, 'entry', 'entries'),
    preview: { kind: 'table', columns: ['Type', 'Flags'], rows },
  };
}
