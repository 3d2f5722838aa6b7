/** Tells writing from binary data that happens to be valid in a code page, by its shape and without a dictionary. */
import { type CodePage, decodeText } from './code-pages';
import { unitsToString } from './code-units';

/** The byte pairs of punctuation, kana and the first level of ideographs or syllables, which make up most of any text. */
const COMMON_PAIRS: Partial<Record<CodePage, RegExp>> = {
  gbk: /[\xA1-\xA3\xB0-\xD7][\xA1-\xFE]/,
  big5: /[\xA1\xA2\xA4-\xC6]./s,
  shift_jis: /[\x81-\x83\x88-\x98]./s,
  'euc-kr': /[\xA1-\xA3\xB0-\xC8][\xA1-\xFE]/,
};

// Patterns with Unicode's classes are slow to make, so they are not made until they are needed.
const oddInAnyScript = (): RegExp[] => [
  // A letter three times over.
  /(?![!-~])(\p{L})\1\1+/gu,
  // Scripts without spaces still have punctuation or line ends.
  /[\p{L}\p{M}]{80,}/gu,
];

/** What words in an alphabet rarely have. */
const oddSpellings = (): RegExp[] => [
  // A capital inside a word.
  /\p{Ll}(?![A-Z])\p{Lu}|(?![A-Z])\p{Lu}\p{Lu}\p{Ll}/gu,
  // Two scripts in a word.
  /[A-Za-z][^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}][A-Za-z]/gu,
  // A sign inside a word, other than a hyphen, an apostrophe, a slash or the like.
  /\p{L}[^\p{L}\p{M}\s\-'’/.,&_=<>]+\p{L}/gu,
  /[^\p{L}\p{M}\p{P}\s -~№]/gu,
  /(?:(?![A-Za-z])\p{sc=Latin}){4,}/gu,
  /[^\P{L}\p{sc=Thai}]{28,}/gu,
];

export function readsAsWords(bytes: Uint8Array, codePage: CodePage): boolean {
  const text = decodeText(bytes, codePage);
  const letters = text.match(/[\p{L}\p{M}]/gu) ?? [];
  const commonPair = COMMON_PAIRS[codePage];
  if (new Set(letters).size < (commonPair ? 4 : 5) || isRamp(bytes)) return false;
  const oddities = [...oddInAnyScript(), ...(commonPair ? [] : oddSpellings())];
  const oddLength = oddities.flatMap((pattern) => text.match(pattern) ?? []).join('').length;
  if (oddLength > letters.length * 0.08) return false;
  if (!commonPair) return true;

  // Shift JIS has katakana of one byte.
  const nonAscii = codePage === 'shift_jis' ? /[\xA1-\xDF]|[\x80-\xFF]./gs : /[\x80-\xFF]./gs;
  const characters = unitsToString(bytes).match(nonAscii) ?? [];
  const commonCount = characters.filter((each) => commonPair.test(each)).length;
  return commonCount >= 4 && commonCount >= characters.length * 0.85;
}

/** A table of values, or a gradient, moves in small steps. */
function isRamp(bytes: Uint8Array): boolean {
  const smallSteps = bytes.filter(
    (byte, index) => index > 0 && byte >= 0x80 && Math.abs(byte - bytes[index - 1]!) <= 2,
  );
  return smallSteps.length > bytes.length * 0.6;
}
