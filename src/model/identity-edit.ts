import { counted, grouped } from '../binary/numbers';
import type { Container, Contents, Resource } from '../formats/format';
import { describeResource, nameOf, storeName } from './naming';
import { Refusal } from './refusal';

/** What to change; an empty name removes the name. */
export interface IdentityChange {
  readonly id?: number;
  readonly name?: string;
}

/** Decimal or `0x` hex, with an optional sign. */
export function parseId(text: string): number | undefined {
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text.trim()) ?? [];
  if (digits === undefined) return undefined;
  return sign === '-' ? 0 - Number(digits) : Number(digits);
}

/** Gives back `container` itself when nothing would change. */
export function changeIdentity(
  container: Container,
  key: number,
  change: IdentityChange,
): Container | Refusal {
  const before = container.resources;
  const index = before.findIndex((resource) => resource.key === key);
  const original = before[index];
  if (!original) return new Refusal('This resource is no longer in the file.');

  const edited = withIdentity(container, original, change);
  if (edited instanceof Refusal) return edited;
  if (edited.id === original.id && edited.name === original.name) return container;
  const reason = container.format.refuse?.(edited) ?? refuseDuplicate(container, original, edited);
  if (reason) return new Refusal(reason);

  const resources = before.with(index, edited);
  return { ...container, resources: container.format.arrange?.(resources, before) ?? resources };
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
  const keepsName = change.name === undefined || change.name === (nameOf(contents, resource) ?? '');
  const name = keepsName ? resource.name : checkedName(contents, change.name);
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

function checkedName(contents: Contents, text: string): string | null | Refusal {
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

function refuseDuplicate(contents: Contents, original: Resource, edited: Resource): string | undefined {
  // A duplicate that the file came with does not stand in the way of a rename.
  if (edited.id !== null && edited.id === original.id) return undefined;
  const acrossTypes = contents.format.ids.uniqueAcrossTypes ?? false;
  const twin = contents.resources.find(
    (other) =>
      other.id === edited.id &&
      (edited.id !== null || other.name === edited.name) &&
      (acrossTypes || other.type === edited.type) &&
      other.language === edited.language,
  );
  if (!twin) return undefined;
  return `${describeResource(contents, twin)} already exists${twin.language === undefined ? '' : ' in this language'}.`;
}
