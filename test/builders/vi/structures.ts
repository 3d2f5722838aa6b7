/** Loops and cases. A port is `id.name` to the wires on both sides of the border. */
import { boxAround, centreOf, Frame, type Item } from './frame';
import {
  type Box,
  colour,
  type Fields,
  type HeapObject,
  object,
  type Point,
  rectangle,
  reference,
} from './heap';
import { LABEL_HEIGHT, paint, part, ROLE, TEXT_MODE, textRecord, textWidth } from './parts';
import { boolean, int32, type Typed, withoutDefinition } from './types';

/** A port on the left or right border, at the height `y`. */
export type BorderPort = (border: Border, name: string) => void;

export function input(type: Typed, y: number): BorderPort {
  return (border, name) => border.add(name, border.tunnelClass, border.onEdge('left', y, 9, 9), type, true);
}

export function output(type: Typed, y: number): BorderPort {
  return (border, name) => border.add(name, border.tunnelClass, border.onEdge('right', y, 9, 9), type, false);
}

/** Gathers a loop's values into `array`. */
export function indexingOutput(array: Typed, y: number): BorderPort {
  return (border, name) => {
    const { numbering } = border.outer;
    const element = array.parts![0]!;
    const innerLpTunDCO = numbering.object('innerLpTun', `${border.id}.${name} element`, {
      typeDesc: numbering.typeNumber(element),
    });
    border.add(
      name,
      'lpTun',
      border.onEdge('right', y, 9, 9),
      array,
      false,
      { innerLpTunDCO, TunnelType: 1 },
      element,
    );
  };
}

/** Its two ports are `name.left` and `name.right`. */
export function shiftRegister(type: Typed, y: number): BorderPort {
  return (border, name) => {
    const dataOf = (side: string) => ({
      refersTo: border.outer.numbering.uid(`${border.id}.${name}.${side} data`),
    });
    border.add(`${name}.left`, 'lSR', border.onEdge('left', y, 16, 12), type, true, {
      termBMPs: 3,
      rsrDCO: dataOf('right'),
    });
    border.add(`${name}.right`, 'rSR', border.onEdge('right', y, 16, 12), type, false, {
      termBMPs: 4,
      lsrDCOList: [dataOf('left')],
    });
  };
}

const BORDER_WIDTH = 6;
const STOPS_IF_TRUE = 0x10000;

class Border {
  private readonly frames: Frame[];
  private readonly termList: HeapObject[] = [];

  constructor(
    readonly outer: Frame,
    readonly id: string,
    private readonly box: Box,
    readonly tunnelClass: string,
    frameNames: string[],
  ) {
    this.frames = frameNames.map((name) => new Frame(outer.whole, `${id} frame ${name}`, [box[0], box[1]]));
  }

  onEdge(side: 'left' | 'right', y: number, width: number, height: number): Box {
    return [
      side === 'left' ? this.box[0] : this.box[0] + this.box[2] - width,
      y - (height >> 1),
      width,
      height,
    ];
  }

  /** A port with an end on each side. */
  add(
    name: string,
    className: string,
    box: Box,
    type: Typed,
    isInput: boolean,
    fields?: Fields,
    innerType = type,
  ) {
    const dco = this.inner(name, className, box, innerType, !isInput, {
      objFlags: Number(!isInput),
      typeDesc: this.outer.numbering.typeNumber(type),
      ...fields,
    });
    const term = this.outer.term(
      `${this.id}.${name}`,
      { at: centreOf(box), type, receives: isInput },
      { dco },
    );
    dco.fields.termList = [...(dco.fields.termList as HeapObject[]), reference(term)];
    this.termList.push(term);
    return dco;
  }

