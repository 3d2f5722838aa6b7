/**
 * LIvi, LIfp, LIbd and LIds:
 *
 *   u16 1, tag; before 2014 the file's own name, padding to 2, u16 n, n words; u32 count; records; u16 3
 *   record from 8.0   u16 2, tag, padding to 4, u32 n, n names, padding to 2, path, tail
 *   record before     u16 2, tag, name, and somewhere in what follows, a path
 *
 * A tail has no length and a layout for each tag and version, so the next record is found by its shape.
 */
import { hasSignature } from '../../../binary/bytes';
import { damaged, unlessFaulty } from '../../../binary/format-error';
import type { CodePage } from '../../../text/code-pages';
import { unitsToString } from '../../../text/code-units';
import { counted, grouped } from '../../../text/numbers';
import { type Path, readPath } from '../payloads/path';
import { LabviewPayloadReader, type StoredText } from '../payloads/payload-reader';

/** The first is the VI's own table, which lacks some of what the others have. */
export const LINK_TYPES: readonly string[] = ['LIvi', 'LIbd', 'LIfp', 'LIds'];

const END_MARK_SIZE = 2;
const MOST_NAME_PARTS = 16;
const MOST_LINKS = 20_000;
const LONGEST_OLD_TAIL = 4096;
const OLD_RECORD_START = new RegExp(`${String.fromCharCode(0, 2)}[A-Z]{2}[A-Za-z]{2}`);

export interface LinkRecord {
  /** Empty, like the name, if only a path was found. */
  readonly tag: string;
  readonly name: readonly StoredText[];
  readonly path: Path;
  /** From the end of the path to the next record. In LIbd it lists the uids of the nodes that use the link. */
  readonly tail: Uint8Array;
}

/** A record without its tail, and where it starts in the payload. */
interface Head extends Omit<LinkRecord, 'tail'> {
  readonly start: number;
}

export interface LinkTable {
  readonly ownName?: StoredText;
  readonly declaredCount: number;
  readonly links: readonly LinkRecord[];
}

/** Without a major version, the layout of the records is found by trying both. */
export function parseLinks(payload: Uint8Array, codePage: CodePage, major?: number): LinkTable {
  const reader = new LabviewPayloadReader(payload, codePage, 'the link table');
  if (reader.u16() !== 1) throw damaged('the link table does not start with 1', 0);
  reader.skip(4);
  // A count starts with a zero byte, and a name hardly ever does.
  const isNamed = payload[reader.offset] !== 0 || (major !== undefined && major < 14);
  const ownName = isNamed ? reader.shortText() : undefined;
  if (isNamed) reader.skip(2 * reader.align(2).u16());
  const declaredCount = reader.u32();
  const start = reader.offset;
  const records = major !== undefined && major < 8 ? [] : scan(reader, start, isRecordAt, readRecord);
  const links =
    records.length > 0 || (major ?? 0) >= 8 ? records : scan(reader, start, isPathAt, readOldRecord);
  return { ownName, declaredCount, links };
}

function scan(
  reader: LabviewPayloadReader,
  start: number,
  isCandidate: (payload: Uint8Array, offset: number) => boolean,
  read: (reader: LabviewPayloadReader, previousEnd: number) => Head,
): LinkRecord[] {
  const found: { head: Head; end: number }[] = [];
  let misses = 0;
  let previousEnd = start;
  for (let offset = start; offset < reader.source.length; offset++) {
    if (!isCandidate(reader.source, offset)) continue;
    const head = unlessFaulty(() => read(reader.seek(offset), previousEnd));
    if (head) {
      reader.limit(found.push({ head, end: reader.offset }), MOST_LINKS, 'links');
      previousEnd = reader.offset;
      offset = previousEnd - 1;
    } else reader.limit(++misses, 100, 'broken paths');
  }
  return found.map(({ head: { tag, name, path }, end }, index) => ({
    tag,
    name,
    path,
    tail: reader.source.subarray(end, found[index + 1]?.head.start ?? -END_MARK_SIZE),
  }));
}

function isPathAt(payload: Uint8Array, offset: number): boolean {
  return (
    hasSignature(payload, 'PTH', offset) && '012'.includes(String.fromCharCode(payload[offset + 3] ?? 0))
  );
}

function isRecordAt(payload: Uint8Array, offset: number): boolean {
  if (payload[offset] !== 0 || payload[offset + 1] !== 2) return false;
  if (!/^[\w ]{4}$/.test(unitsToString(payload.subarray(offset + 2, offset + 6)))) return false;
  let position = (offset + 9) & ~3;
  const partCount = payload[position + 3] ?? Infinity;
  if (!hasSignature(payload, '\0\0\0', position) || partCount > MOST_NAME_PARTS) return false;
  position += 4;
  for (let part = 0; part < partCount; part++) position += 1 + (payload[position] ?? 0);
  return isPathAt(payload, position + (position & 1));
}

function readRecord(reader: LabviewPayloadReader): Head {
  const start = reader.offset;
  const tag = reader.skip(2).typeCode();
  const name = reader.shortTexts(reader.align(4).u32());
  return { start, tag, name, path: readPath(reader.align(2)) };
}

/** The reader is at the path. The record starts somewhere before it. */
function readOldRecord(reader: LabviewPayloadReader, previousEnd: number): Head {
  const between = reader.source.subarray(previousEnd, reader.offset);
  const path = readPath(reader);
  const start = unitsToString(between.subarray(0, LONGEST_OLD_TAIL)).search(OLD_RECORD_START);
  const head = new LabviewPayloadReader(between, reader.codePage, 'a link');
  const record = (): Head => ({
    start: previousEnd + start,
    tag: head.seek(start + 2).typeCode(),
    name: [head.shortText()],
    path,
  });
  return (
    (start < 0 ? undefined : unlessFaulty(record)) ?? {
      start: previousEnd + between.length,
      tag: '',
      name: [],
      path,
    }
  );
}

export function countMismatch({ links, declaredCount }: LinkTable): string | undefined {
  if (links.length === declaredCount) return undefined;
  return `The table declares ${counted(declaredCount, 'link')}; the number found is ${grouped(links.length)}.`;
}
