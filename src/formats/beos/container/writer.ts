import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { equalBytes } from '../../../binary/bytes';
import type { Extent } from '../../../binary/heap';
import type { Container } from '../../contract/format';
import { nameFieldFor, writeInfoTable } from './info-table';
import {
  type BeosLayout,
  type BeosResource,
  INDEX_ENTRY_SIZE,
  INDEX_START,
  type Info,
  INFO_TABLE_POINTER,
  type KeyedInfo,
  type ResourceSection,
} from './layout';
import { rebuildSection } from './rebuilding';

export function writeBeos({ resources, layout }: Container<BeosResource, BeosLayout>): Uint8Array[] {
  const { prefix, start, byteOrder, section } = layout;
  if (!section && resources.length === 0) return [prefix];
  const patched = section && withPayloadsInPlace(resources, section);
  const parts = patched
    ? writeKeepingPayloads(resources, patched)
    : rebuildSection(resources, byteOrder, section);
  return [prefix, new Uint8Array(start - prefix.length), ...parts];
}

/** As Haiku writes it on x86. */
export function emptyBeosFile(): Uint8Array {
  return new ByteWriter('little')
    .latin1('RS\0\0')
    .append(rebuildSection([], 'little', undefined))
    .toBytes();
}

/** Nothing if a resource came, went or changed its size, or if a change would hit bytes that two of them share. */
function withPayloadsInPlace(
  resources: readonly BeosResource[],
  section: ResourceSection,
): ResourceSection | undefined {
  const infos = section.table.blocks.flatMap((block) => block.infos).filter(({ key }) => key !== undefined);
  const placeOf = (position: number): Extent => section.index[infos[position]!.index - 1]!;
  const allFit =
    resources.length === infos.length &&
    resources.every(({ key, size }, position) => key === position && size === placeOf(position).length);
  if (!allFit) return undefined;

  const liesIn = (bytes: Uint8Array, { key, stored }: BeosResource): boolean => {
    const { offset, length } = placeOf(key);
    return equalBytes(stored, bytes.subarray(offset, offset + length));
  };
  const changed = resources.filter((resource) => !liesIn(section.bytes, resource));
  if (changed.length === 0) return section;
  const bytes = new Uint8Array(section.bytes);
  for (const { key, stored } of changed) bytes.set(stored, placeOf(key).offset);
  return resources.every((resource) => liesIn(bytes, resource)) ? { ...section, bytes } : undefined;
}

/**
 * Writes the info table anew and keeps all else, dead entries and a wrong count included.
 * Payloads that lie after the table move with its end, so the opposite edit restores every byte.
 */
function writeKeepingPayloads(resources: readonly BeosResource[], section: ResourceSection): Uint8Array[] {
  const { bytes, byteOrder, index, tablePlace } = section;
  const updated = (info: KeyedInfo): Info => {
    if (info.key === undefined) return info;
    const { id, name } = resources[info.key]!;
    return { id, index: info.index, nameField: nameFieldFor(name, info) };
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
