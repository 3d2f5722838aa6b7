import { chmod } from 'node:fs/promises';
import { closing, discard, renameOver, writeParts } from './file-operations';
import { temporaryPathFor } from './paths';
import { system } from './system-calls';

/**
 * Writes one of many files; a failure leaves no part of it. With `replace`, what has that name gives way
 * once the new file is whole. A link is never followed, so that it cannot lead the bytes out of the folder.
 */
export async function writeExport(path: string, bytes: Uint8Array, replace: boolean): Promise<void> {
  const old = replace ? await system.lstat(path).catch(() => undefined) : undefined;
  if (old?.isDirectory()) throw new Error('it is a folder');
  const draft = old ? temporaryPathFor(path) : path;
  const file = await system.open(draft, 'wx', old?.isFile() ? old.mode & 0o666 : 0o666);
  try {
    await closing(file, () => writeParts(file, [bytes]));
    if (!old) return;
    // Windows renames nothing over a read-only file.
    if (system.platform === 'win32' && old.isFile() && !(old.mode & 0o200)) await chmod(path, 0o666);
    await renameOver(draft, path);
  } catch (error) {
    await discard(draft);
    throw error;
  }
}
