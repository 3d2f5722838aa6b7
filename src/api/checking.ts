import type { Opened } from '../model/opening/open-file';
import { checkFile } from '../workspace/check';
import { parseVersionLimit, RULES } from '../workspace/rules';
import { checkOptions, invalid } from './arguments';
import type * as Public from './public';

/** The library has no disk to look on. */
const RULES_OF_ONE_FILE = RULES.filter((rule) => rule !== 'missing-dependencies');

export function findingsOf(file: Opened, fileSize: number, options: Public.CheckOptions): Public.Finding[] {
  checkOptions(options, { maxVersion: 'a number or text', forbid: 'a list of texts' });
  const { maxVersion: version, forbid = [] } = options;
  const maxVersion = version === undefined ? undefined : parseVersionLimit(String(version));
  if (version !== undefined && !maxVersion)
    throw invalid(
      `A version is a year from 2009, such as 2020, or an older one such as 8.6, not “${version}”.`,
    );
  const unknown = forbid.find((name) => !RULES_OF_ONE_FILE.includes(name));
  if (unknown !== undefined)
    throw invalid(`There is no rule “${unknown}” for one file. Choose from ${RULES_OF_ONE_FILE.join(', ')}.`);
  const forbidden = RULES_OF_ONE_FILE.filter((rule) => forbid.includes(rule));
  return checkFile(file, fileSize, { maxVersion, forbidden }).findings;
}
