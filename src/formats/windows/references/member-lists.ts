/** Groups and the font directory are counted lists, whose entries repeat what their members say. */
import { ByteWriter } from '../../../binary/byte-writer';
import { beforeNul, concatBytes, equalBytes, NO_BYTES } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { Extent } from '../../../binary/heap';
import type { Contents } from '../../contract/format';
import { groupBy } from '../../shared/group-by';
import { memoizePerResource } from '../../shared/memo';
import { isOs2 } from '../containers/os2';
import { type Patch, patched, u16Patch } from '../editing/patches';
import type { WindowsResource } from '../resource';
import { FONT_HEADER_SIZE, parseFontDirectory } from '../structures/font-directory';
import { FONT_VERSIONS, readFontHeader } from '../structures/font-header';
import { type Icon, readIconResource } from '../structures/icon';
import { writeIconShape } from '../structures/icon-file';
import { GROUP_ENTRY_SIZE, parseIconGroup } from '../structures/icon-group';
import { type ResourceInFile, WindowsPayloadReader } from '../structures/payload-reader';
import { TYPE } from '../types';
import { findResource } from './find-resource';
import { linksOf } from './mentions';

const LIST_TYPES: readonly unknown[] = [TYPE.iconGroup, TYPE.cursorGroup, TYPE.fontDirectory];
const MEMBER_TYPES: readonly unknown[] = [TYPE.icon, TYPE.cursor, TYPE.font];
const LONGEST_FONT_NAME = 255;

/** Takes out the entries that are marked. A group keeps them if it would be left with none. */
export function removalPatches(source: ResourceInFile, isRemoved: readonly boolean[]): Patch[] {
  const { countOffset, entries } = layoutOf(source);
  const removed = entries.filter((_, index) => isRemoved[index]);
  const left = entries.length - removed.length;
  if (removed.length === 0 || (left === 0 && source.resource.type !== TYPE.fontDirectory)) return [];
  return [u16Patch(countOffset, left), ...removed.map((entry) => ({ ...entry, bytes: NO_BYTES }))];
}

/** The lists whose entries no longer describe the members that were replaced or added. */
export function refreshedLists(
  renewed: readonly WindowsResource[],
  contents: Contents<WindowsResource>,
): WindowsResource[] {
  const members = new Set(renewed.filter(({ type }) => MEMBER_TYPES.includes(type)));
  if (members.size === 0 || isOs2(contents)) return [];
  // A list that came with its members describes them as its maker saw fit.
  const fresh = new Set(renewed);
  const lists = contents.resources.filter((list) => LIST_TYPES.includes(list.type) && !fresh.has(list));
  const fontsByDirectory = groupBy(
    renewed.filter(({ type }) => type === TYPE.font),
    (resource) => findResource({ resource, contents }, TYPE.fontDirectory, 'FONTDIR')?.resource,
  );
  return lists.flatMap((resource) => {
    const source = { resource, contents };
    const patches = unlessFaulty(() => [
      ...entryPatches(source, members),
      ...newFontPatches(source, fontsByDirectory.get(resource) ?? []),
    ]);
    const after = patches?.length ? patched(resource, patches) : resource;
    return equalBytes(after.stored, resource.stored) ? [] : [after];
  });
}

/** A cursor's entry has u16 width and doubled u16 height where an icon's has four bytes. */
export function groupEntry(icon: Icon, { size, id }: WindowsResource): Uint8Array {
  const { picture, depth } = icon;
  const writer = new ByteWriter('little');
  if (picture.hotspot) writer.u16(picture.width).u16(picture.height * 2);
  else writeIconShape(writer, icon);
  return writer.u16(1).u16(depth).u32(size).u16(id!).toBytes();
}

function layoutOf(source: ResourceInFile): { countOffset: number; entries: Extent[] } {
  if (source.resource.type === TYPE.fontDirectory) {
    const entries = parseFontDirectory(source).map(({ id: { offset }, face }) => ({
      offset,
      length: face.offset + face.length - offset,
    }));
    return { countOffset: 0, entries };
  }
  const entries = parseIconGroup(source).members.map(({ offset, length }) => ({
    offset: offset + length - GROUP_ENTRY_SIZE,
    length: GROUP_ENTRY_SIZE,
  }));
  return { countOffset: 4, entries };
}

const entryOfIcon = memoizePerResource((member: ResourceInFile) =>
  groupEntry(readIconResource(member), member.resource),
);

function entryPatches(source: ResourceInFile, members: ReadonlySet<WindowsResource>): Patch[] {
  const { entries } = layoutOf(source);
  const headerSize = source.resource.type === TYPE.fontDirectory ? fontHeaderSizeIn(source) : undefined;
  return linksOf(source).flatMap(({ target }, index) => {
    if (!target || !members.has(target)) return [];
    const member = { ...source, resource: target };
    const bytes = unlessFaulty(() => (headerSize ? fontEntry(member, headerSize) : entryOfIcon(member)));
    return bytes ? [{ ...entries[index]!, bytes }] : [];
  });
}

function newFontPatches(source: ResourceInFile, fonts: readonly WindowsResource[]): Patch[] {
  if (fonts.length === 0) return [];
  const { entries } = layoutOf(source);
  const listed = new Set(linksOf(source).map(({ identifier }) => identifier));
  const headerSize = fontHeaderSizeIn(source);
  const added = fonts
    .filter(({ id }) => id !== null && !listed.has(id) && listed.add(id))
    .flatMap((resource) => unlessFaulty(() => fontEntry({ ...source, resource }, headerSize)) ?? []);
  const last = entries.at(-1) ?? { offset: 0, length: 2 };
  return [
    u16Patch(0, entries.length + added.length),
    { offset: last.offset + last.length, length: 0, bytes: concatBytes(added) },
  ];
}

function fontHeaderSizeIn(directory: ResourceInFile): number {
  const [first] = parseFontDirectory(directory);
  return first ? first.device.offset - first.id.offset - first.id.length : FONT_HEADER_SIZE;
}

/** Nothing for a font that is no .fnt file. */
function fontEntry(font: ResourceInFile, headerSize: number): Uint8Array | undefined {
  const reader = new WindowsPayloadReader(font, 'the font header');
  const { version, deviceOffset, faceOffset } = readFontHeader(reader);
  if (!FONT_VERSIONS.includes(version)) return undefined;
  const writer = new ByteWriter('little').u16(font.resource.id!).bytes(reader.seek(0).bytes(headerSize));
  for (const offset of [deviceOffset, faceOffset]) {
    const name = offset ? reader.source.subarray(offset, offset + LONGEST_FONT_NAME) : NO_BYTES;
    writer.bytes(beforeNul(name)).u8(0);
  }
  return writer.toBytes();
}
