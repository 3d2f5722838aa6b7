import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { changedLineEnd, damaged, unsupported } from '../../../binary/format-error';
import { type Extent, withPlacesForAbsent } from '../../../binary/heap';
import { checkLimit } from '../../../binary/limits';
import { unitsToString } from '../../../text/code-units';
import type { Collector } from '../../contract/collector';
import {
  ENTRY_SIZE,
  type EntryExtras,
  HEADER_SIZE,
  type LabviewLayout,
  type LabviewResource,
  METADATA_HEADER_SIZE,
  NO_NAME,
  type OddPadding,
  SIGNATURE,
  TYPE_INFO_SIZE,
} from './layout';

export function readLabview(bytes: Uint8Array, collector: Collector<LabviewResource>): LabviewLayout {
  const file = new ByteReader(bytes, 'big');
  const { metadataOffset, metadataSize, dataOffset, dataSize, fileType, identification } = readHeader(file);
  const data = file.begin('the data section', dataOffset).section(dataSize);
  const metadata = file.begin('the metadata', metadataOffset).section(metadataSize);
  const trailer = file.rest();

  if (!hasSignature(metadata.source, SIGNATURE)) {
    throw damaged('the metadata does not start with a copy of the header', metadataOffset);
  }
  const metadataConstants = metadata.begin('the metadata header', HEADER_SIZE).bytes(16);
  const namesOffset = metadata.u32();
  const lists = readTypeList(metadata);
  const listsOffset = metadata.offset;
  const namesStart = namesOffset === 0 ? metadataSize : namesOffset;
  const entries = metadata.begin('the entry lists').section(namesStart - listsOffset);
  const names = metadata.begin('the name list').section(metadata.remaining);

  // Lists that overlap could otherwise make a small file hold any number of entries.
  const entryCount = lists.reduce((sum, list) => sum + list.count, 0);
  entries.need(entryCount * ENTRY_SIZE);
  checkLimit('resourceCount', entryCount);

  const listExtents: Extent[] = [];
  const dataExtents: Extent[] = [];
  const nameExtents: (Extent | undefined)[] = [];
  const extras: EntryExtras[] = [];
  const oddPaddings = new Map<number, OddPadding>();
  lists.forEach(({ type, count, offset }, list) => {
    entries.begin('an entry list', METADATA_HEADER_SIZE + offset - listsOffset);
    listExtents.push({ offset: entries.offset, length: count * ENTRY_SIZE });
    for (let index = 0; index < count; index++) {
      const id = entries.i32();
      const nameOffset = entries.u32();
      const firstUnused = entries.u32();
      const blockOffset = entries.u32();
      const secondUnused = entries.u32();

      const name =
        nameOffset === NO_NAME ? null : unitsToString(names.begin('a name', nameOffset).pascalBytes());
      const size = data.begin('the data of a resource', blockOffset).u32();
      const stored = data.bytes(size);
      const paddingSize = -size & 3;
      if (hasSignature(data.source, '\0'.repeat(paddingSize), data.offset)) {
        data.skip(paddingSize);
      } else {
        oddPaddings.set(collector.nextKey, {
          payloadSize: size,
          bytes: data.bytes(Math.min(paddingSize, data.remaining)),
        });
      }

      nameExtents.push(name === null ? undefined : { offset: nameOffset, length: 1 + name.length });
      dataExtents.push({ offset: blockOffset, length: data.offset - blockOffset });
      extras.push({ list, firstUnused, secondUnused });
      collector.add({ key: collector.nextKey, type, id, name, size, stored });
    }
  });

  // No spread here: V8 would make new hidden classes for every file, and only a full collection frees them.
  return {
    fileType,
    identification,
    beforeData: bytes.subarray(HEADER_SIZE, dataOffset),
    data: { bytes: data.source, extents: dataExtents },
    beforeMetadata: bytes.subarray(dataOffset + dataSize, metadataOffset),
    metadataConstants,
    entryLists: { bytes: entries.source, extents: listExtents },
    names: { bytes: names.source, extents: withPlacesForAbsent(nameExtents) },
    alwaysLocatesNames: namesOffset !== 0 && !nameExtents.some(Boolean),
    extras,
    oddPaddings,
    trailer,
  };
}

interface Header extends Pick<LabviewLayout, 'fileType' | 'identification'> {
  metadataOffset: number;
  metadataSize: number;
  dataOffset: number;
  dataSize: number;
}

function readHeader(file: ByteReader): Header {
  const identification = file.begin('the header').need(HEADER_SIZE).bytes(16);
  if (hasSignature(identification, 'RSRC\0\0')) {
    throw unsupported('it was saved by LabVIEW 3 or older, whose layout is not known');
  }
  if (!hasSignature(identification, SIGNATURE)) throw changedLineEnd(4);
  const header = {
    identification,
    fileType: unitsToString(identification.subarray(8, 12)),
    metadataOffset: file.u32(),
    metadataSize: file.u32(),
    dataOffset: file.u32(),
    dataSize: file.u32(),
  };
  if (header.dataOffset < HEADER_SIZE || header.dataOffset + header.dataSize > header.metadataOffset) {
    throw damaged('the header places the data section over the header or the metadata', 16);
  }
  return header;
}

function readTypeList(metadata: ByteReader): { type: string; count: number; offset: number }[] {
  const typeCount = metadata.begin('the type list').i32() + 1;
  metadata.need(typeCount * TYPE_INFO_SIZE);
  checkLimit('resourceCount', typeCount);
  return Array.from({ length: typeCount }, () => ({
    type: metadata.typeCode(),
    count: metadata.u32() + 1,
    offset: metadata.u32(),
  }));
}
