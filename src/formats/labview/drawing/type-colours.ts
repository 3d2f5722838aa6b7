/** The colour of a type's wires, terminals and constants. */
import type { Colour } from '../../../previews/scene/scene';
import { CODE, type DataType, numberTypeOf, underlying } from '../data/data-type';
import {
  elementOf,
  isChannel,
  isClassObject,
  isErrorCluster,
  isNamedRefnum,
  isTimestamp,
} from '../data/type-shapes';

export const TYPE_COLOURS = {
  integer: '#0000ff',
  real: '#ff7f00',
  fixedPoint: '#666699',
  boolean: '#007f00',
  string: '#ff00ff',
  refnum: '#007f7f',
  name: '#660066',
  numericCluster: '#993300',
  error: '#7f7f00',
  waveform: '#990000',
  object: '#cc0066',
  unknown: '#000000',
} as const;

const COLOURS_BY_CODE: Readonly<Record<number, Colour>> = {
  [CODE.boolean]: TYPE_COLOURS.boolean,
  [CODE.wideBoolean]: TYPE_COLOURS.boolean,
  [CODE.string]: TYPE_COLOURS.string,
  [CODE.substring]: TYPE_COLOURS.string,
  [CODE.cString]: TYPE_COLOURS.string,
  [CODE.pascalString]: TYPE_COLOURS.string,
  [CODE.cluster]: TYPE_COLOURS.string,
  [CODE.path]: TYPE_COLOURS.refnum,
  [CODE.refnum]: TYPE_COLOURS.refnum,
  [CODE.picture]: TYPE_COLOURS.integer,
  [CODE.ioName]: TYPE_COLOURS.name,
  [CODE.variant]: TYPE_COLOURS.name,
  [CODE.measurement]: TYPE_COLOURS.waveform,
  [CODE.fixedPoint]: TYPE_COLOURS.fixedPoint,
  [CODE.complexFixedPoint]: TYPE_COLOURS.fixedPoint,
};

/** Arrays, sets, maps and channels have the colour of what they hold. */
export function colourOfType(dataType: DataType | undefined): Colour {
  if (!dataType) return TYPE_COLOURS.unknown;
  const carried = isChannel(dataType) ? underlying(dataType).members[0] : undefined;
  const type = elementOf(carried ?? dataType);
  if (isErrorCluster(type)) return TYPE_COLOURS.error;
  if (type.code === CODE.cluster && holdsOnlyNumbers(type)) return TYPE_COLOURS.numericCluster;
  // A class may choose another colour, but that is kept in the class's file.
  if (isClassObject(type)) return TYPE_COLOURS.object;
  if (isNamedRefnum(type)) return TYPE_COLOURS.name;
  return colourOfCode(type.code);
}

/** Where nothing but the type's code is known. */
export function colourOfCode(code: number): Colour {
  const form = numberTypeOf(code)?.form;
  if (form) return form === 'signed' || form === 'unsigned' ? TYPE_COLOURS.integer : TYPE_COLOURS.real;
  return COLOURS_BY_CODE[code] ?? TYPE_COLOURS.unknown;
}

/** A cluster of numbers inside it makes it a mixed one. */
function holdsOnlyNumbers({ members }: DataType): boolean {
  return members.every((member) => {
    const type = underlying(member);
    return numberTypeOf(type.code) || type.code === CODE.fixedPoint || isTimestamp(type);
  });
}
