import { NO_BYTES } from '../../../binary/bytes';

/** A heap stores an integer signed, and in as few bytes as it fits. `HeapRecord.value` is exact only up to 53 bits. */
export function wideInteger(stored: Uint8Array | undefined): bigint {
  const bytes = stored?.subarray(0, 8) ?? NO_BYTES;
  const bits = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(bytes.length * 8, bits);
}
