import { concatBytes } from '../../binary/bytes';
import type { Container, Contents } from '../../formats/contract/format';
import { needsUnsigning } from '../editing/consent';
import { isOpened, type Opened, type OpenFailure, openFile } from '../opening/open-file';
import { refuseEditing, serializeVerified } from '../saving/serialize';
import { flattenList, type SharedList, shareList } from './shared-list';

/** One read of some bytes. Keys mean something only within it. */
export interface ParsedFile {
  readonly generation: number;
  readonly bytes: Uint8Array;
  readonly result: Opened | OpenFailure;
  /** Why this content cannot be edited, wherever it is stored. */
  readonly lockReason: string | undefined;
}

/** A state of a document: what undo swaps, and what a save writes. */
export interface Revision {
  readonly parsed: ParsedFile;
  readonly list: SharedList;
  /** Set from the edit that removes the file's signature on, so that undoing that edit brings it back. */
  readonly dropsSignature?: boolean;
}

let lastGeneration = 0;

export function readRevision(bytes: Uint8Array, result = openFile(bytes, { unwraps: true })): Revision {
  const lockReason = isOpened(result) ? refuseEditing(result, bytes) : 'A damaged file is read-only.';
  const parsed = { generation: ++lastGeneration, bytes, result, lockReason };
  return { parsed, list: shareList(contentsAsRead(parsed)?.resources ?? []) };
}

/** The state after an edit that was made to the contents of `before`. */
export function revisionAfter(before: Revision, { resources, dropsSignature }: Container): Revision {
  return { parsed: before.parsed, list: shareList(resources, before.list), dropsSignature };
}

export function contentsOf({ parsed, list, dropsSignature }: Revision): Contents | undefined {
  const contents = contentsAsRead(parsed);
  return contents && { ...contents, resources: flattenList(list), ...(dropsSignature && { dropsSignature }) };
}

export function isContainer(contents: Contents | undefined): contents is Container {
  return contents !== undefined && 'layout' in contents;
}

export function isSigned({ parsed: { result }, dropsSignature }: Revision): boolean {
  return !dropsSignature && isOpened(result) && needsUnsigning(result.container);
}

/** Content that cannot be edited can still be copied. */
export function bytesOf(revision: Revision): Uint8Array {
  const { lockReason, result, bytes } = revision.parsed;
  const contents = contentsOf(revision);
  if (!lockReason && isContainer(contents)) return serializeVerified(contents);
  if (bytes.length === 0 && !isOpened(result) && result.code !== 'unrecognized')
    throw new Error(result.explanation);
  return bytes;
}

/** Bytes that nothing else holds, for a search. They have not been read back, so they must never be saved. */
export function unverifiedCopyOf(revision: Revision): Uint8Array {
  const { lockReason, bytes } = revision.parsed;
  const contents = contentsOf(revision);
  return concatBytes(!lockReason && isContainer(contents) ? contents.format.write(contents) : [bytes]);
}

function contentsAsRead({ result }: ParsedFile): Contents | undefined {
  return isOpened(result) ? result.container : result.salvaged;
}
