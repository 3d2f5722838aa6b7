import { ByteReader } from '../../binary/byte-reader';
import { ByteWriter } from '../../binary/byte-writer';
import type { Container } from '../format';
import { nameFieldFor, nameIn, writeInfoTable } from './info-table';
import {
  type BeosLayout,
  type BeosResource,
  type Info,
  INDEX_ENTRY_SIZE,
  INDEX_START,
  INFO_TABLE_POINTER,
  type KeyedInfo,
  type ResourceSection,
} from './layout';

export function writeBeos({ resources, layout }: Container<BeosResource, BeosLayout>): Uint8Array[] {
  return layout.section
    ? [layout.prefix, ...writeKeepingPayloads(resources, layout.section)]
    : [layout.prefix];
}

/**
 * Writes the info table anew and keeps all else, dead entries and a wrong count included.
 * Payloads that lie after the table move with its end, so the opposite edit restores every byte.
 */
function writeKeepingPayloads(resources: readonly BeosResource[], section: ResourceSection): Uint8Array[] {
  const { bytes, byteOrder, index, tablePlace } = section;
  const byKey = new Map(resources.map((resource) => [resource.key, resource]));
  const updated = (info: KeyedInfo): Info => {
    if (info.key === undefined) return info;
    const { id, name } = byKey.get(info.key)!;
    return {
      id,
      index: info.index,
      nameField: nameIn(info.nameField) === name ? info.nameField : nameFieldFor(name),
    };
  };
  const blocks = section.table.blocks.map(({ type, infos }) => ({ type, infos: infos.map(updated) }));
  const table = writeInfoTable({ blocks, hasChecksum: section.table.hasChecksum }, byteOrder);
  const oldTableEnd = tablePlace.offset + tablePlace.length;
  const growth = table.length - tablePlace.length;

  const old = new ByteReader(bytes, byteOrder);
  const writer = new ByteWriter(byteOrder).bytes(old.bytes(INFO_TABLE_POINTER));
  writer.u32(old.u32()).u32(table.length);
  writer.bytes(old.skip(4).bytes(INDEX_START - old.offset));
  for (const { offset, length } of index) {
    writer.u32(offset >= oldTableEnd ? offset + growth : offset).u32(length);
    writer.u32(old.skip(INDEX_ENTRY_SIZE - 4).u32());
  }
  writer.bytes(old.bytes(tablePlace.offset - old.offset));
  return writer.bytes(table).bytes(old.seek(oldTableEnd).rest()).parts();
}
