/** The disk, for commands that draw: the files that a drawing names, and the file that is written. */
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
  try {
    if (output === STANDARD_STREAM) standardOutput.write(bytes);
    else await writeExport(output, bytes, true);
  } catch (error) {
    throw new FileError(output, `Cannot be written: ${describeSystemError(error)}.`, 'io');
  }
}