  /** The data object of a port, and its end in each frame. */
  inner(name: string, className: string, box: Box, type: Typed, receives: boolean, fields: Fields) {
    const { numbering } = this.outer;
    const end = `${this.id}.${name}`;
    const dco = {
      refersTo: (fields.innerLpTunDCO as HeapObject | undefined)?.uid ?? numbering.uid(`${end} data`),
    };
    const termList = this.frames.map((frame) => {
      const term = frame.term(
        end,
        { at: centreOf(box), type, receives },
        { dco },
        'term',
        `${end} in ${frame.key}`,
      );
      frame.looseTerms.push(term);
      return reference(term);
    });
    return numbering.object(className, `${end} data`, {
      termList,
      typeDesc: numbering.typeNumber(type),
      termBounds: rectangle(box, this.box),
      ...fields,
    });
  }

  finish(
    className: string,
    ports: Record<string, BorderPort>,
    contents: (readonly Item[])[],
    fields: Fields,
  ) {
    for (const [name, add] of Object.entries(ports)) add(this, name);
    const { outer, box } = this;
    const inside: Box = [
      box[0] + BORDER_WIDTH,
      box[1] + BORDER_WIDTH,
      box[2] - 2 * BORDER_WIDTH,
      box[3] - 2 * BORDER_WIDTH,
    ];
    outer.addNode(
      outer.numbering.object(className, this.id, {
        termList: this.termList,
        bounds: rectangle(box, outer.origin),
        contRect: rectangle(inside, outer.origin),
        diagramList: this.frames.map((frame, index) => frame.finish(contents[index]!)),
        ...fields,
      }),
    );
  }
}

interface Loop {
  ports?: Record<string, BorderPort>;
  /** The centres of the ports `i` and `stop`, which are otherwise in the lower corners. */
  index?: Point;
  stop?: Point;
}

export function whileLoop(id: string, box: Box, loop: Loop, items: readonly Item[]): Item {
  const [x, y, width, height] = box;
  const { ports = {}, index = [x + 20, y + height - 20], stop = [x + width - 24, y + height - 20] } = loop;
  return (frame) => {
    const border = new Border(frame, id, box, 'lpTun', ['']);
    border.finish('whileLoop', ports, [items], {
      structColor: colour(0x7f7f7f),
      loopIndexDCO: border.inner('i', 'lCnt', boxAround(index, 16, 16), int32('i', 0), false, {
        termBMPs: 1,
      }),
      loopTestDCO: border.inner('stop', 'lTst', boxAround(stop, 16, 16), boolean('', false), true, {
        objFlags: STOPS_IF_TRUE,
        termBMPs: 192,
      }),
    });
  };
}

interface Cases {
  /** The port `selector`: a boolean, an error cluster or an enum, and its height. */
  selector: [type: Typed, y: number];
  ports?: Record<string, BorderPort>;
  shown?: number;
}

/** `frames` go by their names, in the order of the selector's values. An enum's first is the default. */
export function caseStructure(
  id: string,
  box: Box,
  cases: Cases,
  frames: Record<string, readonly Item[]>,
): Item {
  const {
    selector: [type, y],
    ports = {},
    shown = 0,
  } = cases;
  const names = Object.keys(frames);
  const isEnum = withoutDefinition(type).items !== undefined;
  const text = isEnum ? ` "${names[shown]}"${shown === 0 ? ', Default' : ''} ` : ` ${names[shown]} `;
  const width = textWidth(text) + 2;
  const { fields } = part('selLabel', ROLE.selector, [(box[2] - width) >> 1, 0, width, LABEL_HEIGHT], {
    ...paint(-11, 0, 0xffffff),
    ...textRecord(text, 0xffffff, TEXT_MODE.centre),
  });
  return (frame) => {
    const border = new Border(frame, id, box, 'selTun', names);
    border.finish('select', ports, Object.values(frames), {
      caseSelDCO: reference(
        border.add('selector', 'caseSel', border.onEdge('left', y, 8, 12), type, true, { termBMPs: 5 }),
      ),
      dIdx: shown,
      selString: frame.numbering.object('selLabel', `${id} name`, fields),
      SelectDefaultCase: isEnum ? 0 : -1,
      SelectRangeArray32: names.map((_, index) =>
        object('SelectorRange', 0, { start: index, end: index, diagramIdx: index }),
      ),
    });
  };
}
