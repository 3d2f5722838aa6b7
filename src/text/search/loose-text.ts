/** Text in data whose layout is not known, much as `strings` finds it. */
import { type CodePage, decodeText } from '../code-pages';
import { unitsToString } from '../code-units';
import { type ByteHit, BytePattern } from './byte-pattern';
import type { TextQuery } from './text-query';

export interface LooseText {
  readonly text: string;
  /** Of the match. */
  readonly offset: number;
  readonly length: number;
}

/** In characters, to either side of a match. It is more than an excerpt shows. */
const REACH = 100;
/** Fewer bytes than this match by chance, so they count only as a part of words. */
const SURE_LENGTH = 5;
const WORDS = /^(?=.*[a-z]{3})(?!.*(.)\1\1)[\w .,:;'"!?()/\\%&-]{6,}$/i;
/** ASCII, Latin-1, the other alphabets, and all the rest. */
const SCRIPT_ENDS = [0x80, 0x100, 0x2000, 0x10000];

const patterns = new WeakMap<TextQuery, Map<CodePage, BytePattern>>();

/** The text as a file may hold it: in its code page, in UTF-8, and in UTF-16. */
export function storedFormsOf(query: TextQuery, codePage: CodePage): BytePattern {
  const known = patterns.get(query) ?? new Map<CodePage, BytePattern>();
  const pattern = known.get(codePage) ?? new BytePattern(query.text, [codePage, 'utf-8', 'utf-16le']);
  patterns.set(query, known.set(codePage, pattern));
  return pattern;
}

/** Each stretch of text that holds the query. */
export function* looseTextsWith(
  query: TextQuery,
  bytes: Uint8Array,
  codePage: CodePage,
): Generator<LooseText> {
  const pattern = storedFormsOf(query, codePage);
  for (let hit = pattern.find(bytes), from = 0; hit; hit = pattern.find(bytes, from)) {
    const { text, end } = stretchAround(hit, bytes, from);
    const isSure = hit.end - hit.start >= SURE_LENGTH && new Set(query.text).size > 1;
    const isText = (isSure || WORDS.test(text)) && query.isIn(text);
    if (isText) yield { text, offset: hit.start, length: hit.end - hit.start };
    from = isText ? end : hit.end;
  }
}

function stretchAround(hit: ByteHit, bytes: Uint8Array, least: number): { text: string; end: number } {
  const { encoding } = hit;
  const step = encoding === 'utf-16le' ? 2 : 1;
  const unitAt = (at: number): number => (bytes[at] ?? 0) | (step === 2 ? (bytes[at + 1] ?? 0) << 8 : 0);
  // Beside plain letters, other bytes are more often numbers than text. So are ideographs beside an alphabet.
  let highest = 0;
  for (let at = hit.start; at < hit.end; at += step) highest = Math.max(highest, unitAt(at));
  const limit = SCRIPT_ENDS.find((each) => highest < each)!;
  const isText = (unit: number): boolean => unit >= 0x20 && unit !== 0x7f && unit < limit;
  let { start, end } = hit;
  while (start - step >= Math.max(least, hit.start - REACH * step) && isText(unitAt(start - step)))
    start -= step;
  while (end + step <= Math.min(bytes.length, hit.end + REACH * step) && isText(unitAt(end))) end += step;
  const decode = (from: number, to: number): string =>
    encoding === 'utf-16le'
      ? unitsToString(Uint16Array.from({ length: (to - from) / 2 }, (_, index) => unitAt(from + index * 2)))
      : decodeText(bytes.subarray(from, to), encoding);
  // Apart, so that a stray byte before the match cannot join its first one.
  return { text: decode(start, hit.start) + decode(hit.start, end), end };
}
