import { bigEndian, type Bytes, concat, groupBy, toBytes } from './bytes';

export interface LabviewResource {
  type: string;
  id: number;
  /** Stored as these bytes; a string is taken as Latin-1. */
  name?: Bytes;
  data: Bytes;
  /** The entry's last word, where old files hold a stale address. */
  unusedWord?: number;
}

export interface LabviewOptions {
  fileType?: string;
  creator?: string;
  /** Indexes into the resource list, in the order of the data blocks. Defaults to map order. */
  dataOrder?: readonly number[];
  /** Likewise for the name list. Unnamed resources may be left out. */
  nameOrder?: readonly number[];
  /** The byte that pads each block to a multiple of four. */
  padding?: number;
  /** Unused bytes in front of every block. */
  gap?: Bytes;
  /** The eight unused bytes of the metadata header. */
  unusedMetadata?: Bytes;
  /** Bytes after the metadata. */
  trailer?: Bytes;
}

const HEADER_SIZE = 32;
const METADATA_HEADER_SIZE = 52;
const NO_NAME = 0xffffffff;

/** The map lists the types in order of first appearance, and each type's resources as given. */
export function buildLabview(
  resources: readonly LabviewResource[],
  options: LabviewOptions = {},
): Uint8Array {
  const entries = resources.map((resource) => ({ resource, dataOffset: -1, nameOffset: NO_NAME }));
  const types = groupBy(entries, (entry) => entry.resource.type);
  const mapOrder = [...types.values()].flat();
  const inOrder = (order?: readonly number[]): typeof entries =>
    order?.flatMap((index) => entries[index] ?? []) ?? mapOrder;

  const data = bigEndian();
  for (const entry of inOrder(options.dataOrder)) {
    const payload = toBytes(entry.resource.data);
    entry.dataOffset = data.bytes(options.gap ?? '').length;
    data
      .u32(payload.length)
      .bytes(payload)
      .fill(-payload.length & 3, options.padding);
  }

  const names = bigEndian();
  for (const entry of inOrder(options.nameOrder)) {
    if (entry.resource.name === undefined) continue;
    entry.nameOffset = names.length;
    names.u8(entry.resource.name.length).bytes(entry.resource.name);
  }

  const map = bigEndian().u32(types.size - 1);
  let listOffset = 4 + 12 * types.size;
  for (const [type, members] of types) {
    map.fourCharacterCode(type).u32(members.length - 1, listOffset);
    listOffset += 20 * members.length;
  }
  for (const { resource, nameOffset, dataOffset } of mapOrder) {
    map.u32(resource.id, nameOffset, 0, dataOffset, resource.unusedWord ?? 0);
  }

  const namesOffset = METADATA_HEADER_SIZE + map.length;
  const header = bigEndian()
    .bytes('RSRC\r\n')
    .u16(3)
    .fourCharacterCode(options.fileType ?? 'LVIN')
    .fourCharacterCode(options.creator ?? 'LBVW')
    .u32(HEADER_SIZE + data.length, namesOffset + names.length, HEADER_SIZE, data.length)
    .finish();
  const metadataHeader = bigEndian()
    .bytes(header, options.unusedMetadata ?? '')
    .padTo(40)
    .u32(HEADER_SIZE, METADATA_HEADER_SIZE, names.length > 0 ? namesOffset : 0)
    .finish();
  return concat(header, data.finish(), metadataHeader, map.finish(), names.finish(), options.trailer ?? '');
}
