import { ByteWriter } from '../../../binary/byte-writer';
import type { Container } from '../../contract/format';
import {
  DIRECTORY_HEADER_SIZE,
  ENTRY_SIZE,
  HEADER_SIZE,
  type LookingGlassLayout,
  type LookingGlassResource,
} from './layout';

interface Entry {
  readonly resource: LookingGlassResource;
  readonly padding: Uint8Array | undefined;
}

export function writeLookingGlass(
  container: Container<LookingGlassResource, LookingGlassLayout>,
): Uint8Array[] {
  const { header, directoryComesFirst, gaps } = container.layout;
  const entries = withDeletedEntries(container);
  const firstOffset = HEADER_SIZE + gaps[0].length;
  const directorySize = DIRECTORY_HEADER_SIZE + entries.length * ENTRY_SIZE;
  const dataOffset = directoryComesFirst ? firstOffset + directorySize + gaps[1].length : firstOffset;

  const data = new ByteWriter('little');
  const directory = new ByteWriter('little').u16(entries.length).u32(dataOffset);
  entries.forEach(({ resource: { id, size, flags, stored, type }, padding }, index) => {
    directory.u16(id).u24(size).u8(flags).u24(stored.length).u8(type);
    const fullPadding = -(dataOffset + data.bytes(stored).length) & 3;
    if (padding && (padding.length === fullPadding || index === entries.length - 1)) data.bytes(padding);
    else data.zeros(fullPadding);
  });

  const [first, second] = directoryComesFirst ? [directory, data] : [data, directory];
  const file = new ByteWriter('little').bytes(header);
  file.u32(directoryComesFirst ? firstOffset : firstOffset + data.length + gaps[1].length);
  return file
    .bytes(gaps[0])
    .append(first.parts())
    .bytes(gaps[1])
    .append(second.parts())
    .bytes(gaps[2])
    .parts();
}

function withDeletedEntries({
  resources,
  layout,
}: Container<LookingGlassResource, LookingGlassLayout>): Entry[] {
  const live = resources.map((resource) => {
    const original = layout.live[resource.key];
    const keepsSize = original?.resource.stored.length === resource.stored.length;
    return { resource, padding: keepsSize ? original.padding : undefined };
  });
  // The sort is stable, so a deleted entry stays ahead of the live one whose key it has.
  return [...layout.deleted, ...live].sort((left, right) => left.resource.key - right.resource.key);
}
