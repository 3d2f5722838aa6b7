/** A wire's colour says its type, its width the number of dimensions, and its pattern tells like colours apart. */
import type { Colour } from '../../../../previews/scene/scene';
import { mixed } from '../../../../previews/scene/shapes';
import { CODE, type DataType, numberTypeOf, underlying } from '../../data/data-type';
import { elementOf, isChannel, isClassObject, isErrorCluster, rankOf } from '../../data/type-shapes';
import { REFNUM } from '../../data/varieties';
import { SIGNAL, type Wire } from '../../vi/diagram/diagram';
import { BLACK, WHITE } from '../colours';
import { colourOfCode, colourOfType, TYPE_COLOURS } from '../type-colours';

/** One stroke along the route. */
export interface Strand {
  readonly colour: Colour;
  readonly width: number;
  /** Of its first row of pixels, from the wire's. */
  readonly row: number;
  readonly dashes?: number[];
}

export interface WireStyle {
  /** That of its junctions and tunnels. */
  readonly colour: Colour;
  readonly width: number;
  readonly strands: Strand[];
}

const SHEATH = '#00a0a0';
const WIDEST = 7;
const PIPE_WIDTH = 5;
const MATRIX = /^NI_Matrix\.lvlib:(Real|Complex)Matrix\.ctl$/;
const TEXT_CODES: readonly number[] = [CODE.string, CODE.path, CODE.picture, CODE.ioName];
const COMPOUND_CODES: readonly number[] = [CODE.cluster, CODE.variant, CODE.measurement, CODE.set, CODE.map];

/** For a row and the one below it. */
const DASHES = {
  dots: [
    [1, 1],
    [0, 1, 1, 0],
  ],
  zigzag: [
    [3, 1],
    [1, 1, 2, 0],
  ],
  braid: [
    [2, 2],
    [1, 2, 1, 0],
  ],
  beads: [
    [3, 1],
    [3, 1],
  ],
  links: [
    [3, 5],
    [3, 5],
  ],
};

export function styleOfWire({ signalKind, type }: Pick<Wire, 'signalKind' | 'type'>): WireStyle {
  const code = signalKind & 0xff;
  if (code === SIGNAL.broken) {
    const colour = TYPE_COLOURS.unknown;
    return { colour, width: 1, strands: [{ colour, width: 1, row: 0, dashes: [4, 4] }] };
  }
  if (isChannel(type)) return pipeOf(colourOfType(type));
  if (code === 0) return styleOf(type && elementOf(type).code, 1 + rankOf(type), type);
  return styleOf(code, (signalKind >> 8) & 0xf, type);
}

/** A channel must not look like a wire, since it does not order what it joins. */
export function pipeOf(colour: Colour): WireStyle {
  const strands = [
    { colour, width: PIPE_WIDTH, row: 0 },
    { colour: mixed(colour, WHITE, 0.5), width: PIPE_WIDTH - 2, row: 1 },
    { colour: WHITE, width: 1, row: 1 },
  ];
  return { colour, width: PIPE_WIDTH, strands };
}

function styleOf(code: number = CODE.void, depth: number, type: DataType | undefined): WireStyle {
  const width = Math.min(Math.max(depth, 1), WIDEST);
  const colour = type && code !== SIGNAL.sheathed ? colourOfType(type) : colourOfSignal(code);
  if (MATRIX.test(type?.fileName ?? '')) return { colour, width, strands: rows(width, colour, DASHES.beads) };
  return { colour, width, strands: strandsOf(code, width, colour, type && elementOf(type)) };
}

function colourOfSignal(code: number): Colour {
  if (code === SIGNAL.numericCluster) return TYPE_COLOURS.numericCluster;
  return code === SIGNAL.sheathed ? TYPE_COLOURS.refnum : colourOfCode(code);
}

function strandsOf(code: number, width: number, colour: Colour, element: DataType | undefined): Strand[] {
  const solid: Strand = { colour, width, row: 0 };
  const core = (coreColour: Colour): Strand => ({ colour: coreColour, width: width - 2, row: 1 });
  const holes = (dashes: number[][], holeColour = WHITE): Strand[] => rows(width - 2, holeColour, dashes, 1);
  if (code === CODE.boolean) return rows(width, colour, DASHES.dots);
  if (TEXT_CODES.includes(code)) return rows(width, colour, DASHES.zigzag);
  if (width < 3) return [solid];
  if (isErrorCluster(element)) return [solid, core('#ffff00'), ...holes(DASHES.braid, BLACK)];
  switch (code) {
    case CODE.cluster:
      return [solid, ...holes(DASHES.braid)];
    case SIGNAL.numericCluster:
    case CODE.variant:
      return [solid, ...holes(DASHES.dots)];
    case CODE.measurement:
      return [solid, ...holes(DASHES.beads)];
    case CODE.set:
    case CODE.map:
      return [solid, ...holes(DASHES.links)];
    case SIGNAL.sheathed:
      return [{ ...solid, colour: SHEATH }, core(WHITE), ...contentsOf(element?.members[0], width - 2)];
    case CODE.refnum:
      return [solid, ...holes(element?.variety === REFNUM.classObject ? DASHES.links : DASHES.braid)];
    default:
      return [solid, core(WHITE)];
  }
}

/** The wire of a queue's element runs inside the queue's. */
function contentsOf(type: DataType | undefined, width: number): Strand[] {
  if (!type) return [];
  const element = elementOf(type);
  const isThin = numberTypeOf(underlying(type).code) !== undefined;
  const [own, row] = isThin ? [1, (width + 1) >> 1] : [width, 1];
  return strandsOf(
    element.code === SIGNAL.sheathed ? CODE.refnum : element.code,
    own,
    colourOfType(type),
    element,
  ).map((strand) => ({ ...strand, row: strand.row + row }));
}

function rows(count: number, colour: Colour, dashes: number[][], first = 0): Strand[] {
  return Array.from({ length: count }, (_, index) => ({
    colour,
    width: 1,
    row: first + index,
    dashes: dashes[index % 2],
  }));
}

/** What a diagram would store for a wire of this type. */
export function signalKindOf(type: DataType): number {
  const element = elementOf(type);
  const { code } = element;
  const isCompound = COMPOUND_CODES.includes(code) || isClassObject(element);
  const width = (isCompound ? 3 : TEXT_CODES.includes(code) ? 2 : 1) + rankOf(type);
  return (Math.min(width, 0xf) << 8) | code;
}
