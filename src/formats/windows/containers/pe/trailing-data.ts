/** What follows the sections: symbols, debug data, certificates, and the overlay, which is all the rest. */
import { ByteReader } from '../../../../binary/byte-reader';
import { roundUp } from '../../../../binary/bytes';
import type { Extent } from '../../../../binary/heap';
import { DIRECTORY, directoryOf, extentAt, type PeHeaders, storedSections } from './headers';
import type { PeLayout } from './read-pe';

type PeFile = Pick<PeLayout, 'bytes' | 'headers'>;

const SYMBOL_SIZE = 18;
const DEBUG_ENTRY_SIZE = 28;
const MOST_DEBUG_ENTRIES = 256;
const CERTIFICATE_ALIGNMENT = 8;

export interface DebugData extends Extent {
  /** 0 if the data is not loaded. */
  readonly address: number;
  /** Where `offset` is stored. */
  readonly fieldOffset: number;
}

/** It may lie past the end of a file that is cut short. */
export function endOfSections({ headers }: Pick<PeFile, 'headers'>): number {
  return storedSections(headers).reduce(
    (end, { offset, size }) => Math.max(end, offset + size),
    Math.max(headers.headersSize, headers.sectionTableEnd),
  );
}

/** Nothing if the directory is empty, or dangles: it points into a section or past the end. */
export function certificatesOf(file: PeFile): Extent | undefined {
  const { address = 0, size = 0 } = directoryOf(file.headers, DIRECTORY.certificates) ?? {};
  const isSound = size > 0 && address >= endOfSections(file) && address + size <= file.bytes.length;
  return isSound ? { offset: address, length: size } : undefined;
}

/** With the strings that follow them, which are led by their size. */
function symbolsOf({ bytes, headers: { symbolOffset, symbolCount } }: PeFile): Extent | undefined {
  const strings = symbolOffset + symbolCount * SYMBOL_SIZE;
  if (symbolOffset === 0 || strings + 4 > bytes.length) return undefined;
  const end = strings + Math.max(4, new ByteReader(bytes, 'little').seek(strings).u32());
  return { offset: symbolOffset, length: (end > bytes.length ? strings : end) - symbolOffset };
}

/** Where each entry of the debug directory stores the offset of its data, after the size and the address. */
export function debugFieldOffsets(headers: PeHeaders, fileSize: number): number[] {
  const directory = directoryOf(headers, DIRECTORY.debug);
  const table = directory && extentAt(headers, directory.address, directory.size);
  if (!table || table.offset + table.length > fileSize) return [];
  const length = Math.min(Math.floor(table.length / DEBUG_ENTRY_SIZE), MOST_DEBUG_ENTRIES);
  return Array.from({ length }, (_, index) => table.offset + (index + 1) * DEBUG_ENTRY_SIZE - 4);
}

export function debugDataOf({ bytes, headers }: PeFile): DebugData[] {
  const reader = new ByteReader(bytes, 'little');
  return debugFieldOffsets(headers, bytes.length).map((fieldOffset) => ({
    length: reader.seek(fieldOffset - 8).u32(),
    address: reader.u32(),
    offset: reader.u32(),
    fieldOffset,
  }));
}

/** What follows the sections, less the known parts at either end of that. */
export function overlayOf(file: PeFile): Extent | undefined {
  const known = [symbolsOf(file), certificatesOf(file), ...debugDataOf(file)]
    .filter((extent) => extent !== undefined)
    .sort((left, right) => left.offset - right.offset);
  let [start, end] = [endOfSections(file), file.bytes.length];
  for (const { offset, length } of known)
    if (offset <= roundUp(start, CERTIFICATE_ALIGNMENT)) start = Math.max(start, offset + length);
  for (const { offset, length } of known.toReversed())
    if (roundUp(offset + length, CERTIFICATE_ALIGNMENT) >= end) end = Math.min(end, offset);
  const isPadding =
    end - start < file.headers.fileAlignment && !file.bytes.subarray(start, end).some(Boolean);
  return end > start && !isPadding ? { offset: start, length: end - start } : undefined;
}
