import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '../../../binary/bytes';
import { stringToBytes } from '../../../text/code-units';
import { counted } from '../../../text/numbers';

const LONGEST_SPELLED = 32;

/** Short data in hex. Longer data by size and digest, so that a comparison still sees any change. */
export function rawText(bytes: Uint8Array): string {
  const size = counted(bytes.length, 'byte');
  if (bytes.length > LONGEST_SPELLED) return `${size}, SHA-256 ${bytesToHex(sha256(bytes).subarray(0, 8))}…`;
  return bytes.length > 0 ? `${size}: ${bytesToHex(bytes).replace(/..\B/g, '$& ')}` : size;
}

/** A four-character code in quotes, or in hex if it cannot be printed. */
export function codeText(code: string): string {
  return /^[ -~]+$/.test(code) ? `'${code}'` : `0x${bytesToHex(stringToBytes(code)).toUpperCase()}`;
}
