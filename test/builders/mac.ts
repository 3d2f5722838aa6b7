/** Classic Mac resource forks, their wrappers, and common payloads. */
import { buildBinHex, xmodemCrc } from './binhex';
import { bigEndian, type Bytes, concat, groupBy, roundUp, toBytes } from './bytes';

export interface MacResource {
  type: string;
  id: number;
  /** One character per byte. */
  name?: string;
  data: Bytes;
  attributes?: number;
}

export interface ForkOptions {
  /** Fills every field and area that holds stale memory in real files. */
  stale?: number;
  reversesData?: boolean;
  reversesNames?: boolean;
  /** After each payload, and between the two sections. */
  gap?: string;
  trailer?: string;
  mapFirst?: boolean;
  blankHeaderCopy?: boolean;
  /** A type that is listed first, with no resources. */
  emptyType?: string;
  namesOffset?: number;
}

export const pascal = (text: string) => concat([text.length], text);

export function buildFork(resources: readonly MacResource[], options: ForkOptions = {}): Uint8Array {
  const { stale = 0, gap = '', trailer = '', mapFirst, emptyType } = options;
  const inOrder = (isReversed?: boolean) => (isReversed ? resources.toReversed() : resources);
  const [data, dataOffsets] = [bigEndian(), new Map<MacResource, number>()];
  for (const resource of inOrder(options.reversesData)) {
    dataOffsets.set(resource, data.length);
    data.u32(toBytes(resource.data).length).bytes(resource.data, gap);
  }
  const [names, nameOffsets] = [bigEndian(), new Map<MacResource, number>()];
  for (const resource of inOrder(options.reversesNames)) {
    if (resource.name === undefined) continue;
    nameOffsets.set(resource, names.length);
    names.bytes(pascal(resource.name));
  }

  const groups = [...groupBy(resources, ({ type }) => type)];
  if (emptyType) groups.unshift([emptyType, []]);
  const [types, entries] = [bigEndian().u16(groups.length - 1), bigEndian()];
  for (const [type, members] of groups) {
    types.bytes(type).u16(members.length - 1, 2 + 8 * groups.length + entries.length);
    for (const member of members) {
      entries.u16(member.id, nameOffsets.get(member) ?? -1).u8(member.attributes ?? 0);
      entries.u24(dataOffsets.get(member)!).fill(4, stale);
    }
  }

  const namesOffset = 28 + types.length + entries.length;
  const mapLength = namesOffset + names.length;
  const second = 256 + (mapFirst ? mapLength : data.length) + gap.length;
  const header = bigEndian()
    .u32(...(mapFirst ? [second, 256] : [256, second]), data.length, mapLength)
    .finish();
  const map = bigEndian()
    .bytes(options.blankHeaderCopy ? new Uint8Array(16) : header)
    .fill(6, stale)
    .u16(0, 28, options.namesOffset ?? namesOffset)
    .bytes(types.finish(), entries.finish(), names.finish())
    .finish();
  const sections = mapFirst ? [map, gap, data.finish()] : [data.finish(), gap, map];
  return concat(header, new Uint8Array(240).fill(stale), ...sections, trailer);
}

/** Entries lie in the order given. Id 2 is the resource fork; with a data fork, id 1, the file is AppleSingle. */
export function buildAppleFile(entries: readonly (readonly [id: number, data: Bytes])[]): Uint8Array {
  const magic = entries.some(([id]) => id === 1) ? 0x51600 : 0x51607;
  const header = bigEndian().u32(magic, 0x20000).fill(16).u16(entries.length);
  let offset = 26 + 12 * entries.length;
  for (const [id, { length }] of entries) {
    header.u32(id, offset, length);
    offset += length;
  }
  return concat(header.finish(), ...entries.map(([, data]) => data));
}

