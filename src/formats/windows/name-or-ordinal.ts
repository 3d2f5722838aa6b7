/** 32-bit: FFFF and a u16, or NUL-ended UTF-16. 16-bit: FF and a u16, or NUL-ended bytes. */
import type { ByteReader } from '../../binary/byte-reader';
import type { ByteWriter } from '../../binary/byte-writer';
import { unitsToString } from '../../text/code-units';
import type { NameOrOrdinal } from './resource';

export function readNameOrOrdinal32(reader: ByteReader): NameOrOrdinal {
  return reader.u16() === 0xffff ? reader.u16() : reader.seek(reader.offset - 2).nulEndedUtf16();
}

export function writeNameOrOrdinal32(writer: ByteWriter, value: NameOrOrdinal): void {
  if (typeof value === 'number') writer.u16(0xffff).u16(value);
  else writer.utf16(value).u16(0);
}

export function lengthOfNameOrOrdinal32(value: NameOrOrdinal): number {
  return typeof value === 'number' ? 4 : 2 * value.length + 2;
}

/** A name comes in stored form, one character per byte. */
export function readNameOrOrdinal16(reader: ByteReader): NameOrOrdinal {
  return reader.u8() === 0xff ? reader.u16() : unitsToString(reader.seek(reader.offset - 1).nulEndedBytes());
}

export function writeNameOrOrdinal16(writer: ByteWriter, value: NameOrOrdinal): void {
  if (typeof value === 'number') writer.u8(0xff).u16(value);
  else writer.latin1(value).u8(0);
}
