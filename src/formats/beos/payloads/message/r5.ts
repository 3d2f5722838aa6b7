/**
 * Magic, u32 checksum, u32 size, u32 what, u8 flags, and a target and reply information if the flags say so.
 * Then fields, up to a flags byte that is not valid:
 *
 *   u8 flags, u32 type, count (unless single), data size, u8 name length, name, data
 *
 * Count and data size are u8 in a mini field, else u32. Items that vary in size are a u32 size and bytes, padded to 8.
 */
import type { ByteReader } from '../../../../binary/byte-reader';
import { stringIn } from '../string';
import { equalItems, FieldList, type Item, type MessageBody, readItem } from './fields';

const HAS_TARGET = 2;
const HAS_REPLY = 4;

const VALID = 1;
const MINI = 2;
const FIXED_SIZE = 4;
const SINGLE = 8;

export function readR5Message(source: ByteReader): MessageBody {
  const size = source.seek(8).u32();
  const reader = source.seek(0).section(size).seek(12);
  const what = reader.typeCode();
  const messageFlags = reader.u8();
  reader.skip((messageFlags & HAS_TARGET ? 4 : 0) + (messageFlags & HAS_REPLY ? 16 : 0)).begin('a field');
  const list = new FieldList();
  for (let flags = reader.u8(); flags & VALID; flags = reader.u8()) {
    const readNumber = (): number => (flags & MINI ? reader.u8() : reader.u32());
    const type = reader.typeCode();
    const count = flags & SINGLE ? 1 : readNumber();
    const dataSize = readNumber();
    const name = stringIn(reader.pascalBytes());
    const data = reader.section(dataSize).begin('an item');
    const sizedItem = (): Item => readItem(data, data.align(8).u32());
    list.add(name, type, count, flags & FIXED_SIZE ? equalItems(data, count) : sizedItem);
  }
  return { what, fields: list.fields, size };
}
