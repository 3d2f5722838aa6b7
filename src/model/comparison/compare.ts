/** What became of each resource between two versions of a file. */
import { equalBytes } from '../../binary/bytes';
import type { Container, Resource } from '../../formats/contract/format';
import type { Review } from '../../previews/review';
import {
  bytesOutsideResources,
  comparedBytes,
  contentLines,
  fileFactLines,
  headerLines,
  overviewLines,
} from '../exporting/file-text';
import { withCodePage } from '../opening/open-file';
import { decodeResource } from '../resources/decoding';
import { MemberOpener, type ReadFile } from '../resources/members';
import { type ChangedLine, changedLines } from './changed-lines';
import { matchResources } from './matching';

export type ResourceChange =
  | { readonly kind: 'added'; readonly after: Resource; readonly before?: never; readonly content?: never }
  | { readonly kind: 'removed'; readonly before: Resource; readonly after?: never; readonly content?: never }
  | PairedChange;

interface PairedChange {
  /** A resource may be renamed or renumbered and have changed as well. */
  readonly kind: 'renamed' | 'renumbered' | 'changed';
  readonly before: Resource;
  readonly after: Resource;
  readonly headerLines: readonly ChangedLine[];
  /** Absent if the stored bytes are the same. */
  readonly content?: ContentChange;
}

export interface ContentChange {
  /** Empty if the bytes differ only where no decoder shows it. */
  readonly lines: readonly ChangedLine[];
  /** Of the unpacked payloads. */
  readonly oldSize: number;
  readonly newSize: number;
  readonly differingBytes: number;
  /** For a resource that holds a container on both sides. */
  readonly member?: Comparison;
}

export interface Comparison {
  /** Both with the same code page. */
  readonly before: Container;
  readonly after: Container;
  readonly isIdentical: boolean;
  readonly fileLines: readonly ChangedLine[];
  /** Only what no resource's own lines say. */
  readonly overviewLines: readonly ChangedLine[];
  readonly changes: readonly ResourceChange[];
  readonly differsOutsideResources: boolean;
  /** The new resources, each where its old one was, so that two texts line up. */
  readonly alignedResources: readonly Resource[];
  /** Worked out when it is first read. Absent if the format has none for these files. Show it through `wholeReview`. */
  readonly review?: Review;
}

/** Every other field of a resource belongs to its header. */
const NO_HEADER_FIELDS = new Set(['key', 'type', 'id', 'name', 'language', 'size', 'stored']);

export function compareFiles(before: ReadFile, after: ReadFile): Comparison {
  return compare(before, after, new MemberOpener(before.bytes.length + after.bytes.length), 0);
}

/** The bytes differ, and nothing that either file says does. */
export function differsInLayoutOnly({ isIdentical, fileLines, changes }: Comparison): boolean {
  return !isIdentical && fileLines.length === 0 && changes.length === 0;
}

function compare(oldFile: ReadFile, newFile: ReadFile, members: MemberOpener, depth: number): Comparison {
  const [before, after] = withSharedCodePage(oldFile.container, newFile.container);
  const origins = matchResources(before, after);
  const successors = new Map([...origins].map(([current, old]) => [old, current]));
  const additions = additionsByPredecessor(after.resources, origins);

  const changes: ResourceChange[] = [];
  const alignedResources: Resource[] = [];
  const addAfter = (predecessor: Resource | undefined): void => {
    for (const added of additions.get(predecessor) ?? []) {
      changes.push({ kind: 'added', after: added });
      alignedResources.push(added);
    }
  };
  addAfter(undefined);
  for (const old of before.resources) {
    const current = successors.get(old);
    if (!current) {
      changes.push({ kind: 'removed', before: old });
      continue;
    }
    const change = compareResources([before, old], [after, current], members, depth);
    if (change) changes.push(change);
    alignedResources.push(current);
    addAfter(current);
  }

  let reviewed: { review: Review | undefined } | undefined;
  return {
    before,
    after,
    isIdentical: equalBytes(oldFile.bytes, newFile.bytes),
    fileLines: changedLines(fileFactLines(before), fileFactLines(after)),
    overviewLines: overviewChanges(before, after, changes),
    changes,
    differsOutsideResources: !equalBytes(bytesOutsideResources(before), bytesOutsideResources(after)),
    alignedResources,
    get review() {
      reviewed ??= {
        review: before.format === after.format ? after.format.review?.(before, after) : undefined,
      };
      return reviewed.review;
    },
  };
}

