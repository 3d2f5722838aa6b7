import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buildLabview } from '../builders/labview';
import { runCli } from '../support/cli';
import { scratchFile } from '../support/scratch';
import { assertSameBytes } from './editing';

const build = (change = {}) =>
  buildLabview([{ type: 'DATA', id: 5, name: 'a\x1b[2J', data: 'x', ...change }]);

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

  it('escapes control characters', () => {
    assert.match(runCli(['list', scratchFile('a.vi', build())]).stdout, /a\\u001b\[2J/);
  });
});
