/**
 * An Inno Setup installer finds its overlay by a table in raw data 11111:
 *
 *   12 bytes of id, u32 revision, u32 total size, u32 offset, u32 size and u32 CRC of the setup program,
 *   u32 offset of the script, u32 offset of the files (0 if they lie beside it), CRC-32 of the 40 bytes before
 */
import { ByteReader } from '../../../binary/byte-reader';
import { concatBytes, hasSignature } from '../../../binary/bytes';
import { crc32 } from '../../../binary/crc32';
import type { Resource } from '../../contract/format';
import { patchParts, u32Patch } from '../containers/pe/patches';
import { TYPE } from '../types';

const TABLE_ID = 11111;
const ANY_REVISION = 'rDlPtS';
const KNOWN_REVISION = `${ANY_REVISION}\xCD\xE6\xD7\x7B\x0B\x2A\x01\0\0\0`;
/** Those that count from the start of the file. */
const ABSOLUTE_FIELDS = [16, 20, 32, 36];
const CRC_FIELD = 40;

export function isInnoTable({ type, id, stored }: Pick<Resource, 'type' | 'id' | 'stored'>): boolean {
  return type === TYPE.rawData && id === TABLE_ID && hasSignature(stored, ANY_REVISION);
}

/** Before version 5.1.5 the table lay in the overlay, and the DOS header pointed to it. */
export function hasOldInnoPointer(bytes: Uint8Array): boolean {
  return hasSignature(bytes, 'Inno', 0x30);
}

export function canMoveInnoTable(table: Uint8Array): boolean {
  return (
    hasSignature(table, KNOWN_REVISION) &&
    table.length >= CRC_FIELD + 4 &&
    new ByteReader(table, 'little').seek(CRC_FIELD).u32() === crc32([table.subarray(0, CRC_FIELD)])
  );
}

/** The table for an overlay that lies `distance` bytes further on. */
export function movedInnoTable(table: Uint8Array, distance: number): Uint8Array {
  const reader = new ByteReader(table, 'little');
  const patches = ABSOLUTE_FIELDS.flatMap((field) => {
    const value = reader.seek(field).u32();
    return value === 0 ? [] : u32Patch(field, (value + distance) >>> 0);
  });
  const fields = patchParts([table.subarray(0, CRC_FIELD)], patches);
  return concatBytes([...fields, u32Patch(CRC_FIELD, crc32(fields)).bytes, table.subarray(CRC_FIELD + 4)]);
}
