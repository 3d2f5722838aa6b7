import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { plainBytes } from '../binary/bytes';
import { LIMITS } from '../binary/limits';
import { recoveryPathFor } from './paths';

/**
 * For the command, which has nothing else to do meanwhile: Node's asynchronous calls take longer to start than a
 * typical file takes to read. Gives nothing unless this is a plain file within the limit, that can be read right now
 * and has no copy of an interrupted save beside it.
 */
export function readAtOnce(path: string): Uint8Array | undefined {
  try {
    const status = statSync(path);
    if (!status.isFile() || status.size === 0 || status.size > LIMITS.fileSize.maximum) return undefined;
    if (lstatSync(recoveryPathFor(realpathSync.native(path)), { throwIfNoEntry: false })) return undefined;
    const bytes = readFileSync(path);
    // A small buffer is a piece of Node's pool.
    return bytes.length === bytes.buffer.byteLength ? plainBytes(bytes) : new Uint8Array(bytes);
  } catch {
    return undefined;
  }
}
