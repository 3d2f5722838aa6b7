/**
 * A group of icons or cursors is u16 0, u16 kind, u16 count, then entries of 14 bytes that end in the u16 id
 * of a member. The other 12 bytes repeat what the member says, often wrongly, so they are not used.
 */
import { attempt, damaged, FormatError } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import type { Decoded } from '../../../previews/decoded';
import { findResource, shared } from '../references/find-resource';
import { type Icon, readIconResource } from '../structures/icon';
import { describeIcons } from '../structures/icon-file';
import { type Field, type ResourceInFile, WindowsPayloadReader } from '../structures/payload-reader';
import { TYPE } from '../types';

export const GROUP_ENTRY_SIZE = 14;
const STANDARD_SIDE = 32;

export interface IconGroup {
  readonly memberType: typeof TYPE.icon | typeof TYPE.cursor;
  readonly members: readonly Field<number>[];
}

export function parseIconGroup(source: ResourceInFile): IconGroup {
  const reader = new WindowsPayloadReader(source, 'the list of members');
  const count = reader.skip(4).u16();
  reader.need(count * GROUP_ENTRY_SIZE);
  return {
    memberType: source.resource.type === TYPE.cursorGroup ? TYPE.cursor : TYPE.icon,
    members: Array.from({ length: count }, () => reader.skip(GROUP_ENTRY_SIZE - 2).ordinal()),
  };
}

const readMember = shared('resource', readIconResource);

export function decodeIconGroup(source: ResourceInFile): Decoded {
  const { ids, icons, faults } = readMembers(source);
  if (icons.length === 0) throw damaged(faults[0] ?? 'the group has no members');
  return {
    ...describeIcons(icons),
    facts: [
      { label: 'Members', value: ids.join(', ') },
      ...(faults.length > 0 ? [{ label: 'Left out', value: faults.join('; ') }] : []),
    ],
  };
}

/** The member that a dialog would show: the nearest to 32 pixels, and of those the deepest. */
export const standardIcon = shared('contents', (source): Picture | undefined => {
  const distance = ({ picture }: Icon): number => Math.abs(picture.width - STANDARD_SIDE);
  return readMembers(source).icons.sort((a, b) => distance(a) - distance(b) || b.depth - a.depth)[0]?.picture;
});

function readMembers(source: ResourceInFile): { ids: number[]; icons: Icon[]; faults: string[] } {
  const { memberType, members } = parseIconGroup(source);
  const noun = memberType === TYPE.icon ? 'icon' : 'cursor';
  const ids = members.map(({ value }) => value);
  const icons: Icon[] = [];
  const faults: string[] = [];
  for (const id of new Set(ids)) {
    const member = findResource(source, memberType, id);
    const icon = member && attempt(() => readMember(member));
    if (!icon) faults.push(`${noun} ${id} is not in this file`);
    else if (icon instanceof FormatError) faults.push(`in ${noun} ${id}, ${icon.message}`);
    else icons.push(icon);
  }
  return { ids, icons, faults };
}
