import assert from 'node:assert/strict';
import fc from 'fast-check';
import { filterEntries } from '../../../webview/rows/filtering';
import { RowStore } from '../../../webview/rows/row-store';
import { nextSort, SORT_COLUMNS } from '../../../webview/rows/sorting';
import { keysOf, labels, row } from './fixtures';

describe('webview rows', () => {
  it('sorts names naturally, with empty cells last in both directions', () => {
    const rows = new RowStore(
      ['b10', null, 'B9', 'Éa', 'b009x', 'f'].map((name, key) => row(key, { name })),
      labels,
    );
    assert.deepEqual(keysOf(rows.sorted({ column: 'name', descending: false })), [2, 4, 0, 3, 5, 1]);
    assert.deepEqual(keysOf(rows.sorted({ column: 'name', descending: true })), [5, 3, 0, 4, 2, 1]);
  });

  it('returns to file order on the third click', () => {
    assert.deepEqual(nextSort(nextSort(null, 'id'), 'id'), { column: 'id', descending: true });
    assert.equal(nextSort({ column: 'id', descending: true }, 'id'), null);
    assert.deepEqual(nextSort({ column: 'id', descending: true }, 'size'), {
      column: 'size',
      descending: false,
    });
  });

  it('filters by type, id, name and language', () => {
    const rows = new RowStore(
      [row(0, { id: 255 }), row(1, { type: '14', name: 'Main', language: 1033 }), row(2, { id: -16 })],
      labels,
    );
    const expected = {
      DIALOG: [0, 2],
      '14': [1],
      '255': [0],
      '0xFF': [0],
      '-0x10': [2],
      'icon main': [1],
      'en-us': [1],
      null: [],
      ' ': [0, 1, 2],
    };
    for (const [filter, keys] of Object.entries(expected))
      assert.deepEqual(keysOf(filterEntries(rows, filter)), keys, filter);
  });

  it('has the same orders after any update as a fresh store', () => {
    const fields = fc.record({
      id: fc.option(fc.nat(5)),
      name: fc.option(fc.string({ maxLength: 2 })),
      size: fc.nat(3),
    });
    const property = fc.property(
      fc.array(fields),
      fc.uniqueArray(fc.nat(9)),
      fc.array(fc.tuple(fc.nat(), fields)),
      (initial, removedKeys, additions) => {
        const before = initial.map((values, key) => row(key, values));
        const rows = new RowStore(before, labels);
        for (const column of SORT_COLUMNS) rows.sorted({ column, descending: false });
        const after = before.filter(({ key }) => !removedKeys.includes(key));
        const inserted = additions.map(([place, values], count) => {
          const insertion = {
            index: place % (after.length + 1),
            row: row(removedKeys[count] ?? 100 + count, values),
          };
          after.splice(insertion.index, 0, insertion.row);
          return insertion;
        });
        rows.update({ removedKeys, inserted, labels });
        assert.deepEqual(
          rows.entries.map((entry) => entry.row),
          after,
        );
        for (const column of SORT_COLUMNS) {
          const sort = { column, descending: false };
          assert.deepEqual(keysOf(rows.sorted(sort)), keysOf(new RowStore(after, labels).sorted(sort)));
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
