/**
 * `MZ`, and at 0x3C the offset of:
 *
 *   "PE\0\0", u16 machine, u16 sections, u32 time, u32 symbol offset, u32 symbol count, u16 optional size, u16 flags,
 *   the optional header, which ends with the directories, and 40 bytes for each section
 *
 * An address (RVA) counts from the start of the loaded program, and an offset from the start of the file.
 */
import { ByteReader } from '../../../../binary/byte-reader';
import { beforeNul, hasSignature } from '../../../../binary/bytes';
import { damaged, unsupported } from '../../../../binary/format-error';
import type { Extent } from '../../../../binary/heap';
import { unitsToString } from '../../../../text/code-units';
import { hex } from '../../../../text/numbers';

export const DIRECTORY = { resources: 2, certificates: 4, relocations: 5, debug: 6, clr: 14 } as const;

/** From the signature. */
export const FIELD = {
  sectionCount: 6,
  symbolOffset: 12,
  initializedSize: 32,
  entryPoint: 40,
  sectionAlignment: 56,
  imageSize: 80,
  checksum: 88,
} as const;

/** From the start of a section's header. */
export const SECTION_FIELD = { virtualSize: 8, address: 12, size: 16, offset: 20, flags: 36 } as const;
export const SECTION_HEADER_SIZE = 40;
export const SECTION_FLAG = {
  initialized: 0x40,
  discardable: 0x2000000,
  executable: 0x20000000,
  readable: 0x40000000,
} as const;
/** `abandoned` is our name for a section that the resources have outgrown. */
export const SECTION_NAME = { resources: '.rsrc', abandoned: '.oldrsrc' } as const;

const SIGNATURE_POINTER = 0x3c;
const OPTIONAL_HEADER = 24;
const MAGIC = { narrow: 0x10b, wide: 0x20b };
const MOST_DIRECTORIES = 16;

export interface Section {
  readonly name: string;
  readonly headerOffset: number;
  readonly virtualSize: number;
  readonly address: number;
  /** Of its bytes in the file. */
  readonly size: number;
  readonly offset: number;
  readonly flags: number;
}

export interface Directory {
  /** For the certificates alone, this is an offset. */
  readonly address: number;
  readonly size: number;
  readonly fieldOffset: number;
}

export interface PeHeaders {
  /** Of the signature. */
  readonly offset: number;
  readonly machine: number;
  readonly flags: number;
  readonly symbolOffset: number;
  readonly symbolCount: number;
  /** PE32+. */
  readonly is64Bit: boolean;
  readonly initializedSize: number;
  readonly entryPoint: number;
  readonly sectionAlignment: number;
  readonly fileAlignment: number;
  readonly imageSize: number;
  readonly headersSize: number;
  readonly checksum: number;
  readonly subsystem: number;
  readonly directories: readonly Directory[];
  readonly sections: readonly Section[];
  readonly sectionTableEnd: number;
}

/** Where the header after the DOS stub lies, whichever kind it is. */
export function newHeaderOffset(bytes: Uint8Array): number | undefined {
  if (!hasSignature(bytes, 'MZ') || bytes.length < SIGNATURE_POINTER + 4) return undefined;
  return new ByteReader(bytes, 'little').seek(SIGNATURE_POINTER).u32();
}

export function hasPeSignature(bytes: Uint8Array): boolean {
  const offset = newHeaderOffset(bytes);
  return offset !== undefined && hasSignature(bytes, 'PE\0\0', offset);
}

