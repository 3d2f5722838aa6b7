/** The list that a reviewer reads: a format's review, and what that does not answer for. */
import type { Contents, Resource } from '../../formats/contract/format';
import type { ChangeKind, Review, ReviewedChange } from '../../previews/review';
import type { SceneMarks } from '../../previews/scene/marks';
import { memberNameOf } from '../resources/members';
import { nameOf } from '../resources/naming';
import type { Comparison, ResourceChange } from './compare';
import { changeSubject } from './short-form';

export type Version = 'before' | 'after';

/** The review with changes of ids and names. Nothing for files that are compared resource by resource. */
export function wholeReview(comparison: Comparison): Review | undefined {
  const { review, changes } = comparison;
  if (!review) return undefined;
  const more = [
    ...changes.flatMap((change) => identityChange(comparison, change) ?? []),
    ...outsideChanges(comparison),
  ];
  const behaviour = review.changes.filter(({ weight }) => weight === 'behaviour');
  const rest = review.changes.filter(({ weight }) => weight !== 'behaviour');
  const whole = { ...review, changes: [...behaviour, ...more, ...rest] };
  if (behaviour.length > 0 || review.appearance || comparison.isIdentical) return whole;
  // The summary says that nothing else differs, which the format could not know.
  if (more.length > 0) return { ...whole, bookkeeping: undefined };
  return { ...whole, bookkeeping: review.bookkeeping ?? 'Only the layout of the file differs' };
}

function outsideChanges({ fileLines, differsOutsideResources }: Comparison): ReviewedChange[] {
  const change = { weight: 'behaviour', kind: 'changed', place: '', marks: [] } as const;
  const details = fileLines.map(({ sign, text }) => `${sign} ${text.trim()}`);
  if (details.length > 0) return [{ ...change, text: 'The header of the file changed', details }];
  if (!differsOutsideResources) return [];
  return [{ ...change, text: 'Something that cannot be decoded differs, outside the resources' }];
}

function identityChange(comparison: Comparison, change: ResourceChange): ReviewedChange | undefined {
  if (change.kind !== 'renamed' && change.kind !== 'renumbered') return undefined;
  const { before, after } = comparison;
  const [oldName, newName] = [nameOf(before, change.before), nameOf(after, change.after)];
  // One resource bears the name of the document as a whole, and its author knows that name and not the resource.
  const namesFile =
    change.before.id === change.after.id &&
    oldName !== newName &&
    oldName === before.format.overview?.(before)?.overview.title &&
    newName === after.format.overview?.(after)?.overview.title;
  const words = namesFile
    ? { place: 'Name', text: `"${oldName}" → "${newName}"` }
    : { place: '', text: `${change.kind} ${changeSubject(comparison, change)}` };
  return { weight: 'behaviour', kind: 'changed', ...words, marks: [] };
}

/** `Case "Error" in While loop: constant "a" → "b"`. */
export function changeLine({ place, text }: Pick<ReviewedChange, 'place' | 'text'>): string {
  return place ? `${place}: ${text}` : text;
}

export interface MemberChange {
  /** The new name, if it has two. */
  readonly name: string;
  readonly change: ResourceChange;
  /** Absent unless it opens on both sides and its bytes differ. */
  readonly comparison: Comparison | undefined;
}

/** The members of a library that were added, removed, renamed or changed. */
export function changedMembers({ before, after, changes }: Comparison): MemberChange[] {
  const fileNameOf = (contents: Contents, resource: Resource | undefined): string | undefined =>
    resource && memberNameOf(contents, resource);
  return changes.flatMap((change) => {
    const name = fileNameOf(after, change.after) ?? fileNameOf(before, change.before);
    return name === undefined ? [] : { name, change, comparison: change.content?.member };
  });
}

/** What `withMarks` takes for one version of a drawing. An object that is in both versions has only changed. */
export function marksIn(changes: readonly ReviewedChange[], drawing: string, version: Version): SceneMarks {
  const alone: ChangeKind = version === 'before' ? 'removed' : 'added';
  const kinds = new Map<string, ChangeKind>();
  for (const { kind, marks } of changes) {
    for (const mark of marks) {
      const id = mark.drawing === drawing ? mark[version] : undefined;
      if (id === undefined || kinds.get(id) === alone) continue;
      const isInBoth = mark.before !== undefined && mark.after !== undefined;
      kinds.set(id, kind === alone && !isInBoth ? alone : 'changed');
    }
  }
  return kinds;
}
