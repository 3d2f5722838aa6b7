/**
 * The one way in for bytes from outside. Where a type has a known structure, they are converted to it, or are that
 * structure already, or are refused.
 */
import { equalBytes } from '../../binary/bytes';
import type { Converted, Destination, ImportedFile } from '../../formats/contract/editing';
import type { Container, Resource, ResourceType } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { resourceWithKey } from '../resources/by-key';
import { applyChanges, type Edited, unedited, withOnlySubject } from './apply-changes';
import { askFormat, replacePayload } from './content-edits';
import { identifyNewcomers } from './identify-newcomers';
import type { IdentityChange } from './identity-edit';
import { insert, insertCopies } from './insertion';
import { showsAlready, withLosses } from './losses';
import { OwnExport } from './own-export';
import { type Offer, refuseCommonFile, refuseMalformed, UnfitContent } from './structure-check';
import { replaceFromText, type TextOptions } from './texts/replace-from-text';

export interface FileOptions {
  /** A `file` is converted and checked, a `payload` is only checked, and `raw` bytes are stored whatever they are. */
  readonly as?: 'file' | 'payload' | 'raw';
  /** The palette that a picture is shown with, where that is in another file. */
  readonly companions?: Destination['companions'];
}

/** What `identity` leaves open is chosen as a resource compiler would. An id or name that it gives must be free. */
export function addFile(
  container: Container,
  file: ImportedFile,
  type: ResourceType,
  { as = 'file', identity, companions }: FileOptions & { readonly identity?: IdentityChange } = {},
): Edited | Refusal {
  const content: Converted | Refusal =
    as === 'file' ? convert(container, file, { type, companions }) : { payload: file.bytes };
  if (content instanceof Refusal) return content;
  const payload = { name: file.name, bytes: content.payload };
  const imported = askFormat(container, (editing) => editing.importFile(payload, type, container));
  if (imported instanceof Refusal) return imported;

  const newcomers = [...imported, ...(content.parts ?? [])];
  const resources = identity ? identifyNewcomers(container, newcomers, identity) : newcomers;
  if (resources instanceof Refusal) return resources;
  const edited = insertCopies(container, { ...container, resources, chosenKeys: new Set([0]) }, 'newId');
  if (as === 'raw' || edited instanceof Refusal) return edited;
  const added = edited.subjects.find((resource) => resource.type === type)!;
  const structure = container.format.editing?.structureOf(added, edited.container);
  const offer = structure && { file, structure, contents: edited.container, resource: added };
  const refusal = offer && (refuseUnconverted(offer, content) ?? refuseMalformed(offer));
  return refusal ?? withLosses(edited, content, { ...companions, contents: edited.container }, added);
}

/** The resource keeps its id, its name and its header. A group gets new members, and loses those that only it used. */
export function replaceFromFile(
  container: Container,
  resource: Resource,
  file: ImportedFile,
  { as = 'file', block, encoding, companions }: FileOptions & TextOptions = {},
): Edited | Refusal {
  const own = new OwnExport(container, resource, block);
  if (own.isPayload(file) || (as === 'file' && own.isUnchanged(file))) return unedited(container);
  const edited =
    (as === 'file' ? replaceFromText(container, resource, file, own, { block, encoding }) : undefined) ??
    replaceBytes(container, resource, file, own, { as, block, companions });
  return edited instanceof Refusal && as === 'file' && own.isOnlyResaved(file) ? unedited(container) : edited;
}

function replaceBytes(
  container: Container,
  resource: Resource,
  file: ImportedFile,
  own: OwnExport,
  { as = 'file', block: given, companions }: FileOptions & Pick<TextOptions, 'block'>,
): Edited | Refusal {
  const block =
    given ??
    (as === 'payload' ? undefined : askFormat(container, (editing) => editing.blockFor?.(file, resource)));
  if (block instanceof Refusal) return block;
  if (as === 'raw') return replacePayload(container, resource, file.bytes, block);
  return replaceChecked(
    container,
    file,
    { type: resource.type, replacing: resource, block, companions },
    as,
    own,
  );
}

function replaceChecked(
  container: Container,
  file: ImportedFile,
  destination: Destination & { readonly replacing: Resource },
  as: 'file' | 'payload',
  own: OwnExport,
): Edited | Refusal {
  const { replacing: resource, block, companions } = destination;
  const content: Converted | Refusal =
    as === 'file' ? convert(container, file, destination) : { payload: file.bytes };
  if (content instanceof Refusal) return content;
  if (
    content.drawnFrom &&
    showsAlready(content.drawnFrom, { ...companions, contents: container }, resource, block)
  )
    return unedited(container);
  const structure = container.format.editing?.structureOf(resource, container) ?? own.impliedStructure();
  const offer = structure && { file, structure, contents: container, resource, block };
  const edited =
    (offer && refuseUnconverted(offer, content)) ?? storeConverted(container, resource, content, block);
  if (edited instanceof Refusal) return edited;
  const renewed = edited.subjects.find(({ key }) => key === resource.key);
  const contents = edited.container;
  const refusal = offer && renewed && refuseMalformed({ ...offer, contents, resource: renewed });
  return refusal ?? withLosses(edited, content, { ...companions, contents }, renewed ?? resource, block);
}

function storeConverted(
  container: Container,
  resource: Resource,
  { payload, parts, siblings }: Converted,
  block: number | undefined,
): Edited | Refusal {
  if (parts) return replaceGroup(container, resource, payload, parts);
  if (siblings?.length) return replaceWithSiblings(container, resource, payload, siblings);
  return replacePayload(container, resource, payload, block);
}

/** Pixels that were made here may look like a text by chance. */
function refuseUnconverted(offer: Offer, { payload, drawnFrom }: Converted): Refusal | undefined {
  return drawnFrom ? undefined : refuseCommonFile(offer, payload);
}

function replaceWithSiblings(
  container: Container,
  resource: Resource,
  payload: Uint8Array,
  siblings: readonly Resource[],
): Edited | Refusal {
  const renewed = askFormat(container, (editing) => editing.withPayload(resource, payload, container));
  if (renewed instanceof Refusal) return renewed;
  const changes = [renewed, ...siblings]
    .map((after) => ({ before: resourceWithKey(container, after.key)!, after }))
    .filter(({ before, after }) => !equalBytes(before.stored, after.stored));
  const edited = applyChanges(container, changes);
  return edited instanceof Refusal ? edited : withOnlySubject(edited, resource);
}

function convert(container: Container, file: ImportedFile, destination: Destination): Converted | Refusal {
  const content = askFormat(container, (editing) => editing.convert(file, destination, container));
  return content instanceof Refusal ? new UnfitContent(content.reason) : (content ?? { payload: file.bytes });
}

function replaceGroup(
  container: Container,
  group: Resource,
  payload: Uint8Array,
  parts: readonly Resource[],
): Edited | Refusal {
  const renewed = askFormat(container, (editing) => editing.withPayload(group, payload, container));
  if (renewed instanceof Refusal) return renewed;
  const resources = [{ ...renewed, key: 0 }, ...parts];
  return insert(container, { ...container, resources, chosenKeys: new Set([0]) }, new Map([[0, group]]));
}
