// Scripts use these rules, fields and exit codes. Add cases; never change these.
import assert from 'node:assert/strict';
import { open } from '../../../src/api';
import { BREAKPOINTS, projectVi } from '../../builders/vi/project-file';
import { runCli } from '../../support/cli';
import { libraryOf } from '../../support/labview/changed-vi';
import { scratchFile, scratchFolder } from '../../support/scratch';

const RULES =
  'breakpoints debugging password compiled-code run-when-opened suspend-when-called absolute-paths missing-dependencies'.split(
    ' ',
  );

describe('the released resfile check', () => {
  const library = libraryOf({
    'A.vi': projectVi({ debuggingFlags: BREAKPOINTS }),
    'B.vi': projectVi().subarray(0, 50),
  });
  let cwd: string;
  const check = (line: string) => runCli(['check', ...line.split(' ').filter(Boolean)], { cwd });
  before(() => {
    cwd = scratchFolder();
    const files = {
      'a.vi': projectVi(),
      'b.llb': library,
      'c.vi': library.subarray(0, 50),
      'd.vi': projectVi({ payloads: { LVSR: '' } }),
    };
    for (const [name, bytes] of Object.entries(files)) scratchFile(name, bytes, cwd);
  });

  it('exits with 0, with 1 for a finding or a missing path, and with 2 for wrong usage', () => {
    assert.deepEqual(check(`--max-version 2020 --forbid ${RULES.join()} a.vi`), {
      status: 0,
      stdout: '',
      stderr: '',
    });
    for (const line of ['--max-version 2019 a.vi', 'c.vi', 'gone']) assert.equal(check(line).status, 1, line);
    for (const line of ['', '--max-version new a.vi', '--forbid= a.vi'])
      assert.equal(check(line).status, 2, line);
    const { status, stderr } = check('--forbid password,goto a.vi');
    assert.equal(status, 2);
    for (const rule of RULES) assert.ok(stderr.includes(rule), rule);
  });

  it('prints a line of JSON per finding, and per file that does not open', () => {
    const { stdout } = check(
      '--json --max-version 8.6 --forbid password --forbid breakpoints a.vi b.llb c.vi d.vi gone',
    );
    const lines = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line, (key, value) => (key === 'message' ? typeof value : value)));
    const message = 'string';
    assert.deepEqual(lines, [
      { file: 'a.vi', member: null, rule: 'max-version', message },
      { file: 'b.llb', member: 'A.vi', rule: 'max-version', message },
      { file: 'b.llb', member: 'A.vi', rule: 'breakpoints', message },
      { file: 'b.llb', member: 'B.vi', rule: 'damaged', message },
      { file: 'c.vi', error: { code: 'damaged', message } },
      { file: 'd.vi', member: null, rule: 'unchecked', message },
      { file: 'd.vi', member: null, rule: 'unchecked', message },
      { file: 'gone', error: { code: 'io', message } },
    ]);
  });

  it('gives the same findings through the library', () => {
    const printed = check('--json --max-version 2019 --forbid breakpoints b.llb').stdout.trim().split('\n');
    const findings = open(library).check({ maxVersion: 2019, forbid: ['breakpoints'] });
    assert.deepEqual(
      findings.map((finding) => ({ file: 'b.llb', ...finding })),
      printed.map((line) => JSON.parse(line)),
    );
    assert.equal(findings.length, 3);
  });
});
