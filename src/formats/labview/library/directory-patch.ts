/** Changes entries of ADir, whose layout is in directory.ts, and keeps every other byte. */
import { ByteWriter } from '../../../binary/byte-writer';
import { roundUp } from '../../../binary/bytes';
import type { CodePage } from '../../../text/code-pages';
import type { Change } from '../../contract/editing';
import { withStored } from '../../shared/replace-stored';
import type { LabviewResource } from '../container/layout';
import { pascalName } from '../editing/pascal-name';
import { parseDirectory } from './directory';
import type { MemberFile } from './member-file';

const COUNT_OFFSET = 20;
const FIRST_ENTRY = 24;
/** From after the id up to the name. */
const FIELDS_SIZE = 28;

interface Entry {
  readonly id: number;
  readonly fields: Uint8Array;
  /** With its length byte. */
  readonly name: Uint8Array;
  /** It may hold junk, or be cut short by the end of the payload. */
  readonly padding?: Uint8Array;
}

/** A new entry is blank until `withFileFacts` fills it. The changes are to members' files. */
export function withMembersChanged(
  directory: LabviewResource,
  changes: readonly Change<LabviewResource>[],
  codePage: CodePage,
): LabviewResource {
  const { stored } = directory;
  let end = FIRST_ENTRY;
  const entries = parseDirectory(stored, codePage).map(({ id, idOffset, name }): Entry => {
    const nameEnd = name.offset + 1 + name.bytes.length;
    end = roundUp(nameEnd, 4);
    return {
      id,
      fields: stored.subarray(idOffset + 4, name.offset),
      name: stored.subarray(name.offset, nameEnd),
      padding: stored.subarray(nameEnd, end),
    };
  });

  const byOldId = new Map(changes.map((change) => [change.before?.id, change]));
  const kept = entries.flatMap((entry) => {
    const { before, after } = byOldId.get(entry.id) ?? {};
    if (!before) return entry;
    if (!after) return [];
    return { ...entry, id: after.id, name: after.name === before.name ? entry.name : pascalName(after.name) };
  });
  const added = changes.flatMap(({ before, after }): Entry | [] =>
    after && !before
      ? { id: after.id, fields: new Uint8Array(FIELDS_SIZE), name: pascalName(after.name) }
      : [],
  );
  const result = [...kept, ...added];
  if (entries.every(({ id }, index) => index === 0 || id > entries[index - 1]!.id)) {
    result.sort((left, right) => left.id - right.id);
  }

  const writer = new ByteWriter('big').bytes(stored.subarray(0, COUNT_OFFSET)).u32(result.length);
  result.forEach(({ id, fields, name, padding }, index) => {
    writer.i32(id).bytes(fields).bytes(name);
    if (index === result.length - 1 && end > stored.length) return;
    if (padding?.length === (-writer.length & 3)) writer.bytes(padding);
    else writer.align(4);
  });
  return withStored(directory, writer.bytes(stored.subarray(end)).toBytes());
}

/** Sets the file type and the version word of the members with these ids. */
export function withFileFacts(
  directory: LabviewResource,
  files: ReadonlyMap<number, MemberFile>,
  codePage: CodePage,
): LabviewResource {
  const stored = new Uint8Array(directory.stored);
  for (const { id, idOffset } of parseDirectory(stored, codePage)) {
    const file = files.get(id);
    if (!file) continue;
    stored.set(new ByteWriter('big').latin1(file.fileType).bytes(file.versionWord).toBytes(), idOffset + 4);
  }
  return withStored(directory, stored);
}
