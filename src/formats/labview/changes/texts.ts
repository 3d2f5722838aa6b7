import { diffArrays } from 'diff';
import { shortened, trimmedLines } from '../../../previews/preview-text';
import type { ChangeMark, ReviewedChange } from '../../../previews/review';
import type { Pair } from './versions';
import { behaviour, commonStartLength, fromTo, kindOfChange, quoted, withDetails } from './wording';

const LONGEST_INLINE = 60;
const LONGEST_LINE = 240;
const LEAD = 40;
const LONGEST_EXACT_DIFFERENCE = 200;

/** A short text is given in the line, and of a long one the lines that changed. `subject` may be empty. */
export function textChanges(
  place: string,
  subject: string,
  [before, after]: Pair<string>,
  marks: readonly ChangeMark[] = [],
): ReviewedChange[] {
  if (before === after) return [];
  const kind = kindOfChange(before !== '', after !== '');
  // An object whose text comes or goes is itself only changed.
  const say = (text: string): ReviewedChange =>
    behaviour(place, `${subject} ${text}`.trim(), marks, marks.length > 0 ? 'changed' : kind);
  const lines = changedLines(trimmedLines(before), trimmedLines(after));
  if (lines.length === 0) return [say('changed in its spacing only')];
  if ([before, after].some((text) => text.length > LONGEST_INLINE || /[\r\n]/.test(text)))
    return [withDetails(say(kind), lines)];
  return [
    say(kind === 'changed' ? fromTo(`"${before}"`, `"${after}"`) : `${quoted(before || after)} ${kind}`),
  ];
}

function changedLines(before: string[], after: string[]): string[] {
  const parts = diffArrays(before, after, { maxEditLength: LONGEST_EXACT_DIFFERENCE });
  const removed = parts?.flatMap((part) => (part.removed ? part.value : [])) ?? before;
  const added = parts?.flatMap((part) => (part.added ? part.value : [])) ?? after;
  return [
    ...removed.map((line, at) => `- ${excerpt(line, added[at])}`),
    ...added.map((line, at) => `+ ${excerpt(line, removed[at])}`),
  ];
}

/** A paragraph is one line, so a long one is shown from near where it parts from the other. */
function excerpt(line: string, other = ''): string {
  const common = commonStartLength(line, other);
  const isLong = Math.max(line.length, other.length) > LONGEST_LINE;
  const rest = isLong && common > LEAD ? `…${line.slice(common - LEAD)}` : line;
  return shortened(rest, LONGEST_LINE);
}
