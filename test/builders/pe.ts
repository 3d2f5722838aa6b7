import { type Bytes, concat, groupBy, littleEndian, roundUp, toBytes } from './bytes';
import type { NameOrOrdinal, WindowsResource } from './windows';

export interface PeSection {
  name: string;
  data: Bytes;
  flags?: number;
  /** The index of the directory that points at this section. */
  directory?: number;
}

export interface PeOptions {
  is64Bit?: boolean;
  /** Where the PE signature lies. */
  headerOffset?: number;
  /** The sections after the resources. By default there is one, with the relocations. */
  after?: readonly PeSection[];
  /** What follows the sections, in this order. */
  debugData?: Bytes;
  symbols?: boolean;
  overlay?: Bytes;
  certificates?: Bytes;
  /** `valid`, or the number to store. */
  checksum?: 'valid' | number;
  /** Leaves no room for another section's header. */
  fullHeaders?: boolean;
  depthFirst?: boolean;
  payloadAlignment?: 4 | 8;
  /** Fills gaps as UpdateResource does. */
  padsWithText?: boolean;
}

export const RELOCATIONS: PeSection = {
  name: '.reloc',
  data: littleEndian().u32(0x1000, 12).u16(0x3000, 0).finish(),
  flags: 0x42000040,
  directory: 5,
};

const FILE_ALIGNMENT = 512;
const PAGE = 4096;
const DEBUG_ENTRY_SIZE = 28;

interface Node {
  key: NameOrOrdinal;
  children: Node[];
  resource?: WindowsResource;
}

/** A program whose code only returns. With no list of resources, it has no section for them. */
export function buildPe(
  resources: readonly WindowsResource[] | undefined,
  options: PeOptions = {},
): Uint8Array {
  const { is64Bit = true, headerOffset = 0x80, after = [RELOCATIONS], checksum = 0 } = options;
  const tree = resources && buildTree(resources, 3 * PAGE, options);
  const sections: PeSection[] = [
    { name: '.text', data: '\x31\xC0\xC3', flags: 0x60000020 },
    { name: '.rdata', data: new Uint8Array(DEBUG_ENTRY_SIZE), directory: options.debugData ? 6 : undefined },
    ...(tree ? [{ name: '.rsrc', data: tree, directory: 2 }] : []),
    ...after,
  ];
  const optional = headerOffset + 24;
  const directories = optional + (is64Bit ? 112 : 96);
  const tableEnd = directories + 128 + 40 * sections.length;
  const headers = Buffer.alloc(roundUp(tableEnd + 80, FILE_ALIGNMENT));
  if (options.fullHeaders) headers.fill(0xcc, tableEnd);
  const put = (offset: number, ...values: number[]): void => {
    headers.set(
      littleEndian()
        .u32(...values)
        .finish(),
      offset,
    );
  };

  const file = littleEndian().fill(headers.length);
  let address = PAGE;
  let initializedSize = 0;
  sections.forEach(({ name, data, flags = 0x40000040, directory }, index) => {
    const at = directories + 128 + 40 * index;
    const size = roundUp(data.length, FILE_ALIGNMENT);
    headers.write(name, at, 'latin1');
    put(at + 8, data.length, address, size, file.length, 0, 0, 0, flags);
    if (directory !== undefined) put(directories + 8 * directory, address, data.length);
    file.bytes(data, filling(size - data.length, data === tree && options.padsWithText));
    address += roundUp(data.length, PAGE);
    if (flags & 0x40) initializedSize += size;
  });
  const debugOffset = file.length;
  file.bytes(options.debugData ?? '');
  if (options.symbols) {
    put(headerOffset + 12, file.length, 1);
    file.bytes('main\0\0\0\0').u32(0).u16(1, 0x20).u8(2, 0).u32(16).bytes('.debug_info\0');
  }
  file.bytes(options.overlay ?? '');
  if (options.certificates) {
    const size = roundUp(8 + options.certificates.length, 8);
    put(directories + 32, file.align(8).length, size);
    file.u32(size).u16(0x200, 2).bytes(options.certificates).align(8);
  }

  headers.write('MZ');
  put(0x3c, headerOffset);
  put(headerOffset, 0x4550, (is64Bit ? 0x8664 : 0x14c) + sections.length * 0x10000);
  put(headerOffset + 20, directories + 128 - optional + (is64Bit ? 0x22 : 0x102) * 0x10000);
  put(optional, is64Bit ? 0x20b : 0x10b, FILE_ALIGNMENT, initializedSize, 0, PAGE, PAGE);
  put(optional + (is64Bit ? 24 : 28), 0x400000);
  put(optional + 32, PAGE, FILE_ALIGNMENT, 6, 0, 6, 0, address, headers.length, 0, 3);
  put(directories - 4, 16);
  const bytes = file.finish();
  bytes.set(headers);
  const view = new DataView(bytes.buffer);
  if (options.debugData) {
    const entry = littleEndian().u32(0, 0, 0, 2, options.debugData.length, 0, debugOffset);
    bytes.set(entry.finish(), headers.length + FILE_ALIGNMENT);
  }
  view.setUint32(optional + 64, checksum === 'valid' ? peChecksum(bytes) : checksum, true);
  return bytes;
}

