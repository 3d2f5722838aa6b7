/** What `resfile diff --html` writes: a section for the file, and one for each member of a library that changed. */
import type { Contents, Resource } from '../../formats/contract/format';
import { compareFiles, type Comparison } from '../../model/comparison/compare';
import { foldedEntries } from '../../model/comparison/library-entries';
import { changedPictures, type PictureChange } from '../../model/comparison/pictures';
import {
  reportedChanges,
  reportedEntry,
  reviewOrResourceChanges,
  wholeFileChange,
} from '../../model/comparison/report';
import type { ShortEntry } from '../../model/comparison/short-form';
import { changedMembers, changeLine, wholeReview } from '../../model/comparison/whole-review';
import { changedIcons, drawingsIn } from '../../model/drawings/compared-drawings';
import { MemberOpener, type ReadFile } from '../../model/resources/members';
import type { ChangeKind, Review } from '../../previews/review';
import { MARK_STYLES } from '../../previews/scene/marks';
import { element, escapeMarkup } from '../../previews/scene/markup';
import { dataAddressOf } from '../../previews/scene/to-svg';
import { changeListHtml, noteHtml, reviewHtml, signHtml } from './change-list';
import { COMPARISON_SCRIPT, COMPARISON_STYLE } from './comparison-assets';
import { type Callers, drawingPairs, VERSION_TITLES } from './drawing-pair';
import { FIGURE_SCRIPT, FIGURE_STYLE } from './figure';
import { pageHtml } from './page-shell';

export interface ComparedFiles {
  readonly title: string;
  /** The file beside which subVIs are looked for. */
  readonly place: string | undefined;
  readonly before: ReadFile | undefined;
  readonly after: ReadFile | undefined;
  /** Absent for a new or deleted file. */
  readonly comparison: Comparison | undefined;
}

/** These keep the page within what a browser opens readily. */
const MOST_DRAWN_MEMBERS = 40;
const MOST_PICTURES = 200;
/** Smaller pictures are enlarged, by a whole factor. */
const PICTURE_SIZE = 96;

export async function comparisonPage(files: ComparedFiles): Promise<string> {
  return pageHtml({
    title: files.title,
    body: await bodyOf(files),
    style: FIGURE_STYLE + COMPARISON_STYLE,
    script: FIGURE_SCRIPT + COMPARISON_SCRIPT,
  });
}

async function bodyOf({ place, before, after, comparison }: ComparedFiles): Promise<string> {
  const present = after ?? before;
  if (!present || comparison?.isIdentical) return noteHtml('The two files are the same.');
  const size = (before?.bytes.length ?? 0) + (after?.bytes.length ?? 0);
  const callerOf = (contents: Contents | undefined): Callers['after'] => contents && { contents, place };
  const callers = {
    before: callerOf(comparison?.before ?? before?.container),
    after: callerOf(comparison?.after ?? after?.container),
  };
  if (comparison) {
    const review = wholeReview(comparison);
    return review ? reviewSection(callers, review, 'file') : resourceSections(comparison, place, size);
  }
  const change = { ...wholeFileChange(after ? 'added' : 'removed'), marks: [] };
  if (drawingsIn(present.container).length > 0) return reviewSection(callers, { changes: [change] }, 'file');
  const empty = { bytes: new Uint8Array(), container: { ...present.container, resources: [] } };
  return (
    noteHtml(`${change.text}.`) +
    (await resourceSections(compareFiles(before ?? empty, after ?? empty), place, size))
  );
}

async function reviewSection(
  callers: Callers,
  review: Review,
  prefix: string,
  heading = '',
): Promise<string> {
  const pairs = await drawingPairs(callers, review.changes, prefix);
  const hasMarks = review.changes.some(
    ({ weight, marks }) => weight === 'behaviour' && marks.some((mark) => mark.before ?? mark.after),
  );
  const list = element('div', { class: 'changes' }, reviewHtml(review, pairs));
  const top = element('header', {}, heading + list + (pairs.length > 0 ? toolsHtml(hasMarks) : ''));
  return element(
    'section',
    { id: prefix },
    top + picturesHtml(iconChanges(callers)) + pairs.map(({ html }) => html).join(''),
  );
}

