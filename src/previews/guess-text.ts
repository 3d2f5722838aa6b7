/** Whether bytes of an unknown type are text, and in which encoding. In doubt they are not. */
import { hasSignature } from '../binary/bytes';
import { type CodePage, decodeText } from '../text/code-pages';
import { readsAsWords } from '../text/words';

const SAMPLE_SIZE = 4096;
const SHORTEST_TEXT = 4;
const CONTROL = /[^\t\n\r\f -~\xA0-\uFFFF]/;
const BINARY_BYTES = Uint8Array.from({ length: 0x20 }, (_, byte) =>
  Number(CONTROL.test(String.fromCharCode(byte))),
);
/** Formats fall back on these, so they say nothing about a payload's language. */
const DEFAULT_CODE_PAGES: readonly CodePage[] = ['windows-1252', 'macintosh', 'cp437', 'utf-8'];

type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface GuessedText {
  readonly text: string;
  readonly encoding: CodePage | UnicodeEncoding;
}

interface Circumstances {
  readonly codePage: CodePage;
  /** Whether little-endian UTF-16 is usual without a byte order mark. Elsewhere such bytes are 16-bit numbers. */
  readonly expectsUtf16: boolean;
  /** Whether the bytes may end inside a character. */
  readonly isCut: boolean;
}

export function guessText(bytes: Uint8Array, circumstances: Circumstances): GuessedText | undefined {
  return guessUtf16(bytes, circumstances) ?? guessNarrow(bytes, circumstances);
}

function guessUtf16(bytes: Uint8Array, { expectsUtf16, isCut }: Circumstances): GuessedText | undefined {
  const encoding = hasSignature(bytes, '\xFE\xFF') ? 'utf-16be' : 'utf-16le';
  const hasMark = encoding === 'utf-16be' || hasSignature(bytes, '\xFF\xFE');
  if (!hasMark && !(expectsUtf16 && bytes.subarray(0, SAMPLE_SIZE).includes(0))) return undefined;
  const text = plainText(decodeStrictly(bytes, encoding, isCut));
  if (text === undefined) return undefined;
  // Small numbers that start with -2 have a mark too, and then read as characters whose low byte is their sign.
  const isText = hasMark ? shareOf(text, (unit) => (unit + 1) % 0x100 < 2) < 0.7 : asciiShare(text) > 0.5;
  return isText ? { text, encoding } : undefined;
}

function guessNarrow(padded: Uint8Array, { codePage, isCut }: Circumstances): GuessedText | undefined {
  const bytes = padded.subarray(0, padded.findLastIndex((byte) => byte !== 0) + 1);
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (sample.some((byte) => BINARY_BYTES[byte] === 1)) return undefined;
  const unicode = decodeStrictly(bytes, 'utf-8', isCut);
  if (unicode !== undefined) return plainText(unicode) ? { text: unicode, encoding: 'utf-8' } : undefined;

  const decoded = decodeText(bytes, codePage);
  const text = plainText(isCut ? decoded.slice(0, -1) : decoded);
  if (text === undefined) {
    // A stray © or é does not make a text binary.
    const western = plainText(decodeText(bytes, 'windows-1252'));
    return western && asciiShare(western) > 0.9 ? { text: western, encoding: 'windows-1252' } : undefined;
  }
  // Nearly any bytes are valid in a code page.
  const isText =
    asciiShare(text) > 0.7 || (!DEFAULT_CODE_PAGES.includes(codePage) && readsAsWords(sample, codePage));
  return isText ? { text, encoding: codePage } : undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: UnicodeEncoding, isCut: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: isCut });
  } catch {
    return undefined;
  }
}

/** Without its final NULs. Nothing if it is too short to judge, or holds what no text does. */
function plainText(decoded = ''): string | undefined {
  let end = decoded.length;
  while (decoded[end - 1] === '\0') end--;
  const text = decoded.slice(0, end);
  return text.length < SHORTEST_TEXT || CONTROL.test(text) || /[\uFFFD-\uFFFF]/.test(text) ? undefined : text;
}

function asciiShare(text: string): number {
  return shareOf(text, (unit) => unit < 0x80);
}

function shareOf(text: string, matches: (unit: number) => boolean): number {
  const length = Math.min(text.length, SAMPLE_SIZE);
  let count = 0;
  for (let index = 0; index < length; index++) if (matches(text.charCodeAt(index))) count++;
  return count / length;
}
