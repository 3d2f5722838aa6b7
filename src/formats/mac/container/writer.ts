import { ByteWriter } from '../../../binary/byte-writer';
import { NO_BYTES, totalLength } from '../../../binary/bytes';
import { FormatError } from '../../../binary/format-error';
import { rebuildHeap, type RebuiltHeap } from '../../../binary/heap';
import { grouped } from '../../../text/numbers';
import type { Container } from '../../contract/format';
import {
  type ForkLayout,
  HEADER_SIZE,
  LARGEST_FORK,
  type MacLayout,
  type MacResource,
  MAP_HEADER_SIZE,
  type MapLayout,
  NO_NAME,
  TYPE_INFO_SIZE,
  USUAL_DATA_OFFSET,
} from './layout';
import { groupIntoLists } from './map-order';
import { writeNameList } from './name-list';

const EMPTY_HEAP = { bytes: NO_BYTES, extents: [] };
const NEW_FORK: ForkLayout = {
  length: 0,
  gaps: [new Uint8Array(USUAL_DATA_OFFSET - HEADER_SIZE), NO_BYTES, NO_BYTES],
  mapComesFirst: false,
  data: EMPTY_HEAP,
  map: {
    staleBytes: new Uint8Array(6),
    attributes: 0,
    beforeTypes: NO_BYTES,
    types: [],
    entryLists: EMPTY_HEAP,
    entries: [],
    names: EMPTY_HEAP,
    emptyNames: new Set(),
  },
};

export function writeMac({ resources, layout }: Container<MacResource, MacLayout>): Uint8Array[] {
  const { wrapper, fork } = layout;
  return wrapper.wrap(fork || resources.length > 0 ? writeFork(resources, fork ?? NEW_FORK) : []);
}

function writeFork(resources: readonly MacResource[], fork: ForkLayout): Uint8Array[] {
  const { gaps, mapComesFirst } = fork;
  const data = rebuildHeap(fork.data, resources, ({ stored }, output) =>
    output.u32(stored.length).bytes(stored),
  );
  const refuseBeyondLimit = (length: number): void => {
    if (length > Math.max(LARGEST_FORK, fork.length)) {
      throw new FormatError('limit', 'a resource fork must stay under 16 MiB');
    }
  };
  refuseBeyondLimit(data.length);
  const mapBody = writeMapBody(resources, fork.map, data);
  const mapLength = HEADER_SIZE + totalLength(mapBody);
  refuseBeyondLimit(HEADER_SIZE + totalLength(gaps) + data.length + mapLength);

  const firstOffset = HEADER_SIZE + gaps[0].length;
  const secondOffset = firstOffset + (mapComesFirst ? mapLength : data.length) + gaps[1].length;
  const header = new ByteWriter('big')
    .u32(mapComesFirst ? secondOffset : firstOffset)
    .u32(mapComesFirst ? firstOffset : secondOffset)
    .u32(data.length)
    .u32(mapLength)
    .toBytes();
  const map = [fork.map.falseHeaderCopy ?? header, ...mapBody];
  const [first, second] = mapComesFirst ? [map, data.parts] : [data.parts, map];
  return [header, gaps[0], ...first, gaps[1], ...second, gaps[2]];
}

/** All of the map after its copy of the header. */
function writeMapBody(resources: readonly MacResource[], map: MapLayout, data: RebuiltHeap): Uint8Array[] {
  const names = writeNameList(resources, map);
  const lists = groupIntoLists(resources, map);
  const entryLists = rebuildHeap(map.entryLists, lists, ({ members }, list) => {
    for (const { key, id, attributes } of members) {
      list.i16(id).u16(names.offsets.get(key) ?? NO_NAME);
      list.u8(attributes).u24(data.offsetOf(key));
      list.u32(map.entries[key]?.staleWord ?? 0);
    }
  });
  const typesOffset = MAP_HEADER_SIZE + map.beforeTypes.length;
  const typeListSize = 2 + lists.length * TYPE_INFO_SIZE;
  const namesOffset = typesOffset + typeListSize + entryLists.length;
  if (namesOffset > 0xffff) {
    throw new FormatError(
      'limit',
      `the map of a fork has no room for ${grouped(resources.length)} resources`,
    );
  }

  const body = new ByteWriter('big').bytes(map.staleBytes).u16(map.attributes).u16(typesOffset);
  body.u16(names.offsets.size > 0 ? namesOffset : (map.strayNamesOffset ?? namesOffset));
  body.bytes(map.beforeTypes).u16((lists.length - 1) & 0xffff);
  for (const { type, key, members } of lists) {
    body.typeCode(type).u16((members.length - 1) & 0xffff);
    body.u16(members.length > 0 ? typeListSize + entryLists.offsetOf(key) : map.types[key]!.offset);
  }
  return body.append(entryLists.parts).append(names.parts).parts();
}
