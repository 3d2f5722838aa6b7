/** Functions and calls. Each has an id, unique in its VI, and is placed by its centre. */
import { boxAround, centreOf, type Frame, type Item } from './frame';
import { type Box, type Fields, HIDDEN, type Point, rectangle, reference } from './heap';
import { connectorOf, type Panel } from './panel';
import { label, LABEL_HEIGHT, ROLE, textBox, textWidth } from './parts';
import { boolean, cluster, double, doubleArray, int32, nameOf, type Typed, VOID } from './types';

const [NUMBER, INTEGER, TRUTH, ARRAY] = [
  double('', 0),
  int32('', 0),
  boolean('', false),
  doubleArray('', []),
];

/** The id, the glyph's size, the number of inputs, and the types of the output and the inputs. */
const FUNCTIONS = {
  Add: [1050, 21, 21, 2],
  Subtract: [1051, 21, 21, 2],
  Multiply: [1052, 21, 21, 2],
  Divide: [1053, 21, 21, 2],
  Increment: [1057, 21, 21, 1],
  Or: [1062, 22, 16, 2, TRUTH, TRUTH],
  'Random Number': [1070, 19, 21, 0],
  'Greater Or Equal?': [1103, 21, 21, 2, TRUTH],
  'Less Than 0?': [1118, 21, 21, 1, TRUTH],
  Wait: [1302, 32, 32, 1, INTEGER, INTEGER],
  'Array Size': [1809, 32, 21, 1, INTEGER, ARRAY],
  'Add Array Elements': [1903, 25, 25, 1, NUMBER, ARRAY],
} satisfies Record<string, [number, number, number, number, Typed?, Typed?]>;

/** Where the glyph lies in the node, if not in the middle. */
const GLYPH_CORNERS: Record<string, Point> = { Or: [6, 8], 'Random Number': [8, 5], 'Array Size': [0, 5] };

interface Port {
  name: string;
  /** From the node's corner. */
  box: Box;
  type: Typed;
  isOutput?: boolean;
  fields?: Fields;
}

function termOf(
  frame: Frame,
  id: string,
  [x, y]: Box,
  className: string,
  { name, box, type, isOutput, fields }: Port,
) {
  const { numbering } = frame;
  const dco = numbering.object(className, `${id}.${name} data`, {
    objFlags: Number(!!isOutput),
    typeDesc: numbering.typeNumber(type),
    termBounds: rectangle(box),
    ...fields,
  });
  const at = centreOf([x + box[0], y + box[1], box[2], box[3]]);
  return frame.term(`${id}.${name}`, { at, type, receives: !isOutput }, { dco });
}

/** Its ports are `x`, below that `y`, and `out`. */
export function primitive(id: string, name: keyof typeof FUNCTIONS, centre: Point, type = NUMBER): Item {
  const [primResID, width, height, inputCount, output = type, input = type] = FUNCTIONS[name] as [
    number,
    number,
    number,
    number,
    Typed?,
    Typed?,
  ];
  const glyph = boxAround(centre, width, height);
  const [left, top] = GLYPH_CORNERS[name] ?? [(33 - width) >> 1, (33 - height) >> 1];
  const [middle, row] = [inputCount > 0 ? width >> 1 : 0, Math.floor(height / inputCount)];
  const inputs = ['x', 'y']
    .slice(0, inputCount)
    .map((each, index): Port => ({ name: each, box: [0, index * row, middle, row], type: input }));
  const ports: Port[] = [
    { name: 'out', box: [middle, 0, width - middle, height], type: output, isOutput: true },
    ...inputs.reverse(),
  ];
  return (frame) =>
    frame.addNode(
      frame.numbering.object('prim', id, {
        termList: ports.map((port) => termOf(frame, id, glyph, 'parm', port)),
        bounds: rectangle([glyph[0] - left, glyph[1] - top, 32, 32], frame.origin),
        primResID,
      }),
    );
}

/** By number, in the connector pane of 12. */
function paneBox(terminal: number): Box {
  if (terminal < 4) return [24, 24 - 8 * terminal, 8, 8];
  if (terminal < 8) return [terminal < 6 ? 16 : 8, terminal % 2 ? 0 : 16, 8, 16];
  return [0, 24 - 8 * (terminal - 8), 8, 8];
}

/** A call of a VI in the same folder. Its ports have the names of the callee's controls. */
export function subVi(id: string, callee: { name: string; panel: Panel }, centre: Point): Item {
  const box = boxAround(centre, 32, 32);
  const ports = Array.from({ length: 12 }, (_, number): Port => {
    const { type = VOID, isIndicator } =
      callee.panel.controls.find(({ terminal }) => terminal === number) ?? {};
    return { name: nameOf(type) || String(number), box: paneBox(number), type, isOutput: isIndicator };
  });
  const name = label(ROLE.name, textBox(callee.name, [0, -LABEL_HEIGHT]), callee.name, { objFlags: HIDDEN });
  return (frame) => {
    const { numbering, calls } = frame.whole;
    calls.set(callee.name, [...(calls.get(callee.name) ?? []), numbering.uid(id)]);
    frame.addNode(
      numbering.object('iUse', id, {
        termList: ports.map((port) => termOf(frame, id, box, 'iUseDCO', port)),
        label: numbering.object('label', `${id} label`, name.fields),
        bounds: rectangle(box, frame.origin),
        connectorTM: numbering.typeNumber(connectorOf(callee.panel)),
      }),
    );
  };
}

function clusterNode(
  frame: Frame,
  id: string,
  [className, portClass]: string[],
  box: Box,
  whole: Port,
  rows: Port[],
) {
  const { numbering } = frame;
  const dataOf = ({ name }: Port) => ({ uid: numbering.uid(`${id}.${name} data`) });
  const termList = [whole, ...rows].map((port) => termOf(frame, id, box, portClass!, port));
  const fields = {
    termList,
    bounds: rectangle(box, frame.origin),
    dcoList: rows.map(dataOf).map(reference),
    dcoAgg: reference(dataOf(whole)),
  };
  frame.addNode(numbering.object(className!, id, fields));
}

/** Its ports are `0`, `1` and so on, and `out`. */
export function bundle(id: string, members: Typed[], centre: Point): Item {
  const height = 8 * members.length + 1;
  const rows = members.map((type, index): Port => ({
    name: String(index),
    box: [0, 8 * index, 16, 8],
    type,
  }));
  const output: Port = { name: 'out', box: [24, 0, 8, height], type: cluster('', members), isOutput: true };
  return (frame) => clusterNode(frame, id, ['mux', 'mxDCO'], boxAround(centre, 32, height), output, rows);
}

/** Its ports are `in` and the members' names. */
export function unbundleByName(id: string, type: Typed, names: string[], centre: Point): Item {
  const [width, height] = [Math.max(...names.map(textWidth)) + 6, LABEL_HEIGHT * names.length + 1];
  const rows = names.map((name, row): Port => {
    const i = type.parts!.findIndex((member) => nameOf(member) === name);
    return {
      name,
      box: [8, LABEL_HEIGHT * row, width, LABEL_HEIGHT],
      type: type.parts![i]!,
      isOutput: true,
      fields: { i },
    };
  });
  const input: Port = { name: 'in', box: [0, 0, 8, height - 1], type };
  return (frame) =>
    clusterNode(frame, id, ['nMux', 'nmxDCO'], boxAround(centre, width + 8, height), input, rows);
}
