import assert from 'node:assert/strict';
import { unlessFaulty } from '../../src/binary/format-error';
import type { Container, Contents, Resource } from '../../src/formats/contract/format';
import { Refusal } from '../../src/formats/contract/refusal';
import { compareFiles } from '../../src/model/comparison/compare';
import { shortForm } from '../../src/model/comparison/short-form';
import type { Edited } from '../../src/model/editing/apply-changes';
import { renumbering } from '../../src/model/editing/bulk-edits';
import { withoutSignature } from '../../src/model/editing/consent';
import { deleteResources, replacePayload, replaceText } from '../../src/model/editing/content-edits';
import { changeIdentities } from '../../src/model/editing/identity-edit';
import { copyResources, insertCopies } from '../../src/model/editing/insertion';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { decodeResource } from '../../src/model/resources/decoding';
import type { ReadFile } from '../../src/model/resources/members';
import { describeResource, typeCode } from '../../src/model/resources/naming';
import { payloadOf } from '../../src/model/resources/payload';
import { allWarnings, usedResources } from '../../src/model/resources/references';
import { refuseUnreproducible, serializeVerified } from '../../src/model/saving/serialize';
import { previewLines } from '../../src/previews/preview-kinds';
import { representativePicture, thumbnailOf } from '../../src/previews/thumbnail';
import { TextQuery } from '../../src/text/search/text-query';
import { searchFile } from '../../src/workspace/search/search-file';
import { assertSoundScene } from '../support/drawings';
import { editableTexts } from '../support/edits';
import { exerciseProjectQuestions } from './project-questions';

/** Each edit costs a pass over the whole file. */
const MOST_EDITED = 32;
const QUERIES = ['e', '1', 'é'].map((text) => new TextQuery(text));

export type Outcome = 'refused' | 'salvaged' | 'read-only' | 'saved' | 'not saved';

/** Takes any bytes through all that the product does with a file. Whatever this throws is a bug. */
export function exerciseFile(bytes: Uint8Array): Outcome {
  exerciseSearch(bytes);
  const result = openFile(bytes);
  exerciseProjectQuestions(bytes, isOpened(result));
  if (!isOpened(result)) {
    assert.doesNotMatch(result.explanation, /\b(undefined|NaN|Infinity)\b/);
    if (result.salvaged) exerciseContents(result.salvaged);
    return result.salvaged ? 'salvaged' : 'refused';
  }
  const { container } = result;
  container.format.title(container);
  container.format.fileFacts?.(container);
  container.format.overview?.(container);
  container.format.outline?.(container);
  exerciseContents(container);
  return refuseUnreproducible(container, bytes) ? 'read-only' : editAndSave({ bytes, container });
}

/** The first text is nearly everywhere, the second has values read, and the third has the code page guessed. */
function exerciseSearch(bytes: Uint8Array) {
  for (const query of QUERIES) {
    for (const step of searchFile(bytes, query)) {
      if (step?.kind === 'match') assert.ok(query.isIn(step.excerpt.match), step.place);
      else if (step) assert.doesNotMatch(step.failure.explanation, /\b(undefined|NaN|Infinity)\b/);
    }
  }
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
  exerciseDrawings(contents);
  const { interpreter } = format;
  const sample = contents.resources.at(-1)?.stored ?? new Uint8Array();
  interpreter
    ?.types(contents)
    .slice(0, 8)
    .forEach((_, type) => unlessFaulty(() => interpreter.interpret(contents, type, sample)));
  unlessFaulty(() => interpreter?.interpret(contents, sample, sample));
}

export function exerciseDrawings(contents: Contents) {
  const { drawings } = contents.format;
  for (const { id } of drawings?.list(contents) ?? []) {
    const scene = unlessFaulty(() => drawings!.draw(contents, id));
    if (scene) assertSoundScene(scene);
  }
}

function exercisePreview(contents: Contents, resource: Resource, block?: number) {
  const decoded = decodeResource({ contents }, resource, block);
  assert.doesNotMatch(decoded.problem ?? '', /\b(undefined|NaN)\b/);
  previewLines(decoded.preview);
  const picture = representativePicture(decoded);
  if (picture) thumbnailOf(picture);
  unlessFaulty(() => decoded.toFile?.());
  const frameCount = decoded.preview.kind === 'frames' ? decoded.preview.frameSeconds.length : 0;
  for (let index = 0; index < Math.min(frameCount, 8); index++) unlessFaulty(() => decoded.frameAt!(index));
}

/** Typing a text again changes nothing, and a new text is refused or shown. */
function exerciseText(container: Container, resource: Resource, choice: number) {
  const blockCount = unlessFaulty(() => container.format.blocks?.(resource))?.length;
  const blocks = blockCount ? [undefined, choice % blockCount] : [undefined];
  for (const block of blocks) {
    const texts = editableTexts(container, resource, block);
    const { editKey, text } = texts[choice % texts.length] ?? {};
    if (editKey === undefined) continue;
    const retyped = replaceText(container, resource, editKey, text!);
    assert.ok(
      retyped instanceof Refusal || retyped.container === container,
      `retyping ${editKey} changed it`,
    );
    const edited = replaceText(container, resource, editKey, '1.2.3.4');
    const [after] = edited instanceof Refusal ? [] : edited.subjects;
    if (edited instanceof Refusal || !after) continue;
    const shown = editableTexts(edited.container, after, block).find((each) => each.editKey === editKey);
    assert.equal(shown?.text, '1.2.3.4', `${editKey} of ${describeResource(container, resource)}`);
  }
}

function exerciseComparison(before: ReadFile, after: ReadFile) {
  const comparison = compareFiles(before, after);
  assert.equal([...shortForm(comparison)].flat().length === 0, comparison.isIdentical);
}

/** The file's length picks the resources, so that the bytes alone reproduce a finding. */
function editAndSave(original: ReadFile): Outcome {
  let container = withoutSignature(original.container);
  const choice = original.bytes.length;
  const edits: ((resource: Resource) => Edited | Refusal)[] = [
    ...[{ id: 4321 }, { name: 'A new name' }, { name: '' }].map(
      (change) => (resource: Resource) => changeIdentities(container, new Map([[resource.key, change]])),
    ),
    (resource) => {
      const used = container.resources.flatMap((user) => usedResources(container, user));
      const chosen = new Set([resource, ...used.slice(0, MOST_EDITED)]);
      return changeIdentities(container, renumbering([...chosen], 5000, container));
    },
    (resource) => insertCopies(container, copyResources(container, [resource]), 'newId'),
    (resource) => replacePayload(container, resource, resource.stored.subarray(1)),
    (resource) => deleteResources(container, [resource]),
  ];
  for (const resource of container.resources.slice(0, MOST_EDITED)) exerciseText(container, resource, choice);
  for (const [step, edit] of edits.entries()) {
    const resource = container.resources[(choice + step) % container.resources.length];
    const edited = resource && edit(resource);
    if (!edited || edited instanceof Refusal) continue;
    for (const sentence of edited.cautions) assert.doesNotMatch(sentence, /\b(undefined|NaN)\b/);
    container = edited.container;
  }
  try {
    const bytes = unlessFaulty(() => serializeVerified(container));
    if (bytes) exerciseComparison(original, { bytes, container });
    return bytes ? 'saved' : 'not saved';
  } catch (error) {
    if (error instanceof Error && error.message.startsWith('the result failed its check')) return 'not saved';
    throw error;
  }
}
