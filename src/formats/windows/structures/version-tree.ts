/**
 * Version information is a tree of nodes, each aligned to 4:
 *
 *   u16 length (with children), u16 value length, u16 type (32-bit only; 1 is text), key, aligned value, children
 *
 * Compilers disagree on the type and on the unit of a text's length, so a node's place says what it holds:
 * VS_VERSION_INFO (the fixed part) > StringFileInfo > language and code page > strings, and
 * VS_VERSION_INFO > VarFileInfo > Translation.
 */
import { ByteWriter } from '../../../binary/byte-writer';
import { hasSignature, NO_BYTES } from '../../../binary/bytes';
import { damaged } from '../../../binary/format-error';
import { checkLimit } from '../../../binary/limits';
import { type Field, type ResourceInFile, WindowsPayloadReader } from './payload-reader';

const TEXT = 1;
const STRING_DEPTH = 3;

export interface VersionNode {
  /** Of the node's length field, which a change to anything inside the node must follow. */
  readonly offset: number;
  readonly length: number;
  /** Where the node ends, which is never past its parent's end, whatever `length` says. */
  readonly end: number;
  readonly valueLength: number;
  readonly key: string;
  /** Whether this is an entry of a string table, whose text fills the rest of the node. */
  readonly isString: boolean;
  readonly text?: Field<string>;
  /** Empty for a node that holds text. */
  readonly data: Field<Uint8Array>;
  readonly children: readonly VersionNode[];
}

export function parseVersion(source: ResourceInFile): VersionNode {
  const reader = new WindowsPayloadReader(source, 'a node of the version information');
  return readNode(reader, reader.remaining, []);
}

function readNode(reader: WindowsPayloadReader, parentEnd: number, path: readonly string[]): VersionNode {
  checkLimit('nesting', path.length);
  const { offset, isWide } = reader;
  const [length, valueLength] = [reader.u16(), reader.u16()];
  const isMarkedText = isWide && reader.u16() === TEXT;
  const key = reader.text().value;
  const end = Math.min(offset + length, parentEnd);
  if (reader.offset > end) throw damaged('a node of the version information is shorter than its key');
  const room = Math.max(0, end - reader.align(4).offset);

  const isString = path.length === STRING_DEPTH && path[1]?.toLowerCase() === 'stringfileinfo';
  const isText = isString || (isMarkedText && valueLength > 0 && path.length > 0 && key !== 'Translation');
  const size = isString ? room : Math.min(room, isText ? valueLength * 2 : valueLength);
  const text = isText ? reader.paddedText(size, isWide ? 'utf-16' : reader.codePage) : undefined;
  const data = reader.field(() => (isText ? NO_BYTES : reader.bytes(size)));

  const children: VersionNode[] = [];
  while (end - reader.align(4).offset > 4 && !isPadding(reader))
    children.push(readNode(reader, end, [...path, key]));
  reader.seek(end);
  return { offset, length, end, valueLength, key, isString, text, data, children };
}

function isPadding({ source, offset }: WindowsPayloadReader): boolean {
  return source[offset] === 0 && source[offset + 1] === 0;
}

/** The edit keys of the two version numbers, with where they lie in the fixed part. A string's key is its path of indexes. */
export const VERSION_NUMBER_OFFSETS = new Map([
  ['file', 8],
  ['product', 16],
]);

const SIGNATURE = '\xBD\x04\xEF\xFE';

/** The fixed part starts with its signature and the version of its own layout, 1.0. */
export function startFixedPart(): ByteWriter {
  return new ByteWriter('little').latin1(SIGNATURE).u32(0x10000);
}

export function hasFixedPart(root: VersionNode): boolean {
  return hasSignature(root.data.value, SIGNATURE);
}
