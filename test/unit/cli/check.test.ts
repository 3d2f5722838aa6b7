import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readFound } from '../../../src/cli/project/read-found';
import { filesIn } from '../../../src/cli/project/walk';
import { buildAppleFile, buildFork } from '../../builders/mac';
import { buildCoff } from '../../builders/read-only-files';
import { projectVi } from '../../builders/vi/project-file';
import { buildWindows } from '../../builders/windows';
import { cliPath, runCli } from '../../support/cli';
import { libraryOf } from '../../support/labview/changed-vi';
import { scratchFile, scratchFolder } from '../../support/scratch';

const tooNew = projectVi({ major: 0x23 });
const LFS_POINTER = 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n';

function folderOf(files: Record<string, Uint8Array | string>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) scratchFile(name, content, folder);
  return folder;
}

/** Each finding as its path and its rule. */
function check(cwd: string, line: string, input?: Uint8Array) {
  const { status, stdout, stderr } = runCli(['check', ...line.split(' ')], { cwd, input, timeout: 60_000 });
  const lines = stdout.split('\n').slice(0, -1);
  return {
    status,
    stderr,
    found: lines.map((each) => each.replace(/: .* \[(.*)\]$/, ' $1').replaceAll('\\', '/')),
  };
}

describe('resfile check', () => {
  it('names a file on which it fails for a reason of its own, and goes on', () => {
    const cwd = folderOf({ 'a.res': buildWindows([{ type: 10, id: 1, data: 'a' }]), 'b.vi': tooNew });
    // Of these two, only the reader of .res calls it.
    const fault = scratchFile(
      'fault.js',
      'Uint8Array.prototype.findLastIndex = () => new ArrayBuffer(2 ** 53);',
    );
    const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(fault)}` };
    const { status, stdout } = runCli(['check', '--max-version', '2020', 'a.res', 'b.vi'], { cwd, env });
    assert.equal(status, 1);
    assert.match(stdout, /^a\.res: Cannot be checked: .* \[unchecked\]\nb\.vi: .* \[max-version\]\n$/);
  });

  it('goes through folders in order, past other programs’ files and after bad ones', () => {
    const folder = folderOf({
      'b/New.VI': tooNew,
      'b/Fine.vi': projectVi(),
      'a/Cut.ctl': tooNew.subarray(0, 99),
      'a/Empty.vi': '',
      'a/Pointer.ctl': LFS_POINTER,
      'a/Wiped.ctl': new Uint8Array(999),
      'a/loader.ctl': 'load data\n',
      'a/plugin.vim': 'set number\n',
      'a/empty.dat': '',
      'a/New.bak': tooNew,
      '.git/New.vi': tooNew,
      'b/Node_Modules/New.vi': tooNew,
    });
    const found = [
      'a/Cut.ctl damaged',
      'a/Empty.vi unchecked',
      'a/Pointer.ctl unchecked',
      'a/Wiped.ctl unchecked',
      'b/New.VI max-version',
    ];
    assert.deepEqual(check(folder, '--max-version 2020 .'), {
      status: 1,
      stderr: '',
      found: found.map((each) => `./${each}`),
    });
    assert.deepEqual(check(folder, '--max-version 2020 *').found, found);
    assert.deepEqual(check(folder, '--max-version 2023 b'), { status: 0, stderr: '', found: [] });
    assert.deepEqual(check(folder, '--max-version 2020 a/New.bak a/plugin.vim -', tooNew).found, [
      'a/New.bak max-version',
      'a/plugin.vim unchecked',
      '- max-version',
    ]);
  });

  it('reports what is left of a file after a merge, a crash or a broken copy', () => {
    const conflict = (text: string) => `<<<<<<< HEAD\n${text}=======\n${text}>>>>>>> other\n`;
    const resources = buildWindows([
      { type: 10, id: 1, data: 'x' },
      { type: 10, id: 2, data: 'y' },
    ]);
    const lost = {
      'Merged.res': conflict('\0\0\0\0 \0'),
      'Pointers.ctl': conflict(LFS_POINTER),
      'Stub.ctl': tooNew.subarray(0, 6),
      'Stub.res': resources.subarray(0, 8),
      'Text.llb': conflict('text\n'),
      'Text.vi': 'Not found\n',
    };
    const cut = {
      'Data.rsrc': buildAppleFile([
        [2, buildFork([])],
        [1, 'data'],
      ]).subarray(0, -1),
      'Object.res': buildCoff([{ type: 10, id: 1, data: 'x' }]).subarray(0, -1),
      'Header.res': resources.subarray(0, 70),
      'Padding.res': resources.subarray(0, -1),
    };
    const sound = {
      'Form.ctl': conflict('VERSION 5.00\n'),
      'Even.res': resources.subarray(0, -2),
      'Unpadded.res': resources.subarray(0, -3),
    };
    assert.deepEqual(
      check(folderOf({ ...lost, ...cut, ...sound }), '.').found,
      [
        ...Object.keys(lost).map((name) => `./${name} unchecked`),
        ...Object.keys(cut).map((name) => `./${name} damaged`),
      ].sort(),
    );
  });

  it('names an unknown option', () => {
    const { status, stderr } = check(scratchFolder(), '--json --forbidden=password .');
    assert.equal(status, 2);
    assert.match(stderr, /^resfile: unknown option “--forbidden”; /);
  });

  it('reports a path that is not there on standard error, and goes on', () => {
    const { status, stderr, found } = check(
      folderOf({ 'a.vi': tooNew }),
      '--max-version 2020 gone *.llb a.vi',
    );
    assert.deepEqual([status, found], [1, ['a.vi max-version']]);
    assert.match(stderr, /gone: Cannot be read.*\n.*\*\.llb: No file matches/);
  });

  it('finds missing dependencies on the disk, also for the members of a library', () => {
    const caller = (path: string) => projectVi({ links: [{ path }] });
    const folder = folderOf({
      'Main.vi': caller('/SUB/b.vi'),
      'Moved.vi': caller('/old/B.vi'),
      'sub/B.vi': caller('//T.llb/C.vi'),
      'sub/Lost.vi': caller('/Gone.vi'),
      'T.llb': libraryOf({
        'C.vi': caller('/D.vi'),
        'D.vi': caller('//Main.vi'),
        'E.vi': caller('/Gone.vi'),
      }),
    });
    assert.deepEqual(check(folder, '--forbid missing-dependencies . -', caller('/Main.vi')).found, [
      './T.llb missing-dependencies',
      './sub/Lost.vi missing-dependencies',
      '- unchecked',
    ]);
  });

  it('keeps a name from a file on its line', () => {
    const cwd = folderOf({ 'a.llb': libraryOf({ 'x\n\x1B[2J.vi': tooNew }) });
    assert.equal(
      runCli(['check', '--max-version', '20', 'a.llb'], { cwd }).stdout,
      'a.llb: x\\n\\u001b[2J.vi: Saved in LabVIEW 2023 (23.0), which is newer than 2020. [max-version]\n',
    );
  });

  it('passes over what vanishes while the folder is read', async () => {
    const folder = folderOf({ 'a.vi': tooNew, 'b.vi': tooNew, 'c/d.vi': tooNew, 'e.vi': tooNew });
    const sizes = [];
    for (const file of filesIn([folder])) {
      for (const name of ['b.vi', 'c']) rmSync(join(folder, name), { recursive: true, force: true });
      sizes.push((await readFound(file))?.length);
    }
    assert.deepEqual(sizes, [tooNew.length, undefined, tooNew.length]);
  });

  describe('on Linux', () => {
    before(function () {
      if (process.platform !== 'linux') this.skip();
    });

    it('follows links to files only, waits for no pipe, and reports what it cannot list', () => {
      const folder = folderOf({ 'a/New.vi': tooNew });
      for (const [name, target] of Object.entries({
        'a/up': '..',
        'Link.vi': 'a/New.vi',
        'Self.vi': 'Self.vi',
      }))
        symlinkSync(target, join(folder, name));
      execFileSync('mkfifo', [join(folder, 'Pipe.vi')]);
      // Node cannot name a folder whose name is not UTF-8, whoever runs the test.
      execFileSync('sh', ['-c', 'mkdir "$(printf "b\\377")"'], { cwd: folder });
      const { stderr, found } = check(folder, '--max-version 2020 .');
      execFileSync('sh', ['-c', 'rmdir b*'], { cwd: folder });
      assert.deepEqual(found, ['./Link.vi max-version', './a/New.vi max-version']);
      assert.match(stderr, /^resfile: \.\/b.: Cannot be listed.*\n$/);
    });

    it('shows progress and a tally on a terminal, and wipes the progress before each line', () => {
      const cwd = folderOf({ 'a.vi': projectVi(), 'b.vi': tooNew });
      const command = `"${process.execPath}" "${cliPath()}" check --max-version 2020 .`;
      const env = { ...process.env, TERM: 'xterm' };
      const shown = execFileSync('script', ['-qc', `${command}; true`, '/dev/null'], {
        cwd,
        env,
        encoding: 'utf8',
      });
      assert.match(shown, /^\rChecked 1 file\.\.\.\r {17}\r\.\/b\.vi: [^]*Checked 2 files: 1 finding\.\r\n$/);
    });
  });
});
