import assert from 'node:assert/strict';
import { isOpened } from '../../src/model/opening/open-file';
import { checkFile } from '../../src/workspace/check';
import { onlySharesExtension } from '../../src/workspace/project-files';
import { openQuickly, summaryOf } from '../../src/workspace/quick-open';
import { parseVersionLimit, RULES } from '../../src/workspace/rules';

const EVERY_CHECK = { maxVersion: parseVersionLimit('8.6'), forbidden: RULES };

/** What is asked of each file of a project. `opens` is what the full reader says, and the quick one must agree. */
export function exerciseProjectQuestions(bytes: Uint8Array, opens: boolean) {
  const file = openQuickly(bytes);
  assert.equal(isOpened(file), opens);
  if (!isOpened(file)) return void onlySharesExtension('a.dat', bytes, file);
  summaryOf(file.container)?.owner();
  for (const { message } of checkFile(file, bytes.length, EVERY_CHECK).findings)
    assert.doesNotMatch(message, /\b(undefined|NaN)\b/);
}
