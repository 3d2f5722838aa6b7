import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { upperCased } from '../../src/text/letter-case';
import { buildWindows } from '../builders/windows';
import { assertSameBytes } from '../support/editing';
import { scratchFile, scratchFolder } from '../support/scratch';
import { compileProbe, requireWine, type Wine } from '../support/windows/wine';

const build = (id: number) => buildWindows([{ type: 10, id, data: '\r\n\n\x1A\xFF' }]);

describe('the command line in cmd', () => {
  let wine: Wine;
  before(function () {
    wine = requireWine(this);
  });

  /** A batch file keeps the quoting as it is typed. */
  function cmd(line: string) {
    const folder = scratchFolder();
    for (const name of ['a.res', 'B.RES', 'sub/c.res']) scratchFile(name, build(1), folder);
    const command = wine.resfile.map((word) => `"${word}"`).join(' ');
    scratchFile('run.bat', `@${line.replaceAll('resfile', () => command)}\r\n`, folder);
    return { folder, ...wine.run(['cmd', '/c', 'run.bat'], folder) };
  }

  it('expands wildcards in any letter case', () => {
    const { stdout, stderr } = cmd('resfile list *.res s*\\?.res *.vi');
    assert.deepEqual(stdout.match(/^\S+(?=: )/gm), ['B.RES', 'a.res', 'sub\\c.res']);
    assert.equal(stderr, 'resfile: *.vi: No file matches this pattern.\n');
  });

  it('takes a quoted folder that ends with a backslash', () => {
    const { folder, stderr } = cmd('resfile extract a.res -o "my dir\\"');
    assert.deepEqual([stderr, readdirSync(join(folder, 'my dir')).length], ['', 1]);
  });

  it('passes bytes through a pipe unchanged', () => {
    const { folder, stderr } = cmd(
      'resfile edit - --index 0 --id 2 -o - < a.res | resfile edit - --index 0 --id 3 -o - > out',
    );
    assert.equal(stderr, '');
    assertSameBytes(readFileSync(join(folder, 'out')), build(3));
  });

  it('puts names in upper case as the system does', function () {
    const probe = compileProbe(this, join(root, 'test/windows/upper-case.c'), ['-lntdll']);
    const lines = wine.run([probe], scratchFolder()).stdout.trim().split('\n');
    const capitals = new Map(
      lines.map((line) => line.split(' ').map((digits) => parseInt(digits, 16)) as [number, number]),
    );
    // Node may know newer letters than the system, so what the system leaves alone counts only in old alphabets.
    const isSettled = (unit: number) => capitals.has(unit) || unit < 0x180 || (unit >= 0x370 && unit < 0x500);
    const differing = Array.from({ length: 0x10000 }, (_, unit) => unit).filter(
      (unit) =>
        isSettled(unit) &&
        upperCased(String.fromCharCode(unit)).charCodeAt(0) !== (capitals.get(unit) ?? unit),
    );
    assert.ok(capitals.size > 900);
    assert.deepEqual(differing, []);
  });
});
