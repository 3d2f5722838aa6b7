import assert from 'node:assert/strict';
import { until } from '../../../scripts/lib/poll.mjs';
import { parseViewState } from '../../../webview/app/view-state';
import { file, keysOf, labels, openStore, row } from './fixtures';

const rows = ['sun', 'rain', 'snow', 'hail'].map((name, key) => row(key, { name, id: 9 - key }));
const update = { kind: 'update' as const, file, labels, removedKeys: [], inserted: [] };
const hit = (key: number) => ({ key, before: 'a ', match: 'rain', after: 'bow' });
const filtered = (filter: string, rest = {}) => ({
  version: 1,
  generation: 1,
  arrangement: { filter },
  ...rest,
});

describe('webview summaries', () => {
  it('skips rows that were scrolled past while a request was out', async () => {
    const { store, requests, answer } = openStore(rows);
    for (const keys of [[0], [1, 2], [0, 3]]) store.summaries.want(keys);
    await answer(requests('summaries')[0], [{ key: 0, label: 'first' }]);
    assert.deepEqual(
      requests('summaries').map(({ params }) => params),
      [{ keys: [0] }, { keys: [3] }],
    );
  });

  it('keeps a summary until its successor arrives, and drops a reply from before an update', async () => {
    const { store, requests, answer } = openStore(rows);
    store.summaries.want([0]);
    await answer(requests('summaries')[0], [{ key: 0, label: 'old' }]);
    store.receive(update);
    store.summaries.want([0]);
    store.receive(update);
    await answer(requests('summaries')[1], [{ key: 0, label: 'overtaken' }]);
    assert.equal(store.summaries.get(0)?.label, 'old');
    await answer(requests('summaries')[2], [{ key: 0, label: 'new' }]);
    assert.equal(store.summaries.get(0)?.label, 'new');
  });
});

describe('webview payload search', () => {
  it('adds rows page by page, in file order', async () => {
    const { store, requests, answer } = openStore(rows, filtered('rain'));
    await answer(requests('search')[0], { matches: [hit(0)], next: 2 });
    assert.deepEqual([keysOf(store.shown), store.search.searching], [[0, 1], true]);
    assert.deepEqual(requests('search')[1]?.params, { text: 'rain', from: 2 });
    await answer(requests('search')[1], { matches: [hit(3)] });
    assert.deepEqual([keysOf(store.shown), store.search.searching], [[0, 1, 3], false]);
  });

  it('stops when the text changes, and does not search for one character', async () => {
    const { store, requests, answer } = openStore(rows, filtered('rain'));
    store.query({ filter: 'h' });
    await answer(requests('search')[0], { matches: [hit(0)], next: 2 });
    assert.deepEqual([keysOf(store.shown), store.search.searching], [[3], false]);
    assert.equal(requests('search').length, 1);
  });

  it('waits for a pause in the typing, and keeps the rows that still match meanwhile', async () => {
    const { store, requests, answer } = openStore(rows, filtered('rain'));
    await answer(requests('search')[0], { matches: [hit(0)] });
    store.query({ filter: 'rainb' });
    store.query({ filter: 'rainbo' });
    assert.equal(store.search.match(0)?.match, 'rainbo');
    const request = await until('the search', () => requests('search')[1]);
    assert.deepEqual(request.params, { text: 'rainbo', from: 0 });
  });

  it('keeps a selected match through a reload and an edit, until it is found no more', async () => {
    const { store, requests, answer } = openStore(
      rows,
      filtered('rain', { selection: { ranges: [[3, 3]], active: 3 } }),
    );
    await answer(requests('search')[0], { matches: [hit(3)] });
    store.receive(update);
    assert.deepEqual(store.selection.keys, new Set([3]));
    await answer(requests('search')[1], { matches: [] });
    assert.deepEqual(keysOf(store.shown), [1]);
  });
});

describe('webview commands', () => {
  it('answers with the selection in the order shown, or with the selected block', () => {
    const { store, requests } = openStore(rows);
    store.query({ sort: { column: 'id', descending: false } });
    store.select(0, 'only');
    store.select(2, 'toggle');
    store.receive({ kind: 'command', command: 'export' });
    store.selectBlock(1, 5);
    store.receive({ kind: 'command', command: 'exportRaw' });
    assert.deepEqual(
      requests('runCommand').map(({ params }) => params),
      [
        { command: 'export', targets: [{ key: 2 }, { key: 0 }] },
        { command: 'exportRaw', targets: [{ key: 1, block: 5 }] },
      ],
    );
  });

  it('remembers the hex view, and shows previews for state saved without that choice', () => {
    const { store } = openStore(rows, filtered(''));
    assert.equal(store.arrangement.payloadView, 'preview');
    store.arrange({ payloadView: 'hex' });
    assert.equal(parseViewState(store.viewState()).arrangement.payloadView, 'hex');
  });
});
