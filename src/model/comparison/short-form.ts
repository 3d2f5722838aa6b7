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

export function* shortForm(comparison: Comparison): Generator<string[]> {
  const { fileLines, overviewLines, changes, differsOutsideResources } = comparison;
  if (differsInLayoutOnly(comparison)) {
    yield [layoutRemark(comparison)];
    return;
  }
  if (fileLines.length > 0 || differsOutsideResources)
    yield [entry('changed', 'The file, outside its resources'), ...differenceLines(fileLines)];
  if (overviewLines.length > 0) yield [entry('changed', 'Overview'), ...differenceLines(overviewLines)];
  for (const change of changes) yield changeLines(comparison, change);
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

function changeLines(comparison: Comparison, change: ResourceChange): string[] {
  const heading = entry(change.kind, changeSubject(comparison, change));
  if (change.kind === 'added') return [`${heading}: ${summaryOf(comparison.after, change.after)}`];
  if (change.kind === 'removed') return [`${heading}: ${summaryOf(comparison.before, change.before)}`];
  const { headerLines, content } = change;
  const remark = content && bytesRemark(content);
  return [
    remark ? `${heading}: ${remark}` : heading,
    ...differenceLines(headerLines),
    ...differenceLines(content?.lines ?? []),
    ...indented(content?.member ? [...shortForm(content.member)].flat() : []),
  ];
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
  return indented(omitted > 0 ? [...lines, `… and ${counted(omitted, 'more line')}`] : lines);
}

function entry(verb: string, subject: string): string {
  return `${verb.padEnd(VERB_WIDTH)} ${subject}`;
}
