import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { withoutStrayQuote } from '../../../src/cli/io/paths';
import { filesMatching } from '../../../src/cli/io/wildcards';
import { buildWindows } from '../../builders/windows';
import { cliPath, runCli } from '../../support/cli';
import { assertSameBytes } from '../../support/editing';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { skipAloud } from '../../support/skip';

const build = (firstId = 1, count = 1, data = 'x') =>
  buildWindows(Array.from({ length: count }, (_, index) => ({ type: 10, id: firstId + index, data })));

function folderWith(...names: string[]) {
  const folder = scratchFolder();
  for (const name of names) scratchFile(name, build(), folder);
  return folder;
}

function needsLinux(this: Mocha.Context) {
  if (process.platform !== 'linux') skipAloud(this, 'This needs the shell and the file names of Linux.');
}

describe('output that is cut short', () => {
  before(needsLinux);
  let cwd: string;
  before(() => {
    cwd = scratchFolder();
    scratchFile('a.res', build(1, 100, 'x'.repeat(3000)), cwd);
    scratchFile('b.res', build(500, 100), cwd);
    scratchFile('text.res', 'text\n'.repeat(1000), cwd);
  });
  const shell = (line: string) =>
    spawnSync('bash', ['-c', `resfile() { "$NODE" "$CLI" "$@"; }; set -o pipefail; ${line}`], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, NODE: process.execPath, CLI: cliPath() },
    });

  for (const [command, status] of [
    ['list a.res', 1],
    ['show --json a.res', 1],
    ['show --textconv text.res', 1],
    ['edit a.res --index 0 -o -', 1],
    ['extract a.res --index 0 -o -', 1],
    ['diff a.res b.res', 2],
  ] as const) {
    it(`fails ${command}`, () => {
      const result = shell(`ulimit -f 1; resfile ${command} > out`);
      assert.equal(result.status, status);
      assert.match(result.stderr, /^resfile: cannot write the output: .*larger than the system allows\n$/);
    });
  }

  it('fails on a full disk', () => {
    const { status, stderr } = shell('resfile --version > /dev/full');
    assert.deepEqual([status, stderr], [1, 'resfile: cannot write the output: the disk is full\n']);
  });

  it('is quiet about a closed pipe, keeps its status, and still writes every file', () => {
    const results = ['show a.res a.res', 'diff a.res b.res', 'extract a.res -o all'].map((command) =>
      shell(`resfile ${command} | true`),
    );
    assert.deepEqual(
      results.map(({ status, stderr }) => `${status}${stderr}`),
      ['0', '1', '0'],
    );
    assert.equal(readdirSync(join(cwd, 'all')).length, 100);
  });

  it('neither waits for a terminal nor sends it bytes', () => {
    for (const command of ['list -', 'edit a.res --index 0 -o -', 'extract a.res --index 0 -o -']) {
      const { status, stdout } = shell(`script -qec '"$NODE" "$CLI" ${command}' /dev/null`);
      assert.equal(status, 2, command);
      assert.match(stdout, /which is a terminal/);
    }
  });
});

describe('wildcards', () => {
  it('are expanded in order, and one that matches nothing is reported in its turn', () => {
    const cwd = folderWith('b.res', 'a.res', 'sub/c.res', 'folder.res/d');
    const { status, stdout } = runCli(['list', '--json', '*.res', '*.vi', 's*/?.res'], { cwd });
    const lines = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.deepEqual(
      lines.map(({ file }) => file),
      ['a.res', 'b.res', '*.vi', 'sub/c.res'],
    );
    assert.deepEqual([status, lines[2].error], [1, { code: 'io', message: 'No file matches this pattern.' }]);
    assert.match(runCli(['show', '*.res'], { cwd }).stdout, /^==> a\.res <==[^]*\n\n==> b\.res <==/);
  });

  it('must match one file where one is taken', () => {
    const cwd = folderWith('a.res', 'b.res');
    for (const command of ['diff FILE b*', 'extract FILE -o out', 'edit FILE --index 0 --in-place']) {
      const run = (pattern: string) => runCli(command.replace('FILE', pattern).split(' '), { cwd });
      assert.equal(run('a*').status, 0, command);
      assert.match(run('*.res').stderr, /matches 2 files/);
    }
  });

  it('give way to a file of that name, and take case and dots as the system does', function () {
    needsLinux.call(this);
    const folder = folderWith('a*.res', 'ab.res', 'C.RES', '.d.res', '[e].res', 'e\u0301.vi');
    const matches = (pattern: string, platform: NodeJS.Platform) =>
      filesMatching(join(folder, pattern), platform).map((path) => relative(folder, path));
    assert.deepEqual(matches('a*.res', 'linux'), ['a*.res']);
    assert.deepEqual(matches('[e]*', 'linux'), ['[e].res']);
    assert.deepEqual(matches('\xE9*', 'linux'), ['e\u0301.vi']);
    assert.deepEqual(matches('*.RES', 'linux'), ['C.RES']);
    assert.deepEqual(matches('*.RES', 'darwin'), ['C.RES', '[e].res', 'a*.res', 'ab.res']);
    assert.deepEqual(matches('*d.RES', 'win32'), ['.d.res']);
  });
});

describe('a quoted path that ends with a backslash', () => {
  it('is mended on Windows, or explained if it has swallowed other arguments', () => {
    assert.equal(withoutStrayQuote('my dir"', 'win32'), 'my dir\\');
    assert.equal(withoutStrayQuote('my dir"', 'linux'), 'my dir"');
    assert.throws(() => withoutStrayQuote('my dir" --raw', 'win32'), /leave out the backslash/);
  });
});

describe('“-” in place of a file', () => {
  it('is standard input', () => {
    const options = { cwd: folderWith('a.res'), input: build() };
    const { file, resources } = JSON.parse(runCli(['list', '--json', '-'], options).stdout);
    assert.deepEqual([file, resources.length], ['-', 1]);
    assert.equal(runCli(['show', '-'], options).stdout, runCli(['show', 'a.res'], options).stdout);
    assert.equal(runCli(['diff', 'a.res', '-'], options).status, 0);
  });

  it('is standard output', () => {
    const data = '\xFF\0\r\n\x1B'.repeat(50_000);
    const piped = (command: string) =>
      spawnSync(process.execPath, [cliPath(), ...command.split(' ')], {
        cwd: scratchFolder(),
        input: build(1, 1, data),
      }).stdout;
    assertSameBytes(piped('edit - --index 0 --id 7 -o -'), build(7, 1, data));
    assertSameBytes(piped('extract - --raw -o -'), Buffer.from(data, 'latin1'));
  });

  for (const [command, reason] of [
    ['diff - -', /only once/],
    ['show - --palette -', /only once/],
    ['edit - --index 0 --in-place', /cannot be replaced/],
    ['extract - -o -', /one file/],
  ] as const) {
    it(`is wrong usage in ${command}`, () => {
      const cwd = scratchFolder();
      const { status, stdout, stderr } = runCli(command.split(' '), { cwd, input: build(1, 2) });
      assert.deepEqual([status, stdout, existsSync(join(cwd, '-'))], [2, '', false]);
      assert.match(stderr, reason);
    });
  }

  it('can be edited into a file', () => {
    const cwd = scratchFolder();
    runCli(['edit', '-', '--index', '0', '--id', '2', '-o', 'b.res'], { cwd, input: build() });
    assertSameBytes(readFileSync(join(cwd, 'b.res')), build(2));
  });
});
