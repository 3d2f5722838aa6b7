/** What a side-by-side review shows: the compared file, or each member of a library that changed. */
import { attempt, FormatError } from '../../binary/format-error';
import type { Contents } from '../../formats/contract/format';
import type { Comparison, ResourceChange } from '../../model/comparison/compare';
import { foldedEntries } from '../../model/comparison/library-entries';
import { reportedEntry, reviewOrResourceChanges } from '../../model/comparison/report';
import type { ShortEntry } from '../../model/comparison/short-form';
import type { Side } from '../../model/comparison/texts';
import { changedMembers, marksIn } from '../../model/comparison/whole-review';
import { changedIcons, drawingsIn } from '../../model/drawings/compared-drawings';
import { isOpened, openFile, withCodePage } from '../../model/opening/open-file';
import { MemberOpener } from '../../model/resources/members';
import type { ChangeKind, Review, ReviewedChange } from '../../previews/review';
import type { DrawingInfo, Scene } from '../../previews/scene/scene';
import { type Both, both, type ReviewedFile, VERSIONS } from '../../protocol/review-messages';
import type { CodePage } from '../../text/code-pages';
import type { Snapshot } from './live-comparison';

/** A version of a file, or why there is none. */
type Drawable = Contents | string;

export interface FileUnderReview {
  readonly versions: Both<Drawable>;
  readonly library?: Comparison;
  readonly list: () => ReviewedFile;
}

const AGES = { before: 'old', after: 'new' };

/** None if nothing that changed has a drawing. */
export function filesUnderReview({ comparison, inputs }: Snapshot): FileUnderReview[] {
  const sides = { before: inputs.sides[0], after: inputs.sides[1] };
  const versions = both((version) => comparison?.[version] ?? opened(sides[version], inputs.codePage));
  if (drawingsOf(versions).length > 0) {
    const review = (): Review => (comparison ? reviewOf(comparison) : reviewOfUnread(versions));
    return [{ versions, list: () => listed('', 'changed', versions, review()) }];
  }
  const members = comparison
    ? membersOf(comparison, sides.before.bytes.length + sides.after.bytes.length)
    : [];
  return members.some((member) => drawingsOf(member.versions).length > 0) ? members : [];
}

export function sceneOrAbsence(version: Drawable, id: string): Scene | string {
  if (typeof version === 'string') return version;
  const { drawings } = version.format;
  const info = drawingsIn(version).find((candidate) => candidate.id === id);
  if (!drawings || !info) return 'This version has no such drawing.';
  const scene = info.absence ?? attempt(() => drawings.draw(version, id));
  return scene instanceof FormatError ? `This cannot be drawn, because ${scene.message}.` : scene;
}

function opened({ bytes, failure }: Side, codePage: CodePage | undefined): Drawable {
  const result = failure ?? openFile(bytes);
  return isOpened(result)
    ? withCodePage(result.container, codePage)
    : `${result.headline}\n${result.explanation}`;
}

function membersOf(library: Comparison, size: number): FileUnderReview[] {
  const opener = new MemberOpener(size);
  const members = changedMembers(library);
  if (members.length === 0) return [];
  const { entries } = foldedEntries(library);
  const entryOf = new Map(entries.map((entry) => [entry.change, entry]));
  const files = members.map(({ name, change, comparison }): FileUnderReview => {
    const versions = both((version): Drawable => {
      const resource = change[version];
      if (!resource) return `It is not in the ${AGES[version]} library.`;
      const contents = comparison?.[version] ?? opener.open(library[version], resource, 0)?.container;
      return contents ?? 'This member cannot be opened.';
    });
    const list = (): ReviewedFile => {
      const review = comparison && reviewOf(comparison);
      const entry = entryOf.get(change);
      const isAllWithin = review && entry?.verb === 'changed' && entry.lines.length === 0;
      const own = entry && !isAllWithin ? [entryChange(entry)] : [];
      const changes = [...own, ...(review?.changes ?? [])];
      return listed(name, kindOf(change), versions, { ...review, changes });
    };
    return { versions, library, list };
  });
  const ofMembers = new Set(members.map(({ change }) => change));
  const changes = entries.filter(({ change }) => !change || !ofMembers.has(change)).map(entryChange);
  if (changes.length === 0) return files;
  const versions = both((version) => library[version]);
  return [...files, { versions, list: () => listed('The library itself', 'changed', versions, { changes }) }];
}

function reviewOf(comparison: Comparison): Review {
  if (comparison.isIdentical) return { changes: [], bookkeeping: 'The two versions are identical' };
  return reviewOrResourceChanges(comparison);
}

function reviewOfUnread(versions: Both<Drawable>): Review {
  const changes = VERSIONS.flatMap((version): ReviewedChange[] => {
    const absence = versions[version];
    if (typeof absence !== 'string') return [];
    const text = `there is no ${AGES[version]} version to compare with`;
    return [{ weight: 'behaviour', kind: 'changed', place: absence.split('\n')[0]!, text, marks: [] }];
  });
  return { changes };
}

function entryChange(entry: ShortEntry): ReviewedChange {
  return { ...reportedEntry(entry), marks: [] };
}

function kindOf({ kind }: ResourceChange): ChangeKind {
  return kind === 'added' || kind === 'removed' ? kind : 'changed';
}

function listed(name: string, kind: ChangeKind, versions: Both<Drawable>, review: Review): ReviewedFile {
  const behaviour = review.changes.filter(({ weight }) => weight === 'behaviour');
  const changes = review.changes.filter(({ weight }) => weight === 'appearance');
  const { before, after } = both((version) => readable(versions[version]));
  return {
    name,
    kind,
    behaviour,
    appearance: review.appearance === undefined ? undefined : { summary: review.appearance, changes },
    remark:
      review.bookkeeping ??
      (review.changes.every(({ weight }) => weight === 'bookkeeping') ? review.changes[0]?.text : undefined),
    drawings: drawingsOf(versions).map(({ id, title }) => ({
      id,
      title,
      marks: both((version) => [...marksIn(behaviour, id, version)]),
    })),
    icons: before && after && changedIcons(before, after),
  };
}

function drawingsOf({ before, after }: Both<Drawable>): DrawingInfo[] {
  return [
    ...new Map(
      [after, before]
        .map(readable)
        .flatMap(drawingsIn)
        .map((info) => [info.id, info]),
    ).values(),
  ];
}

function readable(version: Drawable): Contents | undefined {
  return typeof version === 'string' ? undefined : version;
}
