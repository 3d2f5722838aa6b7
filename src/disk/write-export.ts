import { closeSync, openSync, writeFile, writeFileSync } from 'node:fs';
import { chmod } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { discard, renameOver } from './file-operations';
import { temporaryPathFor } from './paths';
import { system } from './system-calls';

/** Up to here, handing the work to a thread takes longer than the work. */
const LARGEST_DIRECT_WRITE = 65536;

/**
 * Writes one of many files; a failure leaves no part of it. With `replace`, what has that name gives way
 * once the new file is whole. A link is never followed, so that it cannot lead the bytes out of the folder.
 */
export async function writeExport(path: string, bytes: Uint8Array, replace: boolean): Promise<void> {
  const old = replace ? await system.lstat(path).catch(() => undefined) : undefined;
  if (old?.isDirectory()) throw new Error('it is a folder');
  const draft = old ? temporaryPathFor(path) : path;
  const file = openSync(draft, 'wx', old?.isFile() ? old.mode & 0o666 : 0o666);
  try {
    await writeAndClose(file, bytes);
    if (!old) return;
    // Windows renames nothing over a read-only file.
    if (system.platform === 'win32' && old.isFile() && !(old.mode & 0o200)) await chmod(path, 0o666);
    await renameOver(draft, path);
  } catch (error) {
    await discard(draft);
    throw error;
  }
}

async function writeAndClose(file: number, bytes: Uint8Array): Promise<void> {
  try {
    if (bytes.length > LARGEST_DIRECT_WRITE) await promisify(writeFile)(file, bytes);
    else writeFileSync(file, bytes);
  } finally {
    closeSync(file);
  }
  // Lets a signal or a cancellation be heard.
  await setImmediate();
}
