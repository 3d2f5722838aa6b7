/** The short form's entries, with a library's members under their names and without what only repeats them. */
import type { Resource } from '../../formats/contract/format';
import type { Comparison, ResourceChange } from './compare';
import { shortEntries, type ShortEntry } from './short-form';
import { changedMembers } from './whole-review';

export interface FoldedEntries {
  readonly entries: readonly ShortEntry[];
  /** A few words on the entries that were left out. */
  readonly bookkeeping?: string;
}

export function foldedEntries(comparison: Comparison): FoldedEntries {
  const all = [...shortEntries(comparison)];
  const names = new Map(changedMembers(comparison).map(({ change, name }) => [change, name]));
  if (names.size === 0) return { entries: all };
  const files = new Set<Resource>(
    [...names.keys()].flatMap(({ before, after }) => [before ?? [], after ?? []].flat()),
  );
  const repeats = ({ before, after }: ResourceChange): boolean =>
    comparison.after.format.members?.onlyRepeats?.(
      before && { contents: comparison.before, resource: before },
      after && { contents: comparison.after, resource: after },
      files,
    ) ?? false;
  const entries = all.flatMap((entry) => {
    const { change, verb, isOverview } = entry;
    if (!change) return isOverview ? [] : entry;
    const name = names.get(change);
    if (name === undefined) return repeats(change) ? [] : entry;
    // A new id, name or way of packing shows in the full heading.
    const keepsHeading =
      verb === 'added' ||
      verb === 'removed' ||
      (verb === 'changed' && change.before?.type === change.after?.type);
    return keepsHeading ? { ...entry, subject: name } : entry;
  });
  return {
    entries,
    bookkeeping: entries.length < all.length ? 'what the library records about its members' : undefined,
  };
}
