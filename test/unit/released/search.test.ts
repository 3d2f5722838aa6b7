// Scripts use these flags, fields and exit codes. Add cases; never change these.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { open } from '../../../src/api';
import { runCli } from '../../support/cli';
import { sampleBytes } from '../../support/labview/files';
import { releasedInputs } from '../../support/released';

const search = (...args: string[]) => runCli(['search', ...args], { cwd: releasedInputs });

describe('the released search', () => {
  it('exits as grep does, and starts each line with the file', () => {
    const found = search('--encoding', 'windows-1251', 'погода', 'palette.mnu');
    assert.equal(found.status, 0);
    assert.match(found.stdout, /^(palette\.mnu: .*Погода.*\n)+$/);
    assert.deepEqual(search('nowhere', '.'), { status: 1, stdout: '', stderr: '' });
    for (const args of [
      [],
      ['text'],
      ['', '.'],
      ['--what', 'text', '.'],
      ['mainicon', 'weather.res', 'none.res'],
    ])
      assert.equal(search(...args).status, 2, args.join(' '));
  });

  it('keeps the fields of its JSON, which the library gives too', () => {
    const { stdout } = search('--json', 'mainicon', 'weather.res', 'none.res');
    const [first, ...others] = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    const { file, member, index, place, text } = first;
    const opened = open(readFileSync(join(releasedInputs, 'weather.res')));
    assert.deepEqual([file, member, typeof place, text], ['weather.res', null, 'string', 'MAINICON']);
    assert.equal(opened.resources[index]!.name, 'MAINICON');
    assert.deepEqual([others.at(-1).file, others.at(-1).error.code], ['none.res', 'io']);
    assert.deepEqual({ file, ...opened.search('mainicon')[0] }, first);
  });

  it('names members, counts resources after an edit, and refuses an empty text', () => {
    const library = open(sampleBytes('Weather Station.llb'));
    assert.deepEqual(
      library.search('degrees celsius to').map(({ member }) => member),
      ['Convert Units.vi'],
    );
    const edited = open(readFileSync(join(releasedInputs, 'weather.res'))).delete('MAINICON');
    assert.equal(edited.resources[edited.search('readings')[0]!.index]!.name, 'READINGS');
    assert.throws(() => library.search(''), { code: 'invalid-argument' });
  });
});
