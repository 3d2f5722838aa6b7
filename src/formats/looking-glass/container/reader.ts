import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { changedLineEnd, damaged } from '../../../binary/format-error';
import type { Collector } from '../../contract/collector';
import { TYPE } from '../types';
import {
  DELETED_ID,
  ENTRY_SIZE,
  HEADER_SIZE,
  LARGEST_SIZE,
  type LookingGlassLayout,
  type LookingGlassResource,
  SIGNATURE,
  type StoredEntry,
} from './layout';

export function readLookingGlass(
  bytes: Uint8Array,
  collector: Collector<LookingGlassResource>,
): LookingGlassLayout {
  const file = new ByteReader(bytes, 'little').begin('the header');
  const header = file.bytes(HEADER_SIZE - 4);
  if (!hasSignature(header, SIGNATURE)) throw changedLineEnd(14);
  const directoryOffset = file.u32();
  if (directoryOffset < HEADER_SIZE)
    throw damaged('the directory is placed inside the header', header.length);

  const count = file.begin('the directory', directoryOffset).u16();
  const dataOffset = file.u32();
  const directory = file.section(count * ENTRY_SIZE);
  const directoryEnd = file.offset;
  const directoryComesFirst = dataOffset >= directoryEnd;
  if (dataOffset < HEADER_SIZE || (dataOffset > directoryOffset && !directoryComesFirst)) {
    throw damaged('the data is placed inside the header or the directory', directoryOffset + 2);
  }
  file.begin('the data', dataOffset);
  const data = file.section((directoryComesFirst ? bytes.length : directoryOffset) - dataOffset);

  const live: StoredEntry[] = [];
  const deleted: StoredEntry[] = [];
  data.begin('the data of a resource');
  while (directory.remaining > 0) {
    const id = directory.u16();
    const size = directory.u24();
    const flags = directory.u8();
    const stored = data.bytes(directory.u24());
    const type = directory.u8();
    const padding = data.bytes(Math.min(-data.fileOffset & 3, data.remaining));
    const resource = { key: collector.nextKey, type, id, name: null, size, stored, flags };
    if (id !== DELETED_ID) collector.add(resource);
    (id === DELETED_ID ? deleted : live).push({ resource, padding });
  }

  const gaps: LookingGlassLayout['gaps'] = directoryComesFirst
    ? [bytes.subarray(HEADER_SIZE, directoryOffset), bytes.subarray(directoryEnd, dataOffset), data.rest()]
    : [bytes.subarray(HEADER_SIZE, dataOffset), data.rest(), bytes.subarray(directoryEnd)];
  const layout = { header, directoryComesFirst, gaps, live, deleted };
  if (hasOverflowingMovie(layout)) {
    collector.warn(
      'The last movie is longer than its 16 MB size field can say. Only its start is shown and exported; a save keeps all of it.',
    );
  }
  return layout;
}

/** What the size field lost lies unclaimed after the last entry, less what was taken for padding. */
export function hasOverflowingMovie({ live, gaps, directoryComesFirst }: LookingGlassLayout): boolean {
  const last = live.at(-1);
  const unclaimed = gaps[directoryComesFirst ? 2 : 1];
  return last?.resource.type === TYPE.movie && last.padding.length + unclaimed.length > LARGEST_SIZE;
}
