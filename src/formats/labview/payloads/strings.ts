/**
 *   STRG, HLPT, HLPW   u32 length, text
 *   TITL, "STR "       u8 length, text
 *   LIBN, CPST         u32 count, texts with a length byte each
 *   STR#               the same with a u16 count
 */
import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { Cell, TablePreview } from '../../../previews/preview';
import type { CodePage } from '../../../text/code-pages';
import { counted } from '../../../text/numbers';
import type { Contents, Resource, ResourceType } from '../../contract/format';
import { memberOf } from '../library/members';
import { LabviewPayloadReader, qualifiedName, type StoredText } from './payload-reader';

export const TEXT_KEY = 'text';

/** The types that are one text, with the size of its length field. */
export const TEXT_LENGTH_SIZES: ReadonlyMap<ResourceType, 1 | 4> = new Map([
  ['HLPT', 4],
  ['HLPW', 4],
  ['STRG', 4],
  ['TITL', 1],
]);

/** The types that are a list of texts, with their count field. A text's `editKey` is its index. */
export const LIST_COUNTS: ReadonlyMap<ResourceType, 'u16' | 'u32'> = new Map([
  ['CPST', 'u32'],
  ['STR#', 'u16'],
]);

export function parseText({ type, stored }: Resource, codePage: CodePage): StoredText {
  return (TEXT_LENGTH_SIZES.get(type) === 1 ? parseShortString : parseLongString)(stored, codePage);
}

/** Beside a library's member, a text is only a copy of the member's own. */
export function isEditableText(resource: Resource, contents: Contents): boolean {
  return TEXT_LENGTH_SIZES.has(resource.type) && !memberOf(contents, resource);
}

export function decodeTextBlock(resource: Resource, contents: Contents): Decoded {
  return decodedText(
    parseText(resource, contents.codePage),
    isEditableText(resource, contents) ? TEXT_KEY : undefined,
  );
}

export function parseLongString(payload: Uint8Array, codePage: CodePage): StoredText {
  return new LabviewPayloadReader(payload, codePage, 'the text').longText();
}

export function parseShortString(payload: Uint8Array, codePage: CodePage): StoredText {
  return new LabviewPayloadReader(payload, codePage, 'the text').shortText();
}

export function parseStringList(payload: Uint8Array, codePage: CodePage, count: 'u16' | 'u32'): StoredText[] {
  const reader = new LabviewPayloadReader(payload, codePage, 'the string list');
  return reader.shortTexts(reader[count]());
}

export function decodedText({ text }: { text: string }, editKey?: string): Decoded {
  return { label: labelFrom(text), preview: { kind: 'text', text, editKey } };
}

export function numberedTable(column: string, texts: readonly Cell[]): TablePreview {
  return {
    kind: 'table',
    columns: ['Index', column],
    rows: texts.map((text, index) => [String(index), text]),
  };
}

/** A library's palettes, which have negative ids, and the list beside a member only repeat the members' names. */
export function isEditableList(resource: Resource, contents: Contents): boolean {
  return LIST_COUNTS.has(resource.type) && (resource.id ?? 0) >= 0 && !memberOf(contents, resource);
}

export function parseList({ type, stored }: Resource, codePage: CodePage): StoredText[] {
  return parseStringList(stored, codePage, LIST_COUNTS.get(type)!);
}

export function decodeList(resource: Resource, contents: Contents): Decoded {
  const texts = parseList(resource, contents.codePage).map(({ text }) => text);
  const cells = isEditableList(resource, contents)
    ? texts.map((text, index) => ({ text, editKey: String(index) }))
    : texts;
  return {
    label: labelFrom(texts.filter(Boolean).join(', ')) || counted(texts.length, 'empty string'),
    preview: numberedTable('Text', cells),
  };
}

export function decodeLibraryNames(payload: Uint8Array, codePage: CodePage): Decoded {
  return decodedText({ text: qualifiedName(parseStringList(payload, codePage, 'u32')) });
}
