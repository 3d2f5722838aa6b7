/** Turns a file into resources, as a resource compiler would. */
import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { hasSignature, NO_BYTES } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { PNG_SIGNATURE } from '../../../media/encoded-pictures';
import { readPicture } from '../../../media/importing/read-picture';
import { haveSameSize } from '../../../media/importing/scaling';
import type { Converted, Destination, ImportedFile } from '../../contract/editing';
import type { ResourceType } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { groupBy } from '../../shared/group-by';
import { withStored } from '../../shared/replace-stored';
import { isOs2 } from '../containers/os2';
import { usualMemoryFlags } from '../memory-flags';
import { groupEntry } from '../references/member-lists';
import { linksOf } from '../references/mentions';
import { isWide, type WindowsContents, type WindowsResource } from '../resource';
import { type Icon, readIconResource } from '../structures/icon';
import { readIconFile } from '../structures/icon-file';
import { TYPE } from '../types';
import { bitmapPayload } from './import-bitmap';
import { bitmapOf, cursorOf, iconGroupOf, iconOf, LARGEST_ICON } from './import-picture';

/** A picture is scaled for each member of the group that it replaces. Real groups have a few sizes in a few depths. */
const MOST_IMITATED_MEMBERS = 32;

const PICTURE_TYPES: readonly ResourceType[] = [
  TYPE.bitmap,
  TYPE.icon,
  TYPE.iconGroup,
  TYPE.cursor,
  TYPE.cursorGroup,
];

export function importFile(
  { bytes }: ImportedFile,
  type: ResourceType,
  contents: WindowsContents,
): WindowsResource[] {
  return [withStored(newResource(type, contents), bytes)];
}

export function convert(
  { name, bytes }: ImportedFile,
  { type, replacing }: Destination<WindowsResource>,
  contents: WindowsContents,
): Converted<WindowsResource> | Refusal | undefined {
  if (isOs2(contents)) return undefined;
  if (type === TYPE.bitmap) {
    const payload = bitmapPayload(bytes);
    if (payload) return { payload };
  }
  const drawn =
    PICTURE_TYPES.includes(type) && convertPicture(bytes, replacing ?? newResource(type, contents), contents);
  if (drawn) return drawn;
  const isCursor = type === TYPE.cursor || type === TYPE.cursorGroup;
  if (!hasSignature(bytes, isCursor ? '\0\0\x02\0' : '\0\0\x01\0')) return undefined;
  // A group's own list starts as these files do, and so may a cursor's hotspot.
  if (type === TYPE.iconGroup || type === TYPE.cursorGroup) {
    if (isMemberList(bytes)) return undefined;
    return groupOf(replacing ?? newResource(type, contents), readIconFile(bytes), contents);
  }
  const icons =
    type === TYPE.icon || type === TYPE.cursor ? unlessFaulty(() => readIconFile(bytes)) : undefined;
  if (!icons) return undefined;
  return icons.length === 1
    ? { payload: memberPayload(icons[0]!) }
    : new Refusal(`“${name}” holds ${icons.length} images, so it can only be a group.`);
}