/** The checksum that a file should have, worked out word by word. */
export function peChecksum(bytes: Uint8Array): number {
  const field = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0x3c, true) + 88;
  let sum = 0;
  for (let offset = 0; offset < bytes.length; offset += 2) {
    if (offset !== field && offset !== field + 2) sum += bytes[offset]! + 256 * (bytes[offset + 1] ?? 0);
    sum = (sum & 0xffff) + (sum >>> 16);
  }
  return sum + bytes.length;
}

/** Tables, entries, names and payloads, for a section at `address`. */
export function buildTree(
  resources: readonly WindowsResource[],
  address: number,
  { depthFirst, payloadAlignment = 8, padsWithText }: PeOptions = {},
): Uint8Array {
  const root: Node = { key: 0, children: nodesOf(resources, 0) };
  const below = (node: Node): Node[] => [node, ...node.children.flatMap(below)];
  const byLevel = [root, ...root.children, ...root.children.flatMap(({ children }) => children)];
  const tables = depthFirst ? below(root).filter(({ resource }) => !resource) : byLevel;
  const leaves = below(root).filter(({ resource }) => resource);

  const offsets = new Map<Node, number>();
  let end = 0;
  for (const node of [...tables, ...leaves]) {
    offsets.set(node, end);
    end += 16 + 8 * node.children.length;
  }
  const rest = littleEndian().fill(end);
  const pad = (): unknown =>
    rest.bytes(filling(roundUp(rest.length, payloadAlignment) - rest.length, padsWithText));
  const keys = new Map<Node, number>();
  for (const node of tables) {
    if (typeof node.key !== 'string') continue;
    keys.set(node, 0x80000000 + rest.length);
    rest.u16(node.key.length).bytes(Buffer.from(node.key, 'utf16le'));
  }
  pad();

  const front = littleEndian();
  for (const { children } of tables) {
    const named = children.filter((child) => keys.has(child)).length;
    front.u32(0, 0, 0).u16(named, children.length - named);
    for (const child of children)
      front.u32(
        keys.get(child) ?? Number(child.key),
        offsets.get(child)! + (child.resource ? 0 : 0x80000000),
      );
  }
  for (const { resource } of leaves) {
    front.u32(address + rest.length, resource!.data.length, padsWithText ? 1252 : 0, 0);
    rest.bytes(resource!.data);
    pad();
  }
  return concat(front.finish(), rest.finish().subarray(end));
}

function nodesOf(resources: readonly WindowsResource[], level: number): Node[] {
  const keyOf = ({ type, name, id = 0, language = 0 }: WindowsResource): NameOrOrdinal =>
    [type, name ?? id, language][level]!;
  const rank = (key: NameOrOrdinal): string =>
    typeof key === 'string' ? `a${key}` : `b${String(key).padStart(10, '0')}`;
  return [...groupBy(resources, keyOf)]
    .sort(([left], [right]) => (rank(left) < rank(right) ? -1 : 1))
    .map(([key, group]) =>
      level === 2 ? { key, children: [], resource: group[0] } : { key, children: nodesOf(group, level + 1) },
    );
}

function filling(length: number, isText = false): Uint8Array {
  return isText ? toBytes(''.padEnd(length, 'PADDINGXXPADDING')) : new Uint8Array(length);
}
