import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/project.mjs';
import { buildLabview } from '../../builders/labview';
import { buildLookingGlass } from '../../builders/looking-glass';
import { buildWindows } from '../../builders/windows';
import { runCli } from '../../support/cli';
import { assertSameBytes } from '../../support/editing';
import { scratchFile, scratchFolder } from '../../support/scratch';

const build = (change = {}) =>
  buildLabview([{ type: 'DATA', id: 5, name: 'a\x1b[2J', data: 'x', ...change }]);

const sample = (name: string) => join(root, 'samples', name);

describe('the command line', () => {
  for (const [args, status, change] of [
    ['--index 0 --id=-5', 0, { id: -5 }],
    ['--resource DATA:5 --id 0x10', 0, { id: 16 }],
    ['--index 0 --name=', 0, { name: undefined }],
    ['--index 0 --name Я --encoding windows-1251', 0, { name: '\xdf' }],
    ['--index 0 --name Я', 1, {}],
    ['--index 1 --id 3', 1, {}],
    ['--id 3', 2, {}],
    ['--index 0 --id x', 2, {}],
  ] as const) {
    it(`edit ${args} exits with ${status}`, () => {
      const path = scratchFile('a.vi', build());
      const result = runCli(['edit', path, '--in-place', ...args.split(' ')]);
      assert.equal(result.status, status, result.stderr);
      assertSameBytes(readFileSync(path), build(change));
    });
  }

  it('reports a refused file in JSON and goes on', () => {
    const { status, stdout, stderr } = runCli([
      'list',
      '--json',
      scratchFile('a.res', 'some text'),
      scratchFile('a.vi', build()),
    ]);
    const [refused, listed] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.deepEqual([status, refused.error.code, listed.format], [1, 'unrecognized', 'labview']);
    assert.match(stderr, /a\.res: Not a resource file/);
  });

  it('picks a member of a library by its name, and writes a working file', () => {
    const folder = scratchFolder();
    const { status } = runCli([
      'extract',
      sample('labview/Weather Station.llb'),
      '--resource',
      'Units.ctl',
      '-o',
      folder,
    ]);
    assert.equal(status, 0);
    assertSameBytes(readFileSync(join(folder, 'Units.ctl')), readFileSync(sample('labview/Units.ctl')));
  });

  it('extracts what is sound of a damaged file, and says that it is damaged', () => {
    const folder = scratchFolder();
    const whole = buildWindows(['first', 'second'].map((data, id) => ({ type: 10, id, data })));
    const { status, stderr } = runCli([
      'extract',
      scratchFile('a.res', whole.subarray(0, -5)),
      '--raw',
      '-o',
      folder,
    ]);
    assert.deepEqual(
      [status, readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))],
      [1, ['first']],
    );
    assert.match(stderr, /Damaged .* before the damage/);
  });

  it('lists the rest of a file in which one payload cannot be unpacked', () => {
    const bytes = buildLookingGlass([
      { type: 48, id: 5, data: 'abcd', compressed: true },
      { type: 48, id: 6, data: 'x' },
    ]);
    const path = scratchFile('a.res', bytes.with(128, 0xf0));
    const { resources, warnings } = JSON.parse(runCli(['list', '--json', path]).stdout);
    assert.deepEqual(
      resources.map(({ sha256 }) => sha256 === null),
      [true, false],
    );
    assert.match(warnings.join(), /5 cannot be unpacked/);
    assert.match(runCli(['show', path]).stdout, /4 bytes that cannot be unpacked/);
    assert.match(runCli(['extract', path, '-o', scratchFolder()]).stderr, /stored bytes/);
  });

  it('names a palette file that is missing, not the file that needs it', () => {
    const { stderr } = runCli(['show', '--palette', 'absent.res', sample('looking-glass/station.res')]);
    assert.match(stderr, /absent\.res: Cannot be read/);
  });

  it('warns of a name that the guessed code page would misread', () => {
    const rename = (...args) =>
      runCli(['edit', scratchFile('a.vi', build()), '--in-place', '--index=0', ...args]).stderr;
    assert.match(rename('--name=Я', '--encoding=1251'), /stored as Cyrillic .* read as Western/);
    assert.doesNotMatch(rename('--name=é'), /stored as/);
  });

  it('reads a Chinese name back that is also valid UTF-8', () => {
    const description = '\0\0\0\x08\xb9\xd8\xd3\xda\xb1\xbe\xca\xe9';
    const path = scratchFile('a.vi', buildLabview([{ type: 'STRG', id: 0, data: description }]));
    runCli(['edit', path, '--in-place', '--index=0', '--name=目录.vi']);
    assert.match(runCli(['list', path]).stdout, /目录\.vi/);
  });

  it('escapes control characters', () => {
    assert.match(runCli(['list', scratchFile('a.vi', build())]).stdout, /a\\u001b\[2J/);
  });
});
