import type { Change } from '../../formats/contract/editing';
import type { Container, Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { CODE_PAGES } from '../../text/code-pages';
import { counted } from '../../text/numbers';
import { placesOfKeys, resourcesWithKeys } from '../resources/by-key';
import { describeResource } from '../resources/naming';
import { refuseSigned } from './consent';

/** A user's action with all that follows from it. */
export interface Edited {
  /** The very container that was given, if nothing changed. */
  readonly container: Container;
  /** The resources that the user changed or added, as they are now. */
  readonly subjects: readonly Resource[];
  /** Other resources that changed so as to keep the file working. */
  readonly followed: readonly Resource[];
  /** What the edit may break that could not be followed. */
  readonly cautions: readonly string[];
  /** Those of the cautions that say what a conversion loses. The editor asks before it makes such an edit. */
  readonly losses?: readonly string[];
  /** What was done that the user may not have expected, and that breaks nothing. */
  readonly notes?: readonly string[];
}

export interface EditOptions {
  /** Leave references as they are. */
  readonly alone?: boolean;
}

export function unedited(container: Container): Edited {
  return { container, subjects: [], followed: [], cautions: [] };
}

/** For an edit of one resource whose other changes only keep up with it. */
export function withOnlySubject(edited: Edited, subject: Resource): Edited {
  const isSubject = ({ key }: Resource): boolean => key === subject.key;
  const followed = [...edited.subjects.filter((each) => !isSubject(each)), ...edited.followed];
  return { ...edited, subjects: edited.subjects.filter(isSubject), followed };
}

/** The one way in which a list of resources changes: it follows references, and checks the result. */
export function applyChanges(
  container: Container,
  changes: readonly Change[],
  { alone }: EditOptions = {},
): Edited | Refusal {
  if (changes.length === 0) return unedited(container);
  const { format, resources: before } = container;
  const { editing, hazards } = format;
  const moves = changes.filter(changesIdentity);
  const consequences = (alone || moves.length === 0 ? undefined : editing?.follow?.(moves, container)) ?? [];
  if (consequences instanceof Refusal) return consequences;

  const outcomes = new Map(changes.map((change) => [keyOf(change), change.after]));
  const subjectKeys = new Set(outcomes.keys());
  // `follow` saw only the changes of identity, so its results must not undo a deletion or a new payload.
  const finalKeys = new Set(
    changes
      .filter((change) => !change.after || (!changesIdentity(change) && changesPayload(change)))
      .map(keyOf),
  );
  const added = changes.flatMap((change) => (change.before ? [] : change.after!));
  for (const resource of consequences) if (!finalKeys.has(resource.key)) outcomes.set(resource.key, resource);
  const applied = (): Resource[] => withOutcomes(before.concat(added), outcomes);

  let resources = applied();
  const renewed = alone ? [] : changes.filter(changesPayload).map((change) => outcomes.get(keyOf(change))!);
  const refreshed =
    (renewed.length > 0 ? editing?.followContent?.(renewed, { ...container, resources }) : undefined) ?? [];
  for (const resource of refreshed) outcomes.set(resource.key, resource);
  if (refreshed.length > 0) resources = applied();

  const arranged = (): Container => ({
    ...container,
    resources: format.arrange?.(resources, before) ?? resources,
  });
  let result = arranged();
  const mended = hazards?.mend(changes, result) ?? [];
  if (mended instanceof Refusal) return mended;
  if (mended.length > 0) {
    for (const resource of mended) outcomes.set(resource.key, resource);
    resources = applied();
    result = arranged();
  }

  const reason =
    refuseIdentities(container, result, outcomes) ??
    editing?.refuseResult?.(result, changes) ??
    hazards?.refuse(result);
  // The signature comes last, so that nobody gives it up for an edit that is then refused.
  const refusal = reason ? new Refusal(reason) : refuseSigned(container);
  if (refusal) return refusal;
  const survivors = [...outcomes.values()].filter((resource) => resource !== undefined);
  return {
    container: result,
    subjects: survivors.filter(({ key }) => subjectKeys.has(key)),
    followed: survivors.filter(({ key }) => !subjectKeys.has(key)),
    cautions: [
      ...new Set(moves.flatMap((change) => editing?.caution?.(change, container, result) ?? [])),
      ...codePageCautions(result, moves),
      ...(hazards?.cautions(changes, container, result) ?? []),
    ],
  };
}

/** Changes the list that it is given. */
function withOutcomes(
  resources: Resource[],
  outcomes: ReadonlyMap<number, Resource | undefined>,
): Resource[] {
  const deleted = new Set<Resource>();
  for (const place of placesOfKeys(resources, outcomes)) {
    const outcome = outcomes.get(resources[place]!.key);
    if (outcome) resources[place] = outcome;
    else deleted.add(resources[place]!);
  }
  return deleted.size > 0 ? resources.filter((resource) => !deleted.has(resource)) : resources;
}

/** `Icon group MAINICON and Dialog 100`. */
export function describeSeveral(contents: Contents, resources: readonly Resource[]): string {
  const MOST_NAMED = 3;
  const names = resources.slice(0, MOST_NAMED).map((resource) => describeResource(contents, resource));
  if (resources.length > MOST_NAMED) names.push(counted(resources.length - MOST_NAMED, 'other'));
  const last = names.pop() ?? '';
  return names.length > 0 ? `${names.join(', ')} and ${last}` : last;
}

/** What must differ between any two resources of a file. */
export function uniqueKeyOf({ format }: Contents, { type, id, name, language }: Resource): string {
  const typeKey = format.ids.uniqueAcrossTypes ? '' : typeof type === 'number' ? type : `"${type}`;
  return `${typeKey}\0${language ?? ''}\0${id ?? `"${name ?? ''}`}`;
}

/** The code page is guessed from the names, among other things, so a new one may be misread when the file is next opened. */
function codePageCautions({ format, codePage, resources }: Contents, moves: readonly Change[]): string[] {
  const hasNewName = moves.some(
    ({ before, after }) => after?.name !== before?.name && /\P{ASCII}/u.test(after?.name ?? ''),
  );
  const guess = format.codePageIsGuessed && hasNewName ? format.codePageOf(resources) : codePage;
  return guess === codePage
    ? []
    : [
        `The name is stored as ${CODE_PAGES[codePage]}. Unless that is chosen, the file will be read as ${CODE_PAGES[guess]}.`,
      ];
}

function keyOf({ before, after }: Change): number {
  return (before ?? after)!.key;
}

/** Adding and deleting count too. */
function changesIdentity({ before, after }: Change): boolean {
  return (
    !before ||
    !after ||
    before.id !== after.id ||
    before.language !== after.language ||
    before.name !== after.name
  );
}

/** Whether a payload is added or replaced. */
function changesPayload({ before, after }: Change): boolean {
  return after !== undefined && after.stored !== before?.stored;
}

function refuseIdentities(
  { format, resources }: Contents,
  result: Contents,
  outcomes: ReadonlyMap<number, Resource | undefined>,
): string | undefined {
  const originals = new Map(
    resourcesWithKeys(resources, outcomes).map((resource) => [resource.key, resource]),
  );
  const rekeyed: Resource[] = [];
  for (const [key, after] of outcomes) {
    const before = originals.get(key);
    if (!after || !changesIdentity({ before, after })) continue;
    const reason = format.refuse?.(after);
    if (reason) return reason;
    // A duplicate that the file came with does not stand in the way of a rename.
    if (!before || uniqueKeyOf(result, before) !== uniqueKeyOf(result, after)) rekeyed.push(after);
  }
  return rekeyed.length > 0 ? refuseDuplicates(result, rekeyed) : undefined;
}

function refuseDuplicates(contents: Contents, moved: readonly Resource[]): string | undefined {
  const keys = new Map(moved.map((resource) => [uniqueKeyOf(contents, resource), resource.key]));
  const identifiers = new Set(moved.map(({ id, name }) => id ?? name));
  const twin = contents.resources.find(
    (other) =>
      identifiers.has(other.id ?? other.name) &&
      (keys.get(uniqueKeyOf(contents, other)) ?? other.key) !== other.key,
  );
  return (
    twin &&
    `${describeResource(contents, twin)} already exists${twin.language === undefined ? '' : ' in this language'}.`
  );
}
