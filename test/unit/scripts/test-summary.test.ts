import assert from 'node:assert/strict';
import { mocha } from '../../../scripts/lib/mocha.mjs';
import { summaryLines } from '../../../scripts/lib/test-summary.mjs';
import { scratchFile } from '../../support/scratch';

const suite = (name: string) => `
  describe('${name}', () => {
    let tries = 0;
    it('is steady', () => {});
    it('is shaky', () => { if (++tries === 1) throw new Error('first try'); });
    it('is broken', () => { throw new Error('every try'); });
  });`;

describe('the last lines of a test run', () => {
  it('name the tests that passed on a second try in parallel workers, and no others', () => {
    const files = ['one', 'two'].map((name) => scratchFile(`${name}.cjs`, suite(name)));
    const counts = mocha(files, ['--retries=1'], 'ignore');
    counts.retried.sort();
    const results = [
      { name: 'lint', seconds: 9.6, passed: 1 },
      { name: 'vscode', seconds: 120, ...counts },
    ];
    assert.deepEqual(summaryLines(results), [
      'lint     10 s',
      'vscode  120 s',
      '',
      'Tests that passed only on a second try: 2',
      '  vscode: one is shaky',
      '  vscode: two is shaky',
      'Failures in: vscode',
      '',
      '5 passed, 2 failed',
    ]);
  });

  it('say so when no test needed a second try, and count skipped tests', () => {
    const lines = summaryLines([{ name: 'unit', seconds: 1, passed: 3, failed: 0, skipped: 2, retried: [] }]);
    assert.deepEqual(lines.slice(2), [
      'Tests that passed only on a second try: 0',
      '',
      '3 passed, 0 failed, 2 skipped',
    ]);
  });
});
