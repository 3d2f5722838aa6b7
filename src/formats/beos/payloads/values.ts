/** Numbers, points, rectangles and colours: one or more values back to back, in the byte order of what holds them. */
import { type ByteOrder, ByteReader } from '../../../binary/byte-reader';
import { bytesToHex } from '../../../binary/bytes';
import { doubleText, floatText, readDouble, readFloat } from '../../../binary/floats';
import { damaged } from '../../../binary/format-error';
import { swatch } from '../../../media/pixels';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { Cell } from '../../../previews/preview';
import { counted, hex } from '../../../text/numbers';
import { checkCount } from './count-limits';

interface Value {
  readonly text: string;
  readonly cells: Cell[];
}

export interface ValueType {
  readonly size: number;
  readonly columns: string[];
  readonly read: (reader: ByteReader) => Value;
}

const VALUES_IN_LABEL = 60;

function scalar(size: number, readText: (reader: ByteReader) => string): ValueType {
  const read = (reader: ByteReader): Value => {
    const text = readText(reader);
    return { text, cells: [text] };
  };
  return { size, columns: ['Value'], read };
}

function integer(size: number, sign: 'signed' | 'unsigned' | 'address'): ValueType {
  const read = (reader: ByteReader): Value => {
    const bytes = reader.bytes(size);
    const digits = `0x${bytesToHex(reader.order === 'big' ? bytes : bytes.toReversed()).toUpperCase()}`;
    if (sign === 'address') return { text: digits, cells: [digits] };
    const text = String(sign === 'signed' ? BigInt.asIntN(size * 8, BigInt(digits)) : BigInt(digits));
    return { text, cells: [text, digits] };
  };
  return { size, columns: sign === 'address' ? ['Value'] : ['Value', 'Hex'], read };
}

function floats(...columns: string[]): ValueType {
  const read = (reader: ByteReader): Value => {
    const cells = columns.map(() => floatText(readFloat(reader)));
    return { text: `(${cells.join(', ')})`, cells };
  };
  return { size: 4 * columns.length, columns, read };
}

function readColour(reader: ByteReader): Value {
  const bytes = reader.bytes(4);
  const text = `#${bytesToHex(bytes[3] === 0xff ? bytes.subarray(0, 3) : bytes).toUpperCase()}`;
  const picture = swatch(bytes[0]!, bytes[1]!, bytes[2]!, bytes[3]);
  return { text, cells: [{ text, picture }, ...Array.from(bytes, String)] };
}

function booleanText(byte: number): string {
  return ['false', 'true'][byte] ?? `true (${byte})`;
}

function characterText(byte: number): string {
  return byte >= 0x20 && byte < 0x7f ? `'${String.fromCharCode(byte)}'` : hex(byte, 2);
}

function timeText(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace('T', ' ').replace('.000Z', ' UTC');
}

/** The types that are as wide as a pointer have a second form. */
const VALUE_TYPES = new Map<string, [ValueType, ValueType?]>([
  ['BOOL', [scalar(1, (reader) => booleanText(reader.u8()))]],
  ['BPNT', [floats('X', 'Y')]],
  ['BYTE', [integer(1, 'signed')]],
  ['CHAR', [scalar(1, (reader) => characterText(reader.u8()))]],
  ['DBLE', [scalar(8, (reader) => doubleText(readDouble(reader)))]],
  ['FLOT', [scalar(4, (reader) => floatText(readFloat(reader)))]],
  ['LLNG', [integer(8, 'signed')]],
  ['LONG', [integer(4, 'signed')]],
  ['OFFT', [integer(8, 'signed')]],
  ['PNTR', [integer(4, 'address'), integer(8, 'address')]],
  ['RECT', [floats('Left', 'Top', 'Right', 'Bottom')]],
  ['RGBC', [{ size: 4, columns: ['Colour', 'Red', 'Green', 'Blue', 'Alpha'], read: readColour }]],
  ['SHRT', [integer(2, 'signed')]],
  ['SIZT', [integer(4, 'unsigned'), integer(8, 'unsigned')]],
  ['SSZT', [integer(4, 'signed'), integer(8, 'signed')]],
  ['TIME', [scalar(4, (reader) => timeText(reader.i32()))]],
  ['UBYT', [integer(1, 'unsigned')]],
  ['ULLG', [integer(8, 'unsigned')]],
  ['ULNG', [integer(4, 'unsigned')]],
  ['USHT', [integer(2, 'unsigned')]],
]);

export function valueTypeOf(type: string, dataSize: number): ValueType | undefined {
  const [usual, wide] = VALUE_TYPES.get(type) ?? [];
  return wide?.size === dataSize ? wide : usual;
}

export function decodeValues(
  payload: Uint8Array,
  order: ByteOrder,
  { size, columns, read }: ValueType,
): Decoded {
  const count = payload.length / size;
  if (!Number.isInteger(count)) {
    throw damaged(`values of ${size} bytes cannot fill ${counted(payload.length, 'byte')}`);
  }
  checkCount('values', count);
  const reader = new ByteReader(payload, order);
  const values = Array.from({ length: count }, () => read(reader));
  const label = labelFrom(
    values
      .slice(0, VALUES_IN_LABEL)
      .map(({ text }) => text)
      .join(', '),
  );
  if (count === 1)
    return { label, preview: { kind: 'table', columns, rows: values.map(({ cells }) => cells) } };
  const rows = values.map(({ cells }, index) => [String(index), ...cells]);
  return { label, preview: { kind: 'table', columns: ['Index', ...columns], rows } };
}
