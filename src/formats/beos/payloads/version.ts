/**
 * APPV: a record for the application and usually one for the system. Each has u32 major, middle, minor, variety
 * and internal, then a short and a long description in 64 and 256 bytes, each ended by a NUL.
 */
import { type ByteOrder, ByteReader } from '../../../binary/byte-reader';
import { type Decoded, labelFrom } from '../../../media/decoded';
import { stringIn } from './string';

export interface VersionText {
  readonly text: string;
  readonly offset: number;
  /** In bytes, the NUL included. */
  readonly capacity: number;
}

export interface VersionRecord {
  readonly numbers: readonly number[];
  readonly variety: number;
  readonly internal: number;
  readonly short: VersionText;
  readonly long: VersionText;
}

export interface Version {
  readonly byteOrder: ByteOrder;
  readonly application: VersionRecord;
  /** Absent also where it was never filled in and holds stale memory. */
  readonly system?: VersionRecord;
}

const RECORD_SIZE = 340;
const LARGEST_PLAUSIBLE_NUMBER = 0xffff;
const VARIETIES = ['development', 'alpha', 'beta', 'gamma', 'golden master', 'final'];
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
  const text = (capacity: number): VersionText => ({
    offset: reader.offset,
    capacity,
    text: stringIn(reader.bytes(capacity)),
  });
  const numbers = [reader.u32(), reader.u32(), reader.u32()];
  return { numbers, variety: reader.u32(), internal: reader.u32(), short: text(64), long: text(256) };
}

function isPlausible({ numbers, variety }: VersionRecord): boolean {
  return variety < VARIETIES.length && numbers.every((number) => number <= LARGEST_PLAUSIBLE_NUMBER);
}

export function decodeVersion(payload: Uint8Array, order: ByteOrder): Decoded {
  const { byteOrder, application, system } = parseVersion(payload, order);
  const records = (system ? [application, system] : [application]).map(recordCells);
  const [number, variety, , description] = recordCells(application);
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

function recordCells({ numbers, variety, internal, short, long }: VersionRecord): string[] {
  return [
    numbers.join('.'),
    VARIETIES[variety] ?? `variety ${variety}`,
    String(internal),
    short.text,
    long.text,
  ];
}
