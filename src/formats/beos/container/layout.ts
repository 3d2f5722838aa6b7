/**
 * Offsets count from the start of the resources, which follow a short prefix or a whole executable.
 * Every word, type codes too, is in the byte order of the magic.
 *
 *   0x00   magic, count, offset of the index section, size of the admin section
 *   0x44   index section: its offset and size, an unused word, offset and size of the unknown section
 *   0xBC   offset and size of the info table
 *   0xC8   index: offset, size and 0 for each payload, up to filler or the end of the admin section
 *          unknown section, payloads
 *          info table: blocks of a type and its infos (i32 id, i32 index from 1, u16 name size, name),
 *          each ended by a separator; then, usually, a checksum and 0
 */
import type { ByteOrder } from '../../../binary/byte-reader';
import type { Extent } from '../../../binary/heap';
import type { Resource } from '../../contract/format';

export const MAGIC = 0x444f1000;
export const ADMIN_SIZE_FIELD = 0x0c;
export const INDEX_SECTION_START = 0x44;
export const INFO_TABLE_POINTER = 0xbc;
export const INDEX_START = 0xc8;
export const INDEX_ENTRY_SIZE = 12;
export const INDEX_ALIGNMENT = 0x600;
export const UNKNOWN_SECTION_SIZE = 0x168;

/** What unused space holds, by offset. */
export function fillerAt(offset: number): number {
  return [0xffffffff, 0x3e9, 0][(offset / 4) % 3]!;
}

export interface BeosResource extends Resource {
  readonly type: string;
  readonly id: number;
  /** That of the container, which the numbers in a payload follow. */
  readonly byteOrder: ByteOrder;
}

export interface Info {
  readonly id: number;
  readonly index: number;
  /** With its NUL, if it has one, and whatever follows that. */
  readonly nameField: Uint8Array;
}

export interface InfoBlock<I extends Info = Info> {
  readonly type: string;
  readonly infos: readonly I[];
}

export interface InfoTable<I extends Info = Info> {
  readonly blocks: readonly InfoBlock<I>[];
  readonly hasChecksum: boolean;
}

/** An info without a key is one that readers ignore: its index is out of range, or was used before. */
export interface KeyedInfo extends Info {
  readonly key: number | undefined;
}

/** What stands before the resources. */
export interface Carrier {
  readonly name: string;
  readonly isExecutable: boolean;
}

export interface ResourceSection {
  readonly bytes: Uint8Array;
  readonly byteOrder: ByteOrder;
  /** Dead entries included. */
  readonly index: readonly Extent[];
  readonly tablePlace: Extent;
  readonly table: InfoTable<KeyedInfo>;
}

export interface BeosLayout {
  readonly carrier: Carrier;
  /** All that comes before the resources. */
  readonly prefix: Uint8Array;
  /** Where the resources start, or would: an executable without any may end before that. */
  readonly start: number;
  /** That of the resources, or else of the executable. */
  readonly byteOrder: ByteOrder;
  /** Absent in an executable that has no resources. */
  readonly section?: ResourceSection;
}
