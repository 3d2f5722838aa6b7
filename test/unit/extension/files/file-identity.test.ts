import assert from 'node:assert/strict';
import { isSameFile, namesBelow } from '../../../../src/extension/files/file-identity';

const at = (path, scheme = 'file', query = '') => ({ scheme, authority: '', path, query });

describe('file identity', () => {
  const sameOn = (left, right) =>
    ['win32', 'darwin', 'linux'].filter((platform) => isSameFile(left, right, platform));

  it('ignores letter case on the disks of Windows and macOS', () => {
    assert.deepEqual(sameOn(at('/C:/Ärger/Main.vi'), at('/c:/ärger/MAIN.VI')), ['win32', 'darwin']);
    assert.deepEqual(sameOn(at('/A.vi', 'other'), at('/a.vi', 'other')), []);
  });

  it('ignores how accents are composed on macOS', () => {
    assert.deepEqual(sameOn(at('/\u00E9.vi'), at('/e\u0301.vi')), ['darwin']);
  });

  it('tells versions and schemes apart', () => {
    assert.deepEqual(sameOn(at('/a.vi', 'git', 'HEAD'), at('/a.vi', 'git', '~')), []);
    assert.deepEqual(sameOn(at('/a.vi', 'git'), at('/a.vi')), []);
  });

  it('finds the way down from a folder, by whole names', () => {
    assert.deepEqual(namesBelow(at('/c:/SRC/'), at('/C:/src/Sub/A.vi'), 'win32'), ['Sub', 'A.vi']);
    assert.deepEqual(namesBelow(at('/a.vi'), at('/a.vi'), 'linux'), []);
    assert.equal(namesBelow(at('/SRC'), at('/src/a.vi'), 'linux'), undefined);
    assert.equal(namesBelow(at('/src'), at('/src2/a.vi'), 'win32'), undefined);
  });
});
