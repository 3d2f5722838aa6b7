import { closeSync, constants, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { describeSystemError } from '../../disk/system-errors';
import { HEAD_SIZE } from '../../formats/contract/format';
import { refuseFileSize } from '../../model/opening/open-file';
import { LARGEST_READ_UNSEEN, mayBeOurs } from '../../workspace/project-files';
import { FileError } from '../command';
import { readInput } from '../input';
import { STANDARD_STREAM } from '../io/standard-streams';
import { type FoundFile, hasVanished } from './walk';

/** A pipe that has taken a file's place since the folder was listed must not make us wait. */
const READ_WITHOUT_WAITING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** For `readFound`. Reading each file over the one before leaves nothing for the garbage collector. */
export function roomForOneFile(): Uint8Array {
  return new Uint8Array(LARGEST_READ_UNSEEN);
}

/**
 * Nothing for a file of a folder that has gone, or is plainly not ours. Throws a `FileError`.
 * With `room`, the bytes may lie there, and so last only until the next call.
 */
export async function readFound(
  { path, isNamed, problem }: FoundFile,
  room?: Uint8Array,
): Promise<Uint8Array | undefined> {
  if (problem) throw new FileError(path, problem, 'io');
  if (isNamed && !isRegularFile(path)) return readInput(path);
  try {
    return readRegularFile(path, isNamed, room);
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (!isNamed && hasVanished(path, error)) return undefined;
    throw new FileError(path, `Cannot be read: ${describeSystemError(error)}.`, 'io');
  }
}

function isRegularFile(path: string): boolean {
  try {
    return path !== STANDARD_STREAM && statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Handing each small read to a thread would take longer than the read. */
function readRegularFile(path: string, isNamed: boolean, room?: Uint8Array): Uint8Array | undefined {
  const descriptor = openSync(path, READ_WITHOUT_WAITING);
  try {
    const status = fstatSync(descriptor);
    const { size } = status;
    if (!status.isFile()) return undefined;
    if (!isNamed && size > LARGEST_READ_UNSEEN && !mayBeOurs(path, readStart(descriptor, HEAD_SIZE), size))
      return undefined;
    const tooLarge = refuseFileSize(size);
    if (tooLarge) throw new FileError(path, `${tooLarge.headline}. ${tooLarge.explanation}`, tooLarge.code);
    return readStart(descriptor, size, room);
  } finally {
    closeSync(descriptor);
  }
}

function readStart(descriptor: number, length: number, room?: Uint8Array): Uint8Array {
  const buffer = room && length <= room.length ? room : Buffer.allocUnsafeSlow(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(descriptor, buffer, filled, length - filled, filled);
    if (count === 0) break;
    filled += count;
  }
  return new Uint8Array(buffer.buffer, 0, filled);
}
