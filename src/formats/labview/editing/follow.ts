/** A library's member moves as one, whichever of its resources the user took hold of. */
import { concatBytes, equalBytes } from '../../../binary/bytes';
import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import { decodeText } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import type { Change } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { withStored } from '../../shared/replace-stored';
import { findResource } from '../../shared/resources-by-type';
import type { LabviewResource } from '../container/layout';
import { withFileFacts, withMembersChanged } from '../library/directory-patch';
import { inspectMember, type MemberFile } from '../library/member-file';
import {
  CONTROL_PALETTE,
  isMemberFile,
  memberAt,
  memberOf,
  RESERVED_IDS,
  VI_PALETTE,
} from '../library/members';
import { paletteWithMembersChanged, readPalette } from '../library/palette-patch';
import { pascalName } from './pascal-name';

type Changes = readonly Change<LabviewResource>[];
type Library = Contents<LabviewResource>;

export function follow(changes: Changes, contents: Library): LabviewResource[] | Refusal {
  const memberChanges = changesOfMembers(changes, contents);
  if (memberChanges instanceof Refusal) return memberChanges;
  if (memberChanges.length === 0) return [];
  const reason = refuseMembers(memberChanges, contents);
  if (reason) return new Refusal(reason);
  const lists = listsWith(memberChanges, contents);
  if (lists instanceof Refusal) return lists;

  const outcomes = new Map(changes.flatMap(({ before, after }) => (before ? [[before.key, after]] : [])));
  const outcomeOf = (resource: LabviewResource): LabviewResource | undefined =>
    outcomes.has(resource.key) ? outcomes.get(resource.key) : resource;
  const moved = memberChanges.flatMap(({ before, after }) => {
    if (!before || !after) return [];
    const siblings = memberAt(contents, before.id)!.siblings.flatMap((sibling) => outcomeOf(sibling) ?? []);
    return [after, ...siblings.map((sibling) => movedWith(sibling, before, after))];
  });
  const present = new Set(contents.resources);
  const patchedLists = lists.flatMap((list) => {
    const own = outcomeOf(list);
    return own && !present.has(list) ? { ...list, id: own.id, name: own.name } : [];
  });
  return [...moved.filter((resource) => !present.has(resource)), ...patchedLists];
}

/** What becomes of each member's file. */
function changesOfMembers(changes: Changes, contents: Library): Change<LabviewResource>[] | Refusal {
  const added = changes.filter(({ before, after }) => !before && isMemberFile(after!));
  const outcomes = new Map<LabviewResource, LabviewResource | undefined>();
  for (const { before, after } of changes) {
    if (before && memberOf(contents, before)?.file === before) outcomes.set(before, after);
  }
  for (const { before, after } of changes) {
    const file = before && after && !isMemberFile(before) ? memberOf(contents, before)?.file : undefined;
    const outcome = file && (outcomes.has(file) ? outcomes.get(file) : file);
    if (!before || !after || !file || !outcome) continue;
    const id = after.id === before.id ? outcome.id : after.id;
    // A sibling that gains a name or loses it says nothing about the member's.
    const isRenamed = before.name === file.name && after.name !== null && after.name !== before.name;
    const name = isRenamed ? after.name : outcome.name;
    if (
      (outcome.id !== file.id && outcome.id !== id) ||
      (outcome.name !== file.name && outcome.name !== name)
    ) {
      return new Refusal(
        `All the resources of the member ${quoted(file, contents)} must have one id and one name.`,
      );
    }
    if (id !== outcome.id || name !== outcome.name) outcomes.set(file, { ...outcome, id, name });
  }
  return [...Array.from(outcomes, ([before, after]) => ({ before, after })), ...added];
}

function refuseMembers(changes: Changes, contents: Library): string | undefined {
  const leaving = new Set(changes.map(({ before }) => before));
  const staying = contents.resources.filter((resource) => isMemberFile(resource) && !leaving.has(resource));
  // Libraries are unpacked into folders, most of which ignore the letter case.
  const nameKey = (member: LabviewResource): string => quoted(member, contents).toLowerCase();
  const byId = new Map(staying.map((member) => [member.id, member]));
  const names = new Set(staying.map(nameKey));
  for (const { before, after } of changes) {
    if (!after) continue;
    const holder = byId.get(after.id);
    if (after.id !== before?.id && RESERVED_IDS.includes(after.id)) {
      return 'A member cannot have the id 0, -1 or -2, which a library keeps for its directory and its palettes.';
    }
    if (after.id !== before?.id && holder)
      return `The member ${quoted(holder, contents)} has the id ${after.id}.`;
    if (after.name !== before?.name && after.name === null)
      return 'A member needs a name, which is its file name.';
    if (after.name !== before?.name && names.has(nameKey(after))) {
      return `The library already has a member named ${quoted(after, contents)}.`;
    }
    byId.set(after.id, after);
    names.add(nameKey(after));
  }
  return undefined;
}

/** The directory and the palettes. */
function listsWith(changes: Changes, contents: Library): LabviewResource[] | Refusal {
  const directory = findResource(contents, 'ADir');
  if (!directory) return [];
  const patched = attempt(() => withMembersChanged(directory, changes, contents.codePage));
  if (patched instanceof FormatError) {
    return new Refusal(`The library's directory cannot be updated, because ${patched.message}.`);
  }
  const lists = [patched];
  for (const id of [VI_PALETTE, CONTROL_PALETTE]) {
    const palette = readPalette(contents, id);
    const halves = palette ? paletteWithMembersChanged(palette, changes) : [];
    if (halves instanceof Refusal) return halves;
    lists.push(...halves);
  }
  return lists;
}

/** A member's STR# is a list of one string, its name. */
function movedWith(
  sibling: LabviewResource,
  before: LabviewResource,
  after: LabviewResource,
): LabviewResource {
  const listOf = ({ name }: LabviewResource): Uint8Array =>
    concatBytes([Uint8Array.of(0, 1), pascalName(name)]);
  const holdsName = sibling.type === 'STR#' && equalBytes(sibling.stored, listOf(before));
  const patched = holdsName ? withStored(sibling, listOf(after)) : sibling;
  const name = sibling.name === before.name ? after.name : sibling.name;
  return name === sibling.name && after.id === sibling.id ? patched : { ...patched, id: after.id, name };
}

function quoted({ name }: LabviewResource, { codePage }: Library): string {
  return `“${decodeText(stringToBytes(name ?? ''), codePage)}”`;
}

/** The directory repeats a member's kind and version, and its siblings its icons and texts. */
export function followContent(renewed: readonly LabviewResource[], result: Library): LabviewResource[] {
  const files = new Map<number, MemberFile>();
  for (const member of renewed.filter(isMemberFile)) {
    const file = inspectMember(member);
    if (file) files.set(member.id, file);
  }
  const directory = files.size > 0 ? findResource(result, 'ADir') : undefined;
  if (!directory) return [];
  const copies = [...files].flatMap(([id, { repeated }]) =>
    memberAt(result, id)!.siblings.map((sibling) =>
      withStored(sibling, repeated.find(({ type }) => type === sibling.type)?.stored ?? sibling.stored),
    ),
  );
  const present = new Set(result.resources);
  const patched = unlessFaulty(() => withFileFacts(directory, files, result.codePage)) ?? directory;
  return [patched, ...copies].filter((resource) => !present.has(resource));
}
