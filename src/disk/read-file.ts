import { constants } from 'node:fs';
import { access } from 'node:fs/promises';
import { whenFree, withFile } from './file-operations';
import { errorCodeOf } from './system-errors';

const FIRST_PIPE_BUFFER_SIZE = 65536;

export interface FileStart {
  bytes: Uint8Array;
  /** That of the whole file. For a pipe, what was read of it. */
  size: number;
}

/** Reads at most `length` bytes. */
export async function readStart(path: string, length: number): Promise<FileStart> {
  return withFile(path, 'r', async (file) => {
    const { size } = await file.stat();
    // One byte to spare shows the end without a second buffer. A pipe has no size, and grows its buffer.
    let buffer = new Uint8Array(Math.min(length, size > 0 ? size + 1 : FIRST_PIPE_BUFFER_SIZE));
    let filled = 0;
    while (filled < length) {
      if (filled === buffer.length) {
        const larger = new Uint8Array(Math.min(length, filled * 2));
        larger.set(buffer);
        buffer = larger;
      }
      const { bytesRead } = await whenFree(() => file.read(buffer, filled, buffer.length - filled, null));
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return { bytes: buffer.subarray(0, filled), size: Math.max(size, filled) };
  });
}

/** A file that does not exist yet is not write-protected, nor is a program for as long as it runs. */
export async function isWriteProtected(path: string): Promise<boolean> {
  return access(path, constants.W_OK).then(
    () => false,
    (error: unknown) => !['ENOENT', 'ETXTBSY'].includes(errorCodeOf(error) ?? ''),
  );
}
