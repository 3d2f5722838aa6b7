/** The steps of reading and writing, made to bear with scanners and with odd volumes. */
import type { FileHandle } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { concatBytes, totalLength } from '../binary/bytes';
import { system } from './system-calls';
import { errorCodeOf } from './system-errors';

const DENIED = ['EPERM', 'EACCES'];
/** Windows reports a call that a volume does not know as EISDIR. */
const CANNOT_FLUSH = ['EINVAL', 'EISDIR', 'ENOSYS', 'ENOTSUP', 'ENOTTY', ...DENIED];

const hasCode = (error: unknown, codes: readonly string[]): boolean =>
  codes.includes(errorCodeOf(error) ?? '');

/** Scanners and indexers hold a file for a moment, which Windows may report as a lack of permission. */
export async function whenFree<T>(
  attempt: () => Promise<T>,
  denialMayPass = system.platform === 'win32',
): Promise<T> {
  // The global `performance` is slow to load.
  const now = (): number => process.uptime() * 1000;
  const deadline = now() + system.patienceMilliseconds;
  for (let pause = 10; ; pause = Math.min(pause + 10, 100)) {
    try {
      return await attempt();
    } catch (error) {
      const mayPass = hasCode(error, ['EBUSY', ...(denialMayPass ? DENIED : [])]);
      if (!mayPass || now() >= deadline) throw error;
      await setTimeout(pause);
    }
  }
}

export async function withFile<T>(
  path: string,
  flags: 'r' | 'r+',
  work: (file: FileHandle) => Promise<T>,
): Promise<T> {
  return closing(await whenFree(() => system.open(path, flags)), work);
}

async function closing<T>(file: FileHandle, work: (file: FileHandle) => Promise<T>): Promise<T> {
  try {
    return await work(file);
  } finally {
    await file.close();
  }
}

/** It waits on every system, since a Windows volume may be mounted on any. */
export async function renameOver(source: string, target: string): Promise<void> {
  try {
    await whenFree(() => system.rename(source, target), true);
  } catch (error) {
    if (!hasCode(error, DENIED) || system.platform !== 'win32') throw error;
    // A file in use and a lack of permission fail a rename alike. Opening the file tells them apart.
    await (await system.open(target, 'r+')).close();
    throw Object.assign(new Error('The file is in use.', { cause: error }), { code: 'EBUSY' });
  }
}

/** For a file of our own. A failure must not hide how the save itself went. */
export async function discard(path: string): Promise<void> {
  await whenFree(() => system.rm(path, { force: true, recursive: true })).catch(() => undefined);
}

export async function writeParts(file: FileHandle, parts: Uint8Array[]): Promise<void> {
  if (totalLength(parts) === 0) return;
  const { bytesWritten } = await file.writev(parts, 0);
  // A write that stops short gives no reason until the next one.
  if (bytesWritten < totalLength(parts))
    await writeAt(file, concatBytes(parts).subarray(bytesWritten), bytesWritten);
}

export async function writeAt(file: FileHandle, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    done += (await file.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
  }
}

/** A volume that cannot flush is no failure. One that tried and lost the data is. */
export async function flush(file: FileHandle): Promise<void> {
  await file.sync().catch((error: unknown) => {
    if (!hasCode(error, CANNOT_FLUSH)) throw error;
  });
}

/** Makes a rename outlast a power cut. Windows and some file systems cannot flush a folder. */
export async function flushFolder(path: string): Promise<void> {
  await system
    .open(path, 'r')
    .then((folder) => closing(folder, flush))
    .catch(() => undefined);
}
