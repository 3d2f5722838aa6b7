/** What a node does, as plain data for its drawing, the outline and comparisons. */
import { unlessFaulty } from '../../../../binary/format-error';
import { CODE, underlying } from '../../data/data-type';
import type { HeapRecord } from '../../heap/heap-record';
import { pathText, readPath } from '../../payloads/path';
import { LabviewPayloadReader } from '../../payloads/payload-reader';
import type { DiagramNode } from '../diagram/diagram';
import { isCall } from '../diagram/node-names';
import { nameOf } from '../panel/read-control';
import { panelControlsOf } from '../panel/read-panel';
import { itemsOf } from '../values/shown-text';
import type { ViFile } from '../vi-file';
import { type Callee, calleeOf } from './callees';
import { type NamedPort, namedPorts } from './port-names';
import { memberRows, parameterRows, propertyRows, type Row, rowOf } from './rows';
import { wiredPorts } from './wiring';

export const ARITHMETIC_MODES = ['Add', 'Multiply', 'AND', 'OR', 'XOR'] as const;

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
  /** A formula, a unit, or the choice of a polymorphic selector. */
  readonly text?: string;
  /** The path of a shared library. */
  readonly library?: string;
}

export interface MeaningfulPort extends NamedPort {
  /** In Compound Arithmetic. */
  readonly isInverted?: boolean;
}

const INVERTED = 0x10000;

export function meaningOf(node: DiagramNode, vi: ViFile): NodeMeaning {
  const ports = namedPorts(node.record, wiredPorts(node, vi));
  const meaning = { name: node.name, ports, rows: [], ...particularsOf(node, ports, vi) };
  const rowNames = new Map(meaning.rows.flatMap((row) => row.ports.map(({ record }) => [record, row.name])));
  return {
    ...meaning,
    ports: meaning.ports.map((port) => ({ ...port, name: rowNames.get(port.record) ?? port.name })),
  };
}

function particularsOf(node: DiagramNode, ports: NamedPort[], vi: ViFile): Partial<NodeMeaning> {
  const { record } = node;
  if (isCall(record)) return call(node, ports, vi);
  const nodeName = vi.decode(record.bytes('nodeName'));
  switch (record.className) {
    case 'statVIRef': {
      const callee = calleeOf(record, vi);
      return { callee, subject: callee?.fileName ?? node.label?.text };
    }
    case 'nMux':
    case 'eventDataNode':
    case 'timeDataNode':
    case 'xDataNode':
    case 'decomposeClusterNode':
      return { rows: memberRows(record, ports), ...waveformName(record, ports) };
    case 'propNode':
    case 'eventRegNode':
    case 'eventRegCallback':
      return { subject: nodeName, ...tiedControl(record, vi), rows: propertyRows(ports, vi) };
    case 'invokeNode':
    case 'constructorNode':
      return { subject: nodeName, ...tiedControl(record, vi), rows: parameterRows(record, ports, vi) };
    case 'ctlRefConst':
      return { subject: node.label?.text, ...tiedControl(record, vi) };
    case 'gRef':
      return variable(record, ports[0], vi);
    case 'sharedVariable':
      return { subject: vi.decode(record.bytes('name4')), mode: record.integer('write') ? 'Write' : 'Read' };
    case 'extFunc':
      return { subject: nodeName, library: libraryOf(record, vi) };
    case 'cpdArith':
      return {
        mode: ARITHMETIC_MODES[(record.integer('objFlags') >> 16) & 7],
        ports: ports.map((port) => ({ ...port, isInverted: port.record.hasFlag(INVERTED) })),
      };
    case 'exprNode':
    case 'uCast':
      return { text: vi.textOf(record.object('textNodeLabel')).trim() };
    case 'fBox':
    case 'scriptNode':
    case 'mathScriptNode':
      return {
        text: vi.textOf(record, 'formula'),
        rows: ports.map((port) => rowOf(port, vi.textOf(port.record, 'vblName') || port.name)),
      };
    default:
      return {};
  }
}

function call({ record, name, box }: DiagramNode, ports: NamedPort[], vi: ViFile): Partial<NodeMeaning> {
  const callee = calleeOf(record, vi);
  const parameters = vi.typeOf(record, 'connectorTM')?.members;
  const named = ports.map((port, index) => {
    const declared = parameters?.length === ports.length ? parameters[index] : undefined;
    return { ...port, name: declared?.label ?? port.name, type: port.type ?? declared };
  });
  const expanded = record.field('growViewObj') ? named.filter((port) => port.box.width >= box.width) : [];
  return {
    // The file name of an instance is a number, and its label says what it is.
    name: callee && callee.embeddedKey === undefined ? (callee.polymorphic ?? callee).fileName : name,
    callee,
    ports: named,
    rows: expanded.map((port) => rowOf(port, port.name)).sort((one, other) => one.box.y - other.box.y),
    text: chosenInstance(record, vi),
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
