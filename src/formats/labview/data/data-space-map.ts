/**
 * The data space is a VI's memory. Its map gives each entry a type, and flags that say what of it DFDS stores.
 *
 *   from 8.6     TM80: a count, the position of the first entry's type in the type table's list, flags for each entry
 *   8.0 to 8.5   TM80: u32 n, n descriptors, a count, an index and flags for each entry
 *   6 and 7      DSTM: one nested cluster, whose descriptors have the high byte of the flags as their own
 */
import { damaged } from '../../../binary/format-error';
import type { Contents, Resource } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import { plainPayload } from '../payloads/packing';
import { LabviewPayloadReader } from '../payloads/payload-reader';
import { savedVersion } from '../payloads/saved-version';
import { CODE, type DataType } from './data-type';
import { parseNestedType, readDescriptors, readIndex } from './descriptor';
import { listedType, sharedTable } from './file-types';

const OLDEST_KNOWN_MAJOR = 6;
const NOTHING_STORED = 0xc08;
const WHOLE_VALUE = 0x2001;
const DROPS_FIRST_MEMBER = 0x200;
export const PANEL_CONTROL = 0x04;

export interface MapEntry {
  readonly type: DataType;
  readonly flags: number;
  /** The types of the values that DFDS holds for the entry, in order. */
  readonly stored: readonly DataType[];
}

/** Nothing if there is no map whose layout is known. */
export function mapResource(contents: Contents): Resource | undefined {
  if ((savedVersion(contents)?.major ?? 0) < OLDEST_KNOWN_MAJOR) return undefined;
  return findResource(contents, 'TM80') ?? findResource(contents, 'DSTM');
}

export function parseMap({ type, stored }: Resource, contents: Contents): MapEntry[] {
  if (type === 'DSTM') return nestedEntries(parseNestedType(stored, contents.codePage));
  const reader = new LabviewPayloadReader(plainPayload(stored), contents.codePage, 'the data space map');
  const major = savedVersion(contents)?.major ?? 0;
  const readEntry = (entryType: DataType): MapEntry => {
    const flags = reader.variableWord();
    return { type: entryType, flags, stored: storedTypes(entryType, flags, major) };
  };
  if (!findResource(contents, 'VCTP')) {
    const types = readDescriptors(reader, major);
    return reader.list(reader.variableWord(), () => readEntry(readIndex(reader, types)));
  }
  const table = sharedTable(contents);
  const count = reader.variableWord();
  const first = count === 0 ? 0 : reader.variableWord();
  return reader.list(count, (index) => readEntry(listedType(table, first + index)));
}

function storedTypes(type: DataType, flags: number, major: number): DataType[] {
  if (flags & NOTHING_STORED) return [];
  if (flags & WHOLE_VALUE) return [type];
  if (type.code !== CODE.cluster) return [];
  return storedMembers(flags, major)
    .slice(flags & DROPS_FIRST_MEMBER ? 1 : 0)
    .flatMap((index) => type.members[index] ?? []);
}

/** Which members of a cluster are stored. Only the first of these flags has a known meaning. */
function storedMembers(flags: number, major: number): number[] {
  if (flags & PANEL_CONTROL) return [major < 10 ? 2 : 1];
  if (flags & 0x10) return [1, 2, 3];
  if (flags & 0x20) return [3];
  return flags & 0x40 ? [2] : [];
}

function nestedEntries({ code, members }: DataType): MapEntry[] {
  if (code !== CODE.cluster) throw damaged('the data space map is not a cluster');
  return members.map((type) => ({ type, flags: type.flags << 8, stored: flaggedTypes(type) }));
}

function flaggedTypes(type: DataType): DataType[] {
  if ((type.flags << 8) & NOTHING_STORED) return [];
  if ((type.flags << 8) & WHOLE_VALUE) return [type];
  return type.code === CODE.cluster ? type.members.flatMap(flaggedTypes) : [];
}
