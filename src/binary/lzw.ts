/**
 * Looking Glass's LZW: 14-bit words, high bit first. 0 to 255 are literals, then come the dictionary's
 * codes, then two control words.
 */
import { damaged } from './format-error';
import { grouped } from './numbers';

const WORD_BITS = 14;
const FIRST_CODE = 256;
const RESET = 0x3ffe;
const END = 0x3fff;
/** The game's encoder starts afresh when this many strings have found the dictionary full. */
const MISSES_BEFORE_RESET = 1001;

/** Every string of the dictionary has been output before, so a code is just a place in the output. */
const stringStarts = new Int32Array(RESET);
const stringLengths = new Int32Array(RESET);

/** Fills `output` from `start` to its end, and throws if the stream holds less. */
export function decodeLzw(stream: Uint8Array, output: Uint8Array, start = 0): void {
  const words = new DataView(output.buffer, output.byteOffset, output.length);
  const size = output.length;
  const streamBits = stream.length * 8;
  let written = start;
  let nextCode = FIRST_CODE;
  let previousLength = 0;

  for (let bit = 0; written < size && bit + WORD_BITS <= streamBits; bit += WORD_BITS) {
    const at = bit >>> 3;
    const window =
      (stream[at]! << 16) | (stream[at + 1]! << 8) | (at + 2 < stream.length ? stream[at + 2]! : 0);
    const code = (window >> (10 - (bit & 7))) & END;
    if (code >= RESET) {
      if (code === END) break;
      nextCode = FIRST_CODE;
      previousLength = 0;
      continue;
    }
    if (previousLength > 0 && nextCode < RESET) {
      stringStarts[nextCode] = written - previousLength;
      stringLengths[nextCode++] = previousLength + 1;
    }
    if (code < FIRST_CODE) {
      output[written++] = code;
      previousLength = 1;
      continue;
    }
    if (code >= nextCode) throw damaged(`the LZW stream uses code ${code} before defining it`);

    const from = stringStarts[code]!;
    previousLength = stringLengths[code]!;
    if (previousLength <= 8 && from + 8 <= written && written + 8 <= size) {
      // Most strings are short. Two whole words beat a loop; the next string overwrites the excess.
      words.setInt32(written, words.getInt32(from, true), true);
      words.setInt32(written + 4, words.getInt32(from + 4, true), true);
    } else {
      const length = Math.min(previousLength, size - written);
      for (let index = 0; index < length; index++) output[written + index] = output[from + index]!;
    }
    written += previousLength;
  }
  if (written < size) {
    throw damaged(`the LZW stream ends after ${grouped(written - start)} of ${grouped(size - start)} bytes`);
  }
}

/** The code of each string, at (last byte, code of the rest). All zero between calls; 8 MB, so made on demand. */
let codeTable: Uint16Array | undefined;
const usedCells = new Int32Array(RESET);

/** Gives the same bytes as the game's own encoder. */
export function encodeLzw(input: Uint8Array): Uint8Array {
  const codes = (codeTable ??= new Uint16Array(256 << WORD_BITS));
  const words = new Uint16Array(input.length + (input.length >> WORD_BITS) + 2);
  let wordCount = 0;
  let nextCode = FIRST_CODE;
  let misses = 0;
  let current = input[0] ?? 0;

  for (let index = 1; index < input.length; index++) {
    const byte = input[index]!;
    const cell = (byte << WORD_BITS) | current;
    const longer = codes[cell]!;
    if (longer !== 0) {
      current = longer;
      continue;
    }
    words[wordCount++] = current;
    current = byte;
    if (nextCode < RESET) {
      usedCells[nextCode] = cell;
      codes[cell] = nextCode++;
    } else if (++misses === MISSES_BEFORE_RESET) {
      words[wordCount++] = RESET;
      forgetCodes(codes, nextCode);
      nextCode = FIRST_CODE;
      misses = 0;
    }
  }
  forgetCodes(codes, nextCode);
  if (input.length > 0) words[wordCount++] = current;
  words[wordCount++] = END;
  return packWords(words.subarray(0, wordCount));
}

function forgetCodes(codes: Uint16Array, nextCode: number): void {
  for (let code = FIRST_CODE; code < nextCode; code++) codes[usedCells[code]!] = 0;
}

/** The stream always ends with one zero byte more than its words need. */
function packWords(words: Uint16Array): Uint8Array {
  const stream = new Uint8Array(Math.ceil((words.length * WORD_BITS) / 8) + 1);
  for (let index = 0, bit = 0; index < words.length; index++, bit += WORD_BITS) {
    const at = bit >>> 3;
    const window = words[index]! << (10 - (bit & 7));
    stream[at]! |= window >> 16;
    stream[at + 1] = window >> 8;
    stream[at + 2] = window;
  }
  return stream;
}
