/** Adding, pasting and duplicating are one thing: resources from elsewhere get a place in this file. */
import { type Change, FIRST_NEW_KEY, type ImportedFile } from '../formats/editing';
import type { Container, Contents, Resource, ResourceType } from '../formats/format';
import { Refusal } from '../formats/refusal';
import { askFormat, replacePayload } from './content-edits';
import { applyChanges, type Edited } from './edit-result';
import { FreeIdentities } from './free-identities';
import { checkedName } from './identity-edit';
import { describeResource, nameOf } from './naming';
import { partsOf, partsUsedOnlyBy } from './references';

/** Resources on their way into a file. They keep the format and code page of where they came from. */
export interface Parcel extends Contents {
  /** Those that the user chose. The others are parts of them, and take whatever ids are free. */
  readonly chosenKeys: ReadonlySet<number>;
}

export type ClashPolicy = 'newId' | 'replace' | 'skip';

export function parcelOf(contents: Contents, chosen: readonly Resource[]): Parcel {
  const { format, codePage } = contents;
  const parts = partsOf(contents, chosen);
  // A part that was selected along with its whole is still a part.
  const partKeys = new Set(chosen.flatMap((whole) => partsOf(contents, [whole]).map(({ key }) => key)));
  const wholes = chosen.filter(({ key }) => !partKeys.has(key));
  const chosenKeys = new Set((wholes.length > 0 ? wholes : chosen.slice(0, 1)).map(({ key }) => key));
  return { format, codePage, resources: [...chosen, ...parts], chosenKeys };
}

/** The resources of the file that stand in the way of the chosen ones. */
export function clashesOf(contents: Contents, parcel: Parcel): Resource[] {
  const identities = new FreeIdentities(contents);
  return chosenOf(parcel).flatMap((resource) => identities.holderOf(resource) ?? []);
}

export function insertParcel(container: Container, parcel: Parcel, policy: ClashPolicy): Edited | Refusal {
  const { format } = container;
  if (parcel.format !== format) {
    return new Refusal(`Resources of a ${parcel.format.name} file cannot go into a ${format.name} file.`);
  }
  const adopted = adoptAll(container, parcel);
  if (adopted instanceof Refusal) return adopted;

  const present = new FreeIdentities(container);
  const wanted = chosenOf(adopted).filter((resource) => policy !== 'skip' || !present.holderOf(resource));
  const replaced = new Map(
    policy === 'replace' ? wanted.map((resource) => [resource.key, present.holderOf(resource)]) : [],
  );
  const losers = [...new Set(replaced.values())].flatMap((holder) => holder ?? []);
  const leaving = new Set([...losers, ...partsUsedOnlyBy(container, losers)]);
  const staying = {
    ...container,
    resources: container.resources.filter((resource) => !leaving.has(resource)),
  };
  const settled = settle(staying, parcelOf(adopted, wanted));
  if (settled instanceof Refusal) return settled;

  let nextKey = container.resources.reduce((key, resource) => Math.max(key, resource.key + 1), FIRST_NEW_KEY);
  const additions = settled.map((resource): Change => {
    // What replaces a resource takes its key, and so its place in the file.
    const before = replaced.get(resource.key);
    const takesPlace = before?.type === resource.type && leaving.delete(before);
    return takesPlace
      ? { before, after: { ...resource, key: before.key } }
      : { after: { ...resource, key: nextKey++ } };
  });
  return applyChanges(container, [...[...leaving].map((before) => ({ before })), ...additions]);
}

export function addFile(container: Container, file: ImportedFile, type: ResourceType): Edited | Refusal {
  const resources = askFormat(container, (editing) => editing.importFile(file, type, container));
  if (resources instanceof Refusal) return resources;
  return insertParcel(container, { ...container, resources, chosenKeys: new Set([0]) }, 'newId');
}

/** The resource keeps its id, its name and its header. A group gets new members, and loses those that only it used. */
export function replaceFromFile(
  container: Container,
  resource: Resource,
  file: ImportedFile,
): Edited | Refusal {
  const imported = askFormat(container, (editing) =>
    editing.importFile(file, resource.type, container, resource),
  );
  if (imported instanceof Refusal) return imported;
  const [whole, ...parts] = imported as [Resource, ...Resource[]];
  const payload = askFormat(container, () => container.format.unpack?.(whole) ?? whole.stored);
  if (payload instanceof Refusal) return payload;
  if (parts.length === 0) return replacePayload(container, resource, payload);

  const renewed = askFormat(container, (editing) => editing.withPayload(resource, payload, container));
  if (renewed instanceof Refusal) return renewed;
  const resources = [{ ...renewed, key: whole.key }, ...parts];
  return insertParcel(container, { ...container, resources, chosenKeys: new Set([whole.key]) }, 'replace');
}

function chosenOf({ resources, chosenKeys }: Parcel): Resource[] {
  return resources.filter(({ key }) => chosenKeys.has(key));
}

function adoptAll(container: Container, parcel: Parcel): Parcel | Refusal {
  const resources: Resource[] = [];
  for (const resource of parcel.resources) {
    const isSameCodePage = parcel.codePage === container.codePage || resource.name === null;
    const name = isSameCodePage ? resource.name : checkedName(container, nameOf(parcel, resource) ?? '');
    const adopted =
      name instanceof Refusal
        ? name
        : askFormat(
            container,
            (editing) => editing.adopt?.({ ...resource, name }, container, parcel) ?? { ...resource, name },
          );
    if (adopted instanceof Refusal)
      return new Refusal(`${describeResource(parcel, resource)}: ${adopted.reason}`);
    resources.push(adopted);
  }
  return { ...parcel, codePage: container.codePage, resources };
}

/**
 * Moves newcomers out of the way, and follows the references among them. The chosen ones go first,
 * since parts that share an id with their whole move with it.
 */
function settle(destination: Contents, parcel: Parcel): readonly Resource[] | Refusal {
  const present = new FreeIdentities(destination);
  const free = new FreeIdentities(destination);
  let { resources } = parcel;
  for (const movesChosen of [true, false]) {
    for (const resource of resources) free.reserve(resource);
    const changes: Change[] = [];
    for (const before of resources) {
      if (parcel.chosenKeys.has(before.key) !== movesChosen) continue;
      // A group finds a member of any language, so a part must not share even that much.
      if (!(movesChosen ? present.holderOf(before) : present.isTaken(before))) continue;
      const after = free.renumbered(before);
      if (after instanceof Refusal) return after;
      changes.push({ before, after });
    }
    const followed =
      changes.length > 0 ? (parcel.format.editing?.follow?.(changes, { ...parcel, resources }) ?? []) : [];
    if (followed instanceof Refusal) return followed;
    const byKey = new Map(
      [...changes.map(({ after }) => after!), ...followed].map((resource) => [resource.key, resource]),
    );
    resources = resources.map((resource) => byKey.get(resource.key) ?? resource);
  }
  return resources;
}
