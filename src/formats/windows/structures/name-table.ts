/**
 * Windows 3.0 stores named resources under ordinals, and their names here. A record is u16 size, u16 type,
 * u16 id, then the type's name and the resource's name as NUL-ended bytes. Size 0 ends the table.
 * The top bit of the type or the id is set where a name stands for it.
 */
import { damaged } from '../../../binary/format-error';
import { type Field, type ResourceInFile, WindowsPayloadReader } from './payload-reader';

export const NAMED_BIT = 0x8000;

export interface NameRecord {
  /** This and `id` are as stored, with `NAMED_BIT`. */
  readonly type: Field<number>;
  readonly id: Field<number>;
  readonly typeName: Field<string>;
  readonly name: Field<string>;
}

export function parseNameTable(source: ResourceInFile): NameRecord[] {
  const reader = new WindowsPayloadReader(source, 'a record of the name table');
  const records: NameRecord[] = [];
  while (reader.remaining > 0) {
    const end = reader.offset + reader.u16();
    if (end === reader.offset - 2) break;
    const [type, id] = [reader.ordinal(), reader.ordinal()];
    records.push({ type, id, typeName: reader.narrowText(), name: reader.narrowText() });
    if (reader.offset > end) throw damaged('a record of the name table is shorter than its names');
    reader.seek(end);
  }
  return records;
}
