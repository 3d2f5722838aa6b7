import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '../binary/bytes';

let digestOf = (bytes: Uint8Array): Uint8Array => sha256(bytes);

/** For a platform that has a quicker SHA-256 of its own. */
export function hashNativelyWith(nativeSha256: typeof digestOf): void {
  digestOf = nativeSha256;
}

/** Enough of a SHA-256 to tell two contents apart by eye. */
export function fingerprint(bytes: Uint8Array): string {
  return `sha256 ${bytesToHex(digestOf(bytes).subarray(0, 8))}`;
}
