/** The changes of a file as a list, in which each leads to its objects. */
import { summaryLine } from '../../model/comparison/report';
import type { ChangeKind, Review, ReviewedChange } from '../../previews/review';
import { MARK_STYLES } from '../../previews/scene/marks';
import { element, escapeMarkup } from '../../previews/scene/markup';
import { type DrawingPair, targetsOf } from './drawing-pair';

type Listed = Pick<ReviewedChange, 'kind' | 'place' | 'text' | 'details'> & Partial<ReviewedChange>;

export function reviewHtml(review: Review, pairs: readonly DrawingPair[]): string {
  const listOf = (weight: string): string =>
    changeListHtml(
      review.changes.filter((change) => change.weight === weight),
      pairs,
    );
  const [appearance, bookkeeping] = [summaryLine(review, 'appearance'), summaryLine(review, 'bookkeeping')];
  const summary = appearance && element('summary', {}, escapeMarkup(appearance));
  return [
    listOf('behaviour'),
    summary && element('details', {}, summary + listOf('appearance')),
    bookkeeping && noteHtml(bookkeeping),
  ].join('');
}

export function noteHtml(text: string): string {
  return element('p', { class: 'note' }, escapeMarkup(text));
}

export function changeListHtml(changes: readonly Listed[], pairs: readonly DrawingPair[] = []): string {
  const items = changes.map((change) => element('li', {}, changeHtml(change, pairs)));
  return items.length > 0 ? element('ul', {}, items.join('')) : '';
}

function changeHtml(
  { kind, place, text, details = [], marks = [] }: Listed,
  pairs: readonly DrawingPair[],
): string {
  const words =
    (place && element('span', { class: 'place' }, `${escapeMarkup(place)}: `)) + escapeMarkup(text);
  const pair = pairs.find(({ drawing }) => drawing === marks[0]?.drawing);
  const link = pair && {
    href: `#${pair.anchor}`,
    'data-targets': JSON.stringify(targetsOf({ marks }, pair)),
  };
  const lines = details.map((line) => {
    const sign = line.startsWith('+ ') ? 'added' : /^[-−] /.test(line) ? 'removed' : undefined;
    return element('div', { class: sign }, escapeMarkup(line));
  });
  const more = lines.length > 0 ? element('div', { class: 'lines' }, lines.join('')) : '';
  return signHtml(kind) + element('div', {}, (link ? element('a', link, words) : words) + more);
}

export function signHtml(kind: ChangeKind): string {
  return element('span', { class: `sign ${kind}`, role: 'img', 'aria-label': kind }, MARK_STYLES[kind].sign);
}
