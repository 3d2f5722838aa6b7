import { resolve } from 'node:path';
import { isOpened } from '../../model/opening/open-file';
import { messageOf } from '../../text/error-message';
import { counted } from '../../text/numbers';
import { checkFile, type Finding, missingAmong, unchecked } from '../../workspace/check';
import { DependencyFinder } from '../../workspace/dependency-finder';
import { onlySharesExtension } from '../../workspace/project-files';
import { openQuickly } from '../../workspace/quick-open';
import { type Checks, isRule, parseVersionLimit, RULES } from '../../workspace/rules';
import { type Command, EXIT, FileError, parseOptions, UsageError } from '../command';
import { openingError } from '../input';
import { clearProgress, showProgress } from '../io/progress';
import { STANDARD_STREAM, standardError, standardOutput } from '../io/standard-streams';
import { projectAccess } from '../project/project-access';
import { readFound, roomForOneFile } from '../project/read-found';
import { filesIn, type FoundFile, projectPaths } from '../project/walk';
import { print, printError, printJson } from '../terminal';

const NO_PLACE = { because: 'the VI is no file in a folder, so its paths start from nowhere' };

export const checkCommand: Command = {
  usage: 'resfile check [--json] [--max-version YEAR] [--forbid RULE,...] PATH...',
  help: [
    'Checks files, and folders with all below them. It prints a line for each finding, and then exits with 1.',
    'A damaged file of any format is always a finding. The options are for LabVIEW files, also inside libraries.',
    '',
    '  --max-version YEAR  finds what was saved in a newer LabVIEW than this, such as 2020 or 8.6',
    '  --forbid RULE,...   finds what these rules name, and may be repeated:',
    '      breakpoints           a VI that has breakpoints',
    '      debugging             a VI that allows debugging',
    '      password              a file that has a password',
    '      compiled-code         a file that holds compiled code, or is not set to separate it',
    '      run-when-opened       a VI that runs when it is opened',
    '      suspend-when-called   a VI that is suspended when it is called',
    '      absolute-paths        a dependency that is named by an absolute path',
    '      missing-dependencies  a dependency that is neither at its path nor elsewhere in the folders',
    '  --json              one line of JSON per finding',
  ],

  async run(args) {
    const { values, positionals } = parseOptions(args, {
      json: { type: 'boolean' },
      'max-version': { type: 'string' },
      forbid: { type: 'string', multiple: true },
    });
    const checks = parseChecks(values['max-version'], values.forbid ?? []);
    const paths = projectPaths(positionals);
    const finder = new DependencyFinder(projectAccess(paths));
    const room = roomForOneFile();
    const tally = { files: 0, findings: 0 };
    for (const file of filesIn(paths)) {
      try {
        const bytes = await readFound(file, room);
        const findings = bytes && (await findingsIn(file, bytes, checks, finder));
        if (!findings) continue;
        for (const finding of findings) printFinding(file.path, finding, values.json);
        tally.findings += findings.length;
      } catch (error) {
        // One file must not end the check of thousands.
        const failure =
          error instanceof FileError
            ? error
            : new FileError(file.path, `Cannot be checked: ${messageOf(error)}`, 'limit');
        printUnopened(failure, values.json);
        tally.findings++;
      }
      if (standardOutput.isClosed) break;
      showProgress('Checked', ++tally.files);
    }
    clearProgress();
    if (standardError.isTerminal)
      standardError.write(
        `Checked ${counted(tally.files, 'file')}: ${counted(tally.findings, 'finding')}.\n`,
      );
    return tally.findings > 0 ? EXIT.refused : EXIT.done;
  },
};

function parseChecks(version: string | undefined, lists: readonly string[]): Checks {
  const maxVersion = version === undefined ? undefined : parseVersionLimit(version);
  if (version !== undefined && !maxVersion)
    throw new UsageError(
      `--max-version takes a year from 2009, such as 2020, or an older version such as 8.6, not “${version}”`,
    );
  // PowerShell turns a list with commas into one with spaces.
  const names = lists.flatMap((list) => list.trim().split(/[\s,]+/));
  const unknown = names.find((name) => !isRule(name));
  if (unknown !== undefined)
    throw new UsageError(`unknown rule “${unknown}”; choose from ${RULES.join(', ')}`);
  return { maxVersion, forbidden: RULES.filter((rule) => names.includes(rule)) };
}

/** Nothing for a file that is passed over. Throws a `FileError` for one that does not open. */
async function findingsIn(
  { path, isNamed }: FoundFile,
  bytes: Uint8Array,
  checks: Checks,
  finder: DependencyFinder<string>,
): Promise<Finding[] | undefined> {
  const opened = openQuickly(bytes, { unwraps: isNamed });
  if (!isOpened(opened)) {
    if (!isNamed && onlySharesExtension(path, bytes, opened)) return undefined;
    throw await openingError(path, bytes, opened);
  }
  const { findings, links } = checkFile(opened, bytes.length, checks);
  if (links.length === 0) return findings;
  if (path === STANDARD_STREAM || opened.wrappedAs)
    return [...findings, unchecked(null, 'missing-dependencies', NO_PLACE)];
  return [...findings, ...(await missingAmong(links, resolve(path), finder))];
}

function printFinding(file: string, { member, rule, message }: Finding, asJson = false): void {
  if (asJson) printJson({ file, member, rule, message });
  else print([`${file}: ${member === null ? '' : `${member}: `}${message} [${rule}]`]);
}

/** A path that cannot be read says nothing about a file's content, so it is an error and no finding. */
function printUnopened({ file, code, message }: FileError, asJson = false): void {
  if (code === 'io') printError(`${file}: ${message}`);
  if (asJson) printJson({ file, error: { code, message } });
  else if (code !== 'io')
    printFinding(file, { member: null, rule: code === 'damaged' ? code : 'unchecked', message });
}
