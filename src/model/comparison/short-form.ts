/** A comparison as a line or a few per change. */
import type { Contents, Resource } from '../../formats/contract/format';
import { indented } from '../../previews/preview-text';
import { counted, grouped } from '../../text/numbers';
import { headingOf } from '../exporting/file-text';
import { summarizeResource } from '../resources/decoding';
import type { ChangedLine } from './changed-lines';
import { type Comparison, type ContentChange, differsInLayoutOnly, type ResourceChange } from './compare';

/** Of each sign. */
const MOST_LINES = 8;
const VERB_WIDTH = 'renumbered'.length;

/** One change to a file that is compared resource by resource. */
export interface ShortEntry {
  readonly verb: ResourceChange['kind'];
  readonly subject: string;
  readonly remark?: string;
  readonly lines: readonly string[];
  /** Absent for the file as a whole. */
  readonly change?: ResourceChange;
  readonly isOverview?: boolean;
}

type Form = (comparison: Comparison) => Iterable<string[]>;

export function* shortForm(
  comparison: Comparison,
  memberForm: Form = shortForm,
  entries: Iterable<ShortEntry> = shortEntries(comparison),
): Generator<string[]> {
  if (differsInLayoutOnly(comparison)) yield [layoutRemark(comparison)];
  for (const { verb, subject, remark, lines, change } of entries) {
    const heading = `${verb.padEnd(VERB_WIDTH)} ${subject}`;
    const member = change?.content?.member;
    const memberLines = member ? [...memberForm(member)].flat() : [];
    yield [remark ? `${heading}: ${remark}` : heading, ...indented([...lines, ...memberLines])];
  }
}

/** None if only the layout differs. What changed inside a member is left to the member's own comparison. */
export function* shortEntries(comparison: Comparison): Generator<ShortEntry> {
  const { fileLines, overviewLines, changes, differsOutsideResources } = comparison;
  if (differsInLayoutOnly(comparison)) return;
  if (fileLines.length > 0 || differsOutsideResources)
    yield { verb: 'changed', subject: 'The file, outside its resources', lines: differenceLines(fileLines) };
  if (overviewLines.length > 0)
    yield { verb: 'changed', subject: 'Overview', isOverview: true, lines: differenceLines(overviewLines) };
  for (const change of changes) yield entryOf(comparison, change);
}

export function layoutRemark({ after, alignedResources, differsOutsideResources }: Comparison): string {
  if (differsOutsideResources)
    return 'The resources are the same. Only the layout or other bytes outside them differ.';
  return alignedResources.some((resource, index) => resource !== after.resources[index])
    ? 'The resources are the same. Only their order differs.'
    : 'The resources are the same. Only the layout or padding differs.';
}

/** `Dialog (5) 100 en-US`, or `Dialog (5) 100 en-US → 101 en-US`. */
export function changeSubject({ before, after }: Comparison, change: ResourceChange): string {
  if (!change.after) return headingOf(before, change.before);
  const newHeading = headingOf(after, change.after);
  const oldHeading = change.before ? headingOf(before, change.before) : newHeading;
  if (oldHeading === newHeading) return newHeading;
  const type = `${headingOf(after, { ...change.after, id: null, name: null, language: undefined })} `;
  return `${oldHeading} → ${oldHeading.startsWith(type) ? newHeading.slice(type.length) : newHeading}`;
}

function entryOf(comparison: Comparison, change: ResourceChange): ShortEntry {
  const entry = { verb: change.kind, subject: changeSubject(comparison, change), lines: [], change };
  if (change.kind === 'added') return { ...entry, remark: summaryOf(comparison.after, change.after) };
  if (change.kind === 'removed') return { ...entry, remark: summaryOf(comparison.before, change.before) };
  const { headerLines, content } = change;
  const lines = [...differenceLines(headerLines), ...differenceLines(content?.lines ?? [])];
  return { ...entry, remark: content && bytesRemark(content), lines };
}

function summaryOf(contents: Contents, resource: Resource): string {
  return summarizeResource({ contents }, resource).label || counted(resource.size, 'byte');
}

/** For a change that no decoder shows. */
function bytesRemark({ lines, oldSize, newSize, differingBytes, member }: ContentChange): string | undefined {
  if (differingBytes === 0) return 'the same content, packed differently';
  if (member || lines.length > 0) return undefined;
  const size = counted(newSize, 'byte');
  if (oldSize !== newSize) return `${grouped(oldSize)} → ${size}`;
  return `${grouped(differingBytes)} of ${size} ${differingBytes === 1 ? 'differs' : 'differ'}`;
}

function differenceLines(changed: readonly ChangedLine[]): string[] {
  const lines: string[] = [];
  const counts = { '-': 0, '+': 0 };
  const said = new Set<string | undefined>([undefined]);
  let omitted = 0;
  for (const { sign, text, parent } of changed) {
    if (++counts[sign] > MOST_LINES) {
      omitted++;
      continue;
    }
    if (!said.has(parent)) lines.push(`  ${parent}`);
    said.add(parent).add(text);
    lines.push(`${sign} ${text}`);
  }
  return omitted > 0 ? [...lines, `… and ${counted(omitted, 'more line')}`] : lines;
}
