import { counted } from '../binary/numbers';
import type { Change } from '../formats/editing';
import type { Container, Contents, Resource } from '../formats/format';
import { Refusal } from '../formats/refusal';
import { describeResource } from './naming';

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
}

export interface EditOptions {
  /** Leave references as they are. */
  readonly alone?: boolean;
}

export function unedited(container: Container): Edited {
  return { container, subjects: [], followed: [], cautions: [] };
}

/** The one way in which a list of resources changes: it follows references, and checks the result. */
export function applyChanges(
  container: Container,
  changes: readonly Change[],
  { alone }: EditOptions = {},
): Edited | Refusal {
  if (changes.length === 0) return unedited(container);
  const { format, resources: before } = container;
  const { editing } = format;
  const moves = changes.filter(
    (change) => !change.before || !change.after || !hasSameIdentity(change.before, change.after),
  );
  const consequences = (alone || moves.length === 0 ? undefined : editing?.follow?.(moves, container)) ?? [];
  if (consequences instanceof Refusal) return consequences;

  const replacements = new Map(changes.map((change) => [(change.before ?? change.after)!.key, change.after]));
  const followed = consequences.filter(({ key }) => !replacements.has(key));
  const subjectKeys = [...replacements.keys()];
  for (const resource of consequences) replacements.set(resource.key, resource);

  const resources: Resource[] = [];
  const touched: { before?: Resource; after: Resource }[] = [];
  for (const original of before) {
    const after = replacements.has(original.key) ? replacements.get(original.key) : original;
    if (after) resources.push(after);
    if (after && after !== original) touched.push({ before: original, after });
  }
  for (const change of changes) {
    const after = change.before ? undefined : replacements.get(change.after!.key);
    if (after) resources.push(after);
    if (after) touched.push({ after });
  }

  const result = { ...container, resources: format.arrange?.(resources, before) ?? resources };
  const moved = touched.filter(({ before, after }) => !before || !hasSameIdentity(before, after));
  // A duplicate that the file came with does not stand in the way of a rename.
  const rekeyed = moved.filter(
    ({ before, after }) => !before || uniqueKeyOf(result, before) !== uniqueKeyOf(result, after),
  );
  const reason =
    moved.map(({ after }) => format.refuse?.(after)).find(Boolean) ??
    refuseDuplicates(
      result,
      rekeyed.map(({ after }) => after),
    ) ??
    editing?.refuseResult?.(result, changes);
  if (reason) return new Refusal(reason);
  const cautions = new Set(moves.flatMap((change) => editing?.caution?.(change, container) ?? []));
  return {
    container: result,
    subjects: subjectKeys.flatMap((key) => replacements.get(key) ?? []),
    followed,
    cautions: [...cautions],
  };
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

function hasSameIdentity(left: Resource, right: Resource): boolean {
  return left.id === right.id && left.language === right.language && left.name === right.name;
}

function refuseDuplicates(contents: Contents, moved: readonly Resource[]): string | undefined {
  const byKey = new Map(moved.map((resource) => [uniqueKeyOf(contents, resource), resource]));
  const identifiers = new Set(moved.map(({ id, name }) => id ?? name));
  const twin = contents.resources.find(
    (other) =>
      identifiers.has(other.id ?? other.name) && (byKey.get(uniqueKeyOf(contents, other)) ?? other) !== other,
  );
  return (
    twin &&
    `${describeResource(contents, twin)} already exists${twin.language === undefined ? '' : ' in this language'}.`
  );
}
