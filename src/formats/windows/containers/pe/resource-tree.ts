/**
 * Three levels of tables: types, names, languages. Offsets count from the root table.
 *
 *   table: u32 flags, u32 time, u16 major, u16 minor, u16 named rows, u16 numbered rows, rows
 *   row:   u32 id or, with bit 31, the offset of a name; u32 offset of an entry or, with bit 31, of a table
 *   name:  u16 length, UTF-16
 *   entry: u32 address of the payload, u32 size, u32 code page, u32 reserved
 */
import { ByteReader } from '../../../../binary/byte-reader';
import { damaged, FormatError, unsupported } from '../../../../binary/format-error';
import type { NameOrOrdinal } from '../../resource';

export const HIGH_BIT = 0x80000000;
export const TABLE_HEADER_SIZE = 16;
export const ROW_SIZE = 8;
export const ENTRY_SIZE = 16;
export const LANGUAGE_LEVEL = 2;

/** A name is stored once and listed with each resource below it, so a small file could list gigabytes. */
const MOST_LISTED_NAME_UNITS = 64 * 1024 * 1024;

export interface Table {
  readonly offset: number;
  readonly rows: readonly Row[];
}

export interface Row {
  readonly key: NameOrOrdinal;
  readonly nameOffset: number | undefined;
  readonly target: Table | Leaf;
}

/** A resource's entry, with the keys that lead to it. */
export interface Leaf {
  readonly type: NameOrOrdinal;
  readonly identifier: NameOrOrdinal;
  readonly language: number;
  /** Of the entry. */
  readonly offset: number;
  readonly address: number;
  readonly size: number;
}

/** `area` starts with the root table, and lies at `fileOffset`. Each leaf is handed over as it is found. */
export function readResourceTree(area: Uint8Array, fileOffset: number, onLeaf: (leaf: Leaf) => void): Table {
  const reader = new ByteReader(area, 'little', fileOffset);
  const tableOffsets = new Set<number>();
  const names = new Map<number, string>();
  let unclaimed = area.length;
  let listedUnits = 0;

  /** Parts that lie inside each other would make the work grow with the square of the size. */
  function claim(length: number): void {
    unclaimed -= length;
    if (unclaimed < 0) throw damaged('the tables and names of the resources overlap', reader.fileOffset);
  }

  function nameAt(offset: number): string {
    if (!names.has(offset)) {
      const name = reader.utf16(reader.begin('the name of a resource', offset).u16());
      claim(2 * name.length);
      names.set(offset, name);
    }
    return names.get(offset)!;
  }

  function leafAt(offset: number, path: readonly NameOrOrdinal[]): Leaf {
    const [type, identifier, language] = path as [NameOrOrdinal, NameOrOrdinal, NameOrOrdinal];
    if (typeof language === 'string') throw unsupported('a resource has a name in place of its language');
    for (const key of path) listedUnits += typeof key === 'string' ? key.length : 0;
    if (listedUnits > MOST_LISTED_NAME_UNITS)
      throw new FormatError('limit', 'the names of its resources together are over the limit for names');
    reader.begin('the entry of a resource', offset).need(ENTRY_SIZE);
    const leaf = { type, identifier, language, offset, address: reader.u32(), size: reader.u32() };
    onLeaf(leaf);
    return leaf;
  }

  function tableAt(offset: number, path: readonly NameOrOrdinal[]): Table {
    if (tableOffsets.has(offset)) throw damaged('a resource table is reached twice', fileOffset + offset);
    tableOffsets.add(offset);
    const count = reader.begin('a resource table', offset).skip(12).u16() + reader.u16();
    reader.need(count * ROW_SIZE);
    claim(count * ROW_SIZE);
    const rows: Row[] = [];
    for (let index = 0; index < count; index++) {
      const rowOffset = offset + TABLE_HEADER_SIZE + index * ROW_SIZE;
      const keyField = reader.seek(rowOffset).u32();
      const targetField = reader.u32();
      const leadsToTable = targetField >= HIGH_BIT;
      if (leadsToTable === (path.length === LANGUAGE_LEVEL)) {
        const problem = `the resource tree has ${leadsToTable ? 'more' : 'fewer'} than three levels`;
        throw damaged(problem, fileOffset + rowOffset);
      }
      const nameOffset = keyField >= HIGH_BIT ? keyField - HIGH_BIT : undefined;
      const key = nameOffset === undefined ? keyField : nameAt(nameOffset);
      const target = (leadsToTable ? tableAt : leafAt)(targetField % HIGH_BIT, [...path, key]);
      rows.push({ key, nameOffset, target });
    }
    return { offset, rows };
  }

  return tableAt(0, []);
}

/** The order of rows, which Windows searches by halves: names by code unit, then ids. */
export function compareKeys(left: NameOrOrdinal, right: NameOrOrdinal): number {
  if (typeof left !== typeof right) return typeof left === 'string' ? -1 : 1;
  return left === right ? 0 : left < right ? -1 : 1;
}
