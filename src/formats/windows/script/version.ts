/** VERSIONINFO. The compiler marks blocks and strings as text, counts a string in units with its NUL, and writes no date. */
import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { NO_BYTES } from '../../../binary/bytes';
import { hex } from '../../../text/numbers';
import type { ResourceInFile } from '../structures/payload-reader';
import { parseVersion, startFixedPart, type VersionNode } from '../structures/version-tree';
import { block, inPlainText, quoted, type Statement } from './syntax';

const [BINARY, TEXT] = [0, 1];

interface Compiled {
  readonly lines: string[];
  readonly bytes: Uint8Array;
}

export function versionStatement(source: ResourceInFile): Statement {
  const root = parseVersion(source);
  const reader = new ByteReader(root.data.value, 'little').skip(8);
  const fixed = startFixedPart();
  const next = (): number => {
    const value = reader.u32();
    fixed.u32(value);
    return value;
  };
  const fourNumbers = (): string =>
    [next(), next()].flatMap((pair) => [pair >>> 16, pair & 0xffff]).join(', ');
  const lines = [
    ...['FILEVERSION', 'PRODUCTVERSION'].map((keyword) => `${keyword} ${fourNumbers()}`),
    ...['FILEFLAGSMASK', 'FILEFLAGS', 'FILEOS', 'FILETYPE', 'FILESUBTYPE'].map(
      (keyword) => `${keyword} ${hex(next())}`,
    ),
  ];
  const value = fixed.zeros(8).toBytes();
  const children = root.children.map(compileNode);
  return {
    keyword: 'VERSIONINFO',
    lines: [...lines, ...block(children.flatMap((child) => child.lines))],
    payload: nodeBytes('VS_VERSION_INFO', BINARY, value, children),
  };
}

function compileNode({ key, text, data, children }: VersionNode): Compiled {
  const writer = new ByteWriter('little');
  // A string without even a NUL is what an empty block compiles to.
  if (text && text.length > 0) {
    return {
      lines: [`VALUE ${quoted(key)}, ${quoted(text.value)}${inPlainText(text.value)}`],
      bytes: nodeBytes(key, TEXT, writer.utf16(text.value).u16(0).toBytes(), []),
    };
  }
  if (data.value.length >= 2) {
    const reader = new ByteReader(data.value, 'little');
    const words = Array.from({ length: data.value.length >> 1 }, () => reader.u16());
    for (const word of words) writer.u16(word);
    return {
      lines: [`VALUE ${quoted(key)}, ${words.map((word) => hex(word, 4)).join(', ')}`],
      bytes: nodeBytes(key, BINARY, writer.toBytes(), []),
    };
  }
  const inner = children.map(compileNode);
  return {
    lines: [`BLOCK ${quoted(key)}`, ...block(inner.flatMap((child) => child.lines))],
    bytes: nodeBytes(key, TEXT, NO_BYTES, inner),
  };
}

function nodeBytes(key: string, type: number, value: Uint8Array, children: readonly Compiled[]): Uint8Array {
  const valueLength = type === TEXT ? value.length / 2 : value.length;
  const writer = new ByteWriter('little').u16(0).u16(valueLength).u16(type);
  writer.utf16(key).u16(0).align(4).bytes(value);
  for (const child of children) writer.align(4).bytes(child.bytes);
  const bytes = writer.toBytes();
  bytes.set([bytes.length & 0xff, bytes.length >> 8]);
  return bytes;
}
