import type { Container, Contents } from '../formats/format';
import { isOpened, type Opened, type OpenFailure, openFile } from '../model/open-file';
import { refuseUnreproducible, serializeVerified } from '../model/serialize';
import { flattenList, type SharedList, shareList } from '../model/shared-list';

/** One read of some bytes. Keys mean something only within it. */
export interface Reading {
  readonly generation: number;
  readonly bytes: Uint8Array;
  readonly result: Opened | OpenFailure;
  /** Why this content cannot be edited, wherever it is stored. */
  readonly lockReason: string | undefined;
}

/** A state of a document: what undo swaps, and what a save writes. */
export interface Version {
  readonly reading: Reading;
  readonly list: SharedList;
}

let lastGeneration = 0;

export function readVersion(bytes: Uint8Array, result = openFile(bytes)): Version {
  const lockReason = isOpened(result)
    ? refuseUnreproducible(result.container, bytes)
    : 'A damaged file is read-only.';
  const reading = { generation: ++lastGeneration, bytes, result, lockReason };
  return { reading, list: shareList(contentsAsRead(reading)?.resources ?? []) };
}

export function contentsOf({ reading, list }: Version): Contents | undefined {
  const contents = contentsAsRead(reading);
  return contents && { ...contents, resources: flattenList(list) };
}

export function isContainer(contents: Contents | undefined): contents is Container {
  return contents !== undefined && 'layout' in contents;
}

/** Content that cannot be edited can still be copied. */
export function bytesOf(version: Version): Uint8Array {
  const { lockReason, result, bytes } = version.reading;
  const contents = contentsOf(version);
  if (!lockReason && isContainer(contents)) return serializeVerified(contents);
  if (bytes.length === 0 && !isOpened(result) && result.code !== 'unrecognized')
    throw new Error(result.explanation);
  return bytes;
}

function contentsAsRead({ result }: Reading): Contents | undefined {
  return isOpened(result) ? result.container : result.salvaged;
}
