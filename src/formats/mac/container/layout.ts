/**
 * A resource fork. All integers are big-endian.
 *
 *   header   u32 data offset, map offset, data length, map length; 240 bytes that belong to others
 *   data     blocks: u32 size, payload
 *   map      the header again, 6 stale bytes, u16 attributes, u16 offsets of the type list and of the names
 *            u16 types - 1; per type: code, u16 entries - 1, u16 offset of its entries from the type count
 *            entries: i16 id, u16 name offset, u8 attributes, u24 data offset, 4 stale bytes
 *            names: a length byte and bytes each
 *
 * Blocks, entries and names each have an order of their own, so each is a heap.
 */
import { hasSignature } from '../../../binary/bytes';
import type { Heap } from '../../../binary/heap';
import type { Resource } from '../../contract/format';
import type { Wrapper } from './wrappers/wrapper';

export const HEADER_SIZE = 16;
export const USUAL_DATA_OFFSET = 256;
export const MAP_HEADER_SIZE = 28;
export const TYPE_INFO_SIZE = 8;
export const ENTRY_SIZE = 12;
export const NO_NAME = 0xffff;
export const LARGEST_FORK = 0xffffff;
export const COMPRESSED = 0x01;
/** Lower ids are reserved for the system. */
export const FIRST_FREE_ID = 128;

export interface MacResource extends Resource {
  readonly type: string;
  readonly id: number;
  readonly attributes: number;
}

/** The attribute alone proves nothing: the system too looks for the signature. */
export function isCompressed({ attributes, stored }: MacResource): boolean {
  return (attributes & COMPRESSED) !== 0 && hasSignature(stored, '\xA8\x9F\x65\x72');
}

export interface TypeInfo {
  readonly type: string;
  readonly count: number;
  readonly offset: number;
}

/** What an entry held besides its resource. */
export interface EntryExtras {
  /** Its type's position in the type list. */
  readonly list: number;
  readonly staleWord: number;
}

export interface MapLayout {
  /** Set if the map does not start with a true copy of the header. */
  readonly falseHeaderCopy?: Uint8Array;
  readonly staleBytes: Uint8Array;
  readonly attributes: number;
  readonly beforeTypes: Uint8Array;
  readonly types: readonly TypeInfo[];
  /** Slots are positions in `types`. */
  readonly entryLists: Heap;
  /** By key. */
  readonly entries: readonly EntryExtras[];
  /** Slots are keys. */
  readonly names: Heap;
  /** The keys of resources that have a name of no characters, or had one before they were named. */
  readonly emptyNames: ReadonlySet<number>;
  /** Set if the offset of the names leads nowhere, which is harmless while there are none. */
  readonly strayNamesOffset?: number;
}

export interface ForkLayout {
  readonly length: number;
  /** Before, between and after the data and the map. */
  readonly gaps: readonly [Uint8Array, Uint8Array, Uint8Array];
  readonly mapComesFirst: boolean;
  /** Slots are keys. */
  readonly data: Heap;
  readonly map: MapLayout;
}

export interface MacLayout {
  readonly wrapper: Wrapper;
  /** Absent if the wrapper holds no fork, or one of no bytes. */
  readonly fork?: ForkLayout;
}
