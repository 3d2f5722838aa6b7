import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRevision } from '../../../src/model/history/revision';
import { isOpened, openFile } from '../../../src/model/opening/open-file';
import { runCli } from '../../support/cli';
import { corpusPath, describeCorpus, describeFaults, faultsPath } from '../../support/corpus';
import { scratchFolder } from '../../support/scratch';

const draw = (...args: string[]) => runCli(['draw', ...args, '-o', '-']);

function assertOpensOnlyWhenPicked(file: string, reason: RegExp) {
  const bytes = readFileSync(file);
  assert.match(draw(file).stdout, /^<svg /);
  assert.equal(isOpened(openFile(bytes)), false);
  assert.match(readRevision(bytes).parsed.lockReason!, reason);
  assert.match(runCli(['edit', file, '--index', '0', '-o', join(scratchFolder(), 'out')]).stderr, reason);
}

describeCorpus('resfile draw', () => {
  it('refuses with the reason', () => {
    const refusals: [string[], RegExp][] = [
      [['pylavi-lv21_0-empty-password.vi'], /has a password.*--view panel/],
      [['openg-lv6_1-type-def.ctl'], /before LabVIEW 8\.0/],
      [['iconed-lv12_0-cancel.ctl', '--view', 'diagram'], /has no diagram/],
    ];
    for (const [[name, ...options], reason] of refusals) {
      const { status, stdout, stderr } = draw(corpusPath('labview', name!), ...options);
      assert.deepEqual([status, stdout], [1, '']);
      assert.match(stderr, reason);
    }
    assert.match(draw('samples/labview/Weather Station.llb').stderr, /Pick one of its members/);
  });

  it('draws the VI of a snippet, which can never be saved', () => {
    assertOpensOnlyWhenPicked(
      corpusPath('labview-snippets', 'book-lv21_0-a01.png'),
      /snippet, which is read-only/,
    );
  });
});

describeFaults('The private data of a class', () => {
  it('is drawn and can never be saved, and Git still gets the text', () => {
    const file = faultsPath('class-2.lvclass');
    assertOpensOnlyWhenPicked(file, /class, which is read-only/);
    assert.equal(runCli(['show', '--textconv', file]).stdout, readFileSync(file, 'utf8'));
  });
});
