/**
 * Magic, u32 size, u32 what, 4 unused. Then sections, padded to 8: u32 code, u32 size with these 8 bytes, body.
 * A field's body is u32 type, u32 item size, u8 name length, name and NUL, padded to 8, and then by its code:
 *
 *   SGDa   one item
 *   FADa   u32 count, 4 unused, items
 *   VADa   u32 count, u32 data size, items that start at multiples of 8, then the u32 end of each
 */
import type { ByteReader } from '../../../../binary/byte-reader';
import { stringIn } from '../string';
import { equalItems, FieldList, type MessageBody, readItem } from './fields';

const FIELD_CODES = ['SGDa', 'FADa', 'VADa'];
const END_CODE = 'DDEn';

export function readDanoMessage(source: ByteReader): MessageBody {
  const size = source.seek(4).u32();
  const reader = source.seek(0).section(size).seek(8);
  const what = reader.typeCode();
  const list = new FieldList();
  reader.skip(4).begin('a section');
  while (reader.align(8).remaining > 0) {
    const code = reader.typeCode();
    if (code === END_CODE) break;
    const body = reader.section(reader.u32() - 8);
    if (FIELD_CODES.includes(code)) readField(body.begin('a field'), code, list);
  }
  return { what, fields: list.fields, size };
}

function readField(body: ByteReader, code: string, list: FieldList): void {
  const [type, itemSize, name] = [body.typeCode(), body.u32(), stringIn(body.pascalBytes())];
  body.skip(1).align(8);
  if (code === 'SGDa') return list.add(name, type, 1, () => readItem(body, itemSize));
  const [count, dataSize] = [body.u32(), body.u32()];
  if (code === 'FADa') return list.add(name, type, count, equalItems(body.section(count * itemSize), count));
  const data = body.section(dataSize).begin('an item');
  list.add(name, type, count, () => readItem(data, body.u32() - data.align(8).offset));
}
