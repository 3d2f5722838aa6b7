/** A VI with only what questions about a project read: its version, settings, owner and links. */
import { bigEndian, type Bytes } from '../bytes';
import { buildLabview } from '../labview';
import { pascalString } from './types';

export interface Link {
  /** Qualified. By default the path's last component. */
  name?: string;
  /** Components between slashes. A relative path starts with one empty component, and each further one goes up. */
  path: string;
  kind?: keyof typeof PATH_KINDS;
  tag?: string;
}

export interface ProjectVi {
  /** In hex digits: `0x21` is 2021, and `0x08` with `minor: 6` is 8.6. */
  major?: number;
  minor?: number;
  isControl?: boolean;
  debuggingFlags?: number;
  separatesCode?: boolean;
  owner?: string;
  links?: readonly Link[];
  /** By type, more payloads or others. Null leaves one out. */
  payloads?: Record<string, Bytes | null>;
}

const PATH_KINDS = { absolute: 0, relative: 1, network: 3 };
export const [DEBUGGING, BREAKPOINTS] = [0x200, 0x20000000];

export function projectVi({
  major = 0x20,
  minor = 0,
  isControl,
  debuggingFlags = 0,
  separatesCode = true,
  owner,
  links = [],
  payloads,
}: ProjectVi = {}) {
  const fileType = isControl ? 'LVCC' : 'LVIN';
  const version = bigEndian()
    .u8(major)
    .u8(minor << 4)
    .u16(0x8000)
    .finish();
  const all = {
    LVSR: bigEndian()
      .bytes(version)
      .padTo(8)
      .u32(separatesCode ? 0x400 : 0)
      .padTo(24)
      .u32(debuggingFlags)
      .padTo(34)
      .u16(isControl ? 6 : 2)
      .padTo(160)
      .finish(),
    LIBN: owner ? bigEndian().u32(1).bytes(pascalString(owner)).finish() : null,
    LIvi: linkTable(fileType, links),
    ...payloads,
  };
  const resources = Object.entries(all).flatMap(([type, data]) =>
    data ? { type, id: type === 'vers' ? 4 : 0, data } : [],
  );
  return buildLabview(resources, { fileType });
}

function linkTable(fileType: string, links: readonly Link[]) {
  const table = bigEndian().u16(1).bytes(fileType).u32(links.length);
  for (const { path, name = path.split('/').at(-1)!, kind = 'relative', tag = 'VIVI' } of links) {
    const [names, components] = [name.split(':'), path ? path.split('/') : []];
    const stored = bigEndian()
      .u16(PATH_KINDS[kind], components.length)
      .bytes(...components.map(pascalString))
      .finish();
    table
      .u16(2)
      .bytes(tag)
      .align(4)
      .u32(names.length)
      .bytes(...names.map(pascalString));
    table.align(2).bytes('PTH0').u32(stored.length).bytes(stored).align(2).fill(12);
  }
  return table.u16(3).finish();
}
