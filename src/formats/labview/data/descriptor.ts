/**
 * A type descriptor: u16 length, u8 flags, u8 code, a body, then perhaps a label with a length byte, and padding.
 * Where a body has a member, it is a whole descriptor before 8.0 (nested), and an index into a table since.
 *
 *   number      nothing; from 8.6 one more byte, as after the next two
 *   enum        u16 n, n names, padding to 2
 *   quantity    u16 n, n pairs of i16 base unit and exponent
 *   string, path, picture   u32 -1
 *   array       u16 rank, a u32 for each dimension, member
 *   cluster     u16 n, n members
 *   block       u32 size
 *   repeat      count (u32 in a table), member
 *   measurement u16 kind
 *   refnum      u16 kind, and more
 *   I/O name    u32 -1, u16 kind, and more
 *   fixed point u16 flags, u16 word length, i32 integer word length, the range
 *   set         member
 *   map         u16 2, the key's member, the value's
 *   typedef     nested: u32, file name, padding to 2, descriptor
 *               table:  u32, u32 n, n parts of the name, a descriptor whose length is wrong
 *   pane        nested: u16 n, u16 pattern, n u16 flags, n members
 *               table:  u16 n, n members, u16, u16 pattern, n flags (u32 from 2010, u16 before), and more
 *
 * A table: u32 n, n descriptors, a count, and that many indexes, which other payloads refer to by position from 1.
 */
import { attempt, damaged, FormatError, unlessFaulty } from '../../../binary/format-error';
import { checkLimit } from '../../../binary/limits';
import type { CodePage } from '../../../text/code-pages';
import { LabviewPayloadReader, qualifiedName } from '../payloads/payload-reader';
import { CODE, type DataType, type FixedPoint, isEnum, isQuantity, numberTypeOf } from './data-type';
import { readRefnumDetails } from './refnum-descriptor';

const HEADER_SIZE = 4;
const HAS_LABEL = 0x40;
const LARGEST_TABLE = 8 * 1024 * 1024;
const MOST_BROKEN_DESCRIPTORS = 1000;

export interface TypeTable {
  readonly types: readonly DataType[];
  /** The types that other payloads refer to. */
  readonly listed: readonly DataType[];
}

interface Form {
  readonly codePage: CodePage;
  /** Absent in the nested form. */
  readonly table?: readonly DataType[];
  readonly major?: number;
}

export function parseNestedType(bytes: Uint8Array, codePage: CodePage): DataType {
  return readNestedType(new LabviewPayloadReader(bytes, codePage, 'the type descriptor'));
}

export function readNestedType(reader: LabviewPayloadReader): DataType {
  return readInline(reader, { codePage: reader.codePage }, 0);
}

/** `major` is the version that saved the table. */
export function parseTypeTable(bytes: Uint8Array, codePage: CodePage, major?: number): TypeTable {
  return readTypeTable(new LabviewPayloadReader(bytes, codePage, 'the type table'), major);
}

export function readTypeTable(reader: LabviewPayloadReader, major?: number): TypeTable {
  const types = readDescriptors(reader, major);
  return { types, listed: reader.list(reader.variableWord(), () => readIndex(reader, types)) };
}

/** The first half of a table. A descriptor that cannot be read costs only itself. */
export function readDescriptors(reader: LabviewPayloadReader, major?: number): DataType[] {
  const { codePage, offset } = reader;
  const descriptors = reader.list(reader.u32(), () => nextDescriptor(reader));
  reader.limit(reader.offset - offset, LARGEST_TABLE, 'bytes of types');
  const types = descriptors.map((bytes): DataType => ({ code: bytes[3]!, flags: bytes[2]!, members: [] }));
  let brokenCount = 0;
  descriptors.forEach((descriptor, index) => {
    const type = attempt(() => parseDescriptor(descriptor, { codePage, table: types, major }, 0));
    if (type instanceof FormatError)
      reader.limit(++brokenCount, MOST_BROKEN_DESCRIPTORS, 'broken descriptors');
    Object.assign(types[index]!, type instanceof FormatError ? { problem: type.message } : type);
  });
  return types;
}

function nextDescriptor(reader: LabviewPayloadReader): Uint8Array {
  const start = reader.offset;
  const length = reader.u16();
  if (length < HEADER_SIZE) throw damaged(`a type descriptor has a length of ${length}, less than 4`, start);
  return reader.seek(start).bytes(length);
}

function readInline(reader: LabviewPayloadReader, form: Form, depth: number): DataType {
  return parseDescriptor(nextDescriptor(reader), form, depth + 1);
}

export function readIndex(reader: LabviewPayloadReader, table: readonly DataType[]): DataType {
  const index = reader.variableWord();
  const type = table[index];
  if (!type) throw damaged(`the type table has no type ${index}`);
  return type;
}

