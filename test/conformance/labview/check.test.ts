import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { root } from '../../../scripts/lib/project.mjs';
import { BREAKPOINTS, projectVi } from '../../builders/vi/project-file';
import { cliPath, runCli } from '../../support/cli';
import { corpusFiles, corpusPath, describeCorpus } from '../../support/corpus';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { requireTool } from '../../support/tools';

function findings(folder: string, ...options: string[]) {
  const { stdout } = runCli(['check', '--json', ...options, corpusPath(folder)]);
  const lines = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return lines.map((line) => ({ ...line, file: basename(line.file) }));
}

describeCorpus('resfile check on the corpus', () => {
  it('finds every damaged file, and nothing in the sound and the foreign ones', () => {
    const found = findings('.').map(({ file, error }) => [file, error?.code]);
    assert.deepEqual(
      found,
      corpusFiles('damaged')
        .sort()
        .map((file) => [file, 'damaged']),
    );
  });

  it('agrees with the versions and passwords that the files’ names give', () => {
    const found = findings('labview', '--max-version', '2016', '--forbid', 'password').filter(
      ({ member }) => !member,
    );
    const filesOf = (wanted: string) => found.filter(({ rule }) => rule === wanted).map(({ file }) => file);
    const names = corpusFiles('labview')
      .filter((name) => /\.(vi.?|ct.)$/.test(name))
      .sort();
    assert.deepEqual(
      filesOf('max-version'),
      names.filter((name) => Number(/-lv(\d+)_/.exec(name)![1]) > 16),
    );
    assert.deepEqual(
      filesOf('password'),
      names.filter((name) => name.includes('-password')),
    );
  });

  it('finds compiled code just where `show` says that it is held or not separated', () => {
    const paths = corpusFiles('labview')
      .filter((name) => /\.(vi.?|ct.)$/.test(name))
      .sort()
      .map((name) => join(corpusPath('labview'), name));
    const expected = runCli(['show', '--json', ...paths])
      .stdout.trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line))
      .filter(({ overview }) => overview.hasCompiledCode || overview.separateCompiledCode === false);
    const found = findings('labview', '--forbid', 'compiled-code').filter(({ member }) => !member);
    assert.deepEqual(
      found.map(({ file }) => file),
      expected.map(({ file }) => basename(file)),
    );
  });

  it('finds the one setting in which each of pylavi’s test VIs differs from the empty one', () => {
    const rules =
      'breakpoints,debugging,password,compiled-code,run-when-opened,suspend-when-called,absolute-paths';
    const found = findings('labview', '--forbid', rules);
    const rulesOf = (name: string) =>
      found.filter(({ file }) => file === `pylavi-lv21_0-${name}.vi`).map(({ rule }) => rule);
    const usual = ['debugging', 'compiled-code'];
    for (const [name, expected] of Object.entries({
      empty: usual,
      'empty-locked': usual,
      'relative-link': usual,
      'empty-no-debugging': ['compiled-code'],
      'empty-separate-code': ['debugging'],
      'add-breakpoints': ['breakpoints', ...usual],
      'empty-run-on-open': [...usual, 'run-when-opened'],
      'empty-suspend-when-called': [...usual, 'suspend-when-called'],
      'absolute-link-pth': [...usual, 'absolute-paths'],
    }))
      assert.deepEqual(rulesOf(name), expected, name);
  });
});

describe('the pre-commit hook in the manual', () => {
  it('judges what is staged, whatever its name and whatever the working copy holds', function () {
    const cwd = scratchFolder();
    const git = (...args: string[]) => requireTool(this, 'git')(args, { cwd });
    const [hook] = /^#!\/bin\/sh\n[^`]*/m.exec(readFileSync(join(root, 'docs/projects.md'), 'utf8'))!;
    const programs = scratchFolder();
    git('init');
    chmodSync(scratchFile('.git/hooks/pre-commit', hook, cwd), 0o755);
    chmodSync(
      scratchFile('resfile', `#!/bin/sh\nexec "${process.execPath}" "${cliPath()}" "$@"\n`, programs),
      0o755,
    );
    const env = { ...process.env, PATH: programs + delimiter + process.env.PATH };
    const settings = ['user.name=Test', 'user.email=test@example.com', 'core.hooksPath=.git/hooks'].flatMap(
      (each) => ['-c', each],
    );
    const commit = () =>
      spawnSync('git', [...settings, 'commit', '-m', 'Change'], { cwd, env, encoding: 'utf8' });
    const name = 'My VIs/Größe (1).vi';
    const [good, bad] = [projectVi(), projectVi({ debuggingFlags: BREAKPOINTS })];
    const stage = (staged: Uint8Array, working: Uint8Array) => {
      scratchFile(name, staged, cwd);
      git('add', '.');
      scratchFile(name, working, cwd);
    };

    scratchFile('plugin.vim', 'set number\n', cwd);
    stage(bad, good);
    const refused = commit();
    assert.deepEqual([refused.status, refused.stderr], [1, `./${name}: Has breakpoints. [breakpoints]\n`]);
    stage(good, bad);
    assert.equal(commit().status, 0);
    git('rm', '--force', name);
    assert.equal(commit().status, 0);
  });
});
