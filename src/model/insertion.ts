/** Adding, pasting and duplicating are one thing: resources from elsewhere get a place in this file. */
import { type Change, FIRST_NEW_KEY, type ImportedFile } from '../formats/editing';
import type { Container, Contents, Resource, ResourceType } from '../formats/format';
import { Refusal } from '../formats/refusal';
import { askFormat, replacePayload } from './content-edits';
import { applyChanges, type Edited, uniqueKeyOf } from './edit-result';
import { FreeIdentities } from './free-identities';
import { checkedName } from './identity-edit';
import { describeResource, nameOf } from './naming';
import { directPartsOf, namesakesOf, partsOf, partsUsedOnlyBy } from './references';
import { sameResource } from './verification';
import { settle } from './settling';

/** Resources on their way into a file. They keep the format and code page of where they came from. */
export interface Parcel extends Contents {
  /** Those that the user chose. The others are parts of them, and take whatever ids are free. */
  readonly chosenKeys: ReadonlySet<number>;
}

export type ClashPolicy = 'newId' | 'replace' | 'skip';

export function parcelOf(contents: Contents, chosen: readonly Resource[]): Parcel {
  const { format, codePage } = contents;
  // A part that was selected along with its whole is still a part. Of parts of each other, the first leads.
  const parts = new Set(chosen.flatMap((whole) => directPartsOf(contents, whole)));
  const wholes = chosen.filter((resource) => !parts.has(resource));
  const covered = new Set(partsOf(contents, wholes));
  const chosenKeys = new Set(wholes.map(({ key }) => key));
  for (const resource of chosen) {
    if (!parts.has(resource) || covered.has(resource)) continue;
    chosenKeys.add(resource.key);
    for (const part of partsOf(contents, [resource])) covered.add(part);
  }
  return { format, codePage, resources: [...chosen, ...partsOf(contents, chosen)], chosenKeys };
}

/** The resources of the file that stand in the way of the chosen ones. */
export function clashesOf(contents: Contents, parcel: Parcel): Resource[] {
  const adopted = parcel.format === contents.format ? withNamesFor(contents, parcel) : undefined;
  if (!adopted || adopted instanceof Refusal) return [];
  return [...new Set(holdersOf(contents, adopted).values())];
}

export function insertParcel(container: Container, parcel: Parcel, policy: ClashPolicy): Edited | Refusal {
  const { format } = container;
  if (parcel.format !== format) {
    return new Refusal(`Resources of a ${parcel.format.name} file cannot go into a ${format.name} file.`);
  }
  const adopted = adoptAll(container, parcel);
  if (adopted instanceof Refusal) return adopted;
  if (policy === 'newId') return insert(container, adopted);
  const holders = holdersOf(container, adopted);
  if (policy === 'replace') return insert(container, adopted, holders);
  const wanted = chosenOf(adopted).filter((whole) =>
    [whole, ...namesakesOf(adopted, whole)].every(({ key }) => !holders.has(key)),
  );
  return insert(container, parcelOf(adopted, wanted));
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
  return insert(
    container,
    { ...container, resources, chosenKeys: new Set([whole.key]) },
    new Map([[whole.key, resource]]),
  );
}

/** `replaced` gives, by a newcomer's key, the resource of the file that makes way for it. */
function insert(
  container: Container,
  parcel: Parcel,
  replaced: ReadonlyMap<number, Resource> = new Map(),
): Edited | Refusal {
  const losers = [...new Set(replaced.values())];
  const leaving = new Set([...losers, ...partsUsedOnlyBy(container, losers)]);
  const free = new FreeIdentities(container, leaving);
  const mustMove = (leader: Resource): boolean =>
    replaced.get(leader.key)?.type !== leader.type && free.holderOf(leader) !== undefined;
  const settled = settle(parcel, leadersOf(parcel), free, mustMove);
  if (settled instanceof Refusal) return settled;

  const places = new Map([...leaving].map((resource) => [uniqueKeyOf(container, resource), resource]));
  let nextKey = container.resources.reduce((key, resource) => Math.max(key, resource.key + 1), FIRST_NEW_KEY);
  const additions = settled.flatMap((resource): Change[] => {
    // What replaces a resource takes its key, and so its place in the file.
    const before = replaced.get(resource.key) ?? places.get(uniqueKeyOf(container, resource));
    if (before?.type !== resource.type || !leaving.delete(before))
      return [{ after: { ...resource, key: nextKey++ } }];
    return sameResource(resource, before) ? [] : [{ before, after: { ...resource, key: before.key } }];
  });
  return applyChanges(container, [...[...leaving].map((before) => ({ before })), ...additions]);
}

function chosenOf({ resources, chosenKeys }: Parcel): Resource[] {
  return resources.filter(({ key }) => chosenKeys.has(key));
}

/** The newcomers whose ids matter: the chosen ones, and the parts that have to share their ids. */
function leadersOf(parcel: Parcel): Resource[] {
  return [...new Set(chosenOf(parcel).flatMap((whole) => [whole, ...namesakesOf(parcel, whole)]))];
}

/** By the key of the newcomer in whose way they stand. */
function holdersOf(contents: Contents, parcel: Parcel): Map<number, Resource> {
  const identities = new FreeIdentities(contents);
  return new Map(
    leadersOf(parcel).flatMap((leader) => {
      const holder = identities.holderOf(leader);
      return holder ? [[leader.key, holder]] : [];
    }),
  );
}

function adoptAll(container: Container, parcel: Parcel): Parcel | Refusal {
  const renamed = withNamesFor(container, parcel);
  if (renamed instanceof Refusal) return renamed;
  const resources: Resource[] = [];
  for (const [index, resource] of renamed.resources.entries()) {
    const adopted = askFormat(
      container,
      (editing) => editing.adopt?.(resource, container, parcel) ?? resource,
    );
    if (adopted instanceof Refusal) return refusalOf(parcel, parcel.resources[index]!, adopted);
    resources.push(adopted);
  }
  return { ...renamed, resources };
}

/** Names read the same in the code page of the destination. */
function withNamesFor(destination: Contents, parcel: Parcel): Parcel | Refusal {
  if (parcel.codePage === destination.codePage) return parcel;
  const resources: Resource[] = [];
  for (const resource of parcel.resources) {
    const name = resource.name && checkedName(destination, nameOf(parcel, resource)!);
    if (name instanceof Refusal) return refusalOf(parcel, resource, name);
    resources.push({ ...resource, name });
  }
  return { ...parcel, codePage: destination.codePage, resources };
}

function refusalOf(parcel: Parcel, resource: Resource, { reason }: Refusal): Refusal {
  return new Refusal(`${describeResource(parcel, resource)}: ${reason}`);
}
