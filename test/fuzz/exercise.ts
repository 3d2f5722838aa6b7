import assert from 'node:assert/strict';
import { unlessFaulty } from '../../src/binary/format-error';
import type { Container, Contents } from '../../src/formats/format';
import { changeIdentity } from '../../src/model/identity-edit';
import { describeResource, typeCode } from '../../src/model/naming';
import { isOpened, openFile } from '../../src/model/open-file';
import { payloadOf } from '../../src/model/payload';
import { Refusal } from '../../src/model/refusal';
import { refuseUnreproducible, serializeVerified } from '../../src/model/serialize';

export type Outcome = 'refused' | 'salvaged' | 'read-only' | 'saved' | 'not saved';

/** Takes any bytes through all that the product does with a file. Whatever this throws is a bug. */
export function exerciseFile(bytes: Uint8Array): Outcome {
  const result = openFile(bytes);
  if (!isOpened(result)) {
    assert.doesNotMatch(result.explanation, /\b(undefined|NaN|Infinity)\b/);
    if (result.salvaged) exerciseContents(result.salvaged);
    return result.salvaged ? 'salvaged' : 'refused';
  }
  const { container } = result;
  container.format.title(container);
  container.format.fileFacts?.(container);
  exerciseContents(container);
  return refuseUnreproducible(container, bytes) ? 'read-only' : editAndSave(container, bytes.length);
}

/** All that is done with the resources of an opened file. Only a `FormatError` may come of their bytes. */
function exerciseContents(contents: Contents) {
  const { format } = contents;
  for (const resource of contents.resources) {
    typeCode(contents, resource.type);
    describeResource(contents, resource);
    format.resourceFacts?.(resource);
    format.listedFields?.(resource, contents);
    if (resource.language !== undefined) format.languageName?.(resource.language);
    const payload = unlessFaulty(() => payloadOf(contents, resource));
    const blocks = unlessFaulty(() => format.blocks?.(resource));
    if (!payload) continue;
    assert.equal(payload.length, resource.size);
    for (const { offset, length } of blocks ?? []) assert.ok(offset + length <= payload.length);
  }
}

/** `choice` picks the resources, so that the bytes alone reproduce a finding. */
function editAndSave(container: Container, choice: number): Outcome {
  const { resources } = container;
  for (const [step, change] of [{ id: 4321 }, { name: 'A new name' }, { name: '' }].entries()) {
    const key = resources[(choice + step) % resources.length]?.key ?? 0;
    const edited = changeIdentity(container, key, change);
    if (!(edited instanceof Refusal)) container = edited;
  }
  try {
    return unlessFaulty(() => serializeVerified(container)) ? 'saved' : 'not saved';
  } catch (error) {
    if (error instanceof Error && error.message.startsWith('the result failed its check')) return 'not saved';
    throw error;
  }
}
