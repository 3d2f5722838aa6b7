/** BinHex's text: any lines, a marker line, and between two colons 6 bits per character, broken by white space. */
import { damaged } from '../../../../binary/format-error';
import { stringToBytes, unitsToString } from '../../../../text/code-units';
import { hex } from '../../../../text/numbers';

const DIGITS = stringToBytes('!"#$%&\'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr');
const VALUES = new Int8Array(256).map((_, byte) => DIGITS.indexOf(byte));
const MARKER = /^(?:\xEF\xBB\xBF)?[ \t]*\(This file must be converted[^\r\n:]{0,80}[\r\n]\s*:/m;
const LONGEST_PREAMBLE = 256 * 1024;
const COLON = 0x3a;
const WHITE_SPACE = [0x09, 0x0a, 0x0d, 0x20];
const USUAL_LINE = 64;

export interface BinHexText {
  readonly file: Uint8Array;
  /** After the first colon, and after the last digit. */
  readonly start: number;
  readonly end: number;
  readonly digitCount: number;
  readonly packed: Uint8Array;
}

/** The offset after the first colon. BinHex inside a binary file is that file's business. */
export function findDataStart(bytes: Uint8Array): number | undefined {
  const sample = bytes.subarray(0, LONGEST_PREAMBLE);
  const nul = sample.indexOf(0);
  const match = MARKER.exec(unitsToString(nul < 0 ? sample : sample.subarray(0, nul)));
  return match ? match.index + match[0].length : undefined;
}

export function readText(file: Uint8Array, start: number): BinHexText {
  const colon = file.indexOf(COLON, start);
  if (colon < 0) throw damaged('the BinHex data has no closing colon', file.length, 1);
  const packed = new Uint8Array(Math.ceil(((colon - start) * 3) / 4));
  let [end, digitCount, size, bits, bitCount] = [start, 0, 0, 0, 0];
  for (let at = start; at < colon; at++) {
    const value = VALUES[file[at]!]!;
    if (value < 0) {
      if (WHITE_SPACE.includes(file[at]!)) continue;
      throw damaged(`the byte ${hex(file[at]!, 2)} is no BinHex character`, at);
    }
    end = at + 1;
    digitCount++;
    bits = (bits << 6) | value;
    bitCount += 6;
    if (bitCount >= 8) packed[size++] = bits >> (bitCount -= 8);
  }
  return { file, start, end, digitCount, packed: packed.subarray(0, size) };
}

/** The file with other data in place of its first `used` packed bytes. Spare digits after those stay as many. */
export function writeText(text: BinHexText, used: number, packed: Uint8Array): Uint8Array[] {
  const digitsFor = (size: number): number => Math.ceil((size * 4) / 3);
  const digits = new Uint8Array(digitsFor(packed.length) + text.digitCount - digitsFor(used)).map(
    (_, index) => {
      const [at, shift] = [Math.floor((index * 3) / 4), 10 - ((index * 6) % 8)];
      return DIGITS[((((packed[at] ?? 0) << 8) | (packed[at + 1] ?? 0)) >> shift) & 0x3f]!;
    },
  );
  return [text.file.subarray(0, text.start), ...intoLines(digits, text), text.file.subarray(text.end)];
}

/** Each line keeps its length and its end. Further lines are like the last whole one. */
function intoLines(digits: Uint8Array, { file, start, end }: BinHexText): Uint8Array[] {
  const parts: Uint8Array[] = [];
  let lineEnd: Uint8Array = stringToBytes(/\r\n|\r|\n/.exec(unitsToString(file.subarray(0, start)))![0]);
  let [at, done, width] = [start, 0, USUAL_LINE];
  const skip = (isDigit: boolean): Uint8Array => {
    const from = at;
    while (at < end && VALUES[file[at]!]! >= 0 === isDigit) at++;
    return file.subarray(from, at);
  };
  while (done < digits.length) {
    const colonWidth = parts.length === 0 ? 1 : 0;
    const [{ length }, gap] = [skip(true), skip(false)];
    // A few digits alone on a line are no pattern to follow.
    if (gap.length > 0 && gap.length < length) [width, lineEnd] = [length + colonWidth, gap];
    const count = gap.length > 0 ? length : Math.max(length, width - colonWidth);
    parts.push(digits.subarray(done, (done += count)));
    if (done < digits.length) parts.push(gap.length > 0 ? gap : lineEnd);
  }
  return parts;
}
