import { attempt, damaged, FormatError } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { memoizePerResource, memoizePerResourceInFile } from '../../shared/memo';
import { findResource } from '../references/find-resource';
import { type Icon, readIconResource } from '../structures/icon';
import { iconFile } from '../structures/icon-file';
import { parseIconGroup } from '../structures/icon-group';
import type { ResourceInFile } from '../structures/payload-reader';
import { TYPE } from '../types';

const MOST_SIZES_IN_LABEL = 8;
const STANDARD_SIDE = 32;

const readMember = memoizePerResource(readIconResource);

export function describeIcon(icon: Icon): Decoded {
  const { picture } = icon;
  return {
    label: picture.caption!,
    preview: { kind: 'image', picture },
    facts: picture.hotspot ? [{ label: 'Hotspot', value: `${picture.hotspot.x}, ${picture.hotspot.y}` }] : [],
    toFile: () => iconFile([icon]),
  };
}

/** `icons` is not empty. */
export function describeIcons(icons: readonly Icon[]): Decoded {
  const pictures = icons.map(({ picture }) => picture);
  const sizes = [...new Set(pictures.toSorted((a, b) => a.width - b.width).map(sizeText))];
  const shown = sizes.length > MOST_SIZES_IN_LABEL ? `${sizes[0]} to ${sizes.at(-1)}` : sizes.join(', ');
  return {
    label: icons.length === 1 ? pictures[0]!.caption! : `${icons.length} images: ${shown}`,
    preview: { kind: 'imageSet', pictures },
    toFile: () => iconFile(icons),
  };
}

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
export const standardIcon = memoizePerResourceInFile((source: ResourceInFile): Picture | undefined => {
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
