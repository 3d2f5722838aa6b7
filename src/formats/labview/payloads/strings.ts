/**
 *   STRG, HLPT, HLPW   u32 length, text
 *   TITL, "STR "       u8 length, text
 *   LIBN, CPST         u32 count, texts with a length byte each
 *   STR#               the same with a u16 count
 */
import type { CodePage } from '../../../binary/code-pages';
import { counted } from '../../../binary/numbers';
import { type Decoded, labelFrom } from '../../../media/decoded';
import type { TablePreview } from '../../../media/preview';
import { PayloadReader, qualifiedName, type StoredText } from './payload-reader';

export function parseLongString(payload: Uint8Array, codePage: CodePage): StoredText {
  return new PayloadReader(payload, codePage, 'the text').longText();
}

export function parseShortString(payload: Uint8Array, codePage: CodePage): StoredText {
  return new PayloadReader(payload, codePage, 'the text').shortText();
}

export function parseStringList(payload: Uint8Array, codePage: CodePage, count: 'u16' | 'u32'): StoredText[] {
  const reader = new PayloadReader(payload, codePage, 'the string list');
  return reader.shortTexts(reader[count]());
}

export function decodedText({ text }: { text: string }): Decoded {
  return { label: labelFrom(text), preview: { kind: 'text', text } };
}

export function numberedTable(column: string, texts: readonly string[]): TablePreview {
  return {
    kind: 'table',
    columns: ['Index', column],
    rows: texts.map((text, index) => [String(index), text]),
  };
}

export function decodedStringList(strings: readonly StoredText[]): Decoded {
  const texts = strings.map(({ text }) => text);
  return {
    label: labelFrom(texts.filter(Boolean).join(', ')) || counted(texts.length, 'empty string'),
    preview: numberedTable('Text', texts),
  };
}

export function decodeLibraryNames(payload: Uint8Array, codePage: CodePage): Decoded {
  return decodedText({ text: qualifiedName(parseStringList(payload, codePage, 'u32')) });
}
