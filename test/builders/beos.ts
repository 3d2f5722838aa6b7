import { bigEndian, ByteBuilder, type ByteOrder, type Bytes, concat, roundUp } from './bytes';

export interface BeosResource {
  type: string;
  id: number;
  /** A string is stored as UTF-8. The builder adds the final NUL. */
  name?: string | Uint8Array;
  data: Bytes;
  /** Leaves the index entry without an info, which makes it dead. */
  omitInfo?: boolean;
  /** Places the payload behind the info table. */
  afterInfoTable?: boolean;
}

export interface BeosInfo extends Pick<BeosResource, 'type' | 'id' | 'name'> {
  /** Counts from 1. */
  index: number;
}

export interface BeosOptions {
  /** Defaults to big-endian behind `PPC_PREFIX`, else to little-endian. */
  byteOrder?: ByteOrder;
  /** What precedes the resource section: `X86_PREFIX` by default, or `PPC_PREFIX`, or such as `'RSy!'`. */
  prefix?: Bytes;
  /** Stored in place of the true number of resources. */
  declaredCount?: number;
  /** Appended to the info table, to name an index twice or one that is out of range. */
  extraInfos?: readonly BeosInfo[];
  checksum?: 'right' | 'wrong' | 'missing';
}

export const X86_PREFIX = 'RS\0\0';
export const PPC_PREFIX = 'Joy!resf'.padEnd(40, '\0');

const INDEX_OFFSET = 0x44;
const INDEX_HEADER_SIZE = 132;
const UNKNOWN_SECTION_SIZE = 0x168;
const FILLER = [0xffffffff, 0x3e9, 0];

export function buildBeos(resources: readonly BeosResource[], options: BeosOptions = {}): Uint8Array {
  const { prefix = X86_PREFIX, byteOrder = prefix === PPC_PREFIX ? 'big' : 'little' } = options;
  return concat(prefix, buildBeosSection(resources, { ...options, byteOrder }));
}

/** The resources without a prefix, as they are appended to an executable. */
export function buildBeosSection(
  resources: readonly BeosResource[],
  options: Omit<BeosOptions, 'prefix'> = {},
): Uint8Array {
  const section = new ByteBuilder(options.byteOrder ?? 'little');
  const fillTo = (end: number): void => {
    while (section.length < end) section.u32(FILLER[(section.length / 4) % 3] ?? 0);
  };
  const infos = resources.flatMap(({ type, id, name, omitInfo }, position) =>
    omitInfo ? [] : { type, id, name, index: position + 1 },
  );
  const table = infoTable([...infos, ...(options.extraInfos ?? [])], section.order, options.checksum);
  const early = resources.filter((resource) => !resource.afterInfoTable);
  const late = resources.filter((resource) => resource.afterInfoTable);
  const indexSize = roundUp(INDEX_HEADER_SIZE + 12 * resources.length, 0x600);
  const adminSize = INDEX_OFFSET + indexSize;
  const dataOffset = adminSize + UNKNOWN_SECTION_SIZE;
  const tableOffset = early.reduce((end, { data }) => end + data.length, dataOffset);

  section.u32(0x444f1000, options.declaredCount ?? resources.length, INDEX_OFFSET, adminSize);
  section.padTo(INDEX_OFFSET).u32(INDEX_OFFSET, indexSize);
  fillTo(0x50);
  section.u32(adminSize, UNKNOWN_SECTION_SIZE);
  fillTo(0xbc);
  section.u32(tableOffset, table.length);
  fillTo(INDEX_OFFSET + INDEX_HEADER_SIZE);
  const next = { early: dataOffset, late: tableOffset + table.length };
  for (const { data, afterInfoTable } of resources) {
    const area = afterInfoTable ? 'late' : 'early';
    section.u32(next[area], data.length, 0);
    next[area] += data.length;
  }
  fillTo(dataOffset);
  for (const { data } of [...early, { data: table }, ...late]) section.bytes(data);
  return section.finish();
}

function infoTable(
  infos: readonly BeosInfo[],
  order: ByteOrder,
  checksum: BeosOptions['checksum'],
): Uint8Array {
  const table = new ByteBuilder(order);
  let blockType: string | undefined;
  for (const { type, id, index, name } of infos) {
    if (type !== blockType) {
      if (blockType !== undefined) table.fill(8, 0xff);
      table.fourCharacterCode(type);
      blockType = type;
    }
    table.u32(id, index);
    if (name === undefined) {
      table.u16(0);
    } else {
      const stored = typeof name === 'string' ? Buffer.from(name) : name;
      table.u16(stored.length + 1).bytes(stored, '\0');
    }
  }
  table.fill(8, 0xff);
  if (checksum === 'missing') return table.finish();
  return table.u32(beosChecksum(table.finish()) ^ (checksum === 'wrong' ? 1 : 0), 0).finish();
}

/** The sum of big-endian words; a short last word is right-aligned. */
export function beosChecksum(bytes: Uint8Array): number {
  const buffer = Buffer.from(bytes);
  let sum = 0;
  for (let offset = 0; offset < buffer.length; offset += 4) {
    sum = (sum + buffer.readUIntBE(offset, Math.min(4, buffer.length - offset))) >>> 0;
  }
  return sum;
}

/** A PowerPC executable of code sections alone. Resources follow it directly: use it as `prefix`. */
export function buildPef(sections: readonly Bytes[] = ['\x4e\x80\x00\x20\0']): Uint8Array {
  const file = bigEndian()
    .bytes('Joy!peffpwpc')
    .u32(1, 0, 0, 0, 0)
    .u16(sections.length, sections.length)
    .u32(0);
  let offset = roundUp(40 + 28 * sections.length, 16);
  for (const { length } of sections) {
    // Name, address, total, unpacked and packed size, offset; kind, sharing, alignment, reserved.
    file.u32(-1, 0, length, length, length, offset).u8(0, 4, 4, 0);
    offset = roundUp(offset + length, 16);
  }
  for (const section of sections) file.align(16).bytes(section);
  return file.finish();
}
