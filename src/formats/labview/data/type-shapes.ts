/** Questions about a type that look through its typedefs. */
import { CODE, type DataType, numberTypeOf, underlying } from './data-type';
import { MEASUREMENT, NAMED_REFNUMS, REFNUM } from './varieties';

const COLLECTIONS: readonly number[] = [CODE.array, CODE.subarray, CODE.set, CODE.map];
/** A damaged type may contain itself. */
const DEEPEST_COLLECTION = 8;

/** What an array or a set holds, a map's values, and any other type itself. */
export function elementOf(dataType: DataType): DataType {
  let type = underlying(dataType);
  for (let depth = 0; depth < DEEPEST_COLLECTION && COLLECTIONS.includes(type.code); depth++)
    type = underlying(type.members.at(-1) ?? type);
  return type;
}

/** Substrings and subarrays are the compiler's: an author sees strings and arrays. */
export function asAuthorSees(type: DataType): DataType {
  if (type.code === CODE.substring) return { ...type, code: CODE.string };
  return type.code === CODE.subarray && type.members[0] ? { ...type, code: CODE.array } : type;
}

/** 0 unless it is an array. */
export function rankOf(type: DataType | undefined): number {
  return (type && underlying(type).rank) ?? 0;
}

/** Status, code and source, whatever they are called. */
export function isErrorCluster(dataType: DataType | undefined): boolean {
  const type = dataType && underlying(dataType);
  if (type?.code !== CODE.cluster || type.members.length !== 3) return false;
  const [status, code, source] = type.members.map((member) => underlying(member).code);
  return status === CODE.boolean && numberTypeOf(code!)?.name === 'I32' && source === CODE.string;
}

export function isClassObject({ code, variety }: DataType): boolean {
  return code === CODE.refnum && variety === REFNUM.classObject;
}

/** A channel wire's type is a reference in a typedef that LabVIEW generates, as `Stream-dbl.lvlib:)Channel.ctl`. */
export function isChannel(type: DataType | undefined): boolean {
  return type?.fileName?.endsWith(')Channel.ctl') ?? false;
}

export function isTimestamp({ code, variety }: DataType): boolean {
  return code === CODE.measurement && variety === MEASUREMENT.timestamp;
}

/** A refnum whose value is a name, such as a VISA resource. */
export function isNamedRefnum({ code, variety = 0 }: DataType): boolean {
  return code === CODE.refnum && NAMED_REFNUMS.includes(variety);
}
