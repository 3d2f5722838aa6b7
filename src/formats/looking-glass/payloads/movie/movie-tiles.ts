/**
 * A tile frame is a u16 offset of its masks, a stream of codes (high bit first), then the masks. Each code
 * finds a word for one 4×4 tile in the word table: bits 20-23 the code's length, 17-19 an operation, 0-16 P.
 *
 *   0       the two bytes of P as colours, in alternate columns
 *   1       the same colours, chosen by a mask of one bit per pixel
 *   2 to 4  colours from place P of the colour list, chosen by a mask of that many bits per pixel
 *   5       skip (5 more bits) + 1 tiles; 31 skips the rest of the row
 *   6, 7    the word before it again
 *
 * A word of length 0 leads to a further table of 16 words. Streams and lists read as zeros past their ends.
 */
import { damaged } from '../../../../binary/format-error';
import { readerOf } from '../block';
import type { Canvas } from '../canvas';

const SIDE = 4;
const [SKIP, REST_OF_ROW] = [5, 31];
/** No word can point further. */
const MOST_WORDS = 0xfffff + 16;

/** A u32 of three times the word count, then u32s of a word in 24 bits under its repeat count. */
export function readWordTable(data: Uint8Array): Uint32Array {
  const reader = readerOf(data, 'the word table');
  const count = Math.min(Math.floor(reader.u32() / 3), 0xff * Math.floor(reader.remaining / 4), MOST_WORDS);
  const words = new Uint32Array(count);
  for (let filled = 0; filled < count && reader.remaining >= 4;) {
    const [word, repeats] = [reader.u24(), reader.u8()];
    words.fill(word, filled, (filled += repeats));
  }
  return words;
}

class Codes {
  private position = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly words: Uint32Array,
  ) {}

  get isUsedUp(): boolean {
    return this.position >= 8 * this.bytes.length;
  }

  take(count: number): number {
    const bits = this.peek(count);
    this.position += count;
    return bits;
  }

  nextWord(): number {
    let word = this.wordAt(this.peek(12));
    if (word >> 20 === 0) this.position += 8;
    while (word >> 20 === 0) {
      // The zeros after the end could lead round in a circle for ever.
      if (this.position > 8 * this.bytes.length + 64) throw damaged('a tile code has no end');
      this.position += 4;
      word = this.wordAt((word & 0xfffff) + this.peek(4));
    }
    this.position += word >> 20;
    return word;
  }

  private wordAt(index: number): number {
    const word = this.words[index];
    if (word === undefined) throw damaged('a tile code is not in the word table');
    return word;
  }

  private peek(count: number): number {
    const { bytes, position } = this;
    const at = position >> 3;
    const window = ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
    return (window >> (24 - (position & 7) - count)) & ((1 << count) - 1);
  }
}

export function paintTiles(data: Uint8Array, words: Uint32Array, colours: Uint8Array, canvas: Canvas): void {
  const reader = readerOf(data, 'a tile frame');
  const codes = new Codes(reader.bytes(reader.u16() - 2), words);
  const masks = reader.rest();
  let maskBit = 0;
  const choose = (count: number): number => {
    const window = (masks[maskBit >> 3] ?? 0) | ((masks[(maskBit >> 3) + 1] ?? 0) << 8);
    const choice = (window >> (maskBit & 7)) & ((1 << count) - 1);
    maskBit += count;
    return choice;
  };
  const paint = (corner: number, operation: number, parameter: number): void => {
    for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
      const choice = operation === 0 ? pixel & 1 : choose(operation);
      const colour = operation <= 1 ? (parameter >> (8 * choice)) & 0xff : (colours[parameter + choice] ?? 0);
      const keepsOld = operation > 0 && choice === 0 && colour === 0;
      if (!keepsOld) canvas.bytes[corner + (pixel >> 2) * canvas.width + (pixel & 3)] = colour;
    }
  };

  for (let y = 0; y + SIDE <= canvas.height; y += SIDE) {
    let word = 0;
    for (let x = 0; x + SIDE <= canvas.width && !codes.isUsedUp; x += SIDE) {
      const next = codes.nextWord();
      if (operationOf(next) <= SKIP) word = next;
      if (operationOf(word) < SKIP) paint(y * canvas.width + x, operationOf(word), word & 0x1ffff);
      else {
        const skipped = codes.take(5);
        x += skipped === REST_OF_ROW ? canvas.width : SIDE * skipped;
      }
    }
  }
}

function operationOf(word: number): number {
  return (word >> 17) & 7;
}