/** Nothing if the file is no PNG or BMP. A resource that is being added is still empty. */
function convertPicture(
  file: Uint8Array,
  resource: WindowsResource,
  contents: WindowsContents,
): Converted<WindowsResource> | undefined {
  const drawnFrom = readPicture(file);
  if (!drawnFrom) return undefined;
  const { type, stored } = resource;
  if (type === TYPE.bitmap) return { payload: bitmapOf(drawnFrom, stored), drawnFrom };
  const isGroup = type === TYPE.iconGroup || type === TYPE.cursorGroup;
  const old = (isGroup ? membersOf(resource, contents).slice(0, MOST_IMITATED_MEMBERS) : [resource]).flatMap(
    (member) => unlessFaulty(() => readIconResource({ resource: member, contents })) ?? [],
  );
  const wide = isWide(contents);
  if (type === TYPE.iconGroup)
    return { ...groupOf(resource, iconGroupOf(drawnFrom, old, wide), contents), drawnFrom };
  if (type === TYPE.icon) {
    const keepsBitmap = old[0]?.picture.encoding === 'rgba' && haveSameSize(old[0].picture, drawnFrom);
    const fitsAsItIs = wide && isRgbaPng(file) && Math.max(drawnFrom.width, drawnFrom.height) <= LARGEST_ICON;
    return { payload: fitsAsItIs && !keepsBitmap ? file : iconOf(drawnFrom, old[0], wide).bytes, drawnFrom };
  }
  const cursors = (old.length > 0 ? old : [undefined]).map((cursor) => cursorOf(drawnFrom, cursor, wide));
  return {
    ...(isGroup ? groupOf(resource, cursors, contents) : { payload: memberPayload(cursors[0]!) }),
    drawnFrom,
  };
}

/** 8 bits of red, green, blue and alpha, which is the form that Windows asks of a PNG in an icon. */
function isRgbaPng(file: Uint8Array): boolean {
  return hasSignature(file, PNG_SIGNATURE) && hasSignature(file, '\x08\x06', 24);
}

function membersOf(group: WindowsResource, contents: WindowsContents): WindowsResource[] {
  return [...new Set(linksOf({ resource: group, contents }).flatMap(({ target }) => target ?? []))];
}

/** A file needs 16 bytes for each image before any pixels. */
function isMemberList(bytes: Uint8Array): boolean {
  return bytes.length <= 6 + 16 * new ByteReader(bytes, 'little').skip(4).u16();
}

function newResource(type: ResourceType, contents: WindowsContents): WindowsResource {
  return blank(type, nextId(type, contents), contents, usualLanguage(contents));
}

/** Where a group is replaced, its new members ask for the ids and headers of its old ones. */
function groupOf(
  group: WindowsResource,
  icons: readonly Icon[],
  contents: WindowsContents,
): Converted<WindowsResource> {
  const isCursor = group.type === TYPE.cursorGroup;
  const former = membersOf(group, contents);
  const used = new Set(former.slice(0, icons.length).map(({ id }) => id));
  let id = 0;
  const newMember = (): WindowsResource => {
    do id++;
    while (used.has(id));
    return blank(isCursor ? TYPE.cursor : TYPE.icon, id, contents, group.language);
  };
  const members = icons.map((icon, index) =>
    withStored({ ...(former[index] ?? newMember()), key: index + 1 }, memberPayload(icon)),
  );
  const list = new ByteWriter('little')
    .u16(0)
    .u16(isCursor ? 2 : 1)
    .u16(icons.length);
  list.append(icons.map((icon, index) => groupEntry(icon, members[index]!)));
  return { payload: list.toBytes(), parts: members };
}

function memberPayload({ picture: { hotspot }, bytes }: Icon): Uint8Array {
  return hotspot ? new ByteWriter('little').u16(hotspot.x).u16(hotspot.y).bytes(bytes).toBytes() : bytes;
}

function blank(type: ResourceType, id: number, contents: WindowsContents, language = 0): WindowsResource {
  const memoryFlags = usualMemoryFlags(type);
  const resource = { key: 0, type, id, name: null, size: 0, stored: NO_BYTES, memoryFlags };
  return isWide(contents)
    ? { ...resource, language, dataVersion: 0, version: 0, characteristics: 0 }
    : resource;
}

/** After the others of its type, so that a new icon group does not become the program's icon. */
function nextId(type: ResourceType, { resources, format }: WindowsContents): number {
  const highest = resources.reduce(
    (id, other) => (other.type === type ? Math.max(id, other.id ?? 0) : id),
    0,
  );
  return Math.min(highest + 1, format.ids.maximum);
}

function usualLanguage({ resources }: WindowsContents): number | undefined {
  const groups = [...groupBy(resources, ({ language }) => language)];
  return groups.sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}
