/**
 * The Haiku Vector Icon Format: "ncif", then styles, paths and shapes, each list led by a u8 count. The canvas is 64×64.
 *
 *   style   u8 tag and a colour; or tag 2, u8 kind, u8 flags, u8 stop count, matrix, stops of u8 offset and colour
 *   path    u8 flags, u8 point count, a 2-bit command for each point if the flags say so, coordinates
 *   shape   tag 10, u8 style, u8 path count, u8 paths, u8 flags, matrix or translation, range of scales, transformers
 *
 * A style, shape or transformer with an unknown tag has a little-endian u16 length, so that it can be skipped.
 */
import { ByteReader } from '../../../../binary/byte-reader';
import { damaged } from '../../../../binary/format-error';
import type { Point } from '../../../../media/media-types';

export const HVIF_SIGNATURE = 'ncif';
export const CANVAS_SIZE = 64;

export interface Colour {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

/** Six numbers, in the order of SVG's `matrix()`. */
export type Matrix = readonly number[];

export interface Gradient {
  /** 0 is linear and 1 radial. The others are diamond, conic and two hyperbolic ones. */
  readonly kind: number;
  readonly matrix?: Matrix;
  readonly stops: readonly { offset: number; colour: Colour }[];
}

export type Style = Colour | Gradient;

export interface PathPoint {
  readonly at: Point;
  /** The control points of the curves that end and start here. */
  readonly before: Point;
  readonly after: Point;
}

export interface Path {
  readonly isClosed: boolean;
  readonly points: readonly PathPoint[];
}

/** A stroke replaces the fill; a contour grows it by half the width, which may be negative. */
export interface Outline {
  readonly kind: 'stroke' | 'contour';
  readonly width: number;
  readonly join: number;
  readonly cap: number;
  readonly miterLimit: number;
}

/** An affine or perspective transformer: the factors of x, of y and of 1, each for x, y and the divisor. */
export interface Projection {
  readonly kind: 'projection';
  readonly factors: readonly number[];
}

export interface Shape {
  readonly style: number;
  readonly paths: readonly Path[];
  readonly matrix?: Matrix;
  readonly minimumScale: number;
  readonly maximumScale: number;
  readonly transformers: readonly (Outline | Projection)[];
}

export interface VectorIcon {
  readonly styles: readonly Style[];
  readonly paths: readonly Path[];
  readonly shapes: readonly Shape[];
}

const STYLE_TAG = { colour: 1, gradient: 2, opaqueColour: 3, grey: 4, opaqueGrey: 5 };
const GRADIENT_FLAG = { matrix: 2, opaque: 4, grey: 16 };
const PATH_FLAG = { closed: 2, commands: 4, noCurves: 8 };
const COMMAND = { horizontal: 0, vertical: 1, line: 2, curve: 3 };
const SHAPE_TAG = 10;
const SHAPE_FLAG = { matrix: 2, scales: 8, transformers: 16, translation: 32 };
const TRANSFORMER_TAG = { affine: 20, contour: 21, perspective: 22, stroke: 23 };
const SCALE_UNIT = 63.75;
const NO_MAXIMUM_SCALE = 255;

export function parseVectorIcon(payload: Uint8Array): VectorIcon {
  const reader = new ByteReader(payload, 'big').skip(HVIF_SIGNATURE.length);
  const styles = readList(reader.begin('a style'), readStyle);
  const paths = readList(reader.begin('a path'), readPath);
  const shapes = readList(reader.begin('a shape'), () => readShape(reader, styles.length, paths));
  return { styles, paths, shapes };
}

function readList<T>(reader: ByteReader, read: (reader: ByteReader) => T | undefined): T[] {
  return Array.from({ length: reader.u8() }, () => read(reader)).filter((entry) => entry !== undefined);
}

function skipUnknown(reader: ByteReader): undefined {
  reader.skip(reader.u8() + reader.u8() * 256);
}

function readStyle(reader: ByteReader): Style | undefined {
  const tag = reader.u8();
  if (tag === STYLE_TAG.gradient) return readGradient(reader);
  if (tag < STYLE_TAG.colour || tag > STYLE_TAG.opaqueGrey) return skipUnknown(reader);
  return readColour(
    reader,
    tag >= STYLE_TAG.grey,
    tag === STYLE_TAG.opaqueColour || tag === STYLE_TAG.opaqueGrey,
  );
}

function readColour(reader: ByteReader, isGrey: boolean, isOpaque: boolean): Colour {
  const red = reader.u8();
  const [green, blue] = isGrey ? [red, red] : [reader.u8(), reader.u8()];
  return { red, green, blue, alpha: isOpaque ? 0xff : reader.u8() };
}

function readGradient(reader: ByteReader): Gradient {
  const [kind, flags, stopCount] = [reader.u8(), reader.u8(), reader.u8()];
  const matrix = flags & GRADIENT_FLAG.matrix ? readFloats(reader, 6) : undefined;
  const stops = Array.from({ length: stopCount }, () => ({
    offset: reader.u8() / 0xff,
    colour: readColour(reader, (flags & GRADIENT_FLAG.grey) !== 0, (flags & GRADIENT_FLAG.opaque) !== 0),
  }));
  return { kind, matrix, stops: stops.sort((left, right) => left.offset - right.offset) };
}

function readPath(reader: ByteReader): Path {
  const [flags, count] = [reader.u8(), reader.u8()];
  const usualCommand = flags & PATH_FLAG.noCurves ? COMMAND.line : COMMAND.curve;
  const hasCommands = flags & PATH_FLAG.commands && !(flags & PATH_FLAG.noCurves);
  const commands = hasCommands ? reader.bytes(Math.ceil(count / 4)) : undefined;
  let at: Point = { x: 0, y: 0 };
  const points = Array.from({ length: count }, (_, index) => {
    const command = commands ? (commands[index >> 2]! >> (2 * (index & 3))) & 3 : usualCommand;
    at = {
      x: command === COMMAND.vertical ? at.x : readCoordinate(reader),
      y: command === COMMAND.horizontal ? at.y : readCoordinate(reader),
    };
    if (command !== COMMAND.curve) return { at, before: at, after: at };
    return { at, before: readPoint(reader), after: readPoint(reader) };
  });
  return { isClosed: (flags & PATH_FLAG.closed) !== 0, points };
}

function readShape(reader: ByteReader, styleCount: number, allPaths: readonly Path[]): Shape | undefined {
  if (reader.u8() !== SHAPE_TAG) return skipUnknown(reader);
  const readIndex = (noun: string, count: number): number => {
    const index = reader.u8();
    if (index >= count)
      throw damaged(`a shape uses ${noun} ${index}, which the icon lacks`, reader.offset - 1);
    return index;
  };
  const style = readIndex('style', styleCount);
  const paths = readList(reader, () => allPaths[readIndex('path', allPaths.length)]);
  const flags = reader.u8();
  const matrix = readShapeMatrix(reader, flags);
  const [minimum, maximum] = flags & SHAPE_FLAG.scales ? [reader.u8(), reader.u8()] : [0, NO_MAXIMUM_SCALE];
  return {
    style,
    paths,
    matrix,
    minimumScale: minimum / SCALE_UNIT,
    maximumScale: maximum === NO_MAXIMUM_SCALE ? Infinity : maximum / SCALE_UNIT,
    transformers: flags & SHAPE_FLAG.transformers ? readList(reader, readTransformer) : [],
  };
}

function readShapeMatrix(reader: ByteReader, flags: number): Matrix | undefined {
  if (flags & SHAPE_FLAG.matrix) return readFloats(reader, 6);
  return flags & SHAPE_FLAG.translation
    ? [1, 0, 0, 1, readCoordinate(reader), readCoordinate(reader)]
    : undefined;
}

function readTransformer(reader: ByteReader): Outline | Projection | undefined {
  const tag = reader.u8();
  switch (tag) {
    case TRANSFORMER_TAG.stroke:
    case TRANSFORMER_TAG.contour: {
      const [width, options, miterLimit] = [reader.u8() - 128, reader.u8(), reader.u8()];
      const kind = tag === TRANSFORMER_TAG.stroke ? 'stroke' : 'contour';
      return { kind, width, join: options & 15, cap: options >> 4, miterLimit };
    }
    case TRANSFORMER_TAG.affine:
      return {
        kind: 'projection',
        factors: [0, 0, 1].flatMap((divisor) => [...readFloats(reader, 2), divisor]),
      };
    case TRANSFORMER_TAG.perspective:
      return { kind: 'projection', factors: readFloats(reader, 9) };
    default:
      return skipUnknown(reader);
  }
}

function readPoint(reader: ByteReader): Point {
  return { x: readCoordinate(reader), y: readCoordinate(reader) };
}

/** One byte for a whole number from -32 to 95, else two, in steps of 1/102 from -128. */
function readCoordinate(reader: ByteReader): number {
  const first = reader.u8();
  return first < 128 ? first - 32 : ((first & 127) * 256 + reader.u8()) / 102 - 128;
}

/** Each has a sign, 6 bits of exponent biased by 32, and 17 bits of mantissa. */
function readFloats(reader: ByteReader, count: number): number[] {
  return Array.from({ length: count }, () => {
    const bits = reader.u24();
    if (bits === 0) return 0;
    return (bits >> 23 ? -1 : 1) * 2 ** (((bits >> 17) & 63) - 32) * (1 + (bits & 0x1ffff) / 0x20000);
  });
}
