/** A comparison of any format, as lines for a person and as a flat list for a program. */
import { indented } from '../../previews/preview-text';
import type { ChangeKind, Review, ReviewedChange, Weight } from '../../previews/review';
import { type Comparison, differsInLayoutOnly } from './compare';
import { foldedEntries } from './library-entries';
import { layoutRemark, type ShortEntry, shortForm } from './short-form';
import { changedMembers, changeLine, wholeReview } from './whole-review';

/** These are the fields that `resfile diff --json` prints. */
export interface ReportedChange {
  readonly weight: Weight;
  readonly kind: ChangeKind;
  /** The member of a library that it is in or about. */
  readonly member: string | null;
  readonly place: string;
  readonly text: string;
  readonly details: readonly string[];
}

/** The review of a file or member that has one, and the short form of any other. */
export function* reportLines(comparison: Comparison): Generator<string[]> {
  if (comparison.isIdentical) return;
  const review = wholeReview(comparison);
  if (review) {
    yield reviewLines(review);
    return;
  }
  const { entries, bookkeeping } = foldedEntries(comparison);
  yield* shortForm(comparison, reportLines, entries);
  if (bookkeeping) yield [`Bookkeeping: ${bookkeeping}`];
}

function reviewLines(review: Review): string[] {
  const behaviour = review.changes.filter(({ weight }) => weight === 'behaviour');
  return [
    ...behaviour.flatMap((change) => [changeLine(change), ...indented([...(change.details ?? [])])]),
    ...(['appearance', 'bookkeeping'] as const).flatMap((weight) => summaryLine(review, weight) ?? []),
  ];
}

/** All changes of one of the lesser weights. Bookkeeping that is the only difference is a sentence of its own. */
export function summaryLine(review: Review, weight: 'appearance' | 'bookkeeping'): string | undefined {
  const summary = review[weight];
  if (!summary) return undefined;
  if (weight === 'appearance') return `Appearance: ${summary}`;
  const isAlone = !review.appearance && review.changes.every((change) => change.weight === weight);
  return isAlone ? summary : `Bookkeeping: ${summary}`;
}

/** It is empty only for the same bytes. */
export function reportedChanges(comparison: Comparison): ReportedChange[] {
  if (comparison.isIdentical) return [];
  const review = wholeReview(comparison);
  if (review) return [...review.changes, ...unlistedSummaries(review)].map(reported);
  if (differsInLayoutOnly(comparison)) {
    // Outside the resources lie bytes that no decoder reads, such as a program's code.
    const weight = comparison.differsOutsideResources ? 'behaviour' : 'bookkeeping';
    return [reported({ weight, kind: 'changed', place: '', text: layoutRemark(comparison) })];
  }
  const names = new Map(changedMembers(comparison).map(({ change, name }) => [change, name]));
  const { entries, bookkeeping } = foldedEntries(comparison);
  const listed = entries.flatMap((entry) => {
    const member = (entry.change && names.get(entry.change)) ?? null;
    const inner = entry.change?.content?.member;
    const within = inner ? reportedChanges(inner) : [];
    const isAllWithin = within.length > 0 && entry.verb === 'changed' && entry.lines.length === 0;
    return [...(isAllWithin ? [] : [reportedEntry(entry)]), ...within].map((change) => ({
      ...change,
      member: change.member === null ? member : `${member}/${change.member}`,
    }));
  });
  return [...listed, ...unlistedSummaries({ changes: [], bookkeeping }).map(reported)];
}

/** For a file that has no review of its own, the changes of its resources stand in. */
export function reviewOrResourceChanges(comparison: Comparison): Review {
  return (
    wholeReview(comparison) ?? {
      changes: reportedChanges(comparison).map((change) => ({ ...change, marks: [] })),
    }
  );
}

/** Whether more than bookkeeping differs. */
export function differsInContent(changes: readonly ReportedChange[]): boolean {
  return changes.some(({ weight }) => weight !== 'bookkeeping');
}

/** For a file that has only one version. */
export function wholeFileChange(kind: 'added' | 'removed'): ReportedChange {
  const text = kind === 'added' ? 'The file is new' : 'The file was deleted';
  return reported({ weight: 'behaviour', kind, place: '', text });
}

type Unmarked = Omit<ReviewedChange, 'marks'>;

function unlistedSummaries(review: Review): Unmarked[] {
  return (['appearance', 'bookkeeping'] as const).flatMap((weight) => {
    const text = review[weight];
    const isListed = review.changes.some((change) => change.weight === weight);
    return text && !isListed ? { weight, kind: 'changed', place: '', text } : [];
  });
}

function reported({ weight, kind, place, text, details = [] }: Unmarked): ReportedChange {
  return { weight, kind, member: null, place, text, details };
}

export function reportedEntry({ verb, subject, remark, lines, change }: ShortEntry): ReportedChange {
  const isRepacked =
    verb === 'changed' &&
    change?.content?.differingBytes === 0 &&
    change.before?.language === change.after?.language &&
    lines.length === 0;
  return reported({
    weight: isRepacked ? 'bookkeeping' : 'behaviour',
    kind: verb === 'added' || verb === 'removed' ? verb : 'changed',
    place: subject,
    text: remark ? `${verb}, ${remark}` : verb,
    details: lines,
  });
}
