/**
 * Unsaved edits, as they are kept over a restart. Every later release must open this:
 *
 *   "resfile backup 1" LF, a line of JSON, then the whole edited file
 *
 * Fields may be added to the JSON; none may change its meaning.
 */
import { concatBytes, hasSignature } from '../../binary/bytes';
import { stringToBytes, unitsToString } from '../../text/code-units';

const SIGNATURE = 'resfile backup 1\n';
const LINE_FEED = 0x0a;

export interface Backup {
  /** The SHA-256, in hex, of the file on disk that the edits were made to. */
  readonly diskHash: string | undefined;
  readonly bytes: Uint8Array;
}

export function encodeBackup({ diskHash, bytes }: Backup): Uint8Array {
  return concatBytes([
    stringToBytes(`${SIGNATURE}${JSON.stringify({ diskHash, length: bytes.length })}\n`),
    bytes,
  ]);
}

export function decodeBackup(backup: Uint8Array): Backup {
  const headerEnd = backup.indexOf(LINE_FEED, SIGNATURE.length);
  if (!hasSignature(backup, SIGNATURE) || headerEnd < 0)
    throw new Error('it is not a backup that this release knows');
  const header = parseHeader(unitsToString(backup.subarray(SIGNATURE.length, headerEnd)));
  const bytes = backup.subarray(headerEnd + 1);
  if (header.length !== bytes.length) throw new Error('it is incomplete');
  return { diskHash: typeof header.diskHash === 'string' ? header.diskHash : undefined, bytes };
}

function parseHeader(line: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(line) as object) };
  } catch {
    throw new Error('its header is damaged');
  }
}
