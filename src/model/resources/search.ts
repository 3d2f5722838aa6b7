import { unlessFaulty } from '../../binary/format-error';
import type { DecodeContext, Resource } from '../../formats/contract/format';
import type { SearchLine } from '../../previews/kinds/preview-kind';
import { kindOf } from '../../previews/preview-kinds';
import { hex } from '../../text/numbers';
import { storedFormsOf } from '../../text/search/loose-text';
import { type Excerpt, TextQuery } from '../../text/search/text-query';
import { decodeResource } from './decoding';
import { payloadOf } from './payload';

export interface PlacedExcerpt extends Excerpt {
  place?: string;
}

/** More would push the match out of the table's column. */
const SHOWN_BEFORE = 20;

/** Finds `text`, ignoring case and how accents are spelled, in what a payload decodes to, or else in its bytes. */
export function payloadSearcher(
  context: DecodeContext,
  text: string,
): (resource: Resource) => PlacedExcerpt | undefined {
  const query = new TextQuery(text);
  const { contents } = context;
  return (resource) => {
    const { preview, facts = [], unpacked, isWithheld } = decodeResource(context, resource);
    if (isWithheld) return undefined;
    const words = kindOf(preview).words(preview);
    if (words) return findInWords(words.concat(facts.map(({ value }) => ({ text: value }))), query);
    const part = contents.format.outline?.(contents)?.parts.find(({ key }) => key === resource.key);
    const outlined = findInWords(part?.lines.map((line) => ({ text: line.trimStart() })) ?? [], query);
    if (outlined) return outlined;
    const bytes = unpacked ?? unlessFaulty(() => payloadOf(contents, resource)) ?? resource.stored;
    const hit = storedFormsOf(query, contents.codePage).find(bytes);
    return hit && { before: '', match: text, after: '', place: `at offset ${hex(hit.start)}` };
  };
}

/** The line as it is stored, or else as it is drawn. Nothing if neither holds the query. */
export function matchingForm({ text, drawn }: SearchLine, query: TextQuery): string | undefined {
  return [text, drawn].find((form) => form !== undefined && query.isIn(form));
}

function findInWords(words: readonly SearchLine[], query: TextQuery): PlacedExcerpt | undefined {
  for (const line of words) {
    const [excerpt] = query.excerptsOf(matchingForm(line, query) ?? '', SHOWN_BEFORE);
    if (excerpt) return { ...excerpt, place: line.place };
  }
  return undefined;
}
