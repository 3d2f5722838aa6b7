/**
 * APPV: a record for the application and usually one for the system. Each has u32 major, middle, minor, variety
 * and internal, then a short and a long description in 64 and 256 bytes, each ended by a NUL.
 */
import { type ByteOrder, ByteReader } from '../../../binary/byte-reader';
import type { Extent } from '../../../binary/heap';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { stringIn } from './string';

export interface VersionRecord {
  readonly numbers: readonly number[];
  readonly variety: number;
  readonly internal: number;
  readonly short: string;
  readonly long: string;
}

export interface Version {
  readonly byteOrder: ByteOrder;
  readonly application: VersionRecord;
  /** Absent also where it was never filled in and holds stale memory. */
  readonly system?: VersionRecord;
}

/** A field of a record as it is shown, and where it lies in the payload. */
export interface VersionCell extends Extent {
  readonly kind: 'numbers' | 'variety' | 'internal' | 'description';
  readonly text: string;
  readonly editKey: string;
}

export const RECORD_SIZE = 340;
/** The five numbers at the start of a record. */
export const WORDS_SIZE = 20;
export const LARGEST_PLAUSIBLE_NUMBER = 0xffff;
export const VARIETIES = ['development', 'alpha', 'beta', 'gamma', 'golden master', 'final'];
const SHORT_SIZE = 64;
const LONG_SIZE = 256;
const FIELDS = ['Version', 'Variety', 'Internal', 'Short description', 'Long description'];

/** A tool that converts a file's byte order may leave this payload as it was. */
export function parseVersion(payload: Uint8Array, order: ByteOrder): Version {
  const version = readVersion(payload, order);
  if (isPlausible(version.application)) return version;
  const swapped = readVersion(payload, order === 'big' ? 'little' : 'big');
  return isPlausible(swapped.application) ? swapped : version;
}

function readVersion(payload: Uint8Array, byteOrder: ByteOrder): Version {
  const reader = new ByteReader(payload, byteOrder).begin('the version record');
  const application = readRecord(reader);
  const system = reader.remaining >= RECORD_SIZE ? readRecord(reader) : undefined;
  return { byteOrder, application, system: system && isPlausible(system) ? system : undefined };
}

function readRecord(reader: ByteReader): VersionRecord {
  reader.need(RECORD_SIZE);
  const numbers = [reader.u32(), reader.u32(), reader.u32()];
  return {
    numbers,
    variety: reader.u32(),
    internal: reader.u32(),
    short: stringIn(reader.bytes(SHORT_SIZE)),
    long: stringIn(reader.bytes(LONG_SIZE)),
  };
}

function isPlausible({ numbers, variety }: VersionRecord): boolean {
  return variety < VARIETIES.length && numbers.every((number) => number <= LARGEST_PLAUSIBLE_NUMBER);
}

export function decodeVersion(payload: Uint8Array, order: ByteOrder): Decoded {
  const version = parseVersion(payload, order);
  const { byteOrder, system } = version;
  const records = versionCells(version).map((cells) => cells.map(({ text, editKey }) => ({ text, editKey })));
  const [number, variety, , description] = records[0]!.map(({ text }) => text);
  return {
    label: labelFrom(`${number} ${variety}${description ? `, ${description}` : ''}`),
    preview: {
      kind: 'table',
      columns: ['Field', 'Application', ...(system ? ['System'] : [])],
      rows: FIELDS.map((field, row) => [field, ...records.map((cells) => cells[row]!)]),
    },
    facts:
      byteOrder === order ? [] : [{ label: 'Byte order', value: `${byteOrder}-endian, unlike the file` }],
  };
}

/** The cells of the application's record, and of the system's if there is one. */
export function versionCells({ application, system }: Version): VersionCell[][] {
  return (system ? [application, system] : [application]).map((record, position) => {
    let end = position * RECORD_SIZE;
    const cell = (
      kind: VersionCell['kind'],
      length: number,
      text: string,
      name: string = kind,
    ): VersionCell => {
      end += length;
      return {
        kind,
        text,
        offset: end - length,
        length,
        editKey: `${position ? 'system' : 'application'}.${name}`,
      };
    };
    return [
      cell('numbers', 12, record.numbers.join('.')),
      cell('variety', 4, VARIETIES[record.variety] ?? `variety ${record.variety}`),
      cell('internal', 4, String(record.internal)),
      cell('description', SHORT_SIZE, record.short, 'short'),
      cell('description', LONG_SIZE, record.long, 'long'),
    ];
  });
}
