import type { Container } from '../../../src/formats/contract/format';
import {
  contentsOf,
  readRevision,
  revisionAfter,
  unverifiedCopyOf,
} from '../../../src/model/history/revision';
import { buildWindows } from '../../builders/windows';
import { assertSameBytes } from '../../support/editing';

describe('the copy of a document for a search', () => {
  const entries = [1, 2].map((id) => ({ type: 10, id, data: 'abc' }));

  it('has the unsaved edits', () => {
    const read = readRevision(buildWindows(entries));
    const container = contentsOf(read) as Container;
    const edited = revisionAfter(read, { ...container, resources: container.resources.slice(1) });
    assertSameBytes(unverifiedCopyOf(edited), buildWindows(entries.slice(1)));
  });

  it('can be given to a thread without emptying the document, even a damaged one', () => {
    for (const length of [undefined, -6]) {
      const bytes = buildWindows(entries).slice(0, length);
      const { buffer } = unverifiedCopyOf(readRevision(bytes));
      const moved = structuredClone(buffer, { transfer: [buffer as ArrayBuffer] });
      assertSameBytes(new Uint8Array(moved), bytes);
    }
  });
});
