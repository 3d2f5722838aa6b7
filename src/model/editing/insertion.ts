/** Adding, pasting and duplicating are one thing: resources from elsewhere get a place in this file. */
import { type Change, FIRST_NEW_KEY } from '../../formats/contract/editing';
import type { Container, Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { describeResource, nameOf } from '../resources/naming';
import { directPartsOf, namesakesOf, partsOf, partsUsedOnlyBy } from '../resources/references';
import { sameResource } from '../saving/verification';
import { applyChanges, type Edited, uniqueKeyOf } from './apply-changes';
import { askFormat } from './content-edits';
import { FreeIdentities } from './free-identities';
import { checkedName } from './identity-edit';
import { placeNewcomers } from './place-newcomers';

/** Resources on their way into a file. They keep the format and code page of where they came from. */
export interface CopiedResources extends Contents {
  /** Those that the user chose. The others are parts of them, and take whatever ids are free. */
  readonly chosenKeys: ReadonlySet<number>;
}

export type ClashPolicy = 'newId' | 'replace' | 'skip';

export function copyResources(contents: Contents, chosen: readonly Resource[]): CopiedResources {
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
export function clashesOf(contents: Contents, copied: CopiedResources): Resource[] {
  const adopted =
    copied.format.family === contents.format.family ? withNamesFor(contents, copied) : undefined;
  if (!adopted || adopted instanceof Refusal) return [];
  return [...new Set(holdersOf(contents, adopted).values())];
}

export function insertCopies(
  container: Container,
  copied: CopiedResources,
  policy: ClashPolicy,
): Edited | Refusal {
  const { format } = container;
  if (copied.format.family !== format.family) {
    return new Refusal(`Resources of a ${copied.format.name} file cannot go into a ${format.name} file.`);
  }
  const adopted = adoptAll(container, copied);
  if (adopted instanceof Refusal) return adopted;
  if (policy === 'newId') return insert(container, adopted);
  const holders = holdersOf(container, adopted);
  if (policy === 'replace') return insert(container, adopted, holders);
  const wanted = chosenOf(adopted).filter((whole) =>
    [whole, ...namesakesOf(adopted, whole)].every(({ key }) => !holders.has(key)),
  );
  return insert(container, copyResources(adopted, wanted));
}

/** `replaced` gives, by a newcomer's key, the resource of the file that makes way for it. */
export function insert(
  container: Container,
  copied: CopiedResources,
  replaced: ReadonlyMap<number, Resource> = new Map(),
): Edited | Refusal {
  const losers = [...new Set(replaced.values())];
  const leaving = new Set([...losers, ...partsUsedOnlyBy(container, losers)]);
  const free = new FreeIdentities(container, leaving);
  const mustMove = (leader: Resource): boolean =>
    replaced.get(leader.key)?.type !== leader.type && free.holderOf(leader) !== undefined;
  const placed = placeNewcomers(copied, leadersOf(copied), free, mustMove);
  if (placed instanceof Refusal) return placed;

  const places = new Map([...leaving].map((resource) => [uniqueKeyOf(container, resource), resource]));
  let nextKey = container.resources.reduce((key, resource) => Math.max(key, resource.key + 1), FIRST_NEW_KEY);
  const additions = placed.flatMap((resource): Change[] => {
    // What replaces a resource takes its key, and so its place in the file.
    const before = replaced.get(resource.key) ?? places.get(uniqueKeyOf(container, resource));
    if (before?.type !== resource.type || !leaving.delete(before))
      return [{ after: { ...resource, key: nextKey++ } }];
    return sameResource(resource, before) ? [] : [{ before, after: { ...resource, key: before.key } }];
  });
  return applyChanges(container, [...[...leaving].map((before) => ({ before })), ...additions]);
}

function chosenOf({ resources, chosenKeys }: CopiedResources): Resource[] {
  return resources.filter(({ key }) => chosenKeys.has(key));
}

/** The newcomers whose ids matter: the chosen ones, and the parts that have to share their ids. */
function leadersOf(copied: CopiedResources): Resource[] {
  return [...new Set(chosenOf(copied).flatMap((whole) => [whole, ...namesakesOf(copied, whole)]))];
}

/** By the key of the newcomer in whose way they stand. */
function holdersOf(contents: Contents, copied: CopiedResources): Map<number, Resource> {
  const identities = new FreeIdentities(contents);
  return new Map(
    leadersOf(copied).flatMap((leader) => {
      const holder = identities.holderOf(leader);
      return holder ? [[leader.key, holder]] : [];
    }),
  );
}

function adoptAll(container: Container, copied: CopiedResources): CopiedResources | Refusal {
  const renamed = withNamesFor(container, copied);
  if (renamed instanceof Refusal) return renamed;
  const resources: Resource[] = [];
  for (const [index, resource] of renamed.resources.entries()) {
    const adopted = askFormat(
      container,
      (editing) => editing.adopt?.(resource, container, copied) ?? resource,
    );
    if (adopted instanceof Refusal) return refusalOf(copied, copied.resources[index]!, adopted);
    resources.push(adopted);
  }
  return { ...renamed, resources };
}

/** Names read the same in the code page of the destination. */
function withNamesFor(destination: Contents, copied: CopiedResources): CopiedResources | Refusal {
  if (copied.codePage === destination.codePage) return copied;
  const resources: Resource[] = [];
  for (const resource of copied.resources) {
    const name = resource.name && checkedName(destination, nameOf(copied, resource)!);
    if (name instanceof Refusal) return refusalOf(copied, resource, name);
    resources.push({ ...resource, name });
  }
  return { ...copied, codePage: destination.codePage, resources };
}

function refusalOf(copied: CopiedResources, resource: Resource, { reason }: Refusal): Refusal {
  return new Refusal(`${describeResource(copied, resource)}: ${reason}`);
}
