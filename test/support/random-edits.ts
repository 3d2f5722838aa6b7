/** Every edit that a user can ask for, as plain data that fast-check can make, shrink and print. */
import fc from 'fast-check';
import { unlessFaulty } from '../../src/binary/format-error';
import type { Container, Format, Resource } from '../../src/formats/contract/format';
import type { Refusal } from '../../src/formats/contract/refusal';
import type { Edited } from '../../src/model/editing/apply-changes';
import { renumbering, replacingInNames } from '../../src/model/editing/bulk-edits';
import { deleteResources, replacePayload, replaceText } from '../../src/model/editing/content-edits';
import { addFile, replaceFromFile } from '../../src/model/editing/file-edits';
import { changeIdentities, type IdentityChange } from '../../src/model/editing/identity-edit';
import { clashesOf, copyResources, insertCopies } from '../../src/model/editing/insertion';
import { decodeResource } from '../../src/model/resources/decoding';
import { partsUsedOnlyBy } from '../../src/model/resources/references';
import { editableTexts } from './edits';

export function editKindsOf({ names, hasLanguages, editing }: Format) {
  return [
    ...(['id', 'renumber'] as const),
    ...(names ? (['name', 'replaceInNames'] as const) : []),
    ...(hasLanguages ? (['language'] as const) : []),
    ...(editing ? (['add', 'replace', 'payload', 'duplicate', 'delete', 'paste'] as const) : []),
    ...(editing?.withText ? (['text'] as const) : []),
  ];
}

/** Each kind of edit takes the fields that it needs. Positions wrap around. */
export function anyEdit(format: Format, donors: readonly Container[]) {
  const { ids, names } = format;
  const position = fc.noBias(fc.nat(9999));
  const text = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom('', 'é', 'ÿ', '\r\n', '\x1a', '\uffff', '1.2.3', 'n'.repeat(names?.maximumLength ?? 300)),
  );
  return fc.record({
    kind: fc.noBias(fc.constantFrom(...editKindsOf(format))),
    positions: fc.array(position, { minLength: 1, maxLength: 3 }),
    choice: position,
    id: fc.oneof(fc.integer({ min: ids.minimum, max: ids.maximum }), fc.nat(12)),
    text,
    bytes: fc.uint8Array({ maxLength: 70, size: 'max' }),
    donor: fc.nat(donors.length - 1),
    policy: fc.constantFrom(...(['newId', 'replace', 'skip'] as const)),
    flag: fc.boolean(),
  });
}

type Edit = ReturnType<typeof anyEdit> extends fc.Arbitrary<infer Value> ? Value : never;

interface Outcome {
  edited: Edited | Refusal;
  /** What the edit is aimed at. */
  mayChange: readonly Resource[];
}

/** Nothing where the file has nothing to aim the edit at. `donors` give the resources to paste and the files to add. */
export function makeEdit(
  container: Container,
  edit: Edit,
  donors: readonly Container[],
): Outcome | undefined {
  const { positions, choice, id, text, bytes, policy, flag } = edit;
  const pick = <Item>(items: readonly Item[]) => items[choice % items.length];
  const select = ({ resources }: Container) => [
    ...new Set(positions.flatMap((at) => resources[at % resources.length] ?? [])),
  ];
  const withParts = (wholes: readonly Resource[]) => [...wholes, ...partsUsedOnlyBy(container, wholes)];
  const donor = donors[edit.donor]!;
  const selected = select(container);
  const [first] = selected;

  if (edit.kind === 'paste') {
    const copied = copyResources(donor, select(donor));
    const mayChange = policy === 'replace' ? withParts(clashesOf(container, copied)) : [];
    return { edited: insertCopies(container, copied, policy), mayChange };
  }
  if (edit.kind === 'add') {
    const model = pick(donor.resources)!;
    const file = fileFrom(donor, flag ? model : undefined, bytes);
    const type = (policy === 'newId' ? container.format.editing?.suggestType(file) : undefined) ?? model.type;
    return { edited: addFile(container, file, type), mayChange: [] };
  }
  if (!first) return undefined;

  const identities = (requests: Map<number, IdentityChange>) => ({
    edited: changeIdentities(container, requests, { alone: policy === 'skip' }),
    mayChange: container.resources.filter(({ key }) => requests.has(key)),
  });
  switch (edit.kind) {
    case 'id':
      return identities(new Map([[first.key, flag ? { id } : { id, name: text }]]));
    case 'name':
      return identities(new Map([[first.key, { name: text }]]));
    case 'language':
      return identities(new Map(selected.map(({ key }) => [key, { language: id }])));
    case 'renumber':
      return identities(renumbering(selected, id, container));
    case 'replaceInNames':
      return identities(
        replacingInNames(container, container.resources, first.name?.charAt(0) ?? 'A', text.slice(0, 9)),
      );
    case 'duplicate':
      return { edited: insertCopies(container, copyResources(container, selected), 'newId'), mayChange: [] };
    case 'delete': {
      const leaving = flag ? withParts(selected) : selected;
      return { edited: deleteResources(container, leaving), mayChange: leaving };
    }
    case 'replace': {
      const file = fileFrom(
        donor,
        flag ? pick(donor.resources.filter(({ type }) => type === first.type)) : undefined,
        bytes,
      );
      return { edited: replaceFromFile(container, first, file), mayChange: withParts([first]) };
    }
    case 'payload': {
      const block = flag ? pick(blocksOf(container, first)) : undefined;
      return { edited: replacePayload(container, first, bytes, block), mayChange: [first] };
    }
    case 'text': {
      const place = pick(container.resources.flatMap((resource) => textsOf(container, resource)));
      return (
        place && {
          edited: replaceText(container, place.resource, place.editKey, text),
          mayChange: [place.resource],
        }
      );
    }
  }
}

/** A resource's export, or else the given bytes. */
function fileFrom(contents: Container, resource: Resource | undefined, bytes: Uint8Array) {
  const exported = resource && unlessFaulty(() => decodeResource({ contents }, resource).toFile?.());
  return { name: `file.${exported?.extension ?? 'bin'}`, bytes: exported?.bytes ?? bytes };
}

function blocksOf({ format }: Container, resource: Resource) {
  return [...(unlessFaulty(() => format.blocks?.(resource)) ?? []).keys()];
}

const knownTexts = new WeakMap<Resource, { resource: Resource; editKey: string }[]>();

function textsOf(container: Container, resource: Resource) {
  const texts =
    knownTexts.get(resource) ??
    [undefined, ...blocksOf(container, resource).slice(0, 1)]
      .flatMap((block) => editableTexts(container, resource, block))
      .map(({ editKey }) => ({ resource, editKey }));
  knownTexts.set(resource, texts);
  return texts;
}
