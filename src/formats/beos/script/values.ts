/** Payloads as .rdef expressions, where the grammar has a readable one. */
import type { ByteOrder } from '../../../binary/byte-reader';
import { unlessFaulty } from '../../../binary/format-error';
import { isMessage, parseMessage } from '../payloads/message/message';
import { STRING_TYPES } from '../payloads/string';
import {
  LARGEST_PLAUSIBLE_NUMBER,
  parseVersion,
  RECORD_SIZE,
  VARIETIES,
  WORDS_SIZE,
} from '../payloads/version';
import { braced, codeLiteral, numberLiteral, rawLiteral, stringLiteral } from './literals';

const DEEPEST_MESSAGE = 16;
const LAUNCH_MODES = ['B_SINGLE_LAUNCH', 'B_MULTIPLE_LAUNCH', 'B_EXCLUSIVE_LAUNCH'];
const SHORT_INFO_END = WORDS_SIZE + 64;

export interface Expression {
  readonly text: string;
  /** The type code that the compiler gives it unless another is stated. */
  readonly type: string;
}

export function raw(bytes: Uint8Array): Expression {
  return { text: rawLiteral(bytes), type: 'RAWT' };
}

export function readable(
  type: string,
  bytes: Uint8Array,
  order: ByteOrder,
  depth = 0,
): Expression | undefined {
  if (STRING_TYPES.includes(type) && bytes.at(-1) === 0)
    return { text: stringLiteral(bytes.subarray(0, -1)), type: 'CSTR' };
  const number = numberLiteral(type, bytes, order);
  if (number) return { text: number, type };
  const text = isMessage(bytes) && depth < DEEPEST_MESSAGE && unlessFaulty(() => message(bytes, depth));
  return text ? { text, type: 'MSGG' } : undefined;
}

/** Nothing for a message that could not be built by adding one item after another. */
function message(bytes: Uint8Array, depth: number): string | undefined {
  const { what, fields, size, byteOrder } = parseMessage(bytes);
  const isPlain = fields.every(
    ({ name, items }) =>
      name !== '' &&
      !name.includes('\uFFFD') &&
      items.length > 0 &&
      items.every((item) => item.bytes.length > 0),
  );
  if (!isPlain || size !== bytes.length || new Set(fields.map(({ name }) => name)).size < fields.length)
    return undefined;
  const lines = fields.flatMap(({ name, type, items }) => {
    const values = items.map((item) => readable(type, item.bytes, byteOrder, depth + 1));
    // All the items of a field must have one data type.
    const isUniform = values.every((value) => value && value.type === values[0]!.type);
    const label = stringLiteral(new TextEncoder().encode(name));
    return items.map((item, index) => {
      const value = isUniform ? values[index]! : raw(item.bytes);
      return `${value.type === type ? '' : `#${codeLiteral(type)} `}${label} = ${value.text}`;
    });
  });
  const start = what === '\0\0\0\0' ? 'message' : `message(${codeLiteral(what)})`;
  return lines.length > 0 ? `${start} ${braced(lines)}` : start;
}

export function launchFlags(bytes: Uint8Array, order: ByteOrder): string | undefined {
  const number = numberLiteral('LONG', bytes, order);
  if (number === undefined) return undefined;
  const flags = Number(number);
  const mode = flags >>> 4 === 0 && LAUNCH_MODES[flags & 3];
  if (!mode) return number;
  return [mode, ...(flags & 4 ? ['B_BACKGROUND_APP'] : []), ...(flags & 8 ? ['B_ARGV_ONLY'] : [])].join(
    ' | ',
  );
}

/** `app_version` is one record. BeOS stored a second for the system, so two make an array. */
export function version(bytes: Uint8Array, order: ByteOrder): Expression | undefined {
  if (bytes.length !== RECORD_SIZE && bytes.length !== 2 * RECORD_SIZE) return undefined;
  const first = versionRecord(bytes.subarray(0, RECORD_SIZE), order);
  if (!first) return undefined;
  if (bytes.length === RECORD_SIZE) return { text: first, type: 'APPV' };
  const rest = bytes.subarray(RECORD_SIZE);
  return { text: `array ${braced([first, versionRecord(rest, order) ?? rawLiteral(rest)])}`, type: 'RAWT' };
}

function versionRecord(record: Uint8Array, order: ByteOrder): string | undefined {
  const { application, byteOrder } = parseVersion(record, order);
  const { numbers, variety, internal } = application;
  const isSound = variety < VARIETIES.length && numbers.every((number) => number <= LARGEST_PLAUSIBLE_NUMBER);
  const infos = [record.subarray(WORDS_SIZE, SHORT_INFO_END), record.subarray(SHORT_INFO_END)];
  if (!isSound || byteOrder !== order || infos.some((info) => info.at(-1) !== 0)) return undefined;
  // Stale bytes after a description's NUL stay in its string.
  const [short, long] = infos.map((info) => {
    let end = info.length;
    while (info[end - 1] === 0) end--;
    return stringLiteral(info.subarray(0, end));
  });
  return `app_version ${braced([
    ...['major', 'middle', 'minor'].map((field, index) => `${field} = ${numbers[index]}`),
    `variety = B_APPV_${VARIETIES[variety]!.toUpperCase().replace(' ', '_')}`,
    `internal = ${internal}`,
    `short_info = ${short}`,
    `long_info = ${long}`,
  ])}`;
}
