import { type Bytes, littleEndian, toBytes } from './bytes';

export type NameOrOrdinal = number | string;

export interface WindowsResource {
  type: NameOrOrdinal;
  /** The ordinal, used when there is no name. */
  id?: number;
  /** UTF-16 in a 32-bit file, Latin-1 bytes in a 16-bit file. */
  name?: string;
  data: Bytes;
  memoryFlags?: number;
  /** This field and those below exist in 32-bit files only. */
  language?: number;
  dataVersion?: number;
  version?: number;
  characteristics?: number;
  /** Stored in place of the true header size. */
  headerSize?: number;
}

export interface WindowsOptions {
  /** The byte that pads each payload to a multiple of four. */
  padding?: number;
  omitLastPadding?: boolean;
  trailer?: Bytes;
}

const MOVEABLE_PURE = 0x30;
const MARKER: WindowsResource = { type: 0, id: 0, memoryFlags: 0, data: '' };

export function wideString(text: string): Uint8Array {
  return Buffer.from(`${text}\0`, 'utf16le');
}

export function identifier32(value: NameOrOrdinal): Uint8Array {
  return typeof value === 'string' ? wideString(value) : littleEndian().u16(0xffff, value).finish();
}

export function identifier16(value: NameOrOrdinal): Uint8Array {
  return typeof value === 'string' ? toBytes(`${value}\0`) : littleEndian().u8(0xff).u16(value).finish();
}

function nameOrOrdinal({ name, id }: WindowsResource): NameOrOrdinal {
  const value = name ?? id;
  if (value === undefined) throw new Error('A Windows resource needs an id or a name');
  return value;
}

/** A 32-bit file. Two results joined with `concat` make a concatenated file. */
export function buildWindows(
  resources: readonly WindowsResource[],
  options: WindowsOptions = {},
): Uint8Array {
  const file = littleEndian();
  for (const resource of [MARKER, ...resources]) {
    const type = identifier32(resource.type);
    const name = identifier32(nameOrOrdinal(resource));
    const headerSize = 24 + ((type.length + name.length + 3) & ~3);
    file
      .align(4, options.padding)
      .u32(resource.data.length, resource.headerSize ?? headerSize)
      .bytes(type, name)
      .align(4)
      .u32(resource.dataVersion ?? 0)
      .u16(resource.memoryFlags ?? MOVEABLE_PURE, resource.language ?? 0)
      .u32(resource.version ?? 0, resource.characteristics ?? 0)
      .bytes(resource.data);
  }
  if (!options.omitLastPadding) file.align(4, options.padding);
  return file.bytes(options.trailer ?? '').finish();
}

export function buildWindows16(resources: readonly WindowsResource[]): Uint8Array {
  const file = littleEndian();
  for (const resource of resources) {
    file
      .bytes(identifier16(resource.type), identifier16(nameOrOrdinal(resource)))
      .u16(resource.memoryFlags ?? MOVEABLE_PURE)
      .u32(resource.data.length)
      .bytes(resource.data);
  }
  return file.finish();
}
