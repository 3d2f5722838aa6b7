/** The three things that can happen to the resource section, each with the header fields that must follow. */
import { ByteWriter } from '../../../../binary/byte-writer';
import { roundUp } from '../../../../binary/bytes';
import { unsupported } from '../../../../binary/format-error';
import {
  DIRECTORY,
  FIELD,
  holdsAddress,
  loadedSize,
  type PeHeaders,
  type Section,
  SECTION_FIELD,
  SECTION_FLAG,
  SECTION_HEADER_SIZE,
  SECTION_NAME,
} from './headers';
import { type Patch, u32Patch } from './patches';
import type { PeLayout } from './read-pe';
import type { SplicedTree } from './splice-tree';
import { debugDataOf, endOfSections } from './trailing-data';

const PAGE_SIZE = 4096;
const LARGEST_FILE_ALIGNMENT = 65536;
const NEW_SECTION_FLAGS = SECTION_FLAG.readable | SECTION_FLAG.initialized;

/** The stored bytes from `start` to `end` make way for `parts`. */
export interface SectionChange {
  readonly start: number;
  readonly end: number;
  readonly parts: readonly Uint8Array[];
  /** Of the headers, apart from the file offsets that move. */
  readonly patches: readonly Patch[];
}

/** Code holds the addresses of a section, unless that has only relocations or a debugger's data. */
export function canMoveSectionsAfter(layout: PeLayout, section: Section): boolean {
  const { directories, entryPoint } = layout.headers;
  const fixed = directories.filter(
    (_, index) => index !== DIRECTORY.relocations && index !== DIRECTORY.certificates,
  );
  const addresses = [entryPoint, ...[...fixed, ...debugDataOf(layout)].map(({ address }) => address)];
  return sectionsAfter(layout.headers, section).every(
    (later) =>
      (later.flags & SECTION_FLAG.executable) === 0 &&
      !addresses.some((address) => holdsAddress(later, address)) &&
      (holdsOnlyRelocations(layout.headers, later) ||
        (/^\/\d+$/.test(later.name) && (later.flags & SECTION_FLAG.discardable) !== 0)),
  );
}

/** By how much the sections after it would move in memory. */
export function addressShift({ sectionAlignment }: PeHeaders, section: Section, growth: number): number {
  const size = loadedSize(section);
  return roundUp(size + growth, sectionAlignment) - roundUp(size, sectionAlignment);
}

export function resizeSection(
  layout: PeLayout,
  section: Section,
  spliced: SplicedTree,
  usedSize: number,
): SectionChange {
  checkResizable(layout);
  const { headers } = layout;
  const { growth } = spliced;
  const rounded = (size: number): number => roundUp(size, headers.fileAlignment);
  let size = section.size + rounded(usedSize + growth) - rounded(usedSize);
  if (size < usedSize + growth) size += headers.fileAlignment;
  const virtualSize = section.virtualSize && Math.max(section.virtualSize, usedSize) + growth;
  const shift = addressShift(headers, section, (virtualSize || size) - loadedSize(section));
  if (shift !== 0 && !canMoveSectionsAfter(layout, section))
    throw unsupported(
      'the sections after the resources would have to move, and code depends on where they are',
    );

  const directory = headers.directories[DIRECTORY.resources]!;
  const relocations = headers.directories[DIRECTORY.relocations];
  const later = sectionsAfter(headers, section);
  const patches = [
    u32Patch(section.headerOffset + SECTION_FIELD.virtualSize, virtualSize, section.address, size),
    u32Patch(directory.fieldOffset + 4, Math.max(0, directory.size + growth)),
    ...totalsPatches(headers, size - section.size, headers.imageSize + shift),
    ...later.map(({ headerOffset, address }) =>
      u32Patch(headerOffset + SECTION_FIELD.address, address + shift),
    ),
  ];
  if (relocations && later.some((each) => holdsAddress(each, relocations.address)))
    patches.push(u32Patch(relocations.fieldOffset, relocations.address + shift));
  return { ...rangeOf(section), parts: spliced.render(section.address, size), patches };
}

