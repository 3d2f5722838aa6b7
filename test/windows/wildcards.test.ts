import assert from 'node:assert/strict';
import { buildWindows } from '../builders/windows';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireWine, type Wine } from '../support/windows/wine';

describe('wildcards on Windows', () => {
  let wine: Wine;

  before(function () {
    wine = requireWine(this);
  });

  it('are expanded as cmd passes them on, in either letter case and after a backslash', () => {
    const folder = scratchFolder();
    for (const name of ['a.res', 'B.RES', 'c.txt', 'sub/d.res', 'sub/ee.res'])
      scratchFile(name, buildWindows([{ type: 10, id: 1, data: 'x' }]), folder);
    const { status, stdout, stderr } = wine.runCli(['list', '--json', '*.res', 'sub\\?.res'], folder);
    assert.equal(status, 0, stderr);
    const files = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).file);
    assert.deepEqual(files.sort(), ['B.RES', 'a.res', 'sub\\d.res']);
  });
});
