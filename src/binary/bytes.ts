export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** A Node `Buffer` has a `slice` that does not copy, and views of it are slow to make. */
export function plainBytes(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

export function totalLength(parts: readonly Uint8Array[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(totalLength(parts));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

type Comparer = (left: Uint8Array, right: Uint8Array) => boolean;

/** Shorter runs are compared sooner than a call leaves JavaScript. */
const SHORTEST_NATIVE_RUN = 128;
let nativeComparer: Comparer | undefined;

/** For a platform that has a quicker way to tell whether bytes are equal. */
export function compareNativelyWith(comparer: Comparer): void {
  nativeComparer = comparer;
}

export function equalBytes(left: Uint8Array, right: Uint8Array): boolean {
  const { length } = left;
  if (length !== right.length) return false;
  if (length >= 4096 && left.buffer === right.buffer && left.byteOffset === right.byteOffset) return true;
  if (length >= SHORTEST_NATIVE_RUN && nativeComparer) return nativeComparer(left, right);
  let index = 0;
  if (length >= 256) {
    const leftWords = new DataView(left.buffer, left.byteOffset, length);
    const rightWords = new DataView(right.buffer, right.byteOffset, length);
    for (; index + 4 <= length; index += 4) {
      if (leftWords.getInt32(index, true) !== rightWords.getInt32(index, true)) return false;
    }
  }
  for (; index < length; index++) if (left[index] !== right[index]) return false;
  return true;
}

/** Whether `run` lies at `offset`. For a short one it makes no view. */
export function hasBytesAt(bytes: Uint8Array, offset: number, run: Uint8Array): boolean {
  const { length } = run;
  if (length >= SHORTEST_NATIVE_RUN) return equalBytes(bytes.subarray(offset, offset + length), run);
  for (let index = 0; index < length; index++) if (bytes[offset + index] !== run[index]) return false;
  return true;
}

/** Whether `parts`, joined, would be `whole`. */
export function partsEqual(parts: readonly Uint8Array[], whole: Uint8Array): boolean {
  let offset = 0;
  const allMatch = parts.every((part) => equalBytes(part, whole.subarray(offset, (offset += part.length))));
  return allMatch && offset === whole.length;
}

/** Whether the bytes at `offset` spell `signature`, one character per byte. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  if (offset + signature.length > bytes.length) return false;
  for (let index = 0; index < signature.length; index++) {
    if (bytes[offset + index] !== signature.charCodeAt(index)) return false;
  }
  return true;
}

/** The bytes before the first NUL, or all of them. */
export function beforeNul(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

export function bytesToHex(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += byte.toString(16).padStart(2, '0');
  return text;
}

/** The inverse of `bytesToHex`. It does not check the digits. */
export function hexToBytes(digits: string): Uint8Array {
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

/** Where `signature` first occurs, or -1. It skips ahead as Horspool does, so a long signature is found sooner. */
export function findSignature(bytes: Uint8Array, signature: string): number {
  const last = signature.length - 1;
  const skips = new Uint32Array(256).fill(signature.length);
  for (let index = 0; index < last; index++) skips[signature.charCodeAt(index)] = last - index;
  for (let offset = 0; offset + last < bytes.length; offset += skips[bytes[offset + last]!]!)
    if (hasSignature(bytes, signature, offset)) return offset;
  return -1;
}