export interface MacBinaryOptions {
  version?: 1 | 2 | 3;
  name?: string;
  typeAndCreator?: string;
  dataFork?: string;
  secondaryHeader?: string;
  comment?: string;
  omitLastPadding?: boolean;
}

export function buildMacBinary(fork: Bytes, options: MacBinaryOptions = {}): Uint8Array {
  const { version = 2, name = 'File', dataFork = '', secondaryHeader = '', comment = '' } = options;
  const header = bigEndian().u8(0).bytes(pascal(name)).padTo(65);
  header.bytes(options.typeAndCreator ?? 'rsrcRSED').padTo(83);
  header.u32(dataFork.length, fork.length).padTo(99).u16(comment.length).u8(0);
  header.bytes(version === 3 ? 'mBIN' : '').padTo(120);
  if (version > 1) header.u16(secondaryHeader.length).u8(127 + version, 129);
  if (version > 1) header.u16(xmodemCrc(header.finish()));
  const parts = [header.finish(), secondaryHeader, dataFork, fork, comment].filter(
    ({ length }) => length > 0,
  );
  return concat(
    ...parts.flatMap((part, index) =>
      options.omitLastPadding && index === parts.length - 1
        ? [part]
        : [part, new Uint8Array(roundUp(part.length, 128) - part.length)],
    ),
  );
}

type Build = (resources: readonly MacResource[]) => Uint8Array;
const fork =
  (options: ForkOptions): Build =>
  (resources) =>
    buildFork(resources, options);
const macBinary =
  (options: MacBinaryOptions): Build =>
  (resources) =>
    buildMacBinary(buildFork(resources), options);
const finderInfo = [9, 'rsrcRSED'.padEnd(32, '\0')] as const;

/** Every wrapper, and every oddity of layout. */
export const MAC_VARIANTS: Record<string, Build> = {
  'Mac, stale memory': fork({ stale: 0xaa, blankHeaderCopy: true }),
  'Mac, shuffled': fork({ reversesData: true, reversesNames: true, emptyType: 'NONE' }),
  'Mac, gaps': fork({ gap: 'gap', trailer: 'end' }),
  'Mac, map first': fork({ mapFirst: true }),
  'Mac, AppleDouble': (resources) => buildAppleFile([finderInfo, [2, buildFork(resources)]]),
  'Mac, AppleSingle': (resources) =>
    buildAppleFile([[3, 'File'], [2, buildFork(resources)], [4, ''], [1, 'data'], finderInfo]),
  'Mac, BinHex': (resources) => buildBinHex(buildFork(resources), { dataFork: 'data' }),
  'Mac, MacBinary I': macBinary({ version: 1, dataFork: 'data' }),
  'Mac, MacBinary II, unpadded': macBinary({ omitLastPadding: true }),
  'Mac, MacBinary III': macBinary({ version: 3, secondaryHeader: 'more', dataFork: 'data', comment: 'Note' }),
};

export type Box = readonly [x: number, y: number, width: number, height: number];

export function bounds([x, y, width, height]: Box): Uint8Array {
  return bigEndian()
    .u16(y, x, y + height, x + width)
    .finish();
}

/** A count and that many values, as in an MBAR. */
export const idList = (...ids: number[]) =>
  bigEndian()
    .u16(ids.length, ...ids)
    .finish();

export const stringList = (...texts: string[]) =>
  concat(bigEndian().u16(texts.length).finish(), ...texts.map(pascal));

export const version = (numbers: number[], short: string, long: string) =>
  concat(numbers, [0, 0], pascal(short), pascal(long));

export function dialog(box: Box, itemListId: number, title = '', kind = 5): Uint8Array {
  return bigEndian()
    .bytes(bounds(box))
    .u16(kind, 0x100, 0)
    .u32(0)
    .u16(itemListId)
    .bytes(pascal(title))
    .finish();
}

export const alert = (box: Box, itemListId: number) =>
  bigEndian().bytes(bounds(box)).u16(itemListId, 0x5555).finish();

