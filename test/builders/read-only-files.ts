/** Files that are read but never written: 16-bit programs, resource objects, and what LabVIEW builds. */
import { crc32, deflateRawSync, deflateSync } from 'node:zlib';
import { bigEndian, type Bytes, concat, groupBy, littleEndian, roundUp, toBytes } from './bytes';
import type { NameOrOrdinal, WindowsResource } from './windows';

interface NeOptions {
  shift?: number;
  /** Where the NE header starts. */
  start?: number;
  system?: number;
  padding?: number;
}

export function buildNe(
  resources: readonly WindowsResource[],
  { shift = 4, start = 0x40, system = 2, padding = 0 }: NeOptions = {},
) {
  const unit = 2 ** shift;
  const types = groupBy(resources, ({ type }) => type);
  const namesStart = 4 + types.size * 8 + resources.length * 12;
  let names: Uint8Array = new Uint8Array();
  const wordOf = (value: NameOrOrdinal) => {
    if (typeof value === 'number') return 0x8000 | value;
    names = concat(names, [value.length], value);
    return namesStart + names.length - value.length - 1;
  };
  const words = new Map(resources.map((each) => [each, wordOf(each.name ?? each.id!)]));
  const typeWords = new Map([...types.keys()].map((type) => [type, wordOf(type)]));
  const nextTable = 0x40 + (resources.length > 0 ? namesStart + names.length : 0);

  const file = littleEndian().bytes('MZ').padTo(0x3c).u32(start).padTo(start).bytes('NE');
  file.padTo(start + 0x24).u16(0x40, nextTable);
  file.padTo(start + 0x36).u8(system);
  file.padTo(start + 0x3e).u8(10, 3);
  if (resources.length === 0) return file.finish();
  file.u16(shift);
  let offset = roundUp(start + nextTable, unit) / unit;
  for (const [type, members] of types) {
    file.u16(typeWords.get(type)!, members.length, 0, 0);
    for (const member of members) {
      const length = Math.ceil(member.data.length / unit);
      file.u16(offset, length, member.memoryFlags ?? 0x30, words.get(member)!, 0, 0);
      offset += length;
    }
  }
  file.u16(0).bytes(names).align(unit);
  for (const { data } of [...types.values()].flat()) file.bytes(data).align(unit, padding);
  return file.finish();
}

/** As windres lays it out: one section, whose symbol each relocation names. Each resource gets tables of its own. */
export function buildCoff(resources: readonly WindowsResource[]) {
  const [tableSize, entrySize, rootSize] = [24, 16, 16 + 8 * resources.length];
  const startOf = (index: number) => rootSize + index * (2 * tableSize + entrySize);
  let tail: Uint8Array = new Uint8Array();
  const append = (bytes: Bytes) => {
    const offset = startOf(resources.length) + tail.length;
    tail = littleEndian().bytes(tail, bytes).align(8).finish();
    return offset;
  };
  const keyOf = (value: NameOrOrdinal) =>
    typeof value === 'number'
      ? value
      : 2 ** 31 + append(littleEndian().u16(value.length).bytes(Buffer.from(value, 'utf16le')).finish());

  const namedTypes = resources.filter(({ type }) => typeof type === 'string').length;
  const tree = littleEndian()
    .fill(12)
    .u16(namedTypes, resources.length - namedTypes);
  for (const [index, { type }] of resources.entries()) tree.u32(keyOf(type), 2 ** 31 + startOf(index));
  const relocations = littleEndian();
  for (const [index, { id, name, language = 0, data }] of resources.entries()) {
    const entry = startOf(index) + 2 * tableSize;
    tree
      .fill(12)
      .u16(name ? 1 : 0, name ? 0 : 1)
      .u32(keyOf(name ?? id!), 2 ** 31 + entry - tableSize);
    tree.fill(12).u16(0, 1).u32(language, entry);
    tree.u32(append(data), data.length, 0, 0);
    relocations.u32(entry, 0).u16(3);
  }
  const section = tree.bytes(tail).finish();
  const end = 60 + section.length;
  const file = littleEndian()
    .u16(0x8664, 1)
    .u32(0, end + 10 * resources.length, 1)
    .u16(0, 4);
  file.bytes('.rsrc\0\0\0').u32(0, 0, section.length, 60, end, 0).u16(resources.length, 0).u32(0xc0300040);
  file.bytes(section, relocations.finish());
  return file.bytes('.rsrc\0\0\0').u32(0).u16(1, 0).u8(3, 0).u32(4).finish();
}

/** A ZIP archive, yet to be masked. The first file is stored and runs at start, and the others are deflated. */
export function buildZip(files: Record<string, Bytes>) {
  let [body, directory]: Uint8Array[] = [new Uint8Array(), new Uint8Array()];
  for (const [index, [path, content]] of Object.entries(files).entries()) {
    const plain = toBytes(content);
    const [stored, comment] = index === 0 ? [plain, 'toplevel'] : [deflateRawSync(plain), ''];
    const fields = littleEndian().u16(20, 0, index === 0 ? 0 : 8, 0, 0);
    const shared = fields.u32(crc32(plain), stored.length, plain.length).u16(path.length, 0).finish();
    const rest = littleEndian().u16(comment.length, 0, 0).u32(0, body!.length).finish();
    directory = concat(directory!, 'PK\x01\x02\0\0', shared, rest, path, comment);
    body = concat(body!, 'PK\x03\x04', shared, path, stored);
  }
  const count = Object.keys(files).length;
  const end = littleEndian().u16(0, 0, count, count).u32(directory!.length, body!.length).u16(0).finish();
  return concat(body!, directory!, 'PK\x05\x06', end);
}

/** The content of a .lvlibp from LabVIEW 2020, with these VIs in the library `Tools.lvlib`. */
export function buildPackedLibrary(names: readonly string[]) {
  const members = bigEndian().u32(names.length);
  for (const name of names) {
    members
      .bytes('PTH0')
      .u32(5 + name.length)
      .u16(1, 1)
      .u8(name.length)
      .bytes(name);
    members.u8(12 + name.length).bytes('Tools.lvlib:', name);
  }
  const list = members.finish();
  const plain = concat([0x80 | (list.length & 0x7f), list.length >> 7], list);
  const frame = bigEndian().u32(plain.length).bytes(deflateSync(plain)).finish();
  const header = bigEndian()
    .bytes('LEIF')
    .u32(34)
    .u8(3, 3)
    .u32(38 + frame.length, 0x20008000)
    .fill(16);
  return header.u32(frame.length).bytes(frame).finish();
}
