/**
 * Magic, u32 what; at 36, u32 data size, u32 field count, u32 hash table size and the table's words.
 * Then for each field: u16 flags, u16 name size, u32 type, count, data size, offset and next field.
 * Then the data, with each field's name and items at its offset. Items that vary in size are a u32 size and bytes.
 */
import type { ByteReader } from '../../../../binary/byte-reader';
import { damaged } from '../../../../binary/format-error';
import { stringIn } from '../string';
import { equalItems, FieldList, type Item, type MessageBody, readItem } from './fields';

const HEADER_SIZE = 68;
const FIELD_SIZE = 24;
const FIXED_SIZE = 2;

export function readHaikuMessage(reader: ByteReader): MessageBody {
  const what = reader.seek(4).typeCode();
  const [dataSize, fieldCount] = [reader.seek(36).u32(), reader.u32()];
  const table = reader.begin('the field table', HEADER_SIZE).section(fieldCount * FIELD_SIZE);
  const area = reader.begin('the data of the message').section(dataSize);
  const list = new FieldList();
  let usedSize = 0;
  while (table.remaining > 0) {
    const [flags, nameSize, type] = [table.u16(), table.u16(), table.typeCode()];
    const [count, size, offset] = [table.u32(), table.u32(), table.u32()];
    table.skip(4);
    const name = stringIn(area.begin('a field', offset).bytes(nameSize));
    const data = area.section(size).begin('an item');
    // Fields that shared a nested message would multiply the work at every level.
    usedSize += nameSize + size;
    if (usedSize > dataSize) throw damaged('the fields of the message overlap', data.fileOffset);
    const sizedItem = (): Item => readItem(data, data.u32());
    list.add(name, type, count, flags & FIXED_SIZE ? equalItems(data, count) : sizedItem);
  }
  return { what, fields: list.fields, size: reader.offset };
}
