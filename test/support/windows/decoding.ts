import assert from 'node:assert/strict';
import { openFile } from '../../../src/model/opening/open-file';
import { decodeResource } from '../../../src/model/resources/decoding';
import type { Decoded } from '../../../src/previews/decoded';
import type { Preview } from '../../../src/previews/preview';
import type { CodePage } from '../../../src/text/code-pages';

/** Every resource of a file with what it decodes to. */
export function decodeAll(file: Uint8Array, codePage?: CodePage) {
  const opened = openFile(file);
  assert.ok('container' in opened);
  const contents = codePage ? { ...opened.container, codePage } : opened.container;
  return contents.resources.map((resource) => ({ resource, ...decodeResource({ contents }, resource) }));
}

export function previewOf<Kind extends Preview['kind']>(
  decoded: (Decoded & { problem?: string }) | undefined,
  kind: Kind,
) {
  assert.equal(decoded?.preview.kind, kind, decoded?.problem);
  return decoded.preview as Extract<Preview, { kind: Kind }>;
}
