import { ByteWriter } from '../../binary/byte-writer';
import { unlessFaulty } from '../../binary/format-error';
import type { DecodeContext, Resource } from '../../formats/contract/format';
import { kindOf } from '../../previews/preview-kinds';
import { comparable } from '../../text/accents';
import { type CodePage, encodeText } from '../../text/code-pages';
import { unitsToString } from '../../text/code-units';
import { hex } from '../../text/numbers';
import { decodeResource } from './decoding';
import { payloadOf } from './payload';

export interface Excerpt {
  before: string;
  match: string;
  after: string;
  place?: string;
}

const SHOWN_BEFORE = 20;
const SHOWN_AFTER = 60;

/** Finds `text`, ignoring case and how accents are spelled, in what a payload decodes to, or else in its bytes. */
export function payloadSearcher(
  context: DecodeContext,
  text: string,
): (resource: Resource) => Excerpt | undefined {
  const pattern = new RegExp(comparable(text).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i');
  const needles = needlesOf(text, context.contents.codePage);
  return (resource) => {
    const { preview, facts = [], unpacked, isWithheld } = decodeResource(context, resource);
    if (isWithheld) return undefined;
    const words = kindOf(preview).words(preview);
    if (words) return findInWords(words.concat(facts.map(({ value }) => ({ text: value }))), pattern);
    const { contents } = context;
    const part = contents.format.outline?.(contents)?.parts.find(({ key }) => key === resource.key);
    return (
      findInWords(part?.lines.map((line) => ({ text: line.trimStart() })) ?? [], pattern) ??
      findInBytes(
        unpacked ?? unlessFaulty(() => payloadOf(contents, resource)) ?? resource.stored,
        needles,
        text,
      )
    );
  };
}

function findInWords(
  words: readonly { text: string; place?: string }[],
  pattern: RegExp,
): Excerpt | undefined {
  for (const { text, place } of words) {
    // A soft hyphen is not seen, so it is not typed either.
    const line = comparable(text.replaceAll('\u00AD', ''));
    const found = pattern.exec(line);
    if (found) return { ...excerptAround(line, found.index, found[0].length), place };
  }
  return undefined;
}

function excerptAround(line: string, start: number, length: number): Excerpt {
  const from = Math.max(0, start - SHOWN_BEFORE);
  return {
    before: (from > 0 ? '…' : '') + line.slice(from, start).trimStart(),
    match: line.slice(start, start + length),
    after: line.slice(start + length, start + length + SHOWN_AFTER),
  };
}

/** The text as the file may hold it: in its code page, in UTF-8, and in UTF-16. */
function needlesOf(text: string, codePage: CodePage): Uint8Array[] {
  const forms = [text, text.normalize('NFC'), text.normalize('NFD')].flatMap((spelling) => [
    encodeText(spelling, codePage),
    encodeText(spelling, 'utf-8'),
    new ByteWriter('little').utf16(spelling).toBytes(),
  ]);
  const distinct = new Map(
    forms.flatMap((form) => (form ? [[unitsToString(form), form.map(foldCase)] as const] : [])),
  );
  return [...distinct.values()];
}

function findInBytes(bytes: Uint8Array, needles: readonly Uint8Array[], text: string): Excerpt | undefined {
  for (const needle of needles) {
    const first = needle[0];
    for (let start = 0; start + needle.length <= bytes.length; start++) {
      if (foldCase(bytes[start]!) !== first) continue;
      let matched = 1;
      while (matched < needle.length && foldCase(bytes[start + matched]!) === needle[matched]) matched++;
      if (matched === needle.length)
        return { before: '', match: text, after: '', place: `at offset ${hex(start)}` };
    }
  }
  return undefined;
}

/** A to Z only: in other letters, case is not a matter of single bytes. */
function foldCase(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte;
}
