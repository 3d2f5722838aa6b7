/** From 8.6 on, what lies in a frame counts from the corner of its structure. Before, from the diagram's origin. */
import { damaged, unlessFaulty } from '../../../../binary/format-error';
import { centreOf, moved, ORIGIN } from '../../../../media/geometry';
import type { Point } from '../../../../media/media-types';
import { memoize } from '../../../shared/memo';
import type { DataType } from '../../data/data-type';
import type { HeapRecord } from '../../heap/heap-record';
import { type Label, placed, readDecoration, readLabel } from '../label';
import { PART, partOf, unwrapped } from '../panel/control';
import { ControlReader } from '../panel/read-control';
import { type PanelControl, panelControlsOf } from '../panel/read-panel';
import type { ViFile } from '../vi-file';
import { Visits } from '../visits';
import type {
  Constant,
  DiagramItem,
  DiagramNode,
  Frame,
  FrameTitle,
  Port,
  Structure,
  Terminal,
  Wire,
  WireEnd,
} from './diagram';
import { frameTitlesOf } from './frame-names';
import { nodeNameOf } from './node-names';
import { glyphBox, readPort, secondOfPair } from './ports';
import { readRoute } from './routes';

export const diagramOf = memoize((vi: ViFile): Frame => {
  const root = vi.heap('diagram').root.object('root');
  if (!root) throw damaged('the diagram’s heap holds no diagram');
  return new DiagramReader(vi).read(root);
});

/** What a frame holds but for its wires, in the order of painting. */
export function membersOfFrame(frame: HeapRecord): Set<HeapRecord> {
  const members = new Set(frame.objectsIn('zPlaneList').reverse());
  for (const node of frame.objectsIn('nodeList'))
    for (const member of node.className === 'sRN' ? node.objectsIn('termList') : [node]) members.add(member);
  return members;
}

/** A `term` is a constant only if it has a face. */
export function itemKindOf(record: HeapRecord): DiagramItem['kind'] | undefined {
  const { className } = record;
  // An arrow belongs to its label, and a section to its flat sequence.
  if (className === 'sRN' || className === 'attachment' || record.parent?.name === 'sequenceList')
    return undefined;
  if (className === 'term') return 'constant';
  if (className === 'fPTerm') return 'terminal';
  if (className === 'label') return 'label';
  const hasFrames = record.field('diagramList') && className !== 'xNode' && className !== 'xDataNode';
  if (hasFrames || className === 'flatSequence') return 'structure';
  return record.field('termList') ? 'node' : 'decoration';
}

/** Fields of a structure that hold ports which are not among its terminals. */
const INNER_PORTS = ['loopIndexDCO', 'loopLimitDCO', 'loopTestDCO', 'loopEndDCO'] as const;

const COERCED = 0x40000;

class DiagramReader {
  private readonly visits = new Visits();
  private readonly faces: ControlReader;
  private readonly controls: Map<number, PanelControl>;
  /** By `term`, and for the inner ends of a structure's ports by data object. */
  private readonly ends = new Map<HeapRecord, Omit<WireEnd, 'uid' | 'isCoerced'>>();
  /** A wire can end on a port that is read after it. */
  private readonly unwired: { record: HeapRecord; origin: Point; wires: Wire[] }[] = [];

  constructor(private readonly vi: ViFile) {
    this.faces = new ControlReader(vi, true);
    this.controls = new Map(
      unlessFaulty(() => panelControlsOf(vi))?.map((control) => [control.uid, control]),
    );
  }

  read(root: HeapRecord): Frame {
    const diagram = this.frame(root, ORIGIN, { name: '' });
    for (const { record, origin, wires } of this.unwired)
      for (const signal of record.objectsIn('signalList')) wires.push(this.wire(signal, origin));
    return diagram;
  }

  private frame(record: HeapRecord, origin: Point, title: FrameTitle): Frame {
    const items = this.visits.within(record, () =>
      [...membersOfFrame(record)].flatMap((member) => this.item(member, origin) ?? []),
    );
    const wires: Wire[] = [];
    this.unwired.push({ record, origin, wires });
    return { uid: record.uid, record, ...title, items, wires };
  }

  private item(record: HeapRecord, origin: Point): DiagramItem | undefined {
    switch (itemKindOf(record)) {
      case 'constant':
        return this.constant(record, origin);
      case 'terminal':
        return this.terminal(record, origin);
      case 'label':
        return readLabel(record, origin, this.vi);
      case 'structure':
        return this.structure(record, origin);
      case 'node':
        return this.node(record, origin);
      case 'decoration':
        return readDecoration(record, origin);
      case undefined:
        return undefined;
    }
  }

  private constant(term: HeapRecord, origin: Point): Constant | undefined {
    const dataObject = term.object('dco');
    const face = dataObject?.className === 'bDConstDCO' ? dataObject.object('ddo') : undefined;
    if (!dataObject || !face) return undefined;
    const control = this.faces.control(face, { origin, corners: ORIGIN }, dataObject);
    const item: Constant = {
      kind: 'constant',
      ...placed(face, origin),
      uid: term.uid,
      control,
      value: this.vi.valueOf(dataObject),
    };
    const inner = unwrapped(control);
    this.ends.set(term, {
      item,
      point: centreOf((partOf(inner, PART.frame) ?? partOf(inner, PART.button) ?? inner).box),
    });
    return item;
  }

