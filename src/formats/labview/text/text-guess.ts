/** Tells the code pages from before Unicode apart: the one in which the text is least surprising wins. */
import type { CodePage } from '../../../text/code-pages';
import { stringToBytes, unitsToString } from '../../../text/code-units';
import { alphabeticLanguages, type Language } from './alphabets';
import { ideographicLanguages } from './ideographs';
import { isOlderText } from './utf-8';

const LONGEST_SAMPLE = 16 * 1024;
const MOST_WORDS = 200;
/** No second byte of a character is below 0x40, so this splits none but in a very long word. */
const WORD = /[\x40-\xFF]{1,120}/g;
/** A fraction such as 0.1 or 21.2 repeats one of these bytes in a double. */
const TENTHS = /([\x33\x66\x99\xCC])\1{4}/;

// In bits.
const WORTH_OF_HINT = 24;
const SURE_LEAD = 40;
const MOST_COST_OF_BYTE = 6.5;

export interface Guess {
  readonly codePage: CodePage;
  /** Whether more text is unlikely to change it. */
  readonly isSure: boolean;
}

let languages: Language[] | undefined;

function wordsOf(samples: readonly Uint8Array[]): Uint8Array[] {
  const words = samples.flatMap(
    (sample) => unitsToString(sample.subarray(0, LONGEST_SAMPLE)).match(WORD) ?? [],
  );
  return [...new Set(words.filter((word) => /[\x80-\xFF]/.test(word)))]
    .slice(0, MOST_WORDS)
    .map(stringToBytes);
}

function ranking(words: readonly Uint8Array[], hint?: CodePage): { codePage: CodePage; cost: number }[] {
  languages ??= [...alphabeticLanguages(), ...ideographicLanguages()];
  return languages
    .map(({ codePage, handicap, costOf }) => ({
      codePage,
      cost: words.reduce((sum, word) => sum + costOf(word), codePage === hint ? -WORTH_OF_HINT : handicap),
    }))
    .sort((left, right) => left.cost - right.cost);
}

export function guessLegacyCodePage(samples: readonly Uint8Array[], hint?: CodePage): Guess {
  const words = wordsOf(samples);
  if (words.length === 0) return { codePage: hint ?? 'windows-1252', isSure: hint !== undefined };
  const ranked = ranking(words, hint);
  const { codePage, cost } = ranked[0]!;
  return { codePage, isSure: ranked.find((other) => other.codePage !== codePage)!.cost - cost >= SURE_LEAD };
}

/** Whether bytes that may as well be numbers make words of some language. */
export function readsAsWords(bytes: Uint8Array): boolean {
  if (TENTHS.test(unitsToString(bytes))) return false;
  const words = wordsOf([bytes]);
  const size = words.reduce((sum, { length }) => sum + length, 0);
  // A byte that fills an array can be a frequent letter.
  return new Set(bytes).size > 3 && size > 0 && ranking(words)[0]!.cost <= size * MOST_COST_OF_BYTE;
}

/** LabVIEW on Linux and macOS writes the file's name in UTF-8, and leaves older text as it was. */
export function codePageOfText(bytes: Uint8Array, ofFile: CodePage): CodePage {
  return ofFile === 'utf-8' && isOlderText(bytes) ? guessLegacyCodePage([bytes]).codePage : ofFile;
}
