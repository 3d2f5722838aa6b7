/** The texts of one resource that hold a query, for any format. */
import { unlessFaulty } from '../../binary/format-error';
import type { Contents, Resource } from '../../formats/contract/format';
import type { FoundText } from '../../formats/contract/texts';
import { decodeResource } from '../../model/resources/decoding';
import { describeResource, nameOf, typeTitle } from '../../model/resources/naming';
import { payloadOf } from '../../model/resources/payload';
import { matchingForm } from '../../model/resources/search';
import type { SearchLine } from '../../previews/kinds/preview-kind';
import type { InnerPlace } from '../../previews/preview';
import { kindOf } from '../../previews/preview-kinds';
import { hex } from '../../text/numbers';
import { looseTextsWith } from '../../text/search/loose-text';
import type { TextQuery } from '../../text/search/text-query';

export function namesOf(contents: Contents, resource: Resource, query: TextQuery): FoundText[] {
  const text = nameOf(contents, resource);
  if (text === null || !query.isIn(text)) return [];
  return [{ key: resource.key, place: `${placeOf(contents, resource)}, name`, text }];
}

export function payloadTexts(contents: Contents, resource: Resource, query: TextQuery): FoundText[] {
  const found: FoundText[] = [];
  for (const line of linesOf(contents, resource, query)) {
    const text = matchingForm(line, query);
    if (text === undefined) continue;
    const place = [placeOf(contents, resource), line.place].filter(Boolean).join(', ');
    found.push({ key: resource.key, place, text, row: line.row, bytes: line.bytes });
  }
  return found;
}

function* linesOf(
  contents: Contents,
  resource: Resource,
  query: TextQuery,
): Generator<SearchLine & InnerPlace> {
  const { preview, facts = [], unpacked, isWithheld } = decodeResource({ contents }, resource);
  if (isWithheld) return;
  const words = kindOf(preview).words(preview);
  if (!words) {
    const bytes = unpacked ?? unlessFaulty(() => payloadOf(contents, resource)) ?? resource.stored;
    for (const { text, offset, length } of looseTextsWith(query, bytes, contents.codePage))
      yield { text, place: `offset ${hex(offset)}`, bytes: { offset, length } };
    return;
  }
  // The facts of a plain text are only about its encoding.
  for (const { label, value, isInHeading } of preview.kind === 'text' ? [] : facts)
    if (!isInHeading) yield { text: value, place: label.toLowerCase() };
  if (contents.format.texts?.showsOthers?.(resource)) return;
  for (const [row, line] of words.entries())
    if (matchingForm(line, query) !== undefined) yield { ...narrowed(line, query), row };
}

/** A match inside one cell is told without the rest of its row, whose first cell becomes the place. */
function narrowed(line: SearchLine, query: TextQuery): SearchLine {
  if (!line.tableRow) return line;
  const { name, cells } = line.tableRow;
  const text = [...cells, line.drawn].find((cell) => cell !== undefined && query.isIn(cell));
  return text === undefined ? line : { text, place: name };
}

/** `Dialog 100 en-US`. In a document, where most resources have the id 0, their type says enough. */
function placeOf(contents: Contents, resource: Resource): string {
  const { format } = contents;
  const { type, id, language } = resource;
  if (id === 0 && format.texts?.ofDocument) return typeTitle(contents, type);
  const languageName = language === undefined ? undefined : format.languageName?.(language);
  return [describeResource(contents, resource), languageName].filter(Boolean).join(' ');
}
