import type { ByteReader } from '../../../binary/byte-reader';
import { equalBytes, hasSignature } from '../../../binary/bytes';
import { damaged, unsupported } from '../../../binary/format-error';
import type { Extent } from '../../../binary/heap';
import { unitsToString } from '../../../text/code-units';
import type { Collector } from '../../contract/collector';
import {
  ENTRY_SIZE,
  type EntryExtras,
  type ForkLayout,
  HEADER_SIZE,
  type MacResource,
  MAP_HEADER_SIZE,
  NO_NAME,
  TYPE_INFO_SIZE,
  type TypeInfo,
} from './layout';
import { readNameList } from './name-list';

export interface ForkHeader {
  dataOffset: number;
  mapOffset: number;
  dataLength: number;
  mapLength: number;
}

export function readForkHeader(fork: ByteReader): ForkHeader {
  fork.begin('the header of the fork', 0).need(HEADER_SIZE);
  return { dataOffset: fork.u32(), mapOffset: fork.u32(), dataLength: fork.u32(), mapLength: fork.u32() };
}

export function sectionsOverlap({ dataOffset, mapOffset, dataLength, mapLength }: ForkHeader): boolean {
  return (
    Math.min(dataOffset, mapOffset) < HEADER_SIZE ||
    (dataOffset + dataLength > mapOffset && mapOffset + mapLength > dataOffset)
  );
}

export function readFork(fork: ByteReader, collector: Collector<MacResource>): ForkLayout {
  const bytes = fork.source;
  const start = fork.fileOffset;
  const header = readForkHeader(fork);
  if (hasSignature(bytes, '\0\0\0\0')) {
    throw unsupported('its fork starts like one of the Apple IIgs, which is another format');
  }
  if (sectionsOverlap(header)) throw damaged('the header, the data and the map of the fork overlap', start);
  const { dataOffset, mapOffset, dataLength, mapLength } = header;
  const data = fork.begin('the data section', dataOffset).section(dataLength);
  const map = fork.begin('the resource map', mapOffset).section(mapLength);

  const mapComesFirst = mapOffset < dataOffset;
  const sections = [dataOffset, dataOffset + dataLength, mapOffset, mapOffset + mapLength];
  const [firstStart, firstEnd, secondStart, secondEnd] = sections.sort((left, right) => left - right);
  return {
    length: bytes.length,
    gaps: [
      bytes.subarray(HEADER_SIZE, firstStart),
      bytes.subarray(firstEnd, secondStart),
      bytes.subarray(secondEnd),
    ],
    mapComesFirst,
    ...readMap(map, data, bytes.subarray(0, HEADER_SIZE), collector),
  };
}

function readMap(
  map: ByteReader,
  data: ByteReader,
  header: Uint8Array,
  collector: Collector<MacResource>,
): Pick<ForkLayout, 'data' | 'map'> {
  const bytes = map.source;
  const headerCopy = map.begin('the header of the map').bytes(HEADER_SIZE);
  const staleBytes = map.bytes(6);
  const [mapAttributes, typesOffset, namesOffset] = [map.u16(), map.u16(), map.u16()];
  const types = readTypeList(map.begin('the type list', typesOffset));
  const listsStart = map.offset;
  const locatesNames = namesOffset >= listsStart && namesOffset <= bytes.length;
  const namesStart = locatesNames ? namesOffset : bytes.length;
  // Lists that overlap could otherwise make a small file hold any number of entries.
  map.begin('the entry lists').need(types.reduce((sum, { count }) => sum + count, 0) * ENTRY_SIZE);

  const dataExtents: Extent[] = [];
  const nameExtents: (Extent | undefined)[] = [];
  const entries: EntryExtras[] = [];
  types.forEach(({ type, count, offset }, list) => {
    for (let index = 0; index < count; index++) {
      map.begin('an entry list', typesOffset + offset + index * ENTRY_SIZE);
      const [id, nameOffset, attributes, blockOffset] = [map.i16(), map.u16(), map.u8(), map.u24()];
      const staleWord = map.u32();
      const name =
        nameOffset === NO_NAME
          ? null
          : unitsToString(map.begin('a name', namesOffset + nameOffset).pascalBytes());
      const size = data.begin('the data of a resource', blockOffset).u32();
      const stored = data.bytes(size);
      nameExtents.push(name === null ? undefined : { offset: nameOffset, length: 1 + name.length });
      dataExtents.push({ offset: blockOffset, length: 4 + size });
      entries.push({ list, staleWord });
      collector.add({
        key: collector.nextKey,
        type,
        id,
        name: name === '' ? null : name,
        size,
        stored,
        attributes,
      });
    }
  });

  const listExtents = types.map(({ count, offset }) =>
    count > 0 ? { offset: typesOffset + offset - listsStart, length: count * ENTRY_SIZE } : undefined,
  );
  return {
    data: { bytes: data.source, extents: dataExtents },
    map: {
      falseHeaderCopy: equalBytes(headerCopy, header) ? undefined : headerCopy,
      staleBytes,
      attributes: mapAttributes,
      beforeTypes: bytes.subarray(MAP_HEADER_SIZE, typesOffset),
      types,
      entryLists: { bytes: bytes.subarray(listsStart, namesStart), extents: listExtents },
      entries,
      ...readNameList(bytes.subarray(namesStart), nameExtents),
      strayNamesOffset: locatesNames ? undefined : namesOffset,
    },
  };
}

/** Counts are stored less one, so 0xFFFF is none. */
function readTypeList(map: ByteReader): TypeInfo[] {
  const readCount = (): number => (map.u16() + 1) & 0xffff;
  const typeCount = readCount();
  map.need(typeCount * TYPE_INFO_SIZE);
  return Array.from({ length: typeCount }, () => ({
    type: map.typeCode(),
    count: readCount(),
    offset: map.u16(),
  }));
}
