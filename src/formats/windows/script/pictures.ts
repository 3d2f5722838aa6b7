/** The files of BITMAP, ICON and CURSOR statements. */
import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { equalBytes } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { Contents } from '../../contract/format';
import { groupBy } from '../../shared/group-by';
import type { WindowsResource } from '../resource';
import { joinBitmapFile } from '../../../media/bitmap/bitmap-file';
import { parseDib } from '../../../media/bitmap/dib';
import { HOTSPOT_SIZE } from '../structures/icon';
import { parseIconGroup } from '../structures/icon-group';
import { TYPE } from '../types';

const INFO_HEADER_SIZE = 40;

export interface GroupFile {
  readonly group: WindowsResource;
  readonly members: readonly WindowsResource[];
  readonly bytes: Uint8Array;
}

/** The compiler drops the file's header and keeps all the rest. */
export function bitmapFileOf(payload: Uint8Array): Uint8Array {
  return joinBitmapFile(payload, parseDib(payload).pixelsOffset);
}

/**
 * The groups that can be statements, in the order in which they must stand. The compiler numbers the members of all
 * icons and cursors together from 1, and gives them the language of their group.
 */
export function groupFiles(
  contents: Contents<WindowsResource>,
  resources: readonly WindowsResource[],
): GroupFile[] {
  const byIdentity = groupBy(resources, ({ type, id, language }) => `${type} ${id} ${language}`);
  const candidates = resources.flatMap((group) => {
    if (group.type !== TYPE.iconGroup && group.type !== TYPE.cursorGroup) return [];
    const list = unlessFaulty(() => parseIconGroup({ resource: group, contents }));
    const members = (list?.members ?? []).flatMap(({ value }) => {
      const found = byIdentity.get(`${list?.memberType} ${value} ${group.language}`);
      return found?.length === 1 ? found : [];
    });
    return members.length > 0 ? { group, members } : [];
  });
  const files: GroupFile[] = [];
  let nextId = 1;
  for (const { group, members } of candidates.sort((a, b) => a.members[0]!.id! - b.members[0]!.id!)) {
    if (members.some(({ id }, index) => id !== nextId + index)) continue;
    const bytes = unlessFaulty(() => exactFile(group, members));
    if (!bytes) continue;
    files.push({ group, members, bytes });
    nextId += members.length;
  }
  return files;
}

/** Builds the .ico or .cur, and beside it the group that the compiler would make of it. */
function exactFile(group: WindowsResource, members: readonly WindowsResource[]): Uint8Array | undefined {
  const isCursor = group.type === TYPE.cursorGroup;
  const start = (): ByteWriter =>
    new ByteWriter('little')
      .u16(0)
      .u16(isCursor ? 2 : 1)
      .u16(members.length);
  const [file, compiled] = [start(), start()];
  const entries = new ByteReader(group.stored, 'little').skip(6);
  const images = members.map(({ stored }) => stored.subarray(isCursor ? HOTSPOT_SIZE : 0));
  let offset = 6 + 16 * members.length;
  for (const [index, { id, stored }] of members.entries()) {
    const image = images[index]!;
    const header = new ByteReader(image, 'little').need(INFO_HEADER_SIZE);
    const [planes, depth] =
      header.u32() === INFO_HEADER_SIZE ? [header.skip(8).u16(), header.u16()] : [1, 32];
    if (isCursor) {
      const [width, height] = [entries.u16() & 0xff, (entries.u16() >> 1) & 0xff];
      file.u8(width).u8(height).u16(0).bytes(stored.subarray(0, HOTSPOT_SIZE));
      compiled.u16(width).u16(2 * height);
    } else {
      const shape = entries.u32();
      file.u32(shape).u16(planes).u16(depth);
      compiled.u32(shape);
    }
    entries.skip(10);
    file.u32(image.length).u32(offset);
    compiled.u16(planes).u16(depth).u32(stored.length).u16(id!);
    offset += image.length;
  }
  return equalBytes(compiled.toBytes(), group.stored) ? file.append(images).toBytes() : undefined;
}
