/** A frame of a diagram while it is filled. All places are given from the origin of the whole diagram. */
import { type Box, colour, type Fields, type HeapObject, type Point, reference, type Value } from './heap';
import type { Numbering } from './numbering';
import type { Panel } from './panel';
import { routeTable } from './routes';
import type { Typed } from './types';

/** A node, a structure, a wire or a comment. */
export type Item = (frame: Frame) => void;

/** What all the frames of a VI share. */
export interface Whole {
  numbering: Numbering;
  panel: Panel;
  /** The uids of the calls, by the callee's name. */
  calls: Map<string, number[]>;
}

export interface End {
  at: Point;
  type: Typed;
  receives: boolean;
}

const RECEIVES = 0x8000;

export const centreOf = ([x, y, width, height]: Box): Point => [x + (width >> 1), y + (height >> 1)];
export const boxAround = ([x, y]: Point, width: number, height: number): Box => [
  x - (width >> 1),
  y - (height >> 1),
  width,
  height,
];

export class Frame {
  readonly numbering: Numbering;
  /** From back to front. */
  readonly visible: Value[] = [];
  readonly nodes: HeapObject[] = [];
  /** Constants, panel terminals and the inner ends of the structure's ports. */
  readonly looseTerms: HeapObject[] = [];
  readonly wires: (() => HeapObject)[] = [];
  private readonly ends = new Map<string, End & { uid: number }>();

  constructor(
    readonly whole: Whole,
    readonly key: string,
    readonly origin: Point,
  ) {
    this.numbering = whole.numbering;
  }

  /** A terminal, which the wires of this frame know as `name`. */
  term(name: string, end: End, fields: Fields, className = 'term', key = name) {
    if (this.ends.has(name)) throw new Error(`Two terminals are called ${name}`);
    const term = this.numbering.object(className, key, { objFlags: end.receives ? RECEIVES : 0, ...fields });
    this.ends.set(name, { ...end, uid: term.uid });
    return term;
  }

  end(name: string) {
    const end = this.ends.get(name);
    if (!end) throw new Error(`${name} is not among the terminals ${[...this.ends.keys()].join(', ')}`);
    return end;
  }

  addNode(node: HeapObject) {
    this.nodes.push(node);
    this.visible.push(reference(node));
  }

  finish(items: readonly Item[]) {
    for (const item of items) item(this);
    return this.numbering.object('diag', this.key, {
      zPlaneList: this.visible.toReversed(),
      nodeList: [
        this.numbering.object('sRN', `${this.key} terms`, { termList: this.looseTerms }),
        ...this.nodes,
      ],
      signalList: this.wires.map((make) => make()),
      bgColor: colour(0xffffff),
    });
  }
}

/** Ends are named `id` or `id.port`. A branch bends halfway, unless it is given as `[end, x]`. */
export function wire(from: string, ...to: (string | [end: string, bend: number])[]): Item {
  return (frame) =>
    frame.wires.push(() => {
      const source = frame.end(from);
      const sinks = to.map((each) =>
        typeof each === 'string' ? frame.end(each) : { ...frame.end(each[0]), x: each[1] },
      );
      const halfway = (source.at[0] + Math.min(...sinks.map(({ at }) => at[0]))) >> 1;
      return frame.numbering.object('signal', `wire from ${from} in ${frame.key}`, {
        termList: [source, ...sinks].map(reference),
        compressedWireTable: routeTable(
          source.at,
          sinks.map((sink) => ({ at: sink.at, bend: 'x' in sink ? sink.x : halfway })),
        ),
        lastSignalKind: ((source.type.signalKind ?? 0xff) << 16) >> 16,
      });
    });
}
