/**
 * The names of a fork. Two things here let an edit be reversed exactly, even after a save:
 * a name that was removed comes back to its place, and an empty name, which counts as none and cannot be typed,
 * stays as an unused byte before the name that replaces it.
 */
import { FormatError } from '../../../binary/format-error';
import { type Heap, rebuildHeap, withPlacesForAbsent } from '../../../binary/heap';
import { type MacResource, type MapLayout, NO_NAME } from './layout';

type NameList = Pick<MapLayout, 'names' | 'emptyNames'>;

/** `extents` are by key. */
export function readNameList(bytes: Uint8Array, extents: Heap['extents']): NameList {
  const ends = new Set(extents.map((extent) => extent && extent.offset + extent.length));
  const emptyNames = new Set<number>();
  const widened = extents.map((extent, key) => {
    if (!extent) return undefined;
    const { offset, length } = extent;
    const followsEmptyName = length > 1 && bytes[offset - 1] === 0 && !ends.has(offset);
    if (length === 1 || followsEmptyName) emptyNames.add(key);
    return followsEmptyName ? { offset: offset - 1, length: length + 1 } : extent;
  });
  return { names: { bytes, extents: withPlacesForAbsent(widened) }, emptyNames };
}

/** `offsets` are by key. */
export function writeNameList(
  resources: readonly MacResource[],
  { names, emptyNames }: NameList,
): { parts: Uint8Array[]; offsets: Map<number, number> } {
  const named = resources.filter(({ key, name }) => name !== null || emptyNames.has(key));
  const items = named.map(({ key, name }) => {
    const unused = name !== null && emptyNames.has(key) ? '\0' : '';
    const stored = unused + String.fromCharCode(name?.length ?? 0) + (name ?? '');
    return { key, stored, skipped: unused.length };
  });
  const { parts, offsetOf } = rebuildHeap(names, items, ({ stored }, output) => output.latin1(stored));
  const offsets = new Map(items.map(({ key, skipped }) => [key, offsetOf(key) + skipped]));
  if ([...offsets.values()].some((offset) => offset >= NO_NAME)) {
    throw new FormatError('limit', 'the names in a resource fork must fit into 64 KiB');
  }
  return { parts, offsets };
}
