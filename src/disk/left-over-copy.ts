/** A save that writes in place keeps the whole new content beside the file until it is done. */
import { equalBytes } from '../binary/bytes';
import { LIMITS } from '../binary/limits';
import { followLinks, recoveryPathFor } from './paths';
import { readStart } from './read-file';
import { system } from './system-calls';

/** The path of the copy that an interrupted save left, unless the file holds the same. */
export async function findLeftOverCopy(path: string): Promise<string | undefined> {
  const target = await followLinks(path);
  const copy = recoveryPathFor(target);
  const found = await system.lstat(copy).catch(() => undefined);
  if (!found?.isFile()) return undefined;
  const content = await readWhole(target);
  return content && (await holds(copy, content)) ? undefined : copy;
}

export async function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  const content = await readWhole(path);
  return content !== undefined && equalBytes(content, bytes);
}

function readWhole(path: string): Promise<Uint8Array | undefined> {
  return readStart(path, LIMITS.fileSize.maximum + 1).then(
    ({ bytes }) => bytes,
    () => undefined,
  );
}
