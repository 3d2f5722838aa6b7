/**
 * A 16-bit program or .fon file. The u32 at 0x3C leads to `NE`, whose header has at 0x24 the offsets of the
 * resource table and of the table after it. The resource table is a u16 shift, then until a type of 0:
 *
 *   u16 type, u16 count, 4 bytes, and count times: u16 offset, u16 length, u16 memory flags, u16 id, 4 bytes
 *
 * Offsets and lengths are both shifted, so a payload includes its padding.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { damaged, unsupported } from '../../../binary/format-error';
import { unitsToString } from '../../../text/code-units';
import type { Collector } from '../../contract/collector';
import type { Recognition } from '../../contract/format';
import type { ReadOnlyLayout } from '../../shared/read-only';
import type { NameOrOrdinal, WindowsResource } from '../resource';
import { newHeaderOffset } from './pe/headers';

const FIELD = { flags: 0x0c, resourceTable: 0x24, system: 0x36, windowsVersion: 0x3e };
const OS2 = 1;
const LIBRARY_FLAG = 0x8000;
const ORDINAL_FLAG = 0x8000;
const LARGEST_SHIFT = 16;

export interface NeLayout extends ReadOnlyLayout {
  readonly isLibrary: boolean;
  /** The oldest Windows that it runs on, if it names one: `3.10`. */
  readonly windowsVersion: string | undefined;
  /** Sizes are multiples of this. Absent without a resource table. */
  readonly alignment?: number;
}

export function recognizeNe(bytes: Uint8Array): Recognition {
  const start = newHeaderOffset(bytes);
  return start !== undefined && hasSignature(bytes, 'NE', start) ? 'certain' : undefined;
}

export function readNe(file: Uint8Array, collector: Collector<WindowsResource>): NeLayout {
  const reader = new ByteReader(file, 'little');
  const start = newHeaderOffset(file);
  if (start === undefined) throw damaged('the DOS header is missing', 0);
  const header = reader.begin('the NE header', start).section(FIELD.windowsVersion + 2);
  if (header.seek(FIELD.system).u8() === OS2)
    throw unsupported('it is made for OS/2, whose programs keep their resources in another way');
  const [minor, major] = [header.seek(FIELD.windowsVersion).u8(), header.u8()];
  const facts = {
    file,
    resources: collector.resources,
    isLibrary: (header.seek(FIELD.flags).u16() & LIBRARY_FLAG) !== 0,
    windowsVersion: major > 0 ? `${major}.${minor}` : undefined,
  };
  const [table, nextTable] = [header.seek(FIELD.resourceTable).u16(), header.u16()];
  if (table === nextTable) return { ...facts, occupied: [] };
  return { ...facts, ...readTable(reader.begin('the resource table', start + table), collector) };
}

function readTable(
  reader: ByteReader,
  collector: Collector<WindowsResource>,
): Pick<NeLayout, 'alignment' | 'occupied'> {
  const start = reader.offset;
  const shift = reader.u16();
  if (shift > LARGEST_SHIFT) throw damaged(`the resource table has an impossible shift of ${shift}`, start);
  const alignment = 2 ** shift;
  const aside = new ByteReader(reader.source, 'little');
  const identifierOf = (word: number): NameOrOrdinal =>
    word & ORDINAL_FLAG
      ? word - ORDINAL_FLAG
      : unitsToString(aside.begin('a name in the resource table', start + word).pascalBytes());

  const occupied = [];
  for (let typeWord = reader.u16(); typeWord !== 0; typeWord = reader.u16()) {
    const type = identifierOf(typeWord);
    const count = reader.u16();
    reader.skip(4);
    for (let index = 0; index < count; index++) {
      const [offset, length] = [reader.u16() * alignment, reader.u16() * alignment];
      const [memoryFlags, identifier] = [reader.u16(), identifierOf(reader.u16())];
      reader.skip(4);
      const { remaining } = aside.begin('the data of a resource', length === 0 ? 0 : offset);
      // Some linkers leave out the padding of the file's last payload.
      const size = length - remaining < alignment ? Math.min(length, remaining) : length;
      const [id, name] = typeof identifier === 'number' ? [identifier, null] : [null, identifier];
      collector.add({ key: collector.nextKey, type, id, name, size, stored: aside.bytes(size), memoryFlags });
      occupied.push({ offset, length: size });
    }
  }
  return { alignment, occupied: [...occupied, { offset: start, length: reader.offset - start }] };
}
