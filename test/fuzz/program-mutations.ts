/** Most of a program is code that nobody reads, so these change the fields of its headers and of its resource tree. */
import { concat } from '../builders/bytes';
import { mutate, type Mutation } from './mutations';
import type { Seed } from './seeds';

const HIGH_BIT = 2 ** 31;
const SECTION_HEADER_SIZE = 40;

/** Nothing for another format, and for one input in four. */
export function mutateProgram(seed: Seed, steps: readonly Mutation[]) {
  if (seed.format.id !== 'pe' || steps[0]!.source.offset % 4 === 0) return undefined;
  const original = Buffer.from(seed.bytes);
  const groups = fieldsOf(original).filter((group) => group.length > 0);
  const bytes = Buffer.from(seed.bytes);
  const others: Mutation[] = [];
  for (const step of steps) {
    const { kind, place, source, value } = step;
    const group = groups[place.extent % groups.length]!;
    const at = group[place.offset % group.length]!;
    const old = bytes.readUInt32LE(at);
    const write = (number: number) => bytes.writeUInt32LE(number >>> 0, at);
    // The value of a like field makes cycles, shared payloads and sections that overlap.
    if (kind === 'copy') write(original.readUInt32LE(group[source.extent % group.length]!));
    else if (kind === 'add')
      write(old + ((value % 9) - 4) * [1, 8, 0x200, 0x1000, 0x10000][source.extent % 5]!);
    else if (kind === 'edge') write([0, 0, 1, 0xffff, HIGH_BIT - 1, HIGH_BIT, -1][value % 7]!);
    else if (kind === 'flip') write(old ^ (value % 3 ? 1 << (value % 32) : HIGH_BIT));
    else if (kind === 'size') write(bytes.length - (value % 64));
    else others.push(step);
  }
  return mutate({ ...seed, bytes: concat(bytes) }, others);
}

/** The offsets of a valid program's 32-bit fields, with like ones together. */
function fieldsOf(bytes: Buffer) {
  const header = bytes.readUInt32LE(0x3c);
  const optional = header + 24;
  const directories = optional + (bytes.readUInt16LE(optional) === 0x20b ? 112 : 96);
  const sections = Array.from(
    { length: bytes.readUInt16LE(header + 6) },
    (_, index) => optional + bytes.readUInt16LE(header + 20) + SECTION_HEADER_SIZE * index,
  );
  const address = bytes.readUInt32LE(directories + 2 * 8);
  const home = sections.findLast((section) => bytes.readUInt32LE(section + 12) <= address);
  const extentOf = (section: number) => [8, 12, 16, 20].map((field) => section + field);
  return [
    // Section count, symbols, header sizes, alignments, the image's size, checksum and directory count.
    [0x3c, ...[6, 12, 16, 20].map((field) => header + field)],
    [...[0, 8, 32, 36, 56, 60, 64].map((field) => optional + field), directories - 4],
    // Resources, certificates, relocations, debug data, bound imports and the CLR header.
    [2, 4, 5, 6, 11, 14].flatMap((index) => [directories + 8 * index, directories + 8 * index + 4]),
    sections.flatMap(extentOf),
    sections.slice(-2).flatMap((section) => [...extentOf(section), section + 36]),
    ...(home
      ? treeFields(bytes, address - bytes.readUInt32LE(home + 12) + bytes.readUInt32LE(home + 20))
      : []),
  ];
}

function treeFields(bytes: Buffer, root: number) {
  const fields: Record<string, number[]> = { counts: [], keys: [], targets: [], addresses: [], sizes: [] };
  const tables = [root];
  for (const table of tables) {
    fields.counts!.push(table + 12);
    const count = bytes.readUInt16LE(table + 12) + bytes.readUInt16LE(table + 14);
    for (let row = table + 16; row < table + 16 + 8 * count; row += 8) {
      const [key, target] = [bytes.readUInt32LE(row), bytes.readUInt32LE(row + 4)];
      fields.keys!.push(row);
      fields.targets!.push(row + 4);
      if (key >= HIGH_BIT) fields.counts!.push(root + key - HIGH_BIT);
      if (target >= HIGH_BIT) tables.push(root + target - HIGH_BIT);
      else {
        fields.addresses!.push(root + target);
        fields.sizes!.push(root + target + 4);
      }
    }
  }
  return Object.values(fields);
}
