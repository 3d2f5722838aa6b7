import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { littleEndian } from '../builders/bytes';
import { buildLookingGlass } from '../builders/looking-glass';
import { cliPath, runCli } from '../support/cli';
import { lfsPointer, makeRepository, RENAMES, SETTING, sideOf } from '../support/comparing';
import { corpusPath, describeCorpus, readCorpusFile } from '../support/corpus';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';

const { before, after, headings } = RENAMES[1]!;

/** The lines that `git diff` marks, by file. */
function gitDiff(context: Mocha.Context, committed, working) {
  requireTool(context, 'git');
  const attributes = { '.gitattributes': '*.res diff=resfile\n*.rsrc diff=resfile\n*.vi diff=resfile\n' };
  const git = makeRepository(scratchFolder(), { ...attributes, ...committed }, working);
  const patches = git('diff', '--no-color', '--no-ext-diff', '--no-prefix')
    .split(/^diff --git /m)
    .slice(1);
  return Object.fromEntries(
    patches.map((patch) => [patch.split(' ')[0], patch.match(/^(?!--- |\+\+\+ )[-+].*/gm)]),
  );
}

describe('git diff with our driver', () => {
  it('shows one renamed resource as one line, in each format', function () {
    assert.deepEqual(
      gitDiff(this, sideOf('before'), sideOf('after')),
      Object.fromEntries(RENAMES.map(({ file, headings }) => [file, [`-${headings[0]}`, `+${headings[1]}`]])),
    );
  });

  it('is set up by the command and the lines in the manual', function () {
    requireTool(this, 'git');
    const manual = readFileSync(join(__dirname, '../../docs/comparing.md'), 'utf8').split('## In Git\n')[1];
    const [command, attributes] = ['sh', 'gitattributes'].map(
      (kind) => manual.split('```' + kind + '\n')[1].split('```')[0],
    );
    // What cmd, PowerShell and a Unix shell read alike.
    assert.match(command, /^git [\w .]+"[\w -]+"\n$/);
    const cwd = scratchFolder();
    const git = makeRepository(cwd, { '.gitattributes': attributes, 'a.res': before }, { 'a.res': after });
    git('config', '--unset', 'diff.resfile.textconv');
    execSync(command.trim(), { cwd });
    const programs = scratchFolder();
    chmodSync(
      scratchFile('resfile', `#!/bin/sh\nexec "${process.execPath}" "${cliPath()}" "$@"\n`, programs),
      0o755,
    );
    const env = { ...process.env, PATH: programs + delimiter + process.env.PATH };
    assert.ok(
      execSync('git diff --no-color --no-ext-diff', { cwd, env, encoding: 'utf8' }).includes(
        `\n+${headings[1]}\n`,
      ),
    );
  });

  it('goes on through text, pointers, and empty and damaged files', function () {
    const lines = gitDiff(
      this,
      { 'text.res': 'let a =\t1\n', 'large.vi': lfsPointer('a'), 'cut.res': '' },
      { 'text.res': 'let a =\t2\n', 'large.vi': lfsPointer('b'), 'cut.res': before.subarray(0, -6) },
    );
    assert.deepEqual(lines['text.res'], ['-let a =\t1', '+let a =\t2']);
    assert.deepEqual(lines['large.vi'], [
      `-  oid sha256:${'a'.repeat(64)}`,
      `+  oid sha256:${'b'.repeat(64)}`,
    ]);
    for (const line of ['-Empty file', '+Damaged 32-bit Windows resource file', `+${headings[0]}`])
      assert.ok(lines['cut.res'].includes(line), line);
  });
});

describe('resfile show --textconv', () => {
  it('passes text through byte for byte, even text that looks like a path', () => {
    for (const text of ['caf\xE9\r\nno end', '\xFF\xFEa\0\n\0', 'include Belt.Array\n']) {
      const bytes = Buffer.from(text, 'latin1');
      const { stdout } = spawnSync(process.execPath, [
        cliPath(),
        'show',
        '--textconv',
        scratchFile('a.res', bytes),
      ]);
      assert.deepEqual(stdout, bytes);
    }
  });

  it('explains a pointer', () => {
    const { stdout } = runCli(['show', '--textconv', scratchFile('a.vi', lfsPointer('a'))]);
    assert.match(stdout, /^Git LFS pointer\n.*git lfs pull/);
  });

  it('takes no palette from beside the file', () => {
    const folder = scratchFolder();
    const picture = littleEndian().u32(0).u8(2, 0).u16(0, 1, 1, 1).padTo(28).u8(5).finish();
    const file = scratchFile('a.res', buildLookingGlass([{ type: 2, id: 3, blocks: [picture] }]), folder);
    scratchFile('gamepal.res', buildLookingGlass([{ type: 0, id: 700, data: new Uint8Array(768) }]), folder);
    assert.match(runCli(['show', file]).stdout, /gamepal/);
    assert.match(runCli(['show', '--textconv', file]).stdout, /Palette: Grey ramp/);
  });
});

describe('resfile diff', () => {
  const diff = (...files) => runCli(['diff', ...files.map((bytes) => scratchFile('a.res', bytes))]);

  it('exits with 0 for the same bytes, and with 1 for a difference', () => {
    assert.deepEqual(diff(before, before), { status: 0, stdout: '', stderr: '' });
    const stdout = 'renamed    Raw data (10) "OLD" Neutral → "NEW" Neutral\n';
    assert.deepEqual(diff(before, after), { status: 1, stdout, stderr: '' });
  });

  it('exits with 2 for trouble, and names it', () => {
    const results = [
      diff(before, lfsPointer('a')),
      diff(before),
      runCli(['diff', 'missing.res', 'missing.res']),
    ];
    assert.deepEqual(
      results.map(({ status, stdout }) => [status, stdout]),
      [
        [2, ''],
        [2, ''],
        [2, ''],
      ],
    );
    assert.match(results[0]!.stderr, /a\.res: Git LFS pointer/);
  });
});

describeCorpus('two VIs that differ in a setting', () => {
  it('show it in git diff', function () {
    const [committed, working] = [SETTING.before, SETTING.after].map((name) => ({
      'a.vi': readCorpusFile('labview', name),
    }));
    const settings = gitDiff(this, committed, working)['a.vi'].filter((line) => /: (yes|no)$/.test(line));
    assert.deepEqual(settings, SETTING.lines);
  });

  it('show it, and no other, in resfile diff', () => {
    const { stdout } = runCli([
      'diff',
      corpusPath('labview', SETTING.before),
      corpusPath('labview', SETTING.after),
    ]);
    assert.deepEqual(stdout.match(/^Settings.*/gm), ['Settings: Run when opened turned on']);
  });
});
