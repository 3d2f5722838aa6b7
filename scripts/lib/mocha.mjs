import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './project.mjs';
import { scratchFolder } from './scratch.mjs';

/** Runs test files two at a time. Returns the counts, and the titles of the tests that passed on a second try. */
export function mocha(files, flags, stdio = 'inherit') {
  const tally = join(scratchFolder(), 'tally.json');
  const reporter = ['--reporter', './test/support/tally-reporter.mjs', '--reporter-option', `tally=${tally}`];
  const { status } = spawnSync(
    process.execPath,
    ['node_modules/mocha/bin/mocha.js', '--parallel', '--jobs=2', ...reporter, ...flags, ...files],
    { cwd: root, stdio },
  );
  if (!existsSync(tally)) throw new Error('Mocha stopped before the end of its tests.');
  const counts = readJson(tally);
  // Mocha can still die after its last test.
  return status === 0 ? counts : { ...counts, failed: Math.max(counts.failed, 1) };
}
