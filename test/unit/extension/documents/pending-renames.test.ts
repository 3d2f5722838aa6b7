import assert from 'node:assert/strict';
import { PendingRenames } from '../../../../src/extension/documents/pending-renames';

const at = (path) => ({ scheme: 'file', authority: '', path, query: '' });
const rename = (from, to) => ({ oldUri: at(from), newUri: at(to) });

describe('pending renames', () => {
  const open = [{ uri: at('/src/sub/a.vi') }, { uri: at('/src2/b.vi') }];
  const namesOf = (moves) => moves.map(({ names }) => names);

  it('move what lies in a renamed folder, once, however often it was tried', () => {
    const pending = new PendingRenames();
    pending.announce(rename('/src', '/lib'), open);
    pending.announce(rename('/src', '/lib'), open);
    assert.equal(pending.latestFor(open[1]), undefined);
    assert.deepEqual(namesOf(pending.finish(rename('/src', '/lib'))), [['sub', 'a.vi']]);
    assert.deepEqual(pending.finish(rename('/src', '/lib')), []);
  });

  it('do not take a failed rename for another to the same name', () => {
    const pending = new PendingRenames();
    pending.announce(rename('/src/sub/a.vi', '/c.vi'), open);
    pending.announce(rename('/src2/b.vi', '/c.vi'), open);
    const moved = pending.finish(rename('/src2/b.vi', '/c.vi'));
    assert.deepEqual(
      moved.map(({ document }) => document),
      [open[1]],
    );
  });

  it('concern a file that would be replaced, but do not move it', () => {
    const pending = new PendingRenames();
    pending.announce(rename('/c.vi', '/src2/b.vi'), open);
    assert.equal(pending.latestFor(open[1]).oldUri.path, '/c.vi');
    assert.deepEqual(pending.finish(rename('/c.vi', '/src2/b.vi')), []);
  });

  it('forget a failed rename once another has moved the file', () => {
    const pending = new PendingRenames();
    pending.announce(rename('/src2/b.vi', '/failed.vi'), open);
    pending.announce(rename('/src2/b.vi', '/c.vi'), open);
    assert.equal(pending.latestFor(open[1]).newUri.path, '/c.vi');
    pending.finish(rename('/src2/b.vi', '/c.vi'));
    assert.equal(pending.latestFor(open[1]), undefined);
  });
});
