/**
 * The fixed part of version information is 13 u32: the signature, the structure's version, two each for the
 * file's and the product's version, flags mask, flags, system, type, subtype, and two for a date.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { bytesToHex } from '../../../binary/bytes';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { TreeNode } from '../../../previews/preview';
import { flagsText, hex } from '../../../text/numbers';
import { languageDescription } from '../languages';
import type { ResourceInFile } from '../structures/payload-reader';
import { hasFixedPart, parseVersion, type VersionNode } from '../structures/version-tree';

const FLAGS = {
  1: 'debug',
  2: 'prerelease',
  4: 'patched',
  8: 'private build',
  0x10: 'inferred',
  0x20: 'special build',
};
const BASE_SYSTEMS = ['', 'DOS', '16-bit OS/2', '32-bit OS/2', 'Windows NT', 'Windows CE'];
const WINDOW_SYSTEMS = [
  '',
  '16-bit Windows',
  '16-bit Presentation Manager',
  '32-bit Presentation Manager',
  '32-bit Windows',
];
const FILE_TYPES = ['', 'application', 'DLL', 'driver', 'font', 'virtual device', '', 'static library'];
const SUBTYPES: Readonly<Record<number, readonly string[]>> = {
  3: [
    '',
    'printer',
    'keyboard',
    'language',
    'display',
    'mouse',
    'network',
    'system',
    'installable',
    'sound',
    'communications',
  ],
  4: ['', 'raster', 'vector', 'TrueType'],
};

export function decodeVersion(source: ResourceInFile): Decoded {
  const root = parseVersion(source);
  const fixed = hasFixedPart(root) ? fixedPart(root.data.value) : undefined;
  const strings = root.children.flatMap((block) => block.children).flatMap((table) => table.children);
  const stringNamed = (key: string): string | undefined =>
    strings.find((node) => node.key === key)?.text?.value.trim();
  const name = stringNamed('FileDescription') || stringNamed('ProductName') || '';
  const tree = nodeOf(root, []);
  return {
    label: labelFrom([fixed?.[0]?.value, name].filter(Boolean).join(', ')),
    preview: { kind: 'tree', nodes: fixed ? [...fixed, ...(tree.children ?? [])] : [tree] },
  };
}

export function fixedPart(bytes: Uint8Array): TreeNode[] {
  const reader = new ByteReader(bytes, 'little').begin('the fixed version information', 8);
  const readVersion = (): string =>
    [reader.u32(), reader.u32()].flatMap((word) => [word >>> 16, word & 0xffff]).join('.');
  const [fileVersion, productVersion] = [readVersion(), readVersion()];
  const [mask, flags, system] = [reader.u32(), reader.u32(), reader.u32()];
  const [type, subtype, dateHigh, dateLow] = [reader.u32(), reader.u32(), reader.u32(), reader.u32()];
  const systemName = [WINDOW_SYSTEMS[system & 0xffff], BASE_SYSTEMS[system >>> 16]]
    .filter(Boolean)
    .join(' on ');
  return [
    { label: 'File version', value: fileVersion, editKey: 'file' },
    { label: 'Product version', value: productVersion, editKey: 'product' },
    { label: 'Flags mask', value: hex(mask, 2) },
    { label: 'Flags', value: flagsText(flags, 2, FLAGS) },
    { label: 'System', value: named(system, systemName) },
    { label: 'File type', value: named(type, FILE_TYPES[type]) },
    ...(subtype ? [{ label: 'Subtype', value: named(subtype, SUBTYPES[type]?.[subtype]) }] : []),
    ...(dateHigh || dateLow ? [{ label: 'Date', value: hex(dateHigh, 8) + hex(dateLow, 8).slice(2) }] : []),
  ];
}

function named(value: number, name?: string): string {
  return name ? `${hex(value)} (${name})` : hex(value);
}

function nodeOf(
  { key, isString, text, data: { value: data }, children }: VersionNode,
  path: readonly number[],
): TreeNode {
  const value = text?.value ?? (data.length > 0 ? dataText(key, data) : undefined);
  const [language, codePage] = [key.slice(0, 4), key.slice(4)].map((digits) => parseInt(digits, 16));
  return {
    label: key,
    ...(value !== undefined && { value }),
    ...(isString && { editKey: path.join('.') }),
    ...(/^[\da-f]{8}$/i.test(key) && { note: translationText(language!, codePage!) }),
    ...(children.length > 0 && { children: children.map((child, index) => nodeOf(child, [...path, index])) }),
  };
}

function dataText(key: string, data: Uint8Array): string {
  if (key !== 'Translation' || data.length % 4 !== 0) return bytesToHex(data);
  const reader = new ByteReader(data, 'little');
  return Array.from({ length: data.length / 4 }, () => translationText(reader.u16(), reader.u16())).join(
    '; ',
  );
}

function translationText(language: number, codePage: number): string {
  return `${languageDescription(language)}, ${codePage === 1200 ? 'Unicode' : `code page ${codePage}`}`;
}
