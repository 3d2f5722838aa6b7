import { ByteWriter } from '../../../binary/byte-writer';
import { rebuildHeap } from '../../../binary/heap';
import type { Container } from '../../contract/format';
import {
  HEADER_SIZE,
  type LabviewLayout,
  type LabviewResource,
  METADATA_HEADER_SIZE,
  NO_NAME,
  TYPE_INFO_SIZE,
} from './layout';

export function writeLabview({ resources, layout }: Container<LabviewResource, LabviewLayout>): Uint8Array[] {
  const data = rebuildHeap(layout.data, resources, ({ key, stored }, output) => {
    const odd = layout.oddPaddings.get(key);
    output.u32(stored.length).bytes(stored);
    if (odd?.payloadSize === stored.length) output.bytes(odd.bytes);
    else output.zeros(-stored.length & 3);
  });
  const named = resources.filter(({ name }) => name !== null);
  const names = rebuildHeap(layout.names, named, ({ name }, output) => output.u8(name!.length).latin1(name!));
  const lists = groupIntoLists(resources, layout);
  const entryLists = rebuildHeap(layout.entryLists, lists, ({ members }, output) => {
    for (const { key, id, name } of members) {
      const extras = layout.extras[key];
      output.i32(id).u32(name === null ? NO_NAME : names.offsetOf(key));
      output
        .u32(extras?.firstUnused ?? 0)
        .u32(data.offsetOf(key))
        .u32(extras?.secondUnused ?? 0);
    }
  });

  const typeListSize = 4 + lists.length * TYPE_INFO_SIZE;
  const namesOffset = METADATA_HEADER_SIZE + typeListSize + entryLists.length;
  const dataOffset = HEADER_SIZE + layout.beforeData.length;
  const header = new ByteWriter('big')
    .bytes(layout.identification)
    .u32(dataOffset + data.length + layout.beforeMetadata.length)
    .u32(namesOffset + names.length)
    .u32(dataOffset)
    .u32(data.length)
    .toBytes();

  const file = new ByteWriter('big').bytes(header).bytes(layout.beforeData);
  file.append(data.parts).bytes(layout.beforeMetadata);
  file.bytes(header).bytes(layout.metadataConstants);
  file.u32(named.length > 0 || layout.alwaysLocatesNames ? namesOffset : 0).i32(lists.length - 1);
  for (const { type, key, members } of lists) {
    file.typeCode(type).u32(members.length - 1);
    file.u32(typeListSize + entryLists.offsetOf(key));
  }
  return file.append(entryLists.parts).append(names.parts).bytes(layout.trailer).parts();
}

interface List {
  type: string;
  /** Its slot in the heap of entry lists. */
  key: number;
  members: LabviewResource[];
}

/** Neighbours of one type share a list, unless the file had them in two. */
function groupIntoLists(resources: readonly LabviewResource[], layout: LabviewLayout): List[] {
  const lists: List[] = [];
  const slotCount = layout.entryLists.extents.length;
  for (const resource of resources) {
    const slot = layout.extras[resource.key]?.list;
    const last = lists.at(-1);
    if (last?.type === resource.type && (slot === undefined || slot === last.key || last.key >= slotCount)) {
      last.key = slot ?? last.key;
      last.members.push(resource);
    } else {
      lists.push({ type: resource.type, key: slot ?? slotCount + lists.length, members: [resource] });
    }
  }
  return lists;
}