export const ITEM = {
  button: 4,
  checkBox: 5,
  radio: 6,
  control: 7,
  text: 136,
  edit: 16,
  icon: 160,
  picture: 192,
};

export function itemList(...items: (readonly [kind: number, box: Box, textOrId: string | number])[]) {
  const list = bigEndian().u16(items.length - 1);
  for (const [kind, box, content] of items) {
    list.u32(0).bytes(bounds(box)).u8(kind);
    if (typeof content === 'number') list.u8(2).u16(content);
    else list.bytes(pascal(content)).align(2);
  }
  return list.finish();
}

export function popUpControl(box: Box, menuId: number, title = ''): Uint8Array {
  return bigEndian().bytes(bounds(box)).u16(0, 0x100, 0, menuId, 1008).u32(0).bytes(pascal(title)).finish();
}

export interface MenuItem {
  text: string;
  icon?: number;
  key?: string;
  mark?: number;
  style?: number;
  disabled?: boolean;
}

export function menu(id: number, title: string, items: readonly MenuItem[]): Uint8Array {
  const enabled = items.reduce((bits, { disabled }, index) => (disabled ? bits & ~(2 << index) : bits), -1);
  const builder = bigEndian().u16(id, 0, 0, 0, 0).u32(enabled).bytes(pascal(title));
  for (const { text, icon = 0, key = '\0', mark = 0, style = 0 } of items)
    builder.bytes(pascal(text)).u8(icon, key.charCodeAt(0), mark, style);
  return builder.u8(0).finish();
}

/** One resource of each type, all with local id 0. */
export function bundle(creator: string, ids: Record<string, number>, signatureId = 0): Uint8Array {
  const builder = bigEndian()
    .bytes(creator)
    .u16(signatureId, Object.keys(ids).length - 1);
  for (const [type, id] of Object.entries(ids)) builder.bytes(type).u16(0, 0, id);
  return builder.finish();
}

/** Without the address that precedes it in some places. */
export function pixelMap(width: number, height: number, depth: number, packing = 0, tableOffset = 0) {
  const map = bigEndian().u16(0x8000 | Math.ceil((width * depth) / 8));
  map
    .bytes(bounds([0, 0, width, height]))
    .u16(0, packing)
    .u32(0, 72 << 16, 72 << 16);
  const components = depth > 8 ? [16, depth, 3, depth === 16 ? 5 : 8] : [0, depth, 1, depth];
  return map
    .u16(...components)
    .u32(0, tableOffset, 0)
    .finish();
}

export function colourTable(colours: readonly number[]): Uint8Array {
  const table = bigEndian()
    .u32(0)
    .u16(0, colours.length - 1);
  for (const [index, colour] of colours.entries())
    table.u16(index, ...[16, 8, 0].map((shift) => ((colour >> shift) & 0xff) * 0x101));
  return table.finish();
}

/** A version 2 picture: its header, a clip, these opcodes, and the end. */
export function picture(width: number, height: number, ...opcodes: Bytes[]): Uint8Array {
  const frame = bounds([0, 0, width, height]);
  const builder = bigEndian().u16(0).bytes(frame).u16(0x11, 0x2ff, 0xc00, -2, 0);
  builder
    .u32(72 << 16, 72 << 16)
    .bytes(frame)
    .u32(0)
    .u16(1, 10)
    .bytes(frame);
  for (const opcode of opcodes) builder.bytes(opcode).align(2);
  return builder.u16(0xff).finish();
}

/** The opcode that draws rows of 8 to 250 palette indexes, each packed as runs. */
export function packedPixels(rows: readonly number[][], colours: readonly number[], top = 0): Uint8Array {
  const [width, height] = [rows[0]!.length, rows.length];
  const builder = bigEndian()
    .u16(0x98)
    .bytes(pixelMap(width, height, 8), colourTable(colours));
  builder.bytes(bounds([0, 0, width, height]), bounds([0, top, width, height])).u16(0);
  for (const row of rows) {
    const runs = String.fromCharCode(...row).match(/(.)\1{0,127}/gs)!;
    builder.u8(2 * runs.length, ...runs.flatMap((run) => [1 - run.length, run.charCodeAt(0)]));
  }
  return builder.finish();
}

