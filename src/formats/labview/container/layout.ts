/**
 * All integers are big-endian.
 *
 *   header     "RSRC\r\n", u16 version, file type, creator, u32 metadata offset and size, u32 data offset and size
 *   data       blocks: u32 size, payload, padding to 4
 *   metadata   the header again, 8 unused bytes, u32 32, u32 52, u32 offset of the names
 *              u32 types - 1; per type: code, u32 entries - 1, u32 offset of its entries from the type count
 *              entries: i32 id, u32 name offset, unused word, u32 data offset, unused word
 *              names: a length byte and bytes each
 *
 * Blocks, entries and names each have an order of their own, so each is a heap.
 */
import type { Heap } from '../../../binary/heap';
import type { Resource } from '../../contract/format';

export const SIGNATURE = 'RSRC\r\n';
export const HEADER_SIZE = 32;
export const METADATA_HEADER_SIZE = 52;
export const TYPE_INFO_SIZE = 12;
export const ENTRY_SIZE = 20;
export const LONGEST_NAME = 255;
export const NO_NAME = 0xffffffff;

export interface LabviewResource extends Resource {
  readonly type: string;
  readonly id: number;
}

/** What an entry held besides its resource. */
export interface EntryExtras {
  /** Which list of the type list it was in. */
  readonly list: number;
  readonly firstUnused: number;
  readonly secondUnused: number;
}

/** Padding that is cut short or not zero. It holds for as long as the payload keeps its size. */
export interface OddPadding {
  readonly payloadSize: number;
  readonly bytes: Uint8Array;
}

export interface LabviewLayout {
  readonly fileType: string;
  /** Signature, version, file type and creator. */
  readonly identification: Uint8Array;
  readonly beforeData: Uint8Array;
  /** Slots are keys. */
  readonly data: Heap;
  readonly beforeMetadata: Uint8Array;
  /** The 16 bytes between the copy of the header and the offset of the names. */
  readonly metadataConstants: Uint8Array;
  /** Slots are positions in the type list. */
  readonly entryLists: Heap;
  /** Slots are keys. */
  readonly names: Heap;
  /** LabVIEW writes the offset of the names as 0 when there are none; other writers may not. */
  readonly alwaysLocatesNames: boolean;
  /** By key. */
  readonly extras: readonly EntryExtras[];
  readonly oddPaddings: ReadonlyMap<number, OddPadding>;
  readonly trailer: Uint8Array;
}
