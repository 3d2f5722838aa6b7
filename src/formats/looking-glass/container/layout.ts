/**
 * All integers are little-endian.
 *
 *   header      signature, 96 bytes of comment ended by 0x1A, 12 reserved bytes, u32 offset of the directory
 *   data        the stored payloads in directory order, each padded to 4
 *   directory   u16 count, u32 offset of the data; per entry: u16 id, u24 size, u8 flags, u24 stored size, u8 type
 */
import type { Resource } from '../../contract/format';

export const SIGNATURE = 'LG Res File v2\r\n';
export const COMMENT_SIZE = 96;
export const HEADER_SIZE = 128;
export const DIRECTORY_HEADER_SIZE = 6;
export const ENTRY_SIZE = 10;
export const MOST_ENTRIES = 0xffff;
/** Both sizes of an entry have 24 bits. */
export const LARGEST_SIZE = 0xffffff;
/** An entry with this id is deleted, though its data still takes up its place. */
export const DELETED_ID = 0;

export const FLAG = { lzw: 0x01, compound: 0x02, loadAtOpen: 0x08, imploded: 0x20 } as const;

export interface LookingGlassResource extends Resource {
  readonly type: number;
  readonly id: number;
  readonly flags: number;
}

/** An entry as it was read. A deleted one has the key of the next live one. */
export interface StoredEntry {
  readonly resource: LookingGlassResource;
  /** May hold stale bytes, and may be cut short after the last entry. */
  readonly padding: Uint8Array;
}

export interface LookingGlassLayout {
  /** All but the offset of the directory. */
  readonly header: Uint8Array;
  /** The format allows it, though the game's files never do it. */
  readonly directoryComesFirst: boolean;
  /** The bytes after the header, between data and directory, and at the end. */
  readonly gaps: readonly [Uint8Array, Uint8Array, Uint8Array];
  /** By key. */
  readonly live: readonly StoredEntry[];
  readonly deleted: readonly StoredEntry[];
}