/** Format 1, with unsigned 8-bit samples. */
export function sound(sampleRate: number, samples: Bytes): Uint8Array {
  const commands = bigEndian().u16(1, 1, 5).u32(0x80).u16(1, 0x8051, 0).u32(20);
  return commands
    .u32(0, samples.length, sampleRate * 0x10000, 0, 0)
    .u8(0, 60)
    .bytes(samples)
    .finish();
}

/** One of each kind that the samples lack. Their pictures are red on the left, and blue or clear on the right. */
export function rarerResources(): MacResource[] {
  const repeat = (count: number, ...bytes: number[]) => Array<number[]>(count).fill(bytes).flat();
  const leftHalf = repeat(16, 0xff, 0);
  const colours = colourTable([0x0000ff, 0xff0000]);
  const bitMap = bigEndian()
    .u32(0)
    .u16(2)
    .bytes(bounds([0, 0, 16, 16]))
    .finish();
  const zeros = (count: number) => new Uint8Array(count);
  const cursor = concat(leftHalf, repeat(16, 0xff, 0xf0), [0, 3, 0, 5]);
  const colourCursor = bigEndian().u16(0x8001).u32(96, 146).padTo(20).bytes(cursor).padTo(100);
  const element = (type: string, data: Bytes) =>
    bigEndian()
      .bytes(type)
      .u32(8 + data.length)
      .bytes(data)
      .finish();
  const [full, none] = [
    [0xfd, 0xff, 0xfd, 0xff],
    [0xfd, 0, 0xfd, 0],
  ];
  const alpha = repeat(16, ...repeat(8, 0xff), ...repeat(8, 0));
  const frame = bounds([0, 0, 4, 1]);
  const direct = (depth: number, packing: number, row: number[]) =>
    picture(4, 1, concat([0, 0x9a], zeros(4), pixelMap(4, 1, depth, packing), frame, frame, zeros(2), row));
  const payloads: [string, Bytes][] = [
    ['CNTL', popUpControl([0, 0, 100, 20], 128, 'Unit:')],
    ['PAT#', concat([0, 2], repeat(8, 0xf0), repeat(8, 0x0f))],
    ['PICT', direct(16, 3, [6, 0xff, 0x7c, 0, 0xff, 0, 0x1f])],
    ['PICT', direct(32, 4, [8, 0xff, 0xff, 0xf9, 0, 0x80, 1, 0xff, 0xff])],
    ['PICT', direct(32, 2, [...repeat(2, 0xff, 0, 0), ...repeat(2, 0, 0, 0xff)])],
    ['PICT', direct(32, 1, [...repeat(2, 0, 0xff, 0, 0), ...repeat(2, 0, 0, 0, 0xff)])],
    ['SICN', concat(leftHalf, leftHalf)],
    ['TMPL', concat(pascal('Count'), 'OCNT', pascal('Name'), 'PSTR')],
    [
      'cicn',
      concat(zeros(4), pixelMap(16, 16, 1), bitMap, bitMap, zeros(4), leftHalf, zeros(32), colours, leftHalf),
    ],
    ['crsr', colourCursor.bytes(pixelMap(16, 16, 1, 0, 178), leftHalf, colours).finish()],
    ['icns', element('icns', concat(element('is32', [...full, ...none, ...none]), element('s8mk', alpha)))],
    ['utxt', [0x6e, 0x29, 0, 0x0d, 0, 0x41]],
  ];
  return payloads.map(([type, data], index) => ({ type, id: 128 + index, data }));
}
