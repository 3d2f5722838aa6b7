/** A type's abbreviation or symbol, as terminals and the cells of growable nodes show it. */
import type { Point } from '../../../../media/media-types';
import type { Colour } from '../../../../previews/scene/scene';
import { CODE, type DataType, isEnum, numberTypeOf, underlying } from '../../data/data-type';
import {
  elementOf,
  isClassObject,
  isErrorCluster,
  isNamedRefnum,
  isTimestamp,
  rankOf,
} from '../../data/type-shapes';
import { small, word } from '../glyphs/lettering';
import { line, type Mark, solid, type Stamp, stamp } from '../glyphs/pen';

/** Each fits 13 by 5 pixels. */
const OUTLINES = {
  cluster: 'm-6-2h4v2h-4zm7 0h5m-12 4h4m3-2h2v2h-2zm4 1h1',
  path: 'm-6-2h2v2h-2zm2 1h3l2 2h3m0-1h2v2h-2z',
  refnum: 'm-2-2h3l2 2v2h-5z',
  variant: 'm-5 0h2l3-2l3 2l-3 2l-3-2m6 0h2',
  timestamp: 'm-2-2h4l-4 4h4z',
  waveform: 'm-6 0q3-5 6 0q3 5 6 0',
  picture: 'm-6 2l3-4l3 4zm8-4h4v4h-4z',
};
const WORDS: Readonly<Record<number, string>> = {
  [CODE.boolean]: 'TF',
  [CODE.wideBoolean]: 'TF',
  [CODE.string]: 'abc',
  [CODE.cString]: 'abc',
  [CODE.pascalString]: 'abc',
  [CODE.ioName]: 'I/O',
  [CODE.fixedPoint]: 'FXP',
  [CODE.complexFixedPoint]: 'CFX',
};
const SHAPES: Readonly<Record<number, keyof typeof OUTLINES>> = {
  [CODE.cluster]: 'cluster',
  [CODE.path]: 'path',
  [CODE.refnum]: 'refnum',
  [CODE.variant]: 'variant',
  [CODE.measurement]: 'waveform',
  [CODE.picture]: 'picture',
};

/** 7 pixels high. An array's brackets are thicker from its second dimension on. */
export function largeTypeSymbol(type: DataType | undefined, { x, y }: Point, colour: Colour): Mark {
  if (!type) return [];
  const rank = rankOf(type);
  const brackets = `M${x - 8} ${y - 4}h-2v8h2M${x + 8} ${y - 4}h2v8h-2`;
  const thickening = rank > 1 ? `M${x - 9} ${y - 4}v8M${x + 9} ${y - 4}v8` : '';
  return [...symbolOf(type, word)(x, y, colour), ...(rank > 0 ? line(brackets + thickening, colour) : [])];
}

/** 5 pixels high. There is no room for an array's element. */
export function smallTypeSymbol(type: DataType | undefined, { x, y }: Point, colour: Colour): Mark {
  if (!type) return [];
  return rankOf(type) > 0
    ? line(`M${x - 2} ${y - 2}h-2v4h2m4 0h2v-4h-2`, colour)
    : symbolOf(type, small)(x, y, colour);
}

function symbolOf(whole: DataType, write: typeof word): Stamp {
  const type = elementOf(whole);
  const text = wordFor(underlying(whole), type);
  if (text) return (x, y, colour) => write(text, x, y, colour);
  if (isEnum(type.code)) return stamp('m-2-2l-2 2l2 2zm4 0l2 2l-2 2z', solid);
  const shape = isTimestamp(type) ? 'timestamp' : SHAPES[type.code];
  return shape ? stamp(OUTLINES[shape]) : () => [];
}

function wordFor(whole: DataType, type: DataType): string | undefined {
  if (whole.code === CODE.set) return 'SET';
  if (whole.code === CODE.map) return 'MAP';
  if (isErrorCluster(type)) return 'ERR';
  if (isClassObject(type)) return 'OBJ';
  if (isNamedRefnum(type)) return 'I/O';
  return isEnum(type.code) ? undefined : (numberTypeOf(type.code)?.name ?? WORDS[type.code]);
}
