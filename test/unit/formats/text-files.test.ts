import assert from 'node:assert/strict';
import { addFile } from '../../../src/model/editing/file-edits';
import { payloadOf } from '../../../src/model/resources/payload';
import { buildBeos } from '../../builders/beos';
import { buildLookingGlass } from '../../builders/looking-glass';
import { buildFork } from '../../builders/mac';
import { open } from '../../support/editing';
import { accepted, reasonOf } from '../../support/edits';

describe('a .txt file that is added as text', () => {
  const text = 'Café\nau lait';
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  const spellings = {
    'UTF-8': Buffer.from(text),
    'UTF-8 with a mark and CR LF': Buffer.from(`\uFEFF${text.replace('\n', '\r\n')}`),
    'UTF-16 LE': utf16,
    'UTF-16 BE': Buffer.from(utf16).swap16(),
  };
  const formats = [
    ['BeOS', buildBeos([{ type: 'RAWT', id: 1, data: 'x' }]), 'CSTR', undefined, 'Caf\xC3\xA9\nau lait\0'],
    ['Looking Glass', buildLookingGlass([{ type: 48, id: 9, data: 'x' }]), 1, 0, 'Caf\x82\nau lait\0'],
    ['Mac', buildFork([{ type: 'DATA', id: 1, data: 'x' }]), 'TEXT', undefined, 'Caf\x8E\rau lait'],
  ] as const;

  for (const [format, file, type, block, stored] of formats) {
    const add = (bytes) => addFile(open(file), { name: 'Note.TXT', bytes: new Uint8Array(bytes) }, type);

    it(`${format}: is stored the same however it was saved`, () => {
      for (const [spelling, bytes] of Object.entries(spellings)) {
        const { container, subjects } = accepted(add(bytes));
        assert.equal(
          Buffer.from(payloadOf(container, subjects[0]!, block)).toString('latin1'),
          stored,
          spelling,
        );
      }
    });

    it(`${format}: is refused if its encoding would be a guess`, () => {
      for (const bytes of [Buffer.from(text, 'latin1'), utf16.subarray(2)])
        assert.match(reasonOf(add(bytes)), /Save it as UTF-8/);
    });
  }
});
