import assert from 'node:assert/strict';
import { projectVi } from '../builders/vi/project-file';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireWine } from '../support/windows/wine';

describe('resfile check on Windows', () => {
  it('walks the folders that a wildcard matches, and follows relative paths', function () {
    const wine = requireWine(this);
    const folder = scratchFolder();
    scratchFile(
      'app/sub/Main.VI',
      projectVi({ links: [{ path: '///LIB/a.vi' }, { path: '/Gone.vi' }] }),
      folder,
    );
    scratchFile('lib/A.vi', projectVi(), folder);
    scratchFile('.GIT/Empty.vi', '', folder);
    const { status, stdout, stderr } = wine.runCli(
      ['check', '--forbid', 'missing-dependencies', '*'],
      folder,
    );
    assert.equal(status, 1, stderr);
    assert.match(stdout, /^app\\sub\\Main\.VI: Needs “Gone\.vi”.*\n$/);
  });
});
