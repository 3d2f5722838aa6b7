/** Writes a heap as LabVIEW 2009 and later do. Of the product it uses only the tables of names. */
import { CLASS_NAMES } from '../../../src/formats/labview/heap/class-names';
import { COMMON_FIELDS, type FieldName, OWN_FIELDS } from '../../../src/formats/labview/heap/field-names';
import { bigEndian, type ByteBuilder, toBytes } from '../bytes';

export type Point = readonly [x: number, y: number];
export type Box = readonly [x: number, y: number, width: number, height: number];

export interface HeapObject {
  className: string;
  /** 0 for none. */
  uid: number;
  fields: Fields;
}

/** An undefined field is left out, and an undefined element is a gap. */
export type Value = number | string | Uint8Array | HeapObject | { refersTo: number } | Value[] | undefined;
export type Fields = Partial<Record<FieldName, Value>>;

export const HIDDEN = 8;
export const TRANSPARENT = 0x01000000;

export function object(className: string, uid: number, fields: Fields): HeapObject {
  return { className, uid, fields };
}

export const reference = ({ uid }: { uid: number }) => ({ refersTo: uid });
export const colour = (value: number) => bigEndian().u32(value).finish();
export const float = (value: number) => bigEndian().f64(value).finish();
export const point = ([x, y]: Point) => bigEndian().u16(y, x).finish();
export const image = (id: number) => object('Image', 0, { ImageResID: id });

export function rectangle([x, y, width, height]: Box, [left, top]: Point | Box = [0, 0]) {
  return bigEndian()
    .u16(y - top, x - left, y - top + height, x - left + width)
    .finish();
}

const [OPEN, LEAF, CLOSE] = [0, 1, 2];
const [ROOT_TAG, ELEMENT_TAG] = [-7, -6];
const [CLASS, UID, LENGTH, INDEX] = [-2, -3, -5, -6];

const numbersOf = (names: object) =>
  new Map(Object.entries(names).map(([number, name]) => [name, Number(number)]));
const CLASS_NUMBERS = numbersOf(CLASS_NAMES);
const COMMON_TAGS = numbersOf(COMMON_FIELDS);
const OWN_TAGS = new Map(Object.entries(OWN_FIELDS).map(([name, fields]) => [name, numbersOf(fields)]));

/** The bytes before compression. `root` is a panel's window or a diagram. */
export function buildHeap(root: Value): Uint8Array {
  const records = bigEndian();
  write(records, ROOT_TAG, object('oHExt', 0, { root }), []);
  return bigEndian().u32(records.length).bytes(records.finish()).finish();
}

type Attribute = [id: number, value: number];

function write(output: ByteBuilder, tag: number, value: Value, attributes: Attribute[]) {
  if (value === undefined) return;
  const head = (role: number, sizeCode: number, all: Attribute[]) => {
    output.u16((sizeCode << 13) | (all.length > 0 ? 0x1000 : 0) | (role << 10) | (tag + 31));
    if (all.length > 0) output.u8(all.length);
    for (const [id, number] of all) {
      if (Math.abs(number) < 0x8000) output.u8(id).u16(number);
      else output.u8(id).u16(0x8000).u32(number);
    }
  };
  if (typeof value !== 'object' || value instanceof Uint8Array) {
    const content = typeof value === 'number' ? shortest(value) : toBytes(value);
    head(LEAF, content.length <= 4 ? content.length : 6, attributes);
    if (content.length > 0xffff) output.u8(0xfe).u32(content.length);
    else if (content.length >= 0xfe) output.u8(0xff).u16(content.length);
    else if (content.length > 4) output.u8(content.length);
    output.bytes(content);
  } else if ('refersTo' in value) {
    head(LEAF, 0, [[UID, value.refersTo], ...attributes]);
  } else if (Array.isArray(value)) {
    head(OPEN, 0, [[LENGTH, value.length], ...attributes]);
    value.forEach((element, index) =>
      write(
        output,
        ELEMENT_TAG,
        element,
        index > 0 && value[index - 1] === undefined ? [[INDEX, index]] : [],
      ),
    );
    head(CLOSE, 0, []);
  } else {
    const { className, uid, fields } = value;
    const identity: Attribute[] = [[CLASS, numberOf(className, CLASS_NUMBERS)]];
    if (uid !== 0) identity.push([UID, uid]);
    head(OPEN, 0, [...identity, ...attributes]);
    for (const [name, field] of Object.entries(fields))
      write(output, numberOf(name, OWN_TAGS.get(className) ?? COMMON_TAGS), field, []);
    head(CLOSE, 0, []);
  }
}

function numberOf(name: string, numbers: Map<string, number>) {
  if (!numbers.has(name)) throw new Error(`A heap has no ${name} here`);
  return numbers.get(name)!;
}

function shortest(value: number) {
  const size = [1, 2, 3].find((each) => value >= -(256 ** each) / 2 && value < 256 ** each / 2) ?? 4;
  return bigEndian()
    .u32(value)
    .finish()
    .subarray(4 - size);
}
