/** Finds a text in bytes without decoding them, in any case and any spelling of its accents. */
import { clustersOf, comparable, spellingsOf } from '../accents';
import { type CodePage, encodeExactly } from '../code-pages';

export type Encoding = CodePage | 'utf-16le';

/** For each letter, the ways in which it can be stored. */
type Letters = readonly (readonly Uint8Array[])[];

export interface ByteHit {
  readonly start: number;
  readonly end: number;
  readonly encoding: Encoding;
}

/** Characters that match one another, though none is the other's upper or lower case. */
const TWINS = ['µμΜ', 'ωΩ\u2126', 'åÅ\u212B', 'σςΣ'];
const SOFT_HYPHEN = [0xc2, 0xad];

export class BytePattern {
  private readonly forms: { encoding: Encoding; letters: Letters }[] = [];
  private readonly isFirstByte = new Uint8Array(256);

  /** With `isLoose`, zero bytes and soft hyphens may stand between the letters. */
  constructor(
    text: string,
    encodings: readonly Encoding[],
    private readonly isLoose = false,
  ) {
    const variants = clustersOf(text).map(variantsOf);
    const known = new Set<string>();
    for (const encoding of encodings) {
      const letters = variants.map((each) => each.flatMap((variant) => encode(variant, encoding) ?? []));
      const identity = letters.map((ways) => ways.join(' ')).join('|');
      if (!letters.every((ways) => ways.length > 0) || known.has(identity)) continue;
      known.add(identity);
      this.forms.push({ encoding, letters });
      for (const way of letters[0] ?? []) this.isFirstByte[way[0]!] = 1;
    }
  }

  find(bytes: Uint8Array, from = 0): ByteHit | undefined {
    const { isFirstByte, forms } = this;
    for (let start = from; start < bytes.length; start++) {
      if (isFirstByte[bytes[start]!] === 0) continue;
      for (const { encoding, letters } of forms) {
        const end = this.endOf(letters, bytes, start);
        if (end >= 0) return { start, end, encoding };
      }
    }
    return undefined;
  }

  /** -1 if the letters are not at `start`. */
  private endOf(letters: Letters, bytes: Uint8Array, start: number): number {
    let at = start;
    for (let index = 0; index < letters.length;) {
      const length = lengthAt(letters[index]!, bytes, at);
      if (length > 0) index++;
      else if (!this.isLoose || index === 0 || !(bytes[at] === 0 || SOFT_HYPHEN.includes(bytes[at]!)))
        return -1;
      at += length || 1;
    }
    return at;
  }
}

function lengthAt(ways: readonly Uint8Array[], bytes: Uint8Array, at: number): number {
  for (const way of ways) {
    let matched = 0;
    while (matched < way.length && bytes[at + matched] === way[matched]) matched++;
    if (matched === way.length) return matched;
  }
  return 0;
}

function variantsOf(letter: string): string[] {
  const cases = [letter, letter.toLowerCase(), letter.toUpperCase()].filter(
    (each) => comparable(each).length === letter.length,
  );
  const twins = TWINS.find((group) => group.includes(letter)) ?? '';
  return [...new Set([...cases, ...Array.from(twins)].flatMap(spellingsOf))];
}

function encode(text: string, encoding: Encoding): Uint8Array | undefined {
  const units = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
  if (encoding === 'utf-16le') return Uint8Array.from(units.flatMap((unit) => [unit & 0xff, unit >> 8]));
  // This spares building the large table of an ideographic code page.
  return units.every((unit) => unit < 0x80) ? Uint8Array.from(units) : encodeExactly(text, encoding);
}
