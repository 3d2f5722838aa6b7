import assert from 'node:assert/strict';
import { Refusal } from '../../../src/formats/contract/refusal';
import { changedKeys } from '../../../src/model/history/changed-keys';
import { flattenList, listDelta, shareList } from '../../../src/model/history/shared-list';
import { buildBeos } from '../../builders/beos';
import { buildLabview } from '../../builders/labview';
import { buildLookingGlass } from '../../builders/looking-glass';
import { buildFork } from '../../builders/mac';
import { buildWindows, buildWindows16 } from '../../builders/windows';
import { changeIdentity, open } from '../../support/editing';

describe('refused edits', () => {
  const two = [5, 6].map((id) => ({ type: 'DATA', id, data: 'x' }));
  const files = {
    labview: buildLabview(two),
    beos: buildBeos(two),
    mac: buildFork(two),
    win32: buildWindows(two),
    win16: buildWindows16(two.map((each) => ({ ...each, type: 10 }))),
    lg: buildLookingGlass(two.map((each) => ({ ...each, type: each.id }))),
  };
  for (const [format, change, reason] of [
    ['labview', { id: 6 }, /already exists/],
    ['lg', { id: 6 }, /already exists/],
    ['win32', { id: 6 }, /already exists/],
    ['beos', { id: 2 ** 31 }, /must be from/],
    ['win32', { id: -1 }, /must be from/],
    ['win16', { id: 65536 }, /must be from/],
    ['lg', { id: 2 }, /must be from/],
    ['labview', { name: 'x'.repeat(256) }, /too long/],
    ['beos', { name: 'é'.repeat(32768) }, /too long/],
    ['labview', { name: '温' }, /code page/],
    ['win16', { name: 'ÿes' }, /cannot start/],
    ['win32', { name: 'a\0' }, /NUL/],
    ['win32', { id: 1, name: 'a' }, /never both/],
    ['mac', { id: 6 }, /already exists/],
    ['mac', { id: 32768 }, /must be from -32768 to 32767/],
    ['mac', { name: 'x'.repeat(256) }, /too long/],
    ['mac', { name: 'Þ' }, /Mac Roman/],
    ['lg', { name: 'a' }, /no names/],
  ] as const) {
    it(`${format}: ${JSON.stringify(change).slice(0, 30)}`, () => {
      const result = changeIdentity(open(files[format]), 0, change);
      assert.ok(result instanceof Refusal);
      assert.match(result.reason, reason);
    });
  }
});

describe('shared lists', () => {
  const bytes = buildWindows(Array.from({ length: 600 }, (_, id) => ({ type: 10, id, data: 'x' })));
  it('share untouched chunks and find the one edit, also against another read', () => {
    const { resources } = open(bytes);
    const edited = resources.with(300, { ...resources[300]!, id: 999 });
    const before = shareList(resources);
    const after = shareList(edited, before);
    assert.deepEqual(flattenList(after), edited);
    assert.deepEqual(
      after.map((chunk) => before.includes(chunk)),
      [true, false, true],
    );
    assert.deepEqual(listDelta(before, after), {
      removed: [resources[300]],
      inserted: [{ index: 300, resource: edited[300] }],
    });
    assert.deepEqual(changedKeys(shareList(open(bytes).resources), after), [300]);
  });
});
