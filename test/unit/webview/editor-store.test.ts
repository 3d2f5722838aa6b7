import assert from 'node:assert/strict';
import { columnsOf } from '../../../src/protocol/row-columns';
import { parseViewState } from '../../../webview/app/view-state';
import { file, keysOf, labels, openStore, row } from './fixtures';

const rows = [30, 10, 20, 40].map((id, key) => row(key, { id, name: key === 3 ? 'other' : 'item' }));
const renaming = (key: number, fields: object) => ({
  kind: 'update' as const,
  file,
  labels,
  removedKeys: [key],
  inserted: [{ index: key, row: { ...rows[key]!, ...fields } }],
});

describe('webview selection', () => {
  it('takes ranges in the order shown, toggles, and drops what the filter hides', () => {
    const { store } = openStore(rows);
    store.query({ sort: { column: 'id', descending: false } });
    store.select(2, 'only');
    store.select(3, 'range');
    assert.deepEqual(store.selection.keys, new Set([2, 0, 3]));
    store.select(0, 'toggle');
    store.query({ filter: 'item' });
    assert.deepEqual(keysOf(store.shown), [1, 2, 0]);
    assert.deepEqual(store.selection.keys, new Set([2]));
  });

  it('follows a row that an edit moves', () => {
    const { store } = openStore(rows);
    store.query({ sort: { column: 'id', descending: false } });
    store.select(1, 'only');
    store.receive(renaming(1, { id: 99 }));
    assert.equal(store.activeIndex, 3);
    assert.deepEqual(store.selection.keys, new Set([1]));
  });

  it('gives the keyboard to the next row when an edit hides its own', () => {
    const { store } = openStore(rows);
    store.query({ filter: 'item' });
    store.select(1, 'only');
    store.receive(renaming(1, { name: 'gone' }));
    assert.equal(store.selection.active, 2);
  });
});

describe('webview cell editing', () => {
  function typeId(text: string) {
    const opened = openStore(rows);
    opened.store.beginEdit(rows[1]!, 'id');
    opened.store.editing.type(text);
    return opened;
  }

  it('sends nothing for unchanged text', () => {
    const { store, requests } = typeId('10');
    store.editing.commit();
    assert.deepEqual([requests('applyEdit'), store.editing.open], [[], null]);
  });

  it('posts an edit at once, and opens the cell again if it is refused', async () => {
    const { store, requests, answer } = typeId('20');
    store.editing.commit();
    assert.deepEqual(requests('applyEdit')[0]?.params, { key: 1, field: 'id', text: '20' });
    await answer(requests('applyEdit')[0], { refusal: 'Taken.' });
    assert.equal(store.editing.open?.text, '20');
    assert.equal(store.editing.open.verdict.refusal, 'Taken.');
    assert.equal(store.editing.commit(), false);
  });

  it('ignores a verdict on earlier text', async () => {
    const { store, requests, answer } = typeId('20');
    store.editing.type('200');
    await answer(requests('checkEdit')[0], { refusal: 'Taken.' });
    assert.deepEqual(store.editing.open?.verdict, {});
  });

  it('is cancelled by a new generation, and says why a read-only file cannot be edited', () => {
    const { store } = typeId('7');
    store.receive({ kind: 'contents', generation: 2, file, rows: columnsOf(rows), labels });
    assert.equal(store.editing.open, null);
    store.receive({ ...renaming(1, {}), file: { ...file, readOnlyReason: 'Locked.' } });
    store.beginEdit(rows[1]!, 'id');
    assert.deepEqual([store.editing.open, store.complaint], [null, 'Locked.']);
  });

  it('survives the webview, unless the keys or the cell have changed meanwhile', () => {
    const { store } = typeId('7');
    store.arrange({ tableScroll: 44, expandedTypes: ['5'] });
    const stored: unknown = JSON.parse(JSON.stringify(store.viewState()));
    const restored = openStore(rows, stored).store;
    assert.equal(restored.editing.open?.text, '7');
    assert.deepEqual(restored.viewState(), stored);
    assert.equal(openStore(rows, stored, 2).store.editing.open, null);
    assert.equal(openStore([row(1, { id: 11 })], stored).store.editing.open, null);
  });
});

describe('webview view state', () => {
  it('falls back to defaults for other versions and bad fields', () => {
    const defaults = parseViewState(undefined);
    assert.deepEqual(parseViewState({ version: 2, arrangement: { filter: 'x' } }), defaults);
    const arrangement = {
      filter: 5,
      sort: { column: 'x' },
      treeWidth: 7,
      tableScroll: -1,
      expandedKeys: ['a'],
    };
    assert.deepEqual(
      parseViewState({ version: 1, arrangement, selection: { ranges: [[1]] }, draft: { field: 'id' } }),
      defaults,
    );
  });

  it('does not expand a stored range beyond the file', () => {
    const { store } = openStore(rows, { version: 1, generation: 1, selection: { ranges: [[0, 2 ** 50]] } });
    assert.equal(store.selection.keys.size, 4);
  });
});
