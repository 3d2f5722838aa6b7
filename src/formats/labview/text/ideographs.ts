/** How surprising a word is, in bits, in languages that have two bytes for a character. The figures are estimates. */
import { type CodePage, decodeText } from '../../../text/code-pages';
import { ASCII_COST, type Language } from './alphabets';
import {
  COMMON_KOREAN,
  COMMON_PUNCTUATION,
  COMMON_SIMPLIFIED,
  COMMON_TRADITIONAL,
} from './common-characters';

const INVALID_COST = 36;
const RARE_COST = 24;
const BESIDE_LATIN_COST = 3;

/** Each standard puts its signs and its frequent characters in blocks of their own. */
type Block = readonly [first: number, last: number, cost: number];

interface Script {
  readonly codePage: CodePage;
  readonly handicap: number;
  readonly blocks: readonly Block[];
  /** A lower second byte marks a later addition to the standard. */
  readonly leastSecondByte: number;
  readonly common: string;
  readonly commonCost: number;
}

const SCRIPTS: readonly Script[] = [
  {
    codePage: 'gbk',
    handicap: 3,
    leastSecondByte: 0xa1,
    common: COMMON_SIMPLIFIED,
    commonCost: 9.5,
    blocks: [
      [0xa1a1, 0xa3fe, 14],
      [0xa6a1, 0xa6d8, 15],
      [0xb0a1, 0xd7f9, 14.5],
      [0xd8a1, 0xf7fe, 20],
    ],
  },
  {
    codePage: 'big5',
    handicap: 6,
    leastSecondByte: 0x40,
    common: COMMON_TRADITIONAL,
    commonCost: 9.5,
    blocks: [
      [0xa140, 0xa373, 15],
      [0xa440, 0xc67e, 15.5],
    ],
  },
  {
    codePage: 'euc-kr',
    handicap: 6,
    leastSecondByte: 0xa1,
    common: COMMON_KOREAN,
    commonCost: 8,
    blocks: [
      [0xa1a1, 0xa3fe, 15],
      [0xb0a1, 0xc8fe, 14.5],
    ],
  },
  {
    codePage: 'shift_jis',
    handicap: 5,
    leastSecondByte: 0x40,
    common: 'ー',
    commonCost: 8,
    // Half-width katakana, signs, wide letters, kana, and the two levels of kanji
    blocks: [
      [0xa6, 0xdf, 9],
      [0x8140, 0x829a, 12],
      [0x829f, 0x8396, 7.5],
      [0x889f, 0x9872, 12],
      [0x989f, 0xeaa4, 21],
    ],
  },
];

function isLatinLetter(byte = 0): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

function languageOf({ codePage, handicap, blocks, leastSecondByte, common, commonCost }: Script): Language {
  const known = new Map<number, number>();
  const characterCost = (bytes: Uint8Array, code: number): number => {
    const character = decodeText(bytes, codePage);
    if (character.includes('\uFFFD')) return INVALID_COST;
    if (common.includes(character) || COMMON_PUNCTUATION.includes(character)) return commonCost;
    if (bytes.at(-1)! < leastSecondByte) return RARE_COST;
    return blocks.find(([first, last]) => code >= first && code <= last)?.[2] ?? RARE_COST;
  };
  const costOf = (word: Uint8Array): number => {
    let sum = 0;
    let wasLatin: boolean | undefined;
    for (let offset = 0; offset < word.length;) {
      const first = word[offset]!;
      const isSingle = first < 0x80 || (codePage === 'shift_jis' && first >= 0xa0 && first < 0xe0);
      const bytes = word.subarray(offset, offset + (isSingle ? 1 : 2));
      const code = bytes.reduce((high, low) => high * 256 + low);
      if (!known.has(code)) known.set(code, first < 0x80 ? ASCII_COST : characterCost(bytes, code));
      const isLatin = isLatinLetter(first);
      sum += known.get(code)! + (wasLatin === !isLatin ? BESIDE_LATIN_COST : 0);
      wasLatin = isLatin;
      offset += bytes.length;
    }
    return sum;
  };
  return { codePage, handicap, costOf };
}

export function ideographicLanguages(): Language[] {
  return SCRIPTS.map(languageOf);
}
