/**
 * STR is a length byte and text, STR# a u16 count of those, and TEXT is bare text.
 * vers is u8 major, u8 minor and patch (all BCD), u8 stage, u8 pre-release, u16 region, and two strings.
 */
import type { ByteReader } from '../../../binary/byte-reader';
import type { Extent } from '../../../binary/heap';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { CodePage } from '../../../text/code-pages';
import { counted, hex } from '../../../text/numbers';
import type { TextEncoding } from '../../shared/stored-text';
import type { MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { payloadReader, shownText } from './fields';

const STAGES: Readonly<Record<number, string>> = { 0x20: 'd', 0x40: 'a', 0x60: 'b', 0x80: 'f' };

/** Where each text lies, without its length byte. Its position in this list is its `editKey`. */
export function textExtents({ type, stored }: MacResource): Extent[] {
  const reader = payloadReader(stored, 'a string');
  switch (type) {
    case 'TEXT':
      return [{ offset: 0, length: stored.length }];
    case 'STR ':
      return readStrings(reader, 1);
    case 'STR#':
      return readStrings(reader, reader.u16());
    case 'vers':
      return readStrings(reader.skip(6), 2);
    default:
      return [];
  }
}

function readStrings(reader: ByteReader, count: number): Extent[] {
  reader.need(count);
  return Array.from({ length: count }, () => ({
    offset: reader.offset + 1,
    length: reader.pascalBytes().length,
  }));
}

function textsOf(resource: MacResource, codePage: CodePage): { text: string; editKey: string }[] {
  return textExtents(resource).map(({ offset, length }, index) => ({
    text: shownText(resource.stored.subarray(offset, offset + length), codePage),
    editKey: String(index),
  }));
}

export function decodeString(resource: MacResource, { codePage }: MacContents): Decoded {
  const only = textsOf(resource, codePage)[0]!;
  return { label: labelFrom(only.text), preview: { kind: 'text', ...only } };
}

/** Programs count the strings from 1. */
export function decodeStringList(resource: MacResource, { codePage }: MacContents): Decoded {
  const texts = textsOf(resource, codePage);
  return {
    label: labelFrom(texts.find(({ text }) => text.trim())?.text ?? counted(texts.length, 'string')),
    preview: {
      kind: 'table',
      columns: ['Index', 'Text'],
      rows: texts.map((cell, index) => [String(index + 1), cell]),
    },
  };
}

export function decodeVersion(resource: MacResource, { codePage }: MacContents): Decoded {
  const reader = payloadReader(resource.stored, 'the version');
  const [major, minor, stage, preRelease] = [reader.u8(), reader.u8(), reader.u8(), reader.u8()];
  const region = reader.u16();
  const numbers = [major, minor >> 4, ...(minor & 0xf ? [minor & 0xf] : [])];
  const isRelease = STAGES[stage] === 'f' && preRelease === 0;
  const suffix = STAGES[stage] ? `${STAGES[stage]}${preRelease}` : ` (stage ${hex(stage, 2)}, ${preRelease})`;
  const version = numbers.map((number) => number.toString(16)).join('.') + (isRelease ? '' : suffix);
  const [short, long] = textsOf(resource, codePage);
  return {
    label: labelFrom(long!.text) || version,
    preview: {
      kind: 'table',
      columns: ['Field', 'Value'],
      rows: [
        ['Version', version],
        ['Region', String(region)],
        ['Short text', short!],
        ['Long text', long!],
      ],
    },
  };
}

/** utxt is UTF-16, big-endian unless it starts with a mark. */
export function unicodeTextOf({ type, stored }: MacResource): { text: string; encoding: TextEncoding } {
  const wide = stored[0] === 0xff && stored[1] === 0xfe ? 'utf-16le' : 'utf-16be';
  const encoding = type === 'utf8' ? 'utf-8' : wide;
  return { text: new TextDecoder(encoding).decode(stored), encoding };
}

export function decodeUnicodeText(resource: MacResource): Decoded {
  const text = unicodeTextOf(resource).text.replace(/\r\n?/g, '\n');
  return { label: labelFrom(text), preview: { kind: 'text', text, editKey: '0' } };
}
