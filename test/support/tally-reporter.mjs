import { writeFileSync } from 'node:fs';
import Mocha from 'mocha';

/** Mocha's usual report, with its outcome also written to the file that the `tally` option names. */
export default class TallyReporter extends Mocha.reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    runner.on('retry', (test, error) => console.log(`Trying “${test.title}” again, after: ${error.message}`));
    const retried = [];
    runner.on('pass', (test) => {
      if (test.currentRetry() > 0) retried.push(test.fullTitle());
    });
    runner.once('end', () => {
      const { passes, failures, pending } = runner.stats;
      writeFileSync(
        options.reporterOptions.tally,
        JSON.stringify({ passed: passes, failed: failures, skipped: pending, retried }),
      );
    });
  }
}
