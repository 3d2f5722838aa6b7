/**
 * AppleSingle, and AppleDouble, which is the same without a data fork:
 * u32 magic, u32 version, 16 filler bytes, u16 count, then per entry a u32 id, offset and length.
 */
import type { ByteReader } from '../../../../binary/byte-reader';
import { ByteWriter } from '../../../../binary/byte-writer';
import { hasSignature, totalLength } from '../../../../binary/bytes';
import { damaged, unsupported } from '../../../../binary/format-error';
import { decodeText } from '../../../../text/code-pages';
import { counted } from '../../../../text/numbers';
import type { Fact } from '../../../contract/format';
import { finderFacts, type WrapperKind } from './wrapper';

const SINGLE = '\0\x05\x16\0';
const DOUBLE = '\0\x05\x16\x07';
const TABLE_OFFSET = 26;
const ENTRY_SIZE = 12;
const ENTRY = { dataFork: 1, resourceFork: 2, fileName: 3, finderInfo: 9 };
const LONGEST_FILE_NAME = 255;

interface Entry {
  id: number;
  offset: number;
  length: number;
}

export const appleSingle: WrapperKind = {
  recognize: (head) => (hasSignature(head, SINGLE) || hasSignature(head, DOUBLE) ? 'certain' : undefined),

  unwrap(file, warnings) {
    const name = hasSignature(file.source, SINGLE) ? 'AppleSingle' : 'AppleDouble';
    const count = file.begin(`the ${name} header`, TABLE_OFFSET - 2).u16();
    file.need(count * ENTRY_SIZE);
    const entries = Array.from({ length: count }, () => ({
      id: file.u32(),
      offset: file.u32(),
      length: file.u32(),
    }));
    const tableEnd = file.offset;
    const forkEntry = entries.find(({ id }) => id === ENTRY.resourceFork);
    // An empty entry may point anywhere.
    const isPlaced = ({ offset }: Entry): boolean => offset >= tableEnd && offset <= file.source.length;
    const place = forkEntry && (forkEntry.length > 0 || isPlaced(forkEntry)) ? forkEntry : undefined;
    if (place && (place.offset < tableEnd || entries.some((entry) => overlaps(entry, place)))) {
      throw damaged(`the resource fork overlaps another part of the ${name} file`, place.offset);
    }
    const fork = file.begin('the resource fork', place?.offset).section(place?.length ?? 0);
    if (entries.some(({ offset, length }) => length > 0 && offset + length > file.source.length))
      warnings.warnOfDamage(`A part of the ${name} file reaches beyond its end.`);
    const wrap = (parts: readonly Uint8Array[]): Uint8Array[] => {
      if (place) return withFork(file.source, entries, place, parts);
      // A new entry would move the extended attributes, which hold offsets into the whole file.
      if (parts.length > 0) throw unsupported(`this ${name} file has no place for a resource fork`);
      return [file.source];
    };
    return { wrapper: { name, facts: factsOf(file, entries), wrap }, fork };
  },
};

function overlaps(entry: Entry, fork: Entry): boolean {
  return (
    entry !== fork &&
    entry.length > 0 &&
    entry.offset < fork.offset + fork.length &&
    fork.offset < entry.offset + entry.length
  );
}

function withFork(
  bytes: Uint8Array,
  entries: readonly Entry[],
  forkEntry: Entry,
  fork: readonly Uint8Array[],
): Uint8Array[] {
  const oldEnd = forkEntry.offset + forkEntry.length;
  const growth = totalLength(fork) - forkEntry.length;
  const output = new ByteWriter('big').bytes(bytes.subarray(0, TABLE_OFFSET));
  for (const entry of entries) {
    const { id, offset, length } = entry;
    if (entry === forkEntry)
      output
        .u32(id)
        .u32(offset)
        .u32(length + growth);
    else
      output
        .u32(id)
        .u32(offset >= oldEnd ? offset + growth : offset)
        .u32(length);
  }
  output.bytes(bytes.subarray(output.length, forkEntry.offset));
  return output.append(fork).bytes(bytes.subarray(oldEnd)).parts();
}

function factsOf(file: ByteReader, entries: readonly Entry[]): Fact[] {
  const find = (wanted: number, shortest: number): ByteReader | undefined => {
    const entry = entries.find(({ id, length }) => id === wanted && length >= shortest);
    return entry && file.begin('an entry beside the resource fork', entry.offset).section(entry.length);
  };
  const fileName = find(ENTRY.fileName, 1)?.source.subarray(0, LONGEST_FILE_NAME);
  const finderInfo = find(ENTRY.finderInfo, 8);
  const dataFork = find(ENTRY.dataFork, 1);
  return [
    ...(fileName ? [{ label: 'File name', value: decodeText(fileName, 'macintosh') }] : []),
    ...(finderInfo ? finderFacts(finderInfo) : []),
    ...(dataFork ? [{ label: 'Data fork', value: counted(dataFork.remaining, 'byte') }] : []),
  ];
}
