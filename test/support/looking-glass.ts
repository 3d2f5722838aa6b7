import assert from 'node:assert/strict';
import type { DecodeContext } from '../../src/formats/contract/format';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { decodeResource, type Outcome } from '../../src/model/resources/decoding';
import type { Preview } from '../../src/previews/preview';

export function openArchive(bytes: Uint8Array) {
  const opened = openFile(bytes);
  assert.ok(isOpened(opened));
  const contents = opened.container;
  const resource = (id: number) => contents.resources.find((candidate) => candidate.id === id)!;
  const decode = (id: number, block?: number, context: Partial<DecodeContext> = {}) =>
    decodeResource({ contents, ...context }, resource(id), block);
  return { contents, resource, decode };
}

export function previewOf<Kind extends Preview['kind']>({ preview, problem }: Outcome, kind: Kind) {
  assert.equal(preview.kind, kind, problem);
  return preview as Extract<Preview, { kind: Kind }>;
}

export function factOf({ facts }: Outcome, label: string) {
  return facts?.find((fact) => fact.label === label)?.value;
}
