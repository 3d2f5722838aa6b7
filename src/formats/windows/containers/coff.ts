/**
 * An object file with resources: u16 machine, u16 sections, u32 time, u32 symbol offset, u32 symbol count,
 * u16 0, u16 flags, then a program's section table. The tree is in `.rsrc$01` (cvtres) or `.rsrc` (windres).
 * An entry's address is not final: a relocation names a symbol, and the address counts from there.
 *
 *   relocation: u32 offset in the section, u32 symbol index, u16 type
 *   symbol:     name[8], u32 offset in its section, u16 section from 1, 4 bytes
 */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { damaged } from '../../../binary/format-error';
import type { Collector } from '../../contract/collector';
import type { Recognition } from '../../contract/format';
import type { ReadOnlyLayout } from '../../shared/read-only';
import type { WindowsResource } from '../resource';
import { MACHINES } from './machines';
import { readSections, type Section, SECTION_HEADER_SIZE } from './pe/headers';
import { readResourceTree } from './pe/resource-tree';

const HEADER_SIZE = 20;
const SYMBOL_SIZE = 18;
const RELOCATION_SIZE = 10;
const RELOCATIONS_FIELD = 24;
/** The count does not fit its field, so the first relocation holds it. */
const MANY_RELOCATIONS_FLAG = 0x01000000;
const TREE_SECTIONS = ['.rsrc', '.rsrc$01'];

export interface CoffLayout extends ReadOnlyLayout {
  readonly machine: string | undefined;
}

/** Two bytes of machine prove nothing, so the section table must also name a resource section. */
export function recognizeCoff(bytes: Uint8Array): Recognition {
  if (bytes.length < HEADER_SIZE) return undefined;
  const reader = new ByteReader(bytes, 'little');
  const [machine, sectionCount, optionalSize] = [reader.u16(), reader.u16(), reader.skip(12).u16()];
  if (!MACHINES.has(machine) || optionalSize !== 0) return undefined;
  const end = Math.min(bytes.length, HEADER_SIZE + sectionCount * SECTION_HEADER_SIZE);
  for (let offset = HEADER_SIZE; offset < end; offset += SECTION_HEADER_SIZE)
    if (TREE_SECTIONS.some((name) => hasSignature(bytes, name.padEnd(8, '\0'), offset))) return 'certain';
  return undefined;
}

export function readCoff(file: Uint8Array, collector: Collector<WindowsResource>): CoffLayout {
  const reader = new ByteReader(file, 'little').begin('the header');
  const [machine, sectionCount] = [reader.u16(), reader.u16()];
  const [symbolOffset, symbolCount] = [reader.skip(4).u32(), reader.u32()];
  const sections = readSections(reader.begin('the section table', HEADER_SIZE), sectionCount);
  const tree = sections.find(({ name }) => TREE_SECTIONS.includes(name));
  if (!tree) throw damaged('it has no resource section', HEADER_SIZE);
  const area = reader.begin('the resource section', tree.offset).bytes(tree.size);
  const symbolAt = readRelocations(reader, tree);
  const symbols = reader.begin('the symbol table', symbolOffset).section(symbolCount * SYMBOL_SIZE);
  // The string table follows, and starts with its own size. Some tools leave an empty one out.
  const strings = reader.remaining;
  if (strings > 0 && (strings < 4 || reader.u32() > strings))
    collector.warnOfDamage('The file ends inside its string table, so it seems to have been cut short.');

  readResourceTree(area, tree.offset, ({ type, identifier, language, offset, address, size }) => {
    const symbol = symbolAt.get(offset);
    if (symbol === undefined) throw damaged('a resource has no relocation', tree.offset + offset);
    const start = symbols.begin('a symbol', symbol * SYMBOL_SIZE + 8).u32() + address;
    const section = sections[symbols.u16() - 1];
    if (!section) throw damaged('the symbol of a resource is in no section', symbols.fileOffset);
    const holder = reader.begin('its section', section.offset).section(section.size);
    const stored = holder.begin('the data of a resource', start).bytes(size);
    const [id, name] = typeof identifier === 'number' ? [identifier, null] : [null, identifier];
    collector.add({ key: collector.nextKey, type, id, name, language, size, stored });
  });

  // In an object that holds only resources, all after the machine follows from them.
  const hasCode = sections.some(({ name, size }) => size > 0 && !/^\.(rsrc|debug)/.test(name));
  const occupied = hasCode
    ? sections
        .filter(({ name }) => name.startsWith('.rsrc'))
        .map(({ offset, size }) => ({ offset, length: size }))
    : [{ offset: 2, length: file.length - 2 }];
  return { file, resources: collector.resources, occupied, machine: MACHINES.get(machine) };
}

/** The index of the symbol for each offset that has a relocation. */
function readRelocations(reader: ByteReader, { headerOffset, address, flags }: Section): Map<number, number> {
  const offset = reader.begin('the section table', headerOffset + RELOCATIONS_FIELD).u32();
  let count = reader.skip(4).u16();
  reader.begin('the table of relocations', offset);
  if (flags & MANY_RELOCATIONS_FLAG) {
    count = reader.u32() - 1;
    reader.skip(RELOCATION_SIZE - 4);
  }
  reader.need(count * RELOCATION_SIZE);
  const symbolAt = new Map<number, number>();
  for (let index = 0; index < count; index++) {
    symbolAt.set(reader.u32() - address, reader.u32());
    reader.skip(2);
  }
  return symbolAt;
}
