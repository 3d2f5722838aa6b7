import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { damaged, FormatError } from '../../../binary/format-error';
import type { Extent } from '../../../binary/heap';
import { checkLimit } from '../../../binary/limits';
import { counted } from '../../../text/numbers';
import type { Collector } from '../../contract/collector';
import { CARRIERS, hasMagic, locateResources } from './carrier';
import { nameIn, readInfoTable } from './info-table';
import {
  ADMIN_SIZE_FIELD,
  type BeosLayout,
  type BeosResource,
  fillerAt,
  INDEX_ENTRY_SIZE,
  INDEX_START,
  type Info,
  INFO_TABLE_POINTER,
  type KeyedInfo,
  type ResourceSection,
} from './layout';

export function readBeos(bytes: Uint8Array, collector: Collector<BeosResource>): BeosLayout {
  const placement = locateResources(bytes);
  const { carrier, start } = placement;
  const prefix = bytes.subarray(0, start);
  if (carrier.isExecutable) {
    if (start >= bytes.length) return { ...placement, prefix };
    if (!hasMagic(bytes, start)) {
      throw new FormatError(
        'unrecognized',
        `what follows this ${carrier.name} is not a set of BeOS resources`,
      );
    }
  }
  new ByteReader(bytes, 'big').begin('the header').need(start + INDEX_START);
  if (!hasMagic(bytes, start)) throw damaged('the resources do not start with their magic number', start);
  if (carrier === CARRIERS.x86 && !hasSignature(bytes, 'RS\0\0')) {
    collector.warn(
      'The two bytes after “RS” are not zero. BeOS accepts that, but Haiku sees no resources in the file.',
    );
  }
  const byteOrder = bytes[start] === 0 ? 'little' : 'big';
  return {
    carrier,
    prefix,
    start,
    byteOrder,
    section: readSection(new ByteReader(bytes.subarray(start), byteOrder, start), collector),
  };
}

function readSection(reader: ByteReader, collector: Collector<BeosResource>): ResourceSection {
  const { source: bytes, order: byteOrder, fileOffset: base } = reader;
  const tablePlace = { offset: reader.seek(INFO_TABLE_POINTER).u32(), length: reader.u32() };
  const index = readIndex(reader);
  const indexEnd = INDEX_START + index.length * INDEX_ENTRY_SIZE;
  if (tablePlace.offset < indexEnd)
    throw damaged('the info table lies inside the index', base + INFO_TABLE_POINTER);
  const table = readInfoTable(reader.begin('the info table', tablePlace.offset).section(tablePlace.length));

  const usedIndexes = new Set<number>();
  const collect = (type: string, info: Info): KeyedInfo => {
    const place = index[info.index - 1];
    if (!place || usedIndexes.has(info.index)) {
      if (place)
        collector.warn(
          'Two entries of the info table describe the same data. The first is shown; Haiku refuses such a file.',
        );
      return { ...info, key: undefined };
    }
    usedIndexes.add(info.index);
    if (overlap(place, tablePlace) || overlap(place, { offset: 0, length: indexEnd })) {
      throw damaged('the data of a resource overlaps the index or the info table', base + place.offset);
    }
    const key = collector.nextKey;
    const stored = bytes.subarray(place.offset, place.offset + place.length);
    collector.add({
      key,
      type,
      id: info.id,
      name: nameIn(info.nameField),
      size: place.length,
      stored,
      byteOrder,
    });
    return { id: info.id, index: info.index, nameField: info.nameField, key };
  };
  const blocks = table.blocks.map(({ type, infos }) => ({
    type,
    infos: infos.map((info) => collect(type, info)),
  }));
  const unnamed = index.filter(({ length }, slot) => length > 0 && !usedIndexes.has(slot + 1));
  const outOfRange = blocks.flatMap(({ infos }) => infos).filter((info) => !index[info.index - 1]);
  warnOfHidden(unnamed, outOfRange, collector);
  return { bytes, byteOrder, index, tablePlace, table: { blocks, hasChecksum: table.hasChecksum } };
}

/** Empty index entries are not worth a word: BeOS leaves them behind in sound files. */
function warnOfHidden(
  unnamed: readonly Extent[],
  outOfRange: readonly Info[],
  collector: Collector<BeosResource>,
): void {
  if (unnamed.length > 0) {
    const size = unnamed.reduce((sum, { length }) => sum + length, 0);
    collector.warn(
      `Not shown, for lack of a type and an id in the info table: ${counted(unnamed.length, 'piece')} of data (${counted(size, 'byte')}). A save keeps those bytes.`,
    );
  }
  if (outOfRange.length > 0) {
    collector.warn(
      `Not shown, for lack of data in the index: ${counted(outOfRange.length, 'resource')} of the info table. A save keeps such entries, unless a resource is added, deleted or resized.`,
    );
  }
}

/** The header's count is often wrong, so the index runs until filler or the end of the admin section. */
function readIndex(reader: ByteReader): Extent[] {
  const declaredCount = reader.seek(4).u32();
  const adminSize = reader.seek(ADMIN_SIZE_FIELD).u32();
  const admin = reader.begin('the admin section', 0).section(adminSize).begin('the index', INDEX_START);
  const index: Extent[] = [];
  while (admin.remaining >= INDEX_ENTRY_SIZE) {
    const at = admin.offset;
    const [offset, length, unused] = [admin.u32(), admin.u32(), admin.u32()];
    if (offset === fillerAt(at) && length === fillerAt(at + 4) && unused === fillerAt(at + 8)) break;
    if (offset + length > reader.source.length && index.length >= declaredCount) break;
    reader.begin('the data of a resource', offset).need(length);
    checkLimit('resourceCount', index.push({ offset, length }));
  }
  return index;
}

function overlap(left: Extent, right: Extent): boolean {
  return (
    Math.max(left.offset, right.offset) < Math.min(left.offset + left.length, right.offset + right.length)
  );
}
