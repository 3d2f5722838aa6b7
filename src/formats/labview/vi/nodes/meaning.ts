/** What a node does, as plain data for its drawing, the outline and comparisons. */
import { unlessFaulty } from '../../../../binary/format-error';
import { EMPTY_BOX } from '../../../../media/geometry';
import { CODE, underlying } from '../../data/data-type';
import type { ClassName } from '../../heap/class-names';
import type { HeapRecord } from '../../heap/heap-record';
import { pathText, readPath } from '../../payloads/path';
import { LabviewPayloadReader } from '../../payloads/payload-reader';
import type { DiagramNode } from '../diagram/diagram';
import { isCall, nodeNameOf } from '../diagram/node-names';
import { nameOf } from '../panel/read-control';
import { panelControlsOf } from '../panel/read-panel';
import { itemsOf } from '../values/shown-text';
import type { ViFile } from '../vi-file';
import { type Callee, calleeOf } from './callees';
import { type NamedPort, namedPorts, unwiredPorts } from './port-names';
import { memberRows, parameterRows, propertyRows, type Row, rowOf, wideRows } from './rows';
import { wiredPorts } from './wiring';

const ARITHMETIC_MODES = ['Add', 'Multiply', 'AND', 'OR', 'XOR'] as const;

export interface NodeMeaning {
  /** `Unbundle By Name`, `Open.vi`, `Local Variable`. */
  readonly name: string;
  /** What it works on: a variable, a control, a class, a library's function. */
  readonly subject?: string;
  readonly ports: readonly MeaningfulPort[];
  readonly rows: readonly Row[];
  /** For a call, a static reference and a global variable. */
  readonly callee?: Callee;
  /** The uid of the panel control that it is tied to. */
  readonly controlUid?: number;
  readonly mode?: (typeof ARITHMETIC_MODES)[number] | 'Read' | 'Write';
  /** A formula, a unit, the choice of a polymorphic selector, or what an XNode shows. */
  readonly text?: string;
  /** The path of a shared library. */
  readonly library?: string;
}

export interface MeaningfulPort extends NamedPort {
  /** In Compound Arithmetic. */
  readonly isInverted?: boolean;
}

const INVERTED = 0x10000;

/** Its words alone, for far less than `meaningOf`. A port has no type here that only its wire knows, and no true place. */
export function wordsOfNode(record: HeapRecord, vi: ViFile): Partial<NodeMeaning> & { name: string } {
  const name = nodeNameOf(record, vi);
  if (isCall(record) && !record.field('growViewObj'))
    return { name, callee: calleeOf(record, vi), text: chosenInstance(record, vi) };
  const read = readingOf(record);
  if (!read) return { name };
  const label = record.object('label');
  const node = { record, name, box: record.box() ?? EMPTY_BOX, label: label && { text: vi.textOf(label) } };
  return { name, ...read(node, unwiredPorts(record, vi), vi) };
}

export function meaningOf(node: DiagramNode, vi: ViFile): NodeMeaning {
  const ports = namedPorts(node.record, wiredPorts(node, vi));
  const read = readingOf(node.record);
  const meaning = { name: node.name, ports, rows: [], ...read?.(node, ports, vi) };
  const rowNames = new Map(meaning.rows.flatMap((row) => row.ports.map(({ record }) => [record, row.name])));
  return {
    ...meaning,
    ports: meaning.ports.map((port) => ({ ...port, name: rowNames.get(port.record) ?? port.name })),
  };
}

/** All that a reading needs of a node. */
type ReadNode = Pick<DiagramNode, 'record' | 'name' | 'box'> & { readonly label?: { readonly text: string } };
type Reading = (node: ReadNode, ports: NamedPort[], vi: ViFile) => Partial<NodeMeaning>;

function readingOf(record: HeapRecord): Reading | undefined {
  return isCall(record) ? call : READINGS[record.className ?? 'unknown'];
}

const members: Reading = ({ record }, ports) => ({
  rows: memberRows(record, ports),
  ...waveformName(record, ports),
});
const properties: Reading = ({ record }, ports, vi) => ({
  ...target(record, vi),
  rows: propertyRows(ports, vi),
});
const method: Reading = ({ record }, ports, vi) => ({
  ...target(record, vi),
  rows: parameterRows(record, ports, vi),
});
const expression: Reading = ({ record }, _ports, vi) => ({
  text: vi.textOf(record.object('textNodeLabel')).trim(),
});
const formula: Reading = ({ record }, ports, vi) => ({
  text: vi.textOf(record, 'formula'),
  rows: ports.map((port) => rowOf(port, vi.textOf(port.record, 'vblName') || port.name)),
});

