import assert from 'node:assert/strict';
import type { Container, Contents, Resource, ResourceType } from '../../src/formats/contract/format';
import { Refusal } from '../../src/formats/contract/refusal';
import { changeIdentities, type IdentityChange } from '../../src/model/editing/identity-edit';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { serializeVerified } from '../../src/model/saving/serialize';

export function open(bytes: Uint8Array) {
  const result = openFile(bytes);
  if (!isOpened(result)) assert.fail(result.explanation);
  return result.container;
}

/** One resource's id or name, with references left as they are. */
export function changeIdentity(container: Container, key: number, change: IdentityChange) {
  const edited = changeIdentities(container, new Map([[key, change]]), { alone: true });
  return edited instanceof Refusal ? edited : edited.container;
}

/** A fresh read, an edit and a save. */
export function edit(bytes: Uint8Array, index: number, change: IdentityChange) {
  const edited = changeIdentity(open(bytes), index, change);
  if (edited instanceof Refusal) assert.fail(edited.reason);
  return { bytes: serializeVerified(edited), index: edited.resources.findIndex(({ key }) => key === index) };
}

export function assertSameBytes(actual: Uint8Array, expected: Uint8Array, what = '') {
  assert.equal(Buffer.compare(actual, expected), 0, `the bytes differ ${what}`);
}

/** The first resource of a type, or the one with this id or name. */
export function find({ resources }: Contents, type: ResourceType, identifier?: number | string) {
  const found = resources.find(
    (each) => each.type === type && (identifier === undefined || (each.id ?? each.name) === identifier),
  );
  return found ?? assert.fail(`there is no resource ${identifier ?? ''} of type ${type}`);
}

/** `14 MAINICON`, in the order of the file. */
export function identitiesOf(resources: readonly Resource[]) {
  return resources.map(({ type, id, name }) => `${type} ${id ?? name}`);
}
