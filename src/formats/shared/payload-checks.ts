/** The pieces of a `Structure`'s check. */
import { beforeNul, hasSignature } from '../../binary/bytes';
import { attempt, damaged, FormatError } from '../../binary/format-error';
import { PNG_SIGNATURE } from '../../media/encoded-pictures';
import { counted, grouped } from '../../text/numbers';
import type { Structure } from '../contract/editing';

/** How each starts, and what ends its picture. Other data may follow that. */
const PICTURE_MARKS = {
  PNG: [PNG_SIGNATURE, 'IEND\xAE\x42\x60\x82'],
  JPEG: ['\xFF\xD8\xFF', '\xFF\xD9'],
  GIF: ['GIF8', '\0;'],
} as const;

type PictureKind = keyof typeof PICTURE_MARKS;

/** For a type that says which kind of file it holds. */
export function wholeFile(kind: PictureKind): Structure {
  return { accepts: `a ${kind} file`, holds: [kind], check: ({ stored }) => checkPictureFile(stored, kind) };
}

export function checkPictureFile(bytes: Uint8Array, kind: PictureKind): void {
  const [start, end] = PICTURE_MARKS[kind];
  demand(hasSignature(bytes, start), `the data is no ${kind} file`);
  demand(bytes.findLastIndex((_, offset) => hasSignature(bytes, end, offset)) >= 0, 'it is cut short');
}

export function demand(isSo: boolean, fault: string): void {
  if (!isSo) throw damaged(fault);
}

export function checkSize({ length }: Uint8Array, ...sizes: number[]): void {
  demand(
    sizes.includes(length),
    `the data has ${counted(length, 'byte')}, not ${sizes.map(grouped).join(' or ')}`,
  );
}

/** Only zeros, and up to `slack` other bytes, may follow `end`. */
export function checkEnd(payload: Uint8Array, end: number, slack = 0): void {
  demand(unpaddedLength(payload) <= end + slack, 'other data follows the end of the structure');
}

/** The same for a parser that does not say where it stopped: it must miss the last bytes if they are taken away. */
export function checkFilled(payload: Uint8Array, parse: (payload: Uint8Array) => unknown, slack = 0): void {
  parse(payload);
  const end = unpaddedLength(payload) - slack - 1;
  if (end > 0 && !(attempt(() => parse(payload.subarray(0, end))) instanceof FormatError))
    checkEnd(payload, end);
}

/** Text in any 8-bit code page has few control codes, and other data has many. */
export function checkPlainText(bytes: Uint8Array): void {
  const codes = bytes.filter((byte) => byte < 0x20 && !LAYOUT_CODES.includes(byte));
  demand(!bytes.includes(0) && codes.length <= 1 + bytes.length / 32, 'the data is not text');
}

export function checkNulEndedText(bytes: Uint8Array): void {
  const text = beforeNul(bytes);
  demand(text.length < bytes.length, 'the string does not end with NUL');
  checkPlainText(text);
  checkEnd(bytes, text.length);
}

/** Looking Glass's soft break and hyphen, tab, LF and CR. */
const LAYOUT_CODES = [1, 2, 9, 10, 13];

function unpaddedLength(payload: Uint8Array): number {
  return payload.findLastIndex((byte) => byte !== 0) + 1;
}
