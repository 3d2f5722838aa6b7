import { ByteWriter } from '../../binary/byte-writer';
import { stringToBytes } from '../../binary/bytes';
import { type HeapItem, type RebuiltHeap, rebuildHeap } from '../../binary/heap';
import type { Container } from '../format';
import {
  HEADER_SIZE,
  type LabviewLayout,
  type LabviewResource,
  METADATA_HEADER_SIZE,
  NO_NAME,
  TYPE_INFO_SIZE,
} from './layout';

export function writeLabview({ resources, layout }: Container<LabviewResource, LabviewLayout>): Uint8Array[] {
  const data = rebuildHeap(
    layout.data,
    resources.map((resource) => dataBlock(resource, layout)),
  );
  const nameItems = resources.flatMap(({ key, name }) =>
    name === null ? [] : [{ slot: key, parts: [stringToBytes(String.fromCharCode(name.length) + name)] }],
  );
  const names = rebuildHeap(layout.names, nameItems);
  const lists = groupIntoLists(resources, layout);
  const entryLists = rebuildHeap(
    layout.entryLists,
    lists.map(({ slot, members }) => ({ slot, parts: entryList(members, layout, data, names) })),
  );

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
  file.u32(nameItems.length > 0 || layout.alwaysLocatesNames ? namesOffset : 0).i32(lists.length - 1);
  for (const { type, slot, members } of lists) {
    file.typeCode(type).u32(members.length - 1);
    file.u32(typeListSize + entryLists.offsetOf(slot));
  }
  return file.append(entryLists.parts).append(names.parts).bytes(layout.trailer).parts();
}

function dataBlock({ key, stored }: LabviewResource, layout: LabviewLayout): HeapItem {
  const size = stored.length;
  const extras = layout.extras[key];
  const padding = extras?.payloadSize === size ? extras.padding : new Uint8Array(-size & 3);
  return { slot: key, parts: [Uint8Array.of(size >>> 24, size >> 16, size >> 8, size), stored, padding] };
}

interface List {
  type: string;
  slot: number;
  members: LabviewResource[];
}

/** Neighbours of one type share a list, unless the file had them in two. */
function groupIntoLists(resources: readonly LabviewResource[], layout: LabviewLayout): List[] {
  const lists: List[] = [];
  const slotCount = layout.entryLists.extents.length;
  for (const resource of resources) {
    const slot = layout.extras[resource.key]?.list;
    const last = lists.at(-1);
    if (
      last?.type === resource.type &&
      (slot === undefined || slot === last.slot || last.slot >= slotCount)
    ) {
      last.slot = slot ?? last.slot;
      last.members.push(resource);
    } else {
      lists.push({ type: resource.type, slot: slot ?? slotCount + lists.length, members: [resource] });
    }
  }
  return lists;
}

function entryList(
  members: readonly LabviewResource[],
  layout: LabviewLayout,
  data: RebuiltHeap,
  names: RebuiltHeap,
): Uint8Array[] {
  const writer = new ByteWriter('big');
  for (const { key, id, name } of members) {
    const [firstUnused, secondUnused] = layout.extras[key]?.unusedWords ?? [0, 0];
    writer.i32(id).u32(name === null ? NO_NAME : names.offsetOf(key));
    writer.u32(firstUnused).u32(data.offsetOf(key)).u32(secondUnused);
  }
  return writer.parts();
}
