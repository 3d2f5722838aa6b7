/** The command is linked by our own build, so it is held against the same source as esbuild bundles it. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ALL_FORMATS } from '../../../src/formats/all-formats';
import { ODD_FILES } from '../../fuzz/odd-files';
import { EDITABLE_FORMATS } from '../../fuzz/read-only-files';
import { ownSeeds, readOnlySeeds } from '../../fuzz/seeds';
import { buildCli, cliPath, runCli } from '../../support/cli';
import { scratchFile, scratchFolder } from '../../support/scratch';

const inputs = scratchFolder();
const files = [...ownSeeds().filter(({ name }) => !(name in ODD_FILES)), ...readOnlySeeds()].map(
  ({ name, bytes, format }) => ({ format, path: scratchFile(basename(name), bytes, inputs) }),
);
const all = files.map(({ path }) => path);
const [vi, otherVi, res] = ['Read Temperature.vi', 'Read Sensor.vi', 'weather.res'].map((name) =>
  join(inputs, name),
);
const payload = scratchFile('payload.bin', 'some bytes');

const COMMAND_LINES = [
  ['list', '--json', ...all],
  ['show', ...all],
  ['show', '--json', ...all],
  ['show', '--textconv', vi],
  ['search', 'te', ...all],
  ['check', '--max-version', '2009', '--forbid', 'debugging,missing-dependencies', ...all],
  ['draw', vi, '-o', 'out.html'],
  ['draw', vi, '--view', 'panel', '-o', 'out.svg'],
  ['diff', '--html', 'out.html', vi, otherVi],
  ['diff', res, join(inputs, 'weather.exe')],
  ['set', res, 'ProductName=Other', '-o', 'out'],
  ['add', res, payload, '-o', 'out'],
  ['replace', res, payload, '--resource', 'READINGS', '-o', 'out'],
  ['delete', res, '--index', '1', '-o', 'out'],
  ['extract', res, '--script', '-o', '.'],
  ['new', 'out.rsrc', '--format', 'beos'],
  ...EDITABLE_FORMATS.flatMap((wanted) => {
    const { path } = files.findLast(({ format }) => format === wanted)!;
    return [
      ['extract', path, '-o', '.'],
      ['edit', path, '--index', '1', '--id', '999', '-o', 'out'],
    ];
  }),
];

/** All that a run prints and writes. */
async function outcomeOf(command: string, args: string[]) {
  const cwd = scratchFolder();
  const printed = await new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, [command, ...args], { cwd, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
  const entries = readdirSync(cwd, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
  return {
    ...printed,
    written: entries.map(({ name, parentPath }) => [name, readFileSync(join(parentPath, name))]),
  };
}

describe('the built command and a plain bundle of its source', () => {
  let plain: string;
  before(() => (plain = buildCli('--debug')));

  it('are compared on every format and every subcommand', () => {
    assert.deepEqual(new Set(files.map(({ format }) => format.id)), new Set(ALL_FORMATS.map(({ id }) => id)));
    const names = runCli(['--help']).stdout.match(/(?<=^ {2}resfile )\w+/gm);
    assert.deepEqual(new Set(COMMAND_LINES.map(([name]) => name)), new Set(names));
  });

  for (const args of COMMAND_LINES) {
    it(`agree on ${args
      .slice(0, 4)
      .map((each) => basename(each))
      .join(' ')}`, async () => {
      const [built, expected] = await Promise.all([outcomeOf(cliPath(), args), outcomeOf(plain, args)]);
      assert.ok(expected.stdout || expected.written.length > 0, expected.stderr);
      assert.deepEqual(built, expected);
    });
  }
});
