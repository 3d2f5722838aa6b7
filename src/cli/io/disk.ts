/** The disk, for commands that draw or extract: the files that a drawing names, and those that are written. */
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describeSystemError } from '../../disk/system-errors';
import { writeExport } from '../../disk/write-export';
import type { FileAccess } from '../../model/drawings/file-finder';
import { FileError } from '../command';
import { STANDARD_STREAM, standardOutput } from './standard-streams';

/** Nothing else is waiting, and handing each small read to a thread would take longer than the read. */
export const DISK: FileAccess<string> = {
  join: (place, steps) => join(place, ...steps),
  sizeOf: (path) =>
    new Promise((done) => {
      const status = statSync(path, { throwIfNoEntry: false });
      done(status?.isFile() ? status.size : undefined);
    }),
  read: (path) => new Promise((done) => done(readFileSync(path))),
};

export async function writeOutput(output: string, bytes: Uint8Array): Promise<void> {
  if (output === STANDARD_STREAM) standardOutput.write(bytes);
  else await writingTo(output, () => writeExport(output, bytes, true));
}

/** Reports a failure of `work` as one to write `path`. */
export async function writingTo<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new FileError(path, `Cannot be written: ${describeSystemError(error)}.`, 'io');
  }
}