const READINGS: Readonly<Partial<Record<ClassName, Reading>>> = {
  nMux: members,
  eventDataNode: members,
  timeDataNode: members,
  xDataNode: members,
  decomposeClusterNode: members,
  propNode: properties,
  eventRegNode: properties,
  eventRegCallback: properties,
  invokeNode: method,
  constructorNode: method,
  exprNode: expression,
  uCast: expression,
  fBox: formula,
  scriptNode: formula,
  mathScriptNode: formula,
  xNode,
  statVIRef({ record, label }, _ports, vi) {
    const callee = calleeOf(record, vi);
    return { callee, subject: callee?.fileName ?? label?.text };
  },
  ctlRefConst: ({ record, label }, _ports, vi) => ({ subject: label?.text, ...tiedControl(record, vi) }),
  gRef: ({ record }, [port], vi) => variable(record, port, vi),
  sharedVariable: ({ record }, _ports, vi) => ({
    subject: vi.decode(record.bytes('name4')),
    mode: record.integer('write') ? 'Write' : 'Read',
  }),
  extFunc: ({ record }, _ports, vi) => ({ ...target(record, vi), library: libraryOf(record, vi) }),
  cpdArith: ({ record }, ports) => ({
    mode: ARITHMETIC_MODES[(record.integer('objFlags') >> 16) & 7],
    ports: ports.map((port) => ({ ...port, isInverted: port.record.hasFlag(INVERTED) })),
  }),
};

function target(node: HeapRecord, vi: ViFile): Partial<NodeMeaning> {
  return { subject: vi.decode(node.bytes('nodeName')), ...tiedControl(node, vi) };
}

function call({ record, name, box }: ReadNode, ports: NamedPort[], vi: ViFile): Partial<NodeMeaning> {
  const callee = calleeOf(record, vi);
  const parameters = vi.typeOf(record, 'connectorTM')?.members;
  const named = ports.map((port, index) => {
    const declared = parameters?.length === ports.length ? parameters[index] : undefined;
    return { ...port, name: declared?.label ?? port.name, type: port.type ?? declared };
  });
  return {
    // The file name of an instance is a number, and its label says what it is.
    name: callee && callee.embeddedKey === undefined ? (callee.polymorphic ?? callee).fileName : name,
    callee,
    ports: named,
    rows: record.field('growViewObj') ? wideRows(named, box) : [],
    text: chosenInstance(record, vi),
  };
}

/** Only an XNode's own code knows what its state means. If the state starts with a string, the node shows that. */
function xNode({ record, box }: ReadNode, ports: NamedPort[], vi: ViFile): Partial<NodeMeaning> {
  const named = ports.map((port) => ({
    ...port,
    name: vi.decode(port.record.bytes('englishName')) || port.name,
  }));
  const [stateType, state] = [vi.typeOf(record, 'stateTD'), record.bytes('StateData')];
  const first = stateType && underlying(stateType).members[0];
  const reader = state && new LabviewPayloadReader(state, vi.contents.codePage, 'the node’s state');
  return {
    ports: named,
    rows: wideRows(named, box),
    text: first?.code === CODE.string ? unlessFaulty(() => reader?.longText().text) : undefined,
  };
}

function chosenInstance(node: HeapRecord, vi: ViFile): string | undefined {
  const ring = node
    .object('instanceSelector')
    ?.objectsIn('partsList')
    .find(({ className }) => className === 'multiLabel');
  return ring && itemsOf(ring, vi)[ring.integer('index')];
}

function waveformName(node: HeapRecord, ports: NamedPort[]): Partial<NodeMeaning> {
  const whole = ports.filter(({ record }) => record === node.object('dcoAgg'));
  const type = whole[0]?.type;
  if (node.className !== 'nMux' || !type || underlying(type).code !== CODE.measurement) return {};
  return { name: whole.length === 2 ? 'Build Waveform' : 'Get Waveform Components' };
}

function tiedControl(node: HeapRecord, vi: ViFile): Partial<NodeMeaning> {
  const face = node.object('ddo');
  if (!face) return {};
  // A member of a cluster has no data object of its own.
  const dataObject = face.parent?.className === 'fPDCO' ? face.parent : undefined;
  return { subject: nameOf(face, vi), controlUid: dataObject?.uid };
}

function variable(node: HeapRecord, port: NamedPort | undefined, vi: ViFile): Partial<NodeMeaning> {
  const mode = port?.isOutput ? 'Read' : 'Write';
  const callee = calleeOf(node, vi);
  if (callee || node.field('connectorTM'))
    return { name: 'Global Variable', subject: port?.name, mode, callee };
  const control = port && unlessFaulty(() => panelControlsOf(vi))?.[port.record.integer('paramIdx')];
  return {
    name: 'Local Variable',
    subject: control?.name ?? port?.name,
    mode,
    controlUid: control?.uid,
    ports: port ? [{ ...port, type: port.type ?? control?.defaultValue?.type }] : [],
  };
}

function libraryOf(node: HeapRecord, { contents }: ViFile): string | undefined {
  const stored = node.bytes('libPath');
  const reader = stored && new LabviewPayloadReader(stored, contents.codePage, 'the library’s path');
  return reader && unlessFaulty(() => pathText(readPath(reader)));
}
