/**
 * The values that hold no others.
 *
 *   string, picture, I/O name   u32 length, bytes
 *   complex       real part, imaginary part
 *   fixed point   64 bits, counted in its smallest step; perhaps a byte of overflow status
 *   timestamp     128 bits: seconds since 1904 in the upper half, a fraction in the lower
 *   class object  u32 n levels; unless 0: the name with a length byte, padded to 4, a version of 8 bytes for each level,
 *                 then each level's data like a string. One level of version 0 is the class's default, and has no data.
 */
import { readDouble, readFloat } from '../../../binary/floats';
import { unsupported } from '../../../binary/format-error';
import { readPath } from '../payloads/path';
import type { LabviewPayloadReader } from '../payloads/payload-reader';
import { CODE, type DataType, type FixedPoint, type NumberType, numberTypeOf } from './data-type';
import { className } from './refnum-descriptor';
import { typeText } from './type-text';
import type { Content, Real } from './value';
import { ownSize } from './value-layout';
import { NAMED_REFNUMS, REFNUM } from './varieties';

export function readScalar(reader: LabviewPayloadReader, type: DataType): Content {
  const size = ownSize(type);
  if (size === undefined) {
    const content = type.problem ? undefined : readVarying(reader, type);
    if (!content) throw unsupported(`the size of a value of type “${typeText(type)}” is not known`);
    return content;
  }
  const number = numberTypeOf(type.code);
  if (number) return readNumber(reader, number);
  const { code, fixedPoint } = type;
  if (fixedPoint)
    return {
      kind: 'real',
      parts: reader.list(code === CODE.fixedPoint ? 1 : 2, () => readFixedPoint(reader, fixedPoint)),
    };
  switch (code) {
    case CODE.boolean:
    case CODE.wideBoolean:
      return { kind: 'boolean', isTrue: readBits(reader, size) !== 0n };
    case CODE.measurement: {
      const bits = readBits(reader, size);
      return {
        kind: 'timestamp',
        seconds: BigInt.asIntN(64, bits >> 64n),
        fraction: BigInt.asUintN(64, bits),
      };
    }
    case CODE.refnum:
      return { kind: 'refnum', refnum: reader.u32() };
    default:
      return { kind: 'bytes', bytes: reader.bytes(size) };
  }
}

function readVarying(reader: LabviewPayloadReader, { code, variety = 0 }: DataType): Content | undefined {
  if (code === CODE.path) return { kind: 'path', path: readPath(reader) };
  if (code === CODE.picture) return { kind: 'bytes', bytes: readCounted(reader) };
  if (code === CODE.string || code === CODE.ioName) return { kind: 'string', bytes: readCounted(reader) };
  if (code !== CODE.refnum) return undefined;
  if (variety === REFNUM.classObject) return readObject(reader);
  if (!NAMED_REFNUMS.includes(variety)) return undefined;
  const bytes = readCounted(reader);
  // The driver's own data follows: two strings, a u32 and another string.
  if (variety === REFNUM.driverNameWithData)
    reader.skip(reader.u32()).skip(reader.u32()).skip(4).skip(reader.u32());
  return { kind: 'string', bytes };
}

/** The name of the class that all others inherit from. A value does not store it. */
export const ROOT_CLASS = 'LabVIEW Object';

function readObject(reader: LabviewPayloadReader): Content {
  const levelCount = reader.u32();
  if (levelCount === 0) return { kind: 'object', className: ROOT_CLASS, levels: [] };
  const name = reader.pascalBytes();
  const versions = reader.skip(3 - (name.length % 4)).bytes(levelCount * 8);
  const isDefault = levelCount === 1 && versions.every((byte) => byte === 0);
  const levels = reader.list(isDefault ? 0 : levelCount, () => readCounted(reader));
  return { kind: 'object', className: className(name, reader.codePage), levels };
}

function readCounted(reader: LabviewPayloadReader): Uint8Array {
  return reader.bytes(reader.u32());
}

function readNumber(reader: LabviewPayloadReader, { form, size }: NumberType): Content {
  if (form === 'float') return { kind: 'real', parts: [readReal(reader, size)] };
  if (form === 'complex')
    return { kind: 'real', parts: [readReal(reader, size / 2), readReal(reader, size / 2)] };
  const bits = readBits(reader, size);
  return { kind: 'integer', integer: form === 'signed' ? BigInt.asIntN(size * 8, bits) : bits };
}

function readReal(reader: LabviewPayloadReader, size: number): Real {
  if (size === 4) return { size, number: readFloat(reader) };
  return size === 8 ? { size, number: readDouble(reader) } : { size: 16, bits: readBits(reader, 16) };
}

function readFixedPoint(
  reader: LabviewPayloadReader,
  { isSigned, wordLength, integerLength, hasOverflowStatus }: FixedPoint,
): Real {
  const bits = reader.u64();
  if (hasOverflowStatus) reader.skip(1);
  const steps = isSigned ? BigInt.asIntN(64, bits) : bits;
  return { size: 8, number: steps === 0n ? 0 : Number(steps) * 2 ** (integerLength - wordLength) };
}

function readBits(reader: LabviewPayloadReader, size: number): bigint {
  const bytes = reader.bytes(size);
  const append = (bits: bigint, byte: number): bigint => (bits << 8n) | BigInt(byte);
  return reader.order === 'big' ? bytes.reduce(append, 0n) : bytes.reduceRight(append, 0n);
}
