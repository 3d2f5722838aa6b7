/**
 * A 16-bit .res has no signature and no alignment. Entries run to the end of the file:
 *
 *   type, name, u16 memory flags, u32 size, payload
 */
import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { concatBytes } from '../../../binary/bytes';
import { attempt, damaged, FormatError } from '../../../binary/format-error';
import type { Collector } from '../../contract/collector';
import type { Contents, Recognition } from '../../contract/format';
import { readNameOrOrdinal16, writeNameOrOrdinal16 } from '../name-or-ordinal';
import { identifierOf, type NameOrOrdinal, type WindowsResource } from '../resource';

/** Moveable, pure, preload, discardable, and the bits that Borland's compilers add. */
const KNOWN_MEMORY_FLAGS = 0x1c70;
export const LONGEST_NAME_16 = 255;
const LONGEST_HEADER = 2 * (LONGEST_NAME_16 + 1) + 6;

interface Header {
  type: NameOrOrdinal;
  identifier: NameOrOrdinal;
  memoryFlags: number;
  size: number;
}

/** Possible if the first entry fits the file, or else looks so usual that the file is likely one cut short. */
export function recognize16(head: Uint8Array, fileSize: number): Recognition {
  // The longest type and name push the last fields out of the head; zeros stand in for them.
  const unseen = new Uint8Array(Math.max(0, Math.min(fileSize, LONGEST_HEADER) - head.length));
  const header = attempt(() => readHeader(new ByteReader(concatBytes([head, unseen]), 'little')));
  if (header instanceof FormatError) return undefined;
  const { type, memoryFlags, size } = header;
  if (typeof type === 'string' && /[^\x20-\x7E\x80-\xFF]/.test(type)) return undefined;
  const looksUsual = typeof type === 'number' && type < 256 && (memoryFlags & ~KNOWN_MEMORY_FLAGS) === 0;
  return size < fileSize || looksUsual ? 'possible' : undefined;
}

export function read16(bytes: Uint8Array, collector: Collector<WindowsResource>): null {
  const reader = new ByteReader(bytes, 'little');
  while (reader.remaining > 0) {
    const { type, identifier, memoryFlags, size } = readHeader(reader);
    const stored = reader.begin('the data of a resource').bytes(size);
    const id = typeof identifier === 'number' ? identifier : null;
    const name = typeof identifier === 'string' ? identifier : null;
    collector.add({ key: collector.nextKey, type, id, name, size, stored, memoryFlags });
  }
  return null;
}

function readHeader(reader: ByteReader): Header {
  const start = reader.begin('the header of a resource').offset;
  const type = readNameOrOrdinal16(reader);
  const identifier = readNameOrOrdinal16(reader);
  if (type === '' || identifier === '') throw damaged('a resource has an empty type or name', start);
  // After a payload that has grown, its last bytes and the next ordinal would pass for a named type.
  // eslint-disable-next-line no-control-regex -- the low byte of a standard type
  if (typeof type === 'string' && /\xFF[\x01-\x1F]$/.test(type)) {
    throw damaged('stray bytes come before the header of a resource', start);
  }
  return { type, identifier, memoryFlags: reader.u16(), size: reader.u32() };
}

export function write16({ resources }: Contents<WindowsResource>): Uint8Array[] {
  const writer = new ByteWriter('little');
  for (const resource of resources) {
    writeNameOrOrdinal16(writer, resource.type);
    writeNameOrOrdinal16(writer, identifierOf(resource));
    writer
      .u16(resource.memoryFlags ?? 0)
      .u32(resource.stored.length)
      .bytes(resource.stored);
  }
  return writer.parts();
}
