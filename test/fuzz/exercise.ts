import assert from 'node:assert/strict';
import { unlessFaulty } from '../../src/binary/format-error';
import type { Container, Contents, Resource } from '../../src/formats/format';
import { decodeResource } from '../../src/model/decoding';
import { describeResource, typeCode } from '../../src/model/naming';
import { isOpened, openFile } from '../../src/model/open-file';
import { payloadOf } from '../../src/model/payload';
import { previewLines } from '../../src/model/preview-text';
import { allWarnings } from '../../src/model/references';
import { Refusal } from '../../src/formats/refusal';
import { refuseUnreproducible, serializeVerified } from '../../src/model/serialize';
import { thumbnailOf } from '../../src/model/thumbnail';
import { changeIdentity } from '../unit/editing';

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
  container.format.overview?.(container);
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
    exercisePreview(contents, resource);
    const payload = unlessFaulty(() => payloadOf(contents, resource));
    const blocks = unlessFaulty(() => format.blocks?.(resource));
    if (!payload) continue;
    assert.equal(payload.length, resource.size);
    for (const { offset, length } of blocks ?? []) assert.ok(offset + length <= payload.length);
    if (blocks?.length) exercisePreview(contents, resource, payload.length % blocks.length);
  }
  allWarnings(contents);
  const { interpreter } = format;
  const sample = contents.resources.at(-1)?.stored ?? new Uint8Array();
  interpreter
    ?.types(contents)
    .slice(0, 8)
    .forEach((_, type) => unlessFaulty(() => interpreter.interpret(contents, type, sample)));
  unlessFaulty(() => interpreter?.interpret(contents, sample, sample));
}

function exercisePreview(contents: Contents, resource: Resource, block?: number) {
  const decoded = decodeResource({ contents }, resource, block);
  assert.doesNotMatch(decoded.problem ?? '', /\b(undefined|NaN)\b/);
  previewLines(decoded.preview);
  thumbnailOf(decoded);
  unlessFaulty(() => decoded.toFile?.());
  const frameCount = decoded.preview.kind === 'frames' ? decoded.preview.frameSeconds.length : 0;
  for (let index = 0; index < Math.min(frameCount, 8); index++) unlessFaulty(() => decoded.frameAt!(index));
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