/** A rename can change the guess, and with it the reading of every text that has not changed. */
function withSharedCodePage(before: Container, after: Container): [Container, Container] {
  if (before.format.family !== after.format.family || before.codePage === after.codePage)
    return [before, after];
  const codePage = after.format.codePageOf([...after.resources, ...before.resources]);
  return [withCodePage(before, codePage), withCodePage(after, codePage)];
}

function additionsByPredecessor(
  resources: readonly Resource[],
  origins: ReadonlyMap<Resource, Resource>,
): Map<Resource | undefined, Resource[]> {
  const additions = new Map<Resource | undefined, Resource[]>();
  let predecessor: Resource | undefined;
  for (const resource of resources) {
    if (origins.has(resource)) predecessor = resource;
    else if (!additions.get(predecessor)?.push(resource)) additions.set(predecessor, [resource]);
  }
  return additions;
}

function compareResources(
  [oldContents, before]: [Container, Resource],
  [newContents, after]: [Container, Resource],
  members: MemberOpener,
  depth: number,
): PairedChange | undefined {
  const kind = before.name !== after.name ? 'renamed' : before.id !== after.id ? 'renumbered' : 'changed';
  // A program has no place for the header that a resource has in a .res, and that is no change of the resource.
  const hasHeaders =
    oldContents.format === newContents.format || oldContents.format.family !== newContents.format.family;
  const [oldFields, newFields] = hasHeaders ? [headerFields(before), headerFields(after)] : [[], []];
  const hasSameFields = oldFields.join() === newFields.join();
  const hasSameContent = before.size === after.size && equalBytes(before.stored, after.stored);
  const hasSameKey = kind === 'changed' && before.type === after.type && before.language === after.language;
  if (hasSameKey && hasSameFields && hasSameContent) return undefined;

  const shown = hasHeaders
    ? changedLines(headerLines(oldContents, before), headerLines(newContents, after))
    : [];
  const header = shown.length > 0 ? shown : changedLines(oldFields, newFields);
  const change = { kind, before, after, headerLines: header } as const;
  if (hasSameContent) return change;

  const oldDecoded = decodeResource({ contents: oldContents }, before);
  const newDecoded = decodeResource({ contents: newContents }, after);
  const oldMember = members.open(oldContents, before, depth);
  const newMember = oldMember && members.open(newContents, after, depth);
  const member = oldMember && newMember && compare(oldMember, newMember, members, depth + 1);
  const oldBytes = comparedBytes(oldContents, before, oldDecoded);
  const newBytes = comparedBytes(newContents, after, newDecoded);
  const content = {
    lines: member ? [] : changedLines(contentLines(oldDecoded), contentLines(newDecoded)),
    oldSize: oldBytes.length,
    newSize: newBytes.length,
    differingBytes: countDifferences(oldBytes, newBytes),
    member,
  };
  return { ...change, content };
}

function countDifferences(left: Uint8Array, right: Uint8Array): number {
  let count = Math.abs(left.length - right.length);
  for (let index = Math.min(left.length, right.length); index-- > 0;)
    if (left[index] !== right[index]) count++;
  return count;
}

function headerFields(resource: Resource): string[] {
  const fields = Object.entries(resource).filter(([name]) => !NO_HEADER_FIELDS.has(name));
  return fields.map(([name, value]) => `${name}: ${String(value)}`);
}

/** The overview is made from the resources, so with the same content it has nothing to add. */
function overviewChanges(
  before: Container,
  after: Container,
  changes: readonly ResourceChange[],
): ChangedLine[] {
  if (changes.every((change) => change.before && change.after && !change.content)) return [];
  const gist = ({ sign, text }: ChangedLine): string => sign + text.trim().replace(' | ', ': ');
  const said = new Set(changes.flatMap(({ content }) => content?.lines.map(gist) ?? []));
  return changedLines(overviewLines(before), overviewLines(after)).filter((line) => !said.has(gist(line)));
}
