import type { Stats } from 'node:fs';
import { type FileHandle, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { concatBytes, totalLength } from '../binary/bytes';
import { isWriteProtected } from './read-file';
import { describeSystemError, errorCodeOf } from './system-errors';

/**
 * Gives the file at `path` new content, so that a failure or a kill leaves the old file or the new one, whole.
 * Mode, owner, symbolic links and hard links stay. The message of an error is a clause for the user.
 */
export async function replaceFile(path: string, content: Uint8Array | Uint8Array[]): Promise<void> {
  const parts = Array.isArray(content) ? content : [content];
  try {
    const old = await stat(path).catch(unlessMissing);
    if (old && !old.isFile()) {
      await writeFile(path, parts);
    } else if (await isWriteProtected(path)) {
      // A rename needs only the folder's permission, and so would get round the file's.
      throw new Error('the file is read-only');
    } else {
      await replaceThroughCopy(await followLinks(path), old, parts);
    }
  } catch (error) {
    throw new Error(describeSystemError(error), { cause: error });
  }
}

async function replaceThroughCopy(
  target: string,
  old: Stats | undefined,
  parts: Uint8Array[],
): Promise<void> {
  const tag = Math.random().toString(36).slice(2, 10);
  const copy = join(dirname(target), `.${Array.from(basename(target)).slice(0, 50).join('')}.${tag}.saving`);
  let targetIsTorn = false;
  try {
    const canStandIn = await writeCopy(copy, old, parts);
    if (!old || (old.nlink === 1 && canStandIn)) {
      await rename(copy, target);
      await flushFolder(dirname(target));
      return;
    }
    // A rename would cut the hard links or change the owner. The copy is the way back from a kill.
    const bytes = concatBytes(parts);
    await withFile(target, 'r+', async (file) => {
      await extendOrRestore(file, bytes);
      targetIsTorn = true;
      await writeAt(file, bytes, 0);
      await file.truncate(bytes.length);
      await file.sync();
    });
    targetIsTorn = false;
  } catch (error) {
    if (!targetIsTorn) throw error;
    throw new Error(`${describeSystemError(error)}; the new content is whole in ${copy}`, { cause: error });
  } finally {
    if (!targetIsTorn) await rm(copy, { force: true });
  }
}

/** Says whether the copy could be given the old file's owner. */
async function writeCopy(path: string, old: Stats | undefined, parts: Uint8Array[]): Promise<boolean> {
  const file = await open(path, 'wx', old ? 0o600 : 0o666).catch((error: unknown) => {
    throw errorCodeOf(error) === 'EACCES'
      ? new Error('its folder is read-only, and a safe save needs it')
      : error;
  });
  try {
    const { bytesWritten } = await file.writev(parts, 0);
    // A write that stops short gives no reason until the next one.
    if (bytesWritten < totalLength(parts))
      await writeAt(file, concatBytes(parts).subarray(bytesWritten), bytesWritten);
    const ownerKept = !old || (await adoptOwnerAndMode(file, old));
    await file.sync();
    return ownerKept;
  } finally {
    await file.close();
  }
}

async function adoptOwnerAndMode(file: FileHandle, old: Stats): Promise<boolean> {
  const fresh = await file.stat();
  try {
    // In this order, since a change of owner clears the set-id bits.
    if (fresh.uid !== old.uid || fresh.gid !== old.gid) await file.chown(old.uid, old.gid);
    if (fresh.mode !== old.mode) await file.chmod(old.mode & 0o7777);
    return true;
  } catch {
    return false;
  }
}

/** Claims the extra room before any old byte is touched, so that a full disk leaves the old content. */
async function extendOrRestore(file: FileHandle, bytes: Uint8Array): Promise<void> {
  const { size } = await file.stat();
  try {
    await writeAt(file, bytes.subarray(size), size);
  } catch (error) {
    await file.truncate(size);
    throw error;
  }
}

async function writeAt(file: FileHandle, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    done += (await file.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
  }
}

/** Makes the rename outlast a power cut. Windows and some file systems cannot flush a folder. */
async function flushFolder(path: string): Promise<void> {
  await withFile(path, 'r', (folder) => folder.sync()).catch(() => undefined);
}

async function withFile(
  path: string,
  flags: string,
  work: (file: FileHandle) => Promise<void>,
): Promise<void> {
  const file = await open(path, flags);
  try {
    await work(file);
  } finally {
    await file.close();
  }
}

/** Like `realpath`, but also for a file, or the target of a link, that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const real = await realpath(path).catch(unlessMissing);
  if (real !== undefined) return real;
  const link = await readlink(path).catch(() => undefined);
  if (link === undefined) return path;
  // Not `join`, which would cancel “folder/..” even where the folder is itself a link.
  const next = isAbsolute(link) ? link : dirname(path) + sep + link;
  return followLinks(join(await realpath(dirname(next)), basename(next)));
}

function unlessMissing(error: unknown): undefined {
  if (errorCodeOf(error) !== 'ENOENT') throw error;
  return undefined;
}