  private terminal(record: HeapRecord, origin: Point): Terminal {
    const own = placed(record, origin);
    const control = this.controls.get(record.field('dco')?.uid ?? 0);
    const label = this.label(record.object('label'), own.box);
    const type = this.vi.typeOf(control?.dataObject) ?? control?.defaultValue?.type;
    const item: Terminal = {
      kind: 'terminal',
      ...own,
      label: label && { ...label, text: control?.name ?? label.text },
      control,
      type,
    };
    this.ends.set(record, { item, point: centreOf(own.box) });
    return item;
  }

  private node(record: HeapRecord, origin: Point): DiagramNode {
    const own = placed(record, origin);
    const primitiveId = record.className === 'prim' ? record.integer('primResID') : undefined;
    const box = primitiveId === undefined ? own.box : glyphBox(record, own.box, this.vi);
    const label = this.label(record.object('label'), box);
    const ports: Port[] = [];
    const item: DiagramNode = {
      kind: 'node',
      ...own,
      box,
      name: nodeNameOf(record, this.vi),
      label,
      primitiveId,
      ports,
    };
    for (const term of record.objectsIn('termList')) {
      const dataObject = term.object('dco');
      let port =
        dataObject && readPort(term, dataObject, record.className === 'hiddenFBNode' ? origin : box, this.vi);
      if (!port) continue;
      const pair = port.record.objectsIn('termList');
      if (pair.length === 2 && pair[1] === term && !record.field('poser') && record.className !== 'xNode')
        port = secondOfPair(port, box);
      ports.push(port);
      for (const key of [term, port.record]) this.ends.set(key, { item, port, point: port.point });
    }
    return item;
  }

  private structure(record: HeapRecord, origin: Point): Structure {
    const { vi } = this;
    const own = placed(record, origin);
    const corner = vi.isBefore86 ? ORIGIN : own.box;
    // The border nodes of an in-place structure own their ports, though the structure lists them too.
    const ownTerms = record
      .objectsIn('termList')
      .filter((term) => !ownerOf(term.object('dco'))?.field('poser'));
    const terms = new Map(ownTerms.map((term) => [term.object('dco'), term]));
    const dataObjects = new Set([
      ...terms.keys(),
      ...INNER_PORTS.map((field) => record.object(field)),
      ...record.objectsIn('seqLocDCOList'),
    ]);
    const ports = [...dataObjects].flatMap(
      (each) => (each && readPort(terms.get(each) ?? each.objectsIn('termList')[0], each, corner, vi)) ?? [],
    );
    const selector = this.label(record.object('selString'), own.box);
    const { titles, shown } = frameTitlesOf(record, selector?.text, vi);
    const inside = record.box('contRect');
    const item = this.visits.within(record, (): Structure => ({
      kind: 'structure',
      ...own,
      name: nodeNameOf(record, vi),
      label: this.label(record.object('label'), own.box),
      inside: inside ? moved(inside, origin) : own.box,
      ports,
      frames: record
        .objectsIn('diagramList')
        .map((frame, index) => this.frame(frame, corner, titles[index]!)),
      shownFrame: shown,
      selector,
      sections: record.objectsIn('sequenceList').map((section) => this.structure(section, corner)),
    }));
    for (const port of ports) this.ends.set(port.record, { item, port, point: port.point });
    return item;
  }

  private label(record: HeapRecord | undefined, owner: Point): Label | undefined {
    return record && readLabel(record, this.vi.isBefore86 ? ORIGIN : owner, this.vi);
  }

  private wire(record: HeapRecord, origin: Point): Wire {
    const ends = record.objectsIn('termList').flatMap((term) => this.endAt(term) ?? []);

    return {
      uid: record.uid,
      record,
      ends,
      ...readRoute(
        record,
        ends.map(({ point }) => point),
        origin,
      ),
      type: this.typeOfWire(record, ends[0]?.item),
      signalKind: record.integer('lastSignalKind') & 0xffff,
      label: this.label(record.object('label'), origin),
    };
  }

  private typeOfWire(wire: HeapRecord, source: DiagramItem | undefined): DataType | undefined {
    if (source?.kind === 'terminal') return source.type;
    if (source?.kind === 'constant') return source.value?.type;
    return this.vi.typeOf(wire.objectsIn('termList')[0]?.object('dco'));
  }

  private endAt(term: HeapRecord): WireEnd | undefined {
    const dataObject = term.object('dco');
    // The inner half of an indexing tunnel is written out inside the outer one, and lies in the same place.
    const end = [term, dataObject, dataObject?.parent].map((key) => key && this.ends.get(key)).find(Boolean);
    return end && { uid: term.uid, isCoerced: term.hasFlag(COERCED), ...end };
  }
}

/** The nearest object with bounds around the place where a record is written out. */
function ownerOf(record: HeapRecord | undefined): HeapRecord | undefined {
  return record?.parent && (record.parent.field('bounds') ? record.parent : ownerOf(record.parent));
}
