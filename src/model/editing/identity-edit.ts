import type { Change } from '../../formats/contract/editing';
import type { Container, Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { composed } from '../../text/accents';
import { counted, grouped } from '../../text/numbers';
import { resourcesWithKeys } from '../resources/by-key';
import { describeResource, nameOf, storeName } from '../resources/naming';
import { applyChanges, type Edited, type EditOptions } from './apply-changes';

/** What to change; an empty name removes the name. */
export interface IdentityChange {
  readonly id?: number;
  readonly name?: string;
  readonly language?: number;
}

/** Changes several resources at once, by key, so that ids may swap. */
export function changeIdentities(
  container: Container,
  requests: ReadonlyMap<number, IdentityChange>,
  options?: EditOptions,
): Edited | Refusal {
  const originals = resourcesWithKeys(container.resources, requests);
  if (originals.length < requests.size) return new Refusal('This resource is no longer in the file.');
  const changes: Change[] = [];
  for (const before of originals) {
    const after = reidentified(container, before, requests.get(before.key)!);
    if (after instanceof Refusal) {
      return requests.size > 1
        ? new Refusal(`${describeResource(container, before)}: ${after.reason}`)
        : after;
    }
    if (after.id !== before.id || after.name !== before.name || after.language !== before.language) {
      changes.push({ before, after });
    }
  }
  return applyChanges(container, changes, options);
}

/** Checks each value alone. Whether another resource stands in the way is not asked. */
export function reidentified(
  contents: Contents,
  resource: Resource,
  change: IdentityChange,
): Resource | Refusal {
  const renamed = withIdentity(contents, resource, change);
  return renamed instanceof Refusal ? renamed : withLanguage(contents, renamed, change.language);
}

function withLanguage(
  { format }: Contents,
  resource: Resource,
  language: number | undefined,
): Resource | Refusal {
  if (language === undefined) return resource;
  if (!format.hasLanguages) return new Refusal(`A ${format.name} file has no languages.`);
  const isValid = Number.isInteger(language) && language >= 0 && language <= 0xffff;
  return isValid ? { ...resource, language } : new Refusal('A language id must be from 0 to 65535.');
}

function withIdentity(contents: Contents, resource: Resource, change: IdentityChange): Resource | Refusal {
  const { ids, names } = contents.format;
  const id = change.id ?? resource.id;
  if (
    id !== null &&
    id !== resource.id &&
    !(Number.isInteger(id) && id >= ids.minimum && id <= ids.maximum)
  ) {
    return new Refusal(`An id must be from ${ids.minimum} to ${ids.maximum}.`);
  }
  // A name that reads as it did keeps its bytes, even if the code page would store it otherwise.
  const oldText = nameOf(contents, resource) ?? '';
  const text = change.name === undefined ? oldText : composed(change.name, oldText);
  const name = text === oldText ? resource.name : checkedName(contents, text);
  if (name instanceof Refusal) return name;
  if (!names?.replacesId) return { ...resource, id, name };

  if (change.id !== undefined && change.name)
    return new Refusal('A resource has an id or a name, never both.');
  if (change.id !== undefined) return { ...resource, id, name: null };
  if (name !== null) return { ...resource, id: null, name };
  return id === null
    ? new Refusal('A resource needs a name or an id. Give it an id to drop the name.')
    : resource;
}

export function checkedName(contents: Contents, text: string): string | null | Refusal {
  const { names, name: formatName } = contents.format;
  if (text === '') return null;
  if (!names) return new Refusal(`A ${formatName} file has no names.`);
  if (text.includes('\0')) return new Refusal('A name cannot hold a NUL character.');
  const name = storeName(contents, text);
  if (name instanceof Refusal || name.length <= names.maximumLength) return name;
  const unit = names.storage === 'utf-16' ? 'character' : 'byte';
  return new Refusal(
    `The name is too long: ${counted(name.length, unit)}, and ${grouped(names.maximumLength)} is the most.`,
  );
}
