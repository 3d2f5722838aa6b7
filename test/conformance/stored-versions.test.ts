import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readStart } from '../../src/disk/read-file';
import { runProgram } from '../../src/disk/run-program';
import { StoredVersions } from '../../src/extension/git/stored-versions';
import { isLfsPointer } from '../../src/model/opening/foreign-files';
import { makeRepository, RENAMES } from '../support/comparing';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';

const { before, after } = RENAMES[0]!;
const AUTHOR = ['-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false'];

const gitIn = (cwd, ...args) => execFileSync('git', args, { cwd, stdio: 'pipe' });
const read = (root, revision, path, run = runProgram) =>
  new StoredVersions({ readStart, runProgram: run }, 'git', root).read(revision, path);
const assertBytes = (actual, expected) => assert.deepEqual(Buffer.from(actual), Buffer.from(expected));

function cloneOf(origin, ...flags) {
  const clone = scratchFolder();
  gitIn(clone, 'clone', '--no-checkout', ...flags, pathToFileURL(origin).href, '.');
  return clone;
}

describe('a version in Git', () => {
  beforeEach(function () {
    requireTool(this, 'git');
  });

  it('is found under another letter case, only where Git ignores case', async () => {
    const root = scratchFolder();
    const git = makeRepository(root, { 'Süd/Ärger.vi': before }, {});
    for (const revision of ['HEAD', '']) {
      git('config', 'core.ignoreCase', 'true');
      assertBytes(await read(root, revision, 'SÜD/ärger.VI'), before);
      assert.equal(await read(root, revision, 'Süd/new.vi'), undefined);
      git('config', 'core.ignoreCase', 'false');
      assert.equal(await read(root, revision, 'SÜD/ärger.VI'), undefined);
    }
  });

  it('is absent before the first commit', async () => {
    const root = scratchFolder();
    gitIn(root, 'init');
    assert.equal(await read(root, 'HEAD', 'a.vi'), undefined);
  });

  it('comes from Git LFS if it is there, and is never downloaded', async function () {
    requireTool(this, 'git-lfs');
    const origin = scratchFolder();
    const git = makeRepository(origin, { '.gitattributes': '*.vi filter=lfs -text\n' }, {});
    git('lfs', 'install', '--local');
    scratchFile('a.vi', before, origin);
    git('add', '.');
    git(...AUTHOR, 'commit', '-m', 'Add');
    const clone = cloneOf(origin);
    gitIn(clone, 'lfs', 'install', '--local');
    scratchFile('.gitattributes', '*.vi filter=lfs -text\n', clone);
    const store = join(clone, '.git', 'lfs', 'objects');

    assert.ok(isLfsPointer(await read(clone, 'HEAD', 'a.vi')));
    assert.deepEqual(
      existsSync(store)
        ? readdirSync(store, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
        : [],
      [],
    );

    gitIn(clone, 'lfs', 'fetch', '--all');
    rmSync(origin, { recursive: true });
    assertBytes(await read(clone, 'HEAD', 'a.vi'), before);
    const worktree = join(scratchFolder(), 'linked');
    gitIn(clone, 'worktree', 'add', '--no-checkout', '--detach', worktree);
    assertBytes(await read(worktree, 'HEAD', 'a.vi'), before);
  });

  for (const filter of ['blob:none', 'tree:0']) {
    it(`is not fetched into a partial clone (${filter}), by an older Git either`, async () => {
      const origin = scratchFolder();
      makeRepository(origin, { 'sub/a.vi': after }, {})('config', 'uploadpack.allowFilter', 'true');
      const clone = cloneOf(origin, `--filter=${filter}`);
      const olderGit = (program, args, cwd, variables) =>
        runProgram(program, args, cwd, { ...variables, GIT_NO_LAZY_FETCH: '0' });
      for (const run of [runProgram, olderGit])
        await assert.rejects(
          read(clone, 'HEAD', 'sub/a.vi', run),
          /partial clone.*“git cat-file -s” on “HEAD:sub\/a.vi”/,
        );
      gitIn(clone, 'cat-file', '-s', 'HEAD:sub/a.vi');
      assertBytes(await read(clone, 'HEAD', 'sub/a.vi'), after);
    });
  }
});
