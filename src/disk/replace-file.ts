import type { Stats } from 'node:fs';
import { type FileHandle, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { concatBytes, totalLength } from '../binary/bytes';
import {
  discard,
  flush,
  flushFolder,
  renameOver,
  whenFree,
  withFile,
  writeAt,
  writeParts,
} from './file-operations';
import type { Shield } from './interruption';
import { findLeftOverCopy, holds } from './left-over-copy';
import { followLinks, recoveryPathFor, temporaryPathFor } from './paths';
import { isWriteProtected } from './read-file';
import { makeStandIn } from './stand-in';
import { system } from './system-calls';
import { describeSystemError, errorCodeOf } from './system-errors';

/**
 * Gives the file at `path` new content, so that a failure or a kill leaves the old content or the new, whole.
 * Attributes, access and links stay. The message of an error is a clause for the user.
 */
export async function replaceFile(
  path: string,
  content: Uint8Array | Uint8Array[],
  shield: Shield = (work) => work(),
): Promise<void> {
  const parts = Array.isArray(content) ? content : [content];
  try {
    const old = await whenFree(() => stat(path)).catch(unlessMissing);
    if (old && !old.isFile()) {
      await writeFile(path, parts);
    } else if (await isWriteProtected(path)) {
      // A rename needs only the folder's permission, and so would get round the file's.
      throw new Error('the file is read-only');
    } else {
      const target = await followLinks(path);
      await shield((interruption) => replaceThroughCopy(target, old, parts, interruption));
    }
  } catch (error) {
    throw new Error(describeSystemError(error), { cause: error });
  }
}

async function replaceThroughCopy(
  target: string,
  old: Stats | undefined,
  parts: Uint8Array[],
  interruption: AbortSignal | undefined,
): Promise<void> {
  const copy = temporaryPathFor(target);
  const created = await system.open(copy, 'wx', old ? 0o600 : 0o666).catch((error: unknown) => {
    throw errorCodeOf(error) === 'EACCES'
      ? new Error('its folder is read-only, and a safe save needs it')
      : error;
  });
  try {
    await created.close();
    const isAlike = !old || (await makeStandIn(target, old, copy));
    await withFile(copy, 'r+', async (file) => {
      await writeParts(file, parts);
      await file.truncate(totalLength(parts));
      // A write clears the set-id bits.
      if (old && isAlike && old.mode & 0o6000) await file.chmod(old.mode & 0o7777);
      await flush(file);
    });
    interruption?.throwIfAborted();
    if (old && (old.nlink > 1 || !isAlike)) {
      await writeInPlace(target, copy, concatBytes(parts));
    } else {
      await renameOver(copy, target);
      await flushFolder(dirname(target));
    }
  } finally {
    await discard(copy);
  }
}

/** For a file that a rename would rob of something. The flushed copy is the way back from a kill. */
async function writeInPlace(target: string, copy: string, bytes: Uint8Array): Promise<void> {
  const recovery = recoveryPathFor(target);
  if ((await findLeftOverCopy(target)) && !(await holds(recovery, bytes)))
    throw new Error(`an interrupted save left ${recovery}, which must first be restored or deleted`);
  const wasThere = (await system.lstat(recovery).catch(() => undefined)) !== undefined;
  await withFile(target, 'r+', async (file) => {
    await renameOver(copy, recovery);
    await flushFolder(dirname(target));
    await extendOrRestore(file, bytes).catch(async (error: unknown) => {
      if (!wasThere) await discard(recovery);
      throw error;
    });
    try {
      await writeAt(file, bytes, 0);
      await file.truncate(bytes.length);
      await flush(file);
    } catch (error) {
      const message = `${describeSystemError(error)}; the new content is whole in ${recovery}`;
      throw new Error(message, { cause: error });
    }
  });
  await discard(recovery);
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

function unlessMissing(error: unknown): undefined {
  if (errorCodeOf(error) !== 'ENOENT') throw error;
  return undefined;
}
