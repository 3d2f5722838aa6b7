import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { FileNamer } from '../../../src/model/exporting/export-names';
import { buildLabview } from '../../builders/labview';
import { runCli } from '../../support/cli';
import { describeFaults, faultsPath } from '../../support/corpus';
import { scratchFile, scratchFolder } from '../../support/scratch';

function extract(file: string) {
  const folder = scratchFolder();
  const { status, stderr } = runCli(['extract', file, '-o', folder, '--encoding', 'windows-1252']);
  assert.equal(status, 0, stderr);
  return { names: readdirSync(folder).sort(), stderr };
}

const library = (names: string[]) =>
  scratchFile(
    'a.llb',
    buildLabview(names.map((name, index) => ({ type: 'UCRF', id: index + 1, name, data: 'x' }))),
  );

describe('the file name of a member', () => {
  it('keeps every legal character', () => {
    const legal = ['T°C ±1 $;~{}^`.vi', 'a..b.VI', ' a .vi', 'm².vi', 'm2.vi', `${'n'.repeat(252)}.vi`];
    assert.deepEqual(extract(library(legal)), { names: legal.toSorted(), stderr: '' });
  });

  it('is changed with a warning where it must be, and never takes that of another', () => {
    const { names, stderr } = extract(
      library(['a/b.vi', 'a_b.vi', 'A_B.vi', '../c.vi', '-rf.vi', 'COM¹ .vi', 'Beep']),
    );
    assert.deepEqual(names, ['A_B~3.vi', 'Beep.bin', '_._c.vi', '_COM¹ .vi', '_rf.vi', 'a_b.vi', 'a_b~2.vi']);
    assert.equal(stderr.match(/warning: The member/g)?.length, 6);
    assert.match(stderr, /“a\/b\.vi” is named “a_b~2\.vi”/);
  });

  it('is taken by every file system, whatever the text', () => {
    const name = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 300, size: 'max' }),
      fc.string(),
      fc.constantFrom('CON', 'nul .vi', 'a', 'A', 'a~2', '..', '.', '', 'a.', '\xE9', 'e\u0301'),
    );
    const property = fc.property(fc.array(name), (memberNames) => {
      const namer = new FileNamer(memberNames);
      const names = memberNames.map((each) => namer.nameForMember(each));
      assert.equal(new Set(names.map((each) => each.normalize().toLowerCase())).size, names.length);
      for (const each of names) {
        assert.doesNotMatch(each, /[\\/:*?"<>|\p{Cc}]|^[-.]|[. ]$|^$|^(con|nul) *(\.|$)/iu);
        assert.ok(Buffer.byteLength(each) <= 255);
      }
    });
    fc.assert(property, { seed: 4 });
  });
});

describeFaults('a library with a degree sign in a name', () => {
  it('is extracted under that name', () => {
    assert.ok(extract(faultsPath('degree.llb')).names.includes('Read T°C.vi'));
  });
});