function parseDescriptor(bytes: Uint8Array, form: Form, depth: number): DataType {
  checkLimit('nesting', depth);
  const reader = new LabviewPayloadReader(bytes, form.codePage, 'a type descriptor');
  const flags = reader.skip(2).u8();
  const type: DataType = { code: reader.u8(), flags, members: [] };
  const isBodyKnown = readBody(reader, type, form, depth);
  // The nested form may have a label without the flag.
  if (flags & HAS_LABEL || (isBodyKnown && !form.table)) type.label ??= findLabel(reader, isBodyKnown);
  return type;
}

/** Returns whether it has reached the end of the body. */
function readBody(reader: LabviewPayloadReader, type: DataType, form: Form, depth: number): boolean {
  const { table } = form;
  const members = (count: number): DataType[] =>
    reader.list(count, () => (table ? readIndex(reader, table) : readInline(reader, form, depth)));

  if (isEnum(type.code)) type.items = reader.shortTexts(reader.u16()).map(({ text }) => text);
  if (isQuantity(type.code)) {
    type.units = reader.list(reader.u16(), () => ({ base: reader.i16(), exponent: reader.i16() }));
  }
  switch (type.code) {
    case CODE.void:
    case CODE.boolean:
    case CODE.variant:
      return true;
    case CODE.string:
    case CODE.path:
    case CODE.picture:
      reader.skip(4);
      return true;
    case CODE.array:
    case CODE.subarray:
      type.rank = reader.u16();
      if (type.rank === 0) throw damaged('an array has no dimensions');
      reader.limit(type.rank, 64, 'dimensions').skip(type.rank * 4);
      type.members = members(1);
      return true;
    case CODE.set:
      type.members = members(1);
      return true;
    case CODE.map:
      if (reader.u16() !== 2) throw damaged('a map does not have one key and one value');
      type.members = members(2);
      return true;
    case CODE.ioName:
      type.variety = reader.skip(4).u16();
      return false;
    case CODE.fixedPoint:
    case CODE.complexFixedPoint:
      type.fixedPoint = readFixedPoint(reader);
      return false;
    case CODE.cluster:
      type.members = members(reader.u16());
      return true;
    case CODE.alignedBlock:
      type.count = reader.u32();
      return false;
    case CODE.block:
      type.count = reader.u32();
      return true;
    case CODE.repeat:
      type.count = table ? reader.u32() : reader.variableWord();
      type.members = members(1);
      return true;
    case CODE.refnum:
    case CODE.measurement:
      type.variety = reader.u16();
      if (type.code === CODE.refnum && table)
        Object.assign(type, refnumDetails(reader.fork(), type.variety, table));
      return false;
    case CODE.typedef:
      readTypedef(reader, type, form, depth);
      return true;
    case CODE.pane: {
      const count = reader.u16();
      if (table) type.members = members(count);
      type.pattern = reader.skip(table ? 2 : 0).u16();
      const isWide = table && (form.major === undefined ? reader.remaining > count * 4 : form.major >= 10);
      type.terminalFlags = reader.list(count, () => (isWide ? reader.u32() : reader.u16()));
      if (!table) type.members = members(count);
      return false;
    }
    default:
      return numberTypeOf(type.code) !== undefined;
  }
}

/** The layouts vary with the version, so what does not fit is left out. */
function refnumDetails(
  reader: LabviewPayloadReader,
  variety: number,
  table: readonly DataType[],
): Partial<DataType> | undefined {
  return unlessFaulty(() => readRefnumDetails(reader, variety, () => readIndex(reader, table)));
}

function readFixedPoint(reader: LabviewPayloadReader): FixedPoint {
  const [flags, wordLength, integerLength] = [reader.u16(), reader.u16(), reader.i32()];
  return {
    isSigned: (flags & 0x40) !== 0,
    hasOverflowStatus: (flags & 0x800) !== 0,
    wordLength,
    integerLength,
  };
}

function readTypedef(reader: LabviewPayloadReader, type: DataType, form: Form, depth: number): void {
  reader.skip(4);
  type.fileName = qualifiedName(reader.shortTexts(form.table ? reader.u32() : 1));
  const inner = form.table
    ? parseDescriptor(reader.rest(), form, depth + 1)
    : readInline(reader.align(2), form, depth);
  type.members = [inner];
  type.label = inner.label;
}

/** The label is the text that ends the descriptor, but for one zero byte. In an unknown body it must look like text. */
function findLabel(reader: LabviewPayloadReader, isBodyKnown: boolean): string | undefined {
  const tail = reader.rest().subarray(-257);
  const lastStart = isBodyKnown ? 2 : tail.length;
  for (let start = 0; start <= lastStart && start < tail.length; start++) {
    const end = start + 1 + tail[start]!;
    if (end === start + 1 || !(end === tail.length || (end === tail.length - 1 && tail[end] === 0))) continue;
    const label = reader.decode(tail.subarray(start + 1, end));
    if (isBodyKnown || !/[^\t\n\r -\uFFFF]/.test(label)) return label;
  }
  return undefined;
}
