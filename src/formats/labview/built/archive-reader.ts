/**
 * The files of a built application: a ZIP archive under a mask. Its last record leads to the directory, whose
 * entries lead to a short header before each file. All numbers are little-endian.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { inflateRaw } from '../../../binary/compression/zlib';
import { damaged, unsupported } from '../../../binary/format-error';
import { unitsToString } from '../../../text/code-units';
import type { Collector } from '../../contract/collector';
import type { Resource } from '../../contract/format';
import type { ReadOnlyLayout } from '../../shared/read-only';
import { unmaskZip } from '../payloads/packing';

const SIGNATURE = { file: 'PK\x03\x04', entry: 'PK\x01\x02', end: 'PK\x05\x06' };
const END_SIZE = 22;
const LONGEST_COMMENT = 0xffff;
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED_FLAG = 1;
export const TOP_FOLDER = '.';
/** Not `.zip`, since no other program can read it with its mask on. */
export const ARCHIVE_NAME = 'Application.lvzp';

/** Its type is its folder. */
export interface ArchivedFile extends Resource {
  readonly name: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  /** The application runs it at start. */
  readonly isTopLevel: boolean;
}

export function isArchive(bytes: Uint8Array): boolean {
  return hasSignature(unmaskZip(bytes.subarray(0, SIGNATURE.file.length)), SIGNATURE.file);
}

export function readArchive(file: Uint8Array, collector: Collector<ArchivedFile>): ReadOnlyLayout {
  const zip = unmaskZip(file);
  const reader = new ByteReader(zip, 'little').begin('the end of the archive', findEnd(zip) + 10);
  const count = reader.u16();
  reader.begin('the directory', reader.skip(4).u32());
  for (let index = 0; index < count; index++) {
    const entry = readEntry(reader, collector.nextKey);
    // A folder has an entry of its own, whose path ends in a slash.
    if (entry.name !== '') collector.add(entry);
  }
  // Each byte of the mask depends on those before it, so no part of the file stands apart from the members.
  return { file, resources: collector.resources, occupied: [{ offset: 0, length: file.length }] };
}

export function unpackArchived({ stored, size, method, isEncrypted }: ArchivedFile): Uint8Array {
  if (isEncrypted) throw unsupported('the file is encrypted');
  if (method === DEFLATED) return inflateRaw(stored, size);
  if (method !== STORED) throw unsupported(`the file is compressed with ZIP method ${method}`);
  if (size !== stored.length) throw damaged('the file has two different sizes');
  return stored;
}

function findEnd(zip: Uint8Array): number {
  const last = zip.length - END_SIZE;
  for (let offset = last; offset >= Math.max(0, last - LONGEST_COMMENT); offset--)
    if (hasSignature(zip, SIGNATURE.end, offset)) return offset;
  throw damaged('the directory at the end of the archive is missing');
}

function readEntry(reader: ByteReader, key: number): ArchivedFile {
  expect(reader, SIGNATURE.entry);
  const [flags, method] = [reader.skip(4).u16(), reader.u16()];
  const [storedSize, size] = [reader.skip(8).u32(), reader.u32()];
  const [pathLength, extraLength, commentLength] = [reader.u16(), reader.u16(), reader.u16()];
  const offset = reader.skip(8).u32();
  const path = unitsToString(reader.bytes(pathLength));
  const comment = unitsToString(reader.skip(extraLength).bytes(commentLength));

  const local = new ByteReader(reader.source, 'little').begin('an archived file', offset);
  expect(local, SIGNATURE.file);
  const stored = local.skip(local.skip(22).u16() + local.u16()).bytes(storedSize);
  const slash = path.lastIndexOf('/');
  return {
    key,
    type: slash > 0 ? path.slice(0, slash) : TOP_FOLDER,
    id: null,
    name: path.slice(slash + 1),
    size,
    stored,
    method,
    isEncrypted: (flags & ENCRYPTED_FLAG) !== 0,
    isTopLevel: comment === 'toplevel',
  };
}

function expect(reader: ByteReader, signature: string): void {
  const { offset } = reader;
  if (!hasSignature(reader.bytes(signature.length), signature))
    throw damaged(`${reader.subject} lacks its signature`, offset);
}
