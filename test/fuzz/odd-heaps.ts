/** Small VIs whose heaps parse, and ask for endless work. */
import { bigEndian } from '../builders/bytes';
import type { Item } from '../builders/vi/frame';
import { buildHeap, type Fields, float, type HeapObject, object, rectangle } from '../builders/vi/heap';
import { Numbering } from '../builders/vi/numbering';
import { control, indicator, type Panel, panelWindow } from '../builders/vi/panel';
import { whileLoop } from '../builders/vi/structures';
import { double, doubleArray } from '../builders/vi/types';
import { buildVi, zlibPayload } from '../builders/vi/vi-file';

const to = (refersTo: number) => ({ refersTo });
const repeated = (count: number, uid: number) => Array.from({ length: count }, () => to(uid));
const VAST = rectangle([-16000, -16000, 32000, 32000]);
const SMALL = rectangle([0, 0, 40, 40]);

const withHeap = (type: string, root: HeapObject, panel: Panel = { controls: [] }) =>
  buildVi({ name: 'Odd.vi', panel, payloads: { [type]: zlibPayload(buildHeap(root)) } });
const withDiagram = (fields: Fields) => withHeap('BDHb', object('diag', 1, fields));
const withPanel = (zPlaneList: Fields['zPlaneList']) =>
  withHeap('FPHb', object('supC', 1, { paneHierarchy: object('pane', 2, { bounds: SMALL, zPlaneList }) }));

const nestedLoops = (depth: number): Item[] =>
  depth === 0 ? [] : [whileLoop(`loop ${depth}`, [0, 0, 90, 90], {}, nestedLoops(depth - 1))];

/** Each holds the next one twice. */
const doubling = (uid: number): HeapObject =>
  object('stdClust', uid, { bounds: SMALL, partsList: uid < 50 ? [doubling(uid + 1), to(uid + 1)] : [] });

/** An array of cells of one pixel that claims 2 billion values, and a graph with a tick at every 1e-300. */
function hugeCounts() {
  const axis = { name: 'x', from: -1e308, to: 1e308, step: 1e-300 };
  const endless = {
    ...doubleArray('array', []),
    flattened: bigEndian().u32(0x7fffffff).bytes(float(1)).finish(),
  };
  const graph = indicator(doubleArray('graph', [NaN, Infinity, -1e308]), [0, 0], {
    graph: { size: [30000, 30000], x: axis, y: { ...axis, step: 0 } },
  });
  const panel = {
    controls: [
      control(endless, [0, 0], { size: [9, 9] }),
      graph,
      control(double('number', 1e308), [0, 0], { format: '%999999999.999999999f' }),
    ],
  };
  const window = panelWindow(panel, new Numbering());
  const { fields } = ((window.fields.paneHierarchy as HeapObject).fields.zPlaneList![0] as HeapObject).fields
    .ddo as HeapObject;
  for (const each of [fields, ...(fields.partsList as HeapObject[]).map((part) => part.fields)])
    each.bounds = VAST;
  (fields.ddo as HeapObject).fields.bounds = rectangle([0, 0, 1, 1]);
  return withHeap('FPHb', window, panel);
}

const longLabel = object('label', 9, {
  bounds: VAST,
  textRec: object('textHair', 0, { text: 'word '.repeat(4000) }),
});

export const ODD_HEAPS: Record<string, Uint8Array> = {
  'LabVIEW, loops 90 deep': buildVi({ name: 'Odd.vi', panel: { controls: [] }, diagram: nestedLoops(90) }),
  'LabVIEW, a loop that holds its own diagram': withDiagram({
    nodeList: [object('whileLoop', 2, { bounds: SMALL, diagramList: [to(1)] })],
  }),
  'LabVIEW, a type definition that wraps itself': withPanel([
    object('typeDef', 3, { partID: 8010, bounds: SMALL, partsList: [to(3)] }),
  ]),
  'LabVIEW, parts that double at each level': withPanel([doubling(3)]),
  'LabVIEW, one long label 5,000 times': withPanel([longLabel, ...repeated(5000, 9)]),
  'LabVIEW, one wire with 2,000 ends, 2,000 times': withDiagram({
    zPlaneList: [object('fPTerm', 2, { bounds: SMALL })],
    signalList: [object('signal', 3, { termList: repeated(2000, 2) }), ...repeated(2000, 3)],
  }),
  'LabVIEW, vast nodes': withDiagram({
    nodeList: ['aBuild', 'mux', 'nMux', 'cpdArith', 'propNode', 'iUse', 'select', 'forLoop', 'sequence'].map(
      (className, index) =>
        object(className, 2 + index, {
          bounds: VAST,
          termList: [],
          diagramList: index > 5 ? [object('diag', 20 + index, {})] : undefined,
        }),
    ),
  }),
  'LabVIEW, huge counts': hugeCounts(),
};