function toolsHtml(hasMarks: boolean): string {
  const kinds = hasMarks ? (Object.keys(MARK_STYLES) as ChangeKind[]) : [];
  const legend = kinds.map((kind) =>
    element('span', { class: `key ${kind}` }, `${MARK_STYLES[kind].sign} ${kind}`),
  );
  const fit = element('label', {}, `${element('input', { type: 'checkbox' })} Fit to width`);
  return element('div', { class: 'tools' }, legend.join('') + fit);
}

function iconChanges({ before, after }: Callers): PictureChange[] {
  const icons = changedIcons(before?.contents, after?.contents);
  return icons ? [{ subject: 'Icon', ...icons }] : [];
}

/** What happened to the member in its library, unless that says no more than the changes inside it, and then those. */
function memberReview(entry: ShortEntry, inner: Comparison | undefined): Review {
  const within = inner && reviewOrResourceChanges(inner);
  const isAllWithin = inner && !inner.isIdentical && entry.verb === 'changed' && entry.lines.length === 0;
  const own = isAllWithin ? [] : [{ ...reportedEntry(entry), marks: [] }];
  return { ...within, changes: [...own, ...(within?.changes ?? [])] };
}

async function resourceSections(
  comparison: Comparison,
  place: string | undefined,
  size: number,
): Promise<string> {
  const opener = new MemberOpener(size);
  const callerOf = (library: Contents, resource: Resource | undefined): Callers['after'] => {
    const contents = resource && opener.open(library, resource, 0)?.container;
    return contents && { contents, library, place };
  };
  const members = new Map(changedMembers(comparison).map((member) => [member.change, member]));
  const { entries, bookkeeping } = foldedEntries(comparison);
  if (entries.length === 0) return changeListHtml(reportedChanges(comparison));
  const [links, sections]: [string[], string[]] = [[], []];
  for (const entry of entries) {
    const member = entry.change && members.get(entry.change);
    if (!member) continue;
    const { name, change, comparison: inner } = member;
    const { kind } = reportedEntry(entry);
    const review = memberReview(entry, inner);
    const isWorthDrawing = inner
      ? review.changes.some(({ weight }) => weight !== 'bookkeeping')
      : kind !== 'changed';
    const isDrawn = isWorthDrawing && sections.length < MOST_DRAWN_MEMBERS;
    const prefix = `member${links.length}`;
    if (isDrawn) {
      const callers = {
        before: callerOf(comparison.before, change.before),
        after: callerOf(comparison.after, change.after),
      };
      sections.push(await reviewSection(callers, review, prefix, element('h2', {}, escapeMarkup(name))));
    }
    const title = isDrawn ? element('a', { href: `#${prefix}` }, escapeMarkup(name)) : escapeMarkup(name);
    links.push(
      element('li', {}, signHtml(kind) + element('div', {}, title + (isDrawn ? '' : reviewHtml(review, [])))),
    );
  }
  const others = entries.filter(({ change }) => !change || !members.has(change));
  const pictures = changedPictures({ ...comparison, changes: others.flatMap(({ change }) => change ?? []) });
  return [
    links.length > 0 ? element('ul', {}, links.join('')) : '',
    changeListHtml(others.map(reportedEntry)),
    bookkeeping && noteHtml(`Bookkeeping: ${bookkeeping}`),
    picturesHtml(pictures),
    ...sections,
  ].join('');
}

function picturesHtml(changes: Iterable<PictureChange>): string {
  const cards: string[] = [];
  let note = '';
  for (const change of changes) {
    if (cards.length === MOST_PICTURES) {
      note = noteHtml(`Only the first ${MOST_PICTURES} pictures are shown.`);
      break;
    }
    const sides = (['before', 'after'] as const).map((version) => {
      const [picture, title] = [change[version], VERSION_TITLES[version]];
      if (!picture) return '';
      const width =
        picture.width * Math.max(1, Math.floor(PICTURE_SIZE / Math.max(picture.width, picture.height, 1)));
      const alt = changeLine({ place: title, text: change.subject });
      return element(
        'div',
        {},
        element('img', { src: dataAddressOf(picture), width, alt }) + noteHtml(title),
      );
    });
    cards.push(
      element(
        'div',
        {},
        element('h3', {}, escapeMarkup(change.subject)) + element('div', {}, sides.join('')),
      ),
    );
  }
  return cards.length > 0 ? element('div', { class: 'pictures' }, cards.join('')) + note : '';
}