export function readHeaders(bytes: Uint8Array): PeHeaders {
  if (!hasPeSignature(bytes)) throw damaged('the PE signature is missing', 0);
  const offset = newHeaderOffset(bytes)!;
  const reader = new ByteReader(bytes, 'little').begin('the PE header', offset + 4);
  const machine = reader.u16();
  const sectionCount = reader.u16();
  const symbolOffset = reader.skip(4).u32();
  const symbolCount = reader.u32();
  const sectionTable = offset + OPTIONAL_HEADER + reader.u16();
  const flags = reader.u16();

  const magic = reader.begin('the optional header').u16();
  if (magic !== MAGIC.narrow && magic !== MAGIC.wide)
    throw unsupported(`its optional header is of kind ${hex(magic, 4)}, which is neither PE32 nor PE32+`);
  const is64Bit = magic === MAGIC.wide;
  const initializedSize = reader.seek(offset + FIELD.initializedSize).u32();
  const entryPoint = reader.seek(offset + FIELD.entryPoint).u32();
  const sectionAlignment = reader.seek(offset + FIELD.sectionAlignment).u32();
  const fileAlignment = reader.u32();
  const imageSize = reader.seek(offset + FIELD.imageSize).u32();
  const headersSize = reader.u32();
  const checksum = reader.u32();
  const subsystem = reader.u16();
  const directoryCount = reader.seek(offset + OPTIONAL_HEADER + (is64Bit ? 108 : 92)).u32();
  const directories: Directory[] = [];
  while (directories.length < Math.min(directoryCount, MOST_DIRECTORIES) && reader.offset + 8 <= sectionTable)
    directories.push({ fieldOffset: reader.offset, address: reader.u32(), size: reader.u32() });

  const sections = readSections(reader.begin('the section table', sectionTable), sectionCount);
  return {
    offset,
    machine,
    flags,
    symbolOffset,
    symbolCount,
    is64Bit,
    initializedSize,
    entryPoint,
    sectionAlignment,
    fileAlignment,
    imageSize,
    headersSize,
    checksum,
    subsystem,
    directories,
    sections,
    sectionTableEnd: reader.offset,
  };
}

/** An object file has the same table. */
export function readSections(reader: ByteReader, count: number): Section[] {
  reader.need(count * SECTION_HEADER_SIZE);
  return Array.from({ length: count }, () => ({
    headerOffset: reader.offset,
    name: unitsToString(beforeNul(reader.bytes(8))),
    virtualSize: reader.u32(),
    address: reader.u32(),
    size: reader.u32(),
    offset: reader.u32(),
    flags: reader.skip(12).u32(),
  }));
}

/** Nothing if the file has no such directory. */
export function directoryOf({ directories }: PeHeaders, index: number): Directory | undefined {
  return directories[index]?.address ? directories[index] : undefined;
}

/** Some old linkers leave the virtual size at 0. */
export function loadedSize({ virtualSize, size }: Section): number {
  return virtualSize || size;
}

export function holdsAddress(section: Section, address: number): boolean {
  return address >= section.address && address < section.address + loadedSize(section);
}

/** The sections that have bytes in the file. */
export function storedSections({ sections }: Pick<PeHeaders, 'sections'>): Section[] {
  return sections.filter(({ offset, size }) => offset > 0 && size > 0);
}

/** The last section that starts at or before the address. A loader demands that they ascend. */
export function sectionAt({ sections }: PeHeaders, address: number): Section | undefined {
  let [low, high] = [0, sections.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sections[middle]!.address <= address) low = middle + 1;
    else high = middle;
  }
  return sections[low - 1];
}

/** Nothing unless a section stores all of these bytes. The file may still end before them. */
export function extentAt(headers: PeHeaders, address: number, length: number): Extent | undefined {
  const section = sectionAt(headers, address);
  if (!section?.offset || address + length > section.address + section.size) return undefined;
  return { offset: section.offset + address - section.address, length };
}

/** Nothing unless the file holds all of them. */
export function bytesAt(
  bytes: Uint8Array,
  headers: PeHeaders,
  address: number,
  length: number,
): Uint8Array | undefined {
  const offset = extentAt(headers, address, length)?.offset ?? Infinity;
  return offset + length <= bytes.length ? bytes.subarray(offset, offset + length) : undefined;
}
