import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '../binary/bytes';

/** Enough of a SHA-256 to tell two contents apart by eye. */
export function fingerprint(bytes: Uint8Array): string {
  return `sha256 ${bytesToHex(sha256(bytes).subarray(0, 8))}`;
}
