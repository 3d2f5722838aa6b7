/** The sum of all u16 with end-around carry, its own field taken as 0, plus the length. That is arithmetic modulo 65,535. */
import { totalLength } from '../../../../binary/bytes';
import { memoize } from '../../../shared/memo';
import { FIELD } from './headers';
import type { PeLayout } from './read-pe';

const MODULUS = 0xffff;
/** So few that their sum stays a small integer, which keeps the loop quick. */
const WORDS_PER_RUN = 4096;

const sumOfFile = memoize((bytes: Uint8Array) => sumOf(bytes, 0));

export function hasValidChecksum({ bytes, headers }: Pick<PeLayout, 'bytes' | 'headers'>): boolean {
  const stored = headers.checksum - bytes.length;
  if (stored < 1 || stored > MODULUS) return false;
  const field = headers.offset + FIELD.checksum;
  return folded(sumOfFile(bytes) - sumOf(bytes.subarray(field, field + 4), field)) === stored;
}

/** For `parts` whose checksum field is 0. Those that are views of `original` are not read again. */
export function checksumOf(parts: readonly Uint8Array[], original: Uint8Array): number {
  let sum = sumOfFile(original);
  let [offset, passed] = [0, 0];
  for (const part of parts) {
    const start = part.buffer === original.buffer ? part.byteOffset - original.byteOffset : -1;
    if (start >= passed && start + part.length <= original.length && (start - offset) % 2 === 0) {
      sum -= sumOf(original.subarray(passed, start), passed);
      passed = start + part.length;
    } else {
      sum += sumOf(part, offset);
    }
    offset += part.length;
  }
  return folded(sum - sumOf(original.subarray(passed), passed)) + totalLength(parts);
}

function folded(sum: number): number {
  return ((sum % MODULUS) + MODULUS) % MODULUS || MODULUS;
}

/** What bytes add that lie at `offset` of the file. */
function sumOf(bytes: Uint8Array, offset: number): number {
  const lead = Math.min(bytes.length, -bytes.byteOffset & 3);
  const count = (bytes.length - lead) >> 2;
  const weightAt = (index: number): number => ((offset + index) % 2 === 0 ? 1 : 256);
  let sum = 0;
  if (count > 0) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset + lead, count);
    for (let start = 0; start < count; start += WORDS_PER_RUN)
      sum += sumOfWords(words, start, Math.min(count, start + WORDS_PER_RUN));
    sum = (sum % MODULUS) * weightAt(lead);
  }
  for (let index = 0; index < lead; index++) sum += bytes[index]! * weightAt(index);
  for (let index = lead + 4 * count; index < bytes.length; index++) sum += bytes[index]! * weightAt(index);
  return sum % MODULUS;
}

function sumOfWords(words: Int32Array, start: number, end: number): number {
  let sum = 0;
  for (let index = start; index < end; index++) {
    const word = words[index]!;
    sum = (sum + (word & 0xffff) + (word >>> 16)) | 0;
  }
  return sum;
}
