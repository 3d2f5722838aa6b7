/** What the parts of a review have in common. */
import { labelFrom } from '../../../previews/decoded';
import type { ChangeKind, ChangeMark, ReviewedChange } from '../../../previews/review';
import { counted } from '../../../text/numbers';

export const NOT_DECODED = 'in a way that cannot be decoded';
const MOST_DETAILS = 8;
const LONGEST_COMMON_START = 60;
/** In characters before the first that differs. */
const CONTEXT = 20;

export function behaviour(
  place: string,
  text: string,
  marks: readonly ChangeMark[] = [],
  kind: ChangeKind = 'changed',
): ReviewedChange {
  return { weight: 'behaviour', kind, place, text, marks };
}

export function appearance(text: string): ReviewedChange {
  return { weight: 'appearance', kind: 'changed', place: '', text, marks: [] };
}

/** `subject` is a noun that commas can join to others. */
export function bookkeeping(subject: string): ReviewedChange {
  return { weight: 'bookkeeping', kind: 'changed', place: '', text: subject, marks: [] };
}

export function withDetails(change: ReviewedChange, lines: readonly string[]): ReviewedChange {
  if (lines.length === 0) return change;
  if (lines.length <= MOST_DETAILS) return { ...change, details: lines };
  const shown = lines.slice(0, MOST_DETAILS - 1);
  return { ...change, details: [...shown, `and ${counted(lines.length - shown.length, 'more line')}`] };
}

export function quoted(text: string): string {
  return `"${labelFrom(text)}"`;
}

/** Two texts, from shortly before where they part, so that cutting them short does not make them look alike. */
export function fromTo(before: string, after: string): string {
  const common = commonStartLength(before, after);
  const shown = (text: string): string =>
    labelFrom(common > LONGEST_COMMON_START ? `…${text.slice(common - CONTEXT)}` : text);
  return `${shown(before)} → ${shown(after)}`;
}

export function kindOfChange(wasThere: boolean, isThere: boolean): ChangeKind {
  if (wasThere === isThere) return 'changed';
  return isThere ? 'added' : 'removed';
}

export function commonStartLength(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}
