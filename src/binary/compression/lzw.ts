/**
 * Looking Glass's LZW: 14-bit words, high bit first. 0 to 255 are literals, then come the dictionary's
 * codes, then two control words.
 *
 * The inner loops are tuned for V8: `| 0` keeps a number in a register, and tables are held in locals.
 */
import { grouped } from '../../text/numbers';
import { concatBytes } from '../bytes';
import { damaged } from '../format-error';

const WORD_BITS = 14;
const FIRST_CODE = 256;
const RESET = 0x3ffe;
const END = 0x3fff;
/** The game's encoder starts afresh when this many strings have found the dictionary full. */
const MISSES_BEFORE_RESET = 1001;

/**
 * By code. Most strings fit their head, which is their first four bytes as a little-endian word.
 * A longer one is copied from where it was output before.
 */
const strings = {
  heads: Int32Array.from({ length: RESET }, (_, code) => code),
  lengths: new Uint16Array(RESET).fill(1),
  starts: new Int32Array(RESET),
};

/** Fills `output` from `start` to its end, and throws if the stream holds less. */
export function decodeLzw(stream: Uint8Array, output: Uint8Array, start = 0): void {
  const { heads, lengths, starts } = strings;
  const source = new DataView(stream.buffer, stream.byteOffset, stream.length);
  const target = new DataView(output.buffer, output.byteOffset, output.length);
  const size = output.length | 0;
  const streamSize = stream.length | 0;
  const lastBit = (streamSize * 8 - WORD_BITS) | 0;
  let written = start | 0;
  let nextCode = FIRST_CODE;
  let head = 0;
  let length = 0;

  for (let bit = 0; written < size && bit <= lastBit; bit = (bit + WORD_BITS) | 0) {
    const at = bit >> 3;
    const window =
      at < streamSize - 3
        ? source.getInt32(at)
        : (stream[at]! << 24) | (stream[at + 1]! << 16) | ((stream[at + 2] ?? 0) << 8);
    const code = (window >> (18 - (bit & 7))) & END;
    if (code >= nextCode) {
      if (code === END) break;
      if (code === RESET) {
        nextCode = FIRST_CODE;
        length = 0;
        continue;
      }
      if (code > nextCode || length === 0)
        throw damaged(`the LZW stream uses code ${code} before defining it`);
      // The string that is about to be defined starts as the previous one does.
      heads[code] = head;
    }
    if (nextCode < RESET && length > 0) {
      // All ones while the head has room for another byte.
      const hasRoom = (length - 4) >> 31;
      heads[nextCode] = head | (((heads[code]! & 0xff) << (length << 3)) & hasRoom);
      starts[nextCode] = written - length;
      lengths[nextCode++] = length + 1;
    }
    head = heads[code]!;
    length = lengths[code]!;
    // The next string overwrites what a short one leaves in excess.
    if (length <= 4 && written < size - 3) target.setInt32(written, head, true);
    else if (code < FIRST_CODE) output[written] = code;
    else copyEarlier(output, target, starts[code]!, written, Math.min(length, size - written));
    written = (written + length) | 0;
  }
  if (written < size) {
    throw damaged(`the LZW stream ends after ${grouped(written - start)} of ${grouped(size - start)} bytes`);
  }
}

/** The last byte of the source may be the first of the target. */
function copyEarlier(bytes: Uint8Array, words: DataView, from: number, to: number, length: number): void {
  let index = 0;
  for (; index + 4 < length; index += 4) words.setInt32(to + index, words.getInt32(from + index, true), true);
  for (; index < length; index++) bytes[to + index] = bytes[from + index]!;
}

/** The words from one reset up to and with the next. They fill a whole number of bytes. */
const ROUND_WORDS = RESET - FIRST_CODE + MISSES_BEFORE_RESET + 1;

/** The code of each string, in the cell (last byte, code of the rest). All zero between rounds; 8 MB, so made on demand. */
let codeTable: Uint16Array | undefined;
/** The words of a round, each as the low bits of the cell that was missed after it. */
const roundCells = new Int32Array(ROUND_WORDS + 4);

interface Progress {
  position: number;
  /** The code of the string that has matched so far. */
  current: number;
  wordCount: number;
}

/** Gives the same bytes as the game's own encoder. */
export function encodeLzw(input: Uint8Array): Uint8Array {
  const codes = (codeTable ??= new Uint16Array(256 << WORD_BITS));
  const parts: Uint8Array[] = [];
  const progress = { position: 1, current: input[0] ?? 0, wordCount: 0 };
  for (; ; progress.wordCount = 0) {
    matchStrings(input, codes, progress, 'learning');
    const learned = progress.wordCount;
    matchStrings(input, codes, progress, 'full');
    forgetCodes(codes, learned);
    if (progress.wordCount < ROUND_WORDS - 1) break;
    roundCells[progress.wordCount] = RESET;
    parts.push(packWords(ROUND_WORDS));
  }
  if (input.length > 0) roundCells[progress.wordCount++] = progress.current;
  roundCells[progress.wordCount++] = END;
  // The stream ends with one zero byte more than its words need.
  return concatBytes([...parts, packWords(progress.wordCount), Uint8Array.of(0)]);
}

/** Runs to the end of a phase of the round. No processor can predict a miss, so masks stand in for branches. */
function matchStrings(
  input: Uint8Array,
  codes: Uint16Array,
  progress: Progress,
  phase: 'learning' | 'full',
): void {
  const cells = roundCells;
  const size = input.length | 0;
  const lastCount = (phase === 'learning' ? RESET - FIRST_CODE : ROUND_WORDS - 1) | 0;
  const learns = phase === 'learning' ? -1 : 0;
  let position = progress.position | 0;
  let current = progress.current | 0;
  let wordCount = progress.wordCount | 0;
  for (; position < size && wordCount < lastCount; position++) {
    const byte = input[position]!;
    const cell = (byte << WORD_BITS) | current;
    const longer = codes[cell]!;
    const misses = (longer - 1) >> 31;
    codes[cell] = longer | ((FIRST_CODE + wordCount) & learns & misses);
    cells[wordCount] = cell;
    current = longer | (byte & misses);
    wordCount = (wordCount - misses) | 0;
  }
  progress.position = position;
  progress.current = current;
  progress.wordCount = wordCount;
}

function forgetCodes(codes: Uint16Array, count: number): void {
  const cells = roundCells;
  for (let index = 0; index < count; index++) codes[cells[index]!] = 0;
}

/** Four words make seven bytes. */
function packWords(count: number): Uint8Array {
  const cells = roundCells.fill(0, count, count + 3);
  const stream = new Uint8Array(((count + 3) >> 2) * 7 + 1);
  const target = new DataView(stream.buffer);
  for (let index = 0, at = 0; index < count; index += 4, at += 7) {
    const third = cells[index + 2]! & END;
    target.setInt32(at, (cells[index]! << 18) | ((cells[index + 1]! & END) << 4) | (third >> 10));
    target.setInt32(at + 4, (third << 22) | ((cells[index + 3]! & END) << 8));
  }
  return stream.subarray(0, (count * WORD_BITS + 7) >> 3);
}
