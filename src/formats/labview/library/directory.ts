/**
 * ADir: u32 0, "adir", u32 2, 8 zero bytes, u32 count. For each member of the library:
 * u32 id, file type, version word, u32 flags, 8 zero bytes, two u32 times, the name with a length byte, padding to 4.
 */
import { damaged, unlessFaulty } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import type { CodePage } from '../../../text/code-pages';
import { counted, hex } from '../../../text/numbers';
import { memoizePerFile } from '../../shared/memo';
import { findResource } from '../../shared/resources-by-type';
import { timeText } from '../data/time';
import { LabviewPayloadReader, type StoredText } from '../payloads/payload-reader';
import { readVersion, type Version, versionName } from '../payloads/version';

const MEMBER_KINDS = new Map([
  ['LIBR', 'Project library'],
  ['LVCC', 'Control'],
  ['LVIN', 'VI'],
]);

export interface DirectoryEntry {
  readonly id: number;
  readonly idOffset: number;
  readonly fileType: string;
  readonly version: Version;
  readonly flags: number;
  /** Seconds since 1904. */
  readonly modified: number;
  readonly created: number;
  readonly name: StoredText;
}

export function parseDirectory(payload: Uint8Array, codePage: CodePage): DirectoryEntry[] {
  const reader = new LabviewPayloadReader(payload, codePage, 'the library directory');
  if (reader.skip(4).typeCode() !== 'adir') throw damaged('the library directory lacks its signature', 4);
  return reader.list(reader.skip(12).u32(), () => ({
    idOffset: reader.align(4).offset,
    id: reader.i32(),
    fileType: reader.typeCode(),
    version: readVersion(reader),
    flags: reader.u32(),
    modified: reader.skip(8).u32(),
    created: reader.u32(),
    name: reader.shortText(),
  }));
}

/** By id. Empty if the file has no sound directory. */
export const directoryOf = memoizePerFile((contents): ReadonlyMap<number | null, DirectoryEntry> => {
  const resource = findResource(contents, 'ADir');
  const entries = resource && unlessFaulty(() => parseDirectory(resource.stored, contents.codePage));
  return new Map(entries?.map((entry) => [entry.id, entry]));
});

export function memberKind(fileType: string): string {
  return MEMBER_KINDS.get(fileType) ?? (/^\w+ *$/.test(fileType) ? fileType : '');
}

export function decodeDirectory(payload: Uint8Array, codePage: CodePage): Decoded {
  const rows = parseDirectory(payload, codePage).map((entry) => [
    String(entry.id),
    entry.name.text,
    memberKind(entry.fileType),
    versionName(entry.version),
    hex(entry.flags, 8),
    timeText(BigInt(entry.modified)),
    timeText(BigInt(entry.created)),
  ]);
  return {
    label: counted(rows.length, 'member'),
    preview: {
      kind: 'table',
      columns: ['Id', 'Name', 'Kind', 'Version', 'Flags', 'Modified', 'Created'],
      rows,
    },
  };
}
