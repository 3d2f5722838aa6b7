import assert from 'node:assert/strict';
import { editCell, verdictOf } from '../../../../src/extension/view/cell-edits';
import { serializeVerified } from '../../../../src/model/saving/serialize';
import { buildLabview } from '../../../builders/labview';
import { describeCorpus, readCorpusFile } from '../../../support/corpus';
import { assertSameBytes, find, open } from '../../../support/editing';
import { accepted, reasonOf } from '../../../support/edits';

describe('what is typed into a cell', () => {
  const file = buildLabview([10, 20, 30].map((id) => ({ type: 'TEST', id, data: 'x' })));

  for (const [what, field, text, reason] of [
    ['an id that is taken', 'id', '30', /already exists/],
    ['an id out of range', 'id', '2147483648', /must be from -2147483648 to 2147483647/],
    ['an id that is no number', 'id', 'twelve', /whole number/],
    ['a name that is too long', 'name', 'x'.repeat(256), /too long: 256 bytes/],
    ['a name outside the code page', 'name', '温度', /“温” cannot be stored in Western/],
  ] as const) {
    it(`is refused if it is ${what}`, () => {
      assert.match(reasonOf(editCell(open(file), { key: 1, field, text })), reason);
    });
  }

  describeCorpus('of a MacBinary file', () => {
    it('renumbers an item list with its dialog, renames it, and leaves the state for undo as it was', () => {
      const original = readCorpusFile('mac', 'maclo-maclo-pi-macbinary-3.rsrc');
      const container = open(original);
      const { key } = find(container, 'DITL', 129);

      const renumbering = editCell(container, { key, field: 'id', text: '200' });
      assert.equal(verdictOf(renumbering).follows, 'Dialog 128');
      const renumbered = serializeVerified(accepted(renumbering).container);
      // The id in the map, and the one in the dialog.
      assert.deepEqual([...renumbered.filter((byte, at) => byte !== original[at])], [200, 200]);

      const renaming = editCell(accepted(renumbering).container, { key, field: 'name', text: 'About π' });
      const renamed = Buffer.from(serializeVerified(accepted(renaming).container));
      assert.ok(renamed.includes('\x07About \xb9', 0, 'latin1'));
      assert.equal(renamed.readUInt32BE(87), Buffer.from(original).readUInt32BE(87) + 2);

      assertSameBytes(serializeVerified(container), original);
    });
  });
});
