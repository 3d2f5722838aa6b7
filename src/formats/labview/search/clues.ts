/**
 * Rules bytes out without reading their layout. A text that we show is made of stored words, of our own names, and of
 * digits and signs. So each word of a query is in the bytes, unless it is a part of one of those names.
 */
import { unlessFaulty } from '../../../binary/format-error';
import { type CodePage, CODE_PAGES } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import { BytePattern } from '../../../text/search/byte-pattern';
import type { TextQuery } from '../../../text/search/text-query';
import type { Resource } from '../../contract/format';
import { memoize } from '../../shared/memo';
import { ROOT_CLASS } from '../data/scalar-values';
import { plainPayload } from '../payloads/packing';
import { EVENT_NAMES } from '../vi/diagram/event-names';
import { NODE_NAMES } from '../vi/diagram/node-names';
import { PRIMITIVE_NAMES } from '../vi/diagram/primitives';
import { CONSTANT_NAMES } from '../vi/values/named-constants';

/** What nodes, their rows, frames and numbers are called outside the tables. */
const OTHER_NAMES =
  'XNode Border Get Waveform Components Local Global Read Write Multiply XOR reference out element subarray ' +
  'True False Default No Error Enabled Disabled Accepted Declined Ignored Not A Path Refnum Empty Infinity NaN';
const WORD = /(?:[A-Za-z]|[^\0-\x7F\s])+/g;
const HEXADECIMAL = /^[a-f]+$/i;

let allOurNames: string | undefined;

function isOurs(word: string): boolean {
  allOurNames ??= [PRIMITIVE_NAMES, NODE_NAMES, EVENT_NAMES, CONSTANT_NAMES, [ROOT_CLASS, OTHER_NAMES]]
    .flatMap((names): unknown[] => Object.values(names))
    .join('\n')
    .toLowerCase();
  return HEXADECIMAL.test(word) || allOurNames.includes(word.toLowerCase());
}

class Clues {
  private readonly words: BytePattern[];
  /** Those that only the file can hold. */
  readonly ownWords: BytePattern[];
  /** Only then are numbers worth turning into text. */
  readonly hasDigits: boolean;

  constructor({ text }: TextQuery) {
    this.hasDigits = /\d/.test(text);
    const encodings = [...(Object.keys(CODE_PAGES) as CodePage[]), 'utf-16le' as const];
    const words = [...new Set(text.match(WORD))].sort((one, other) => other.length - one.length);
    this.words = words.map((word) => new BytePattern(word, encodings, true));
    this.ownWords = this.words.filter((_, index) => !isOurs(words[index]!));
  }

  /** For a payload whose texts are all stored in it. */
  mayBeIn(bytes: Uint8Array): boolean {
    return this.words.every((word) => word.find(bytes));
  }

  /** Looks at the resources' names too. */
  areAllIn(resources: readonly Resource[], bytesOf: (resource: Resource) => Uint8Array | undefined): boolean {
    let missing = this.ownWords;
    for (const resource of resources) {
      for (const bytes of [resource.name && stringToBytes(resource.name), bytesOf(resource)])
        if (bytes) missing = missing.filter((word) => !word.find(bytes));
      if (missing.length === 0) return true;
    }
    return false;
  }
}

export const cluesOf = memoize((query: TextQuery) => new Clues(query));

/** Unpacked, or as it is stored if that fails. */
export function plainOf({ stored }: Resource): Uint8Array {
  return unlessFaulty(() => plainPayload(stored)) ?? stored;
}