/** A section that the resources leave keeps its bytes under another name. */
export function addSection(layout: PeLayout, spliced: SplicedTree, usedSize: number): SectionChange {
  checkResizable(layout);
  const { bytes, headers, tree } = layout;
  const { sections, sectionTableEnd, sectionAlignment, fileAlignment } = headers;
  const directory = headers.directories[DIRECTORY.resources];
  if (!directory) throw unsupported('its header has no place for the address of resources');
  const slotEnd = sectionTableEnd + SECTION_HEADER_SIZE;
  const hasRoom =
    slotEnd <= headers.headersSize &&
    sections.every(({ offset, size }) => size === 0 || offset === 0 || offset >= slotEnd) &&
    !bytes.subarray(sectionTableEnd, slotEnd).some(Boolean);
  if (!hasRoom) throw unsupported('the resources need a new section, and its header has no room for one');

  const start = endOfSections(layout);
  const offset = roundUp(start, fileAlignment);
  const loadedEnd = sections.reduce(
    (end, each) => Math.max(end, each.address + loadedSize(each)),
    headers.headersSize,
  );
  const address = roundUp(loadedEnd, sectionAlignment);
  if (
    sectionAlignment < PAGE_SIZE &&
    address !== offset &&
    sections.every((each) => each.address === each.offset)
  )
    throw unsupported(
      'the resources need a new section, which could not lie at the same place in the file and in memory',
    );
  const virtualSize = usedSize + spliced.growth;
  const size = roundUp(virtualSize, fileAlignment);
  const pages = roundUp(virtualSize, sectionAlignment);
  const header = new ByteWriter('little').latin1(SECTION_NAME.resources).align(8);
  header.u32(virtualSize).u32(address).u32(size).u32(offset).zeros(12).u32(NEW_SECTION_FLAGS);
  const patches = [
    { offset: sectionTableEnd, bytes: header.toBytes() },
    countPatch(headers, 1),
    u32Patch(directory.fieldOffset, address, tree ? directory.size + spliced.growth : virtualSize),
    ...totalsPatches(headers, size, Math.max(headers.imageSize, address) + pages),
    ...(tree ? [namePatch(tree.section, SECTION_NAME.abandoned)] : []),
  ];
  return {
    start,
    end: start,
    parts: [new Uint8Array(offset - start), ...spliced.render(address, size)],
    patches,
  };
}

/** The inverse of `addSection`, and nothing for a section that it could not have made. */
export function removeSection(
  layout: PeLayout,
  section: Section,
  returnsTo?: { section: Section; directorySize: number },
): SectionChange | undefined {
  const { bytes, headers } = layout;
  const start = endOfSections({ headers: { ...headers, sections: headers.sections.slice(0, -1) } });
  const isAsAdded =
    section === headers.sections.at(-1) &&
    section.flags === NEW_SECTION_FLAGS &&
    section.offset === roundUp(start, headers.fileAlignment) &&
    !bytes.subarray(start, section.offset).some(Boolean);
  if (!isAsAdded || headers.sections.length === 1) return undefined;
  const { fieldOffset } = headers.directories[DIRECTORY.resources]!;
  const imageSize = headers.imageSize - roundUp(loadedSize(section), headers.sectionAlignment);
  const patches = [
    { offset: section.headerOffset, bytes: new Uint8Array(SECTION_HEADER_SIZE) },
    countPatch(headers, -1),
    u32Patch(fieldOffset, returnsTo?.section.address ?? 0, returnsTo?.directorySize ?? 0),
    ...totalsPatches(headers, -section.size, Math.max(imageSize, section.address)),
    ...(returnsTo ? [namePatch(returnsTo.section, SECTION_NAME.resources)] : []),
  ];
  return { ...rangeOf(section), start, parts: [], patches };
}

export function rangeOf({ offset, size }: Section): { start: number; end: number } {
  return { start: offset, end: offset + size };
}

function checkResizable(layout: PeLayout): void {
  const { fileAlignment, sectionAlignment } = layout.headers;
  const isPowerOfTwo = (value: number): boolean => Number.isInteger(Math.log2(value));
  if (
    !isPowerOfTwo(fileAlignment) ||
    !isPowerOfTwo(sectionAlignment) ||
    fileAlignment > LARGEST_FILE_ALIGNMENT
  )
    throw unsupported('its header gives an alignment that no section can have');
  if (endOfSections(layout) > layout.bytes.length)
    throw unsupported('the file ends before its last section does');
}

function sectionsAfter({ sections }: PeHeaders, section: Section): Section[] {
  return sections.filter(({ address }) => address > section.address);
}

function holdsOnlyRelocations({ directories }: PeHeaders, section: Section): boolean {
  const { address, size = 0 } = directories[DIRECTORY.relocations] ?? {};
  return address === section.address && (section.name === '.reloc' || size >= loadedSize(section));
}

function totalsPatches(headers: PeHeaders, storedGrowth: number, imageSize: number): Patch[] {
  return [
    // Loaders ignore this total, and some linkers leave it at 0. It wraps, so that the inverse edit restores it.
    u32Patch(headers.offset + FIELD.initializedSize, (headers.initializedSize + storedGrowth) >>> 0),
    u32Patch(headers.offset + FIELD.imageSize, imageSize),
  ];
}

function countPatch({ offset, sections }: PeHeaders, change: number): Patch {
  return {
    offset: offset + FIELD.sectionCount,
    bytes: new ByteWriter('little').u16(sections.length + change).toBytes(),
  };
}

function namePatch({ headerOffset }: Section, name: string): Patch {
  return { offset: headerOffset, bytes: new ByteWriter('little').latin1(name).align(8).toBytes() };
}
