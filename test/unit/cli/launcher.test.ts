import assert from 'node:assert/strict';
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { programFiles } from '../../../src/cli/compiled-program';
import { cliPath, runCli } from '../../support/cli';
import { scratchFile, scratchFolder } from '../../support/scratch';

const PLAIN_RUN = { encoding: 'utf8', env: { ...process.env, NODE_OPTIONS: undefined } } as const;
const SHOW = ['show', 'samples/labview/Read Temperature.vi'];

/** The parts that a run compiles, and whether V8 took their stored code. */
function partsOf(launcher: string, args: string[]) {
  const script = `
    const vm = require('node:vm');
    const parts = {};
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        super(source, options);
        parts[require('node:path').basename(options.filename, '.js')] = this.cachedDataRejected === false;
      }
    };
    process.on('exit', () => console.log('\\n' + JSON.stringify(parts)));
    process.argv.splice(1, Infinity, 'resfile', ...${JSON.stringify(args)});
    require(${JSON.stringify(launcher)});`;
  const output = execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' });
  return JSON.parse(output.trimEnd().split('\n').at(-1)!) as Record<string, boolean>;
}

function copyOfCommand() {
  const folder = scratchFolder();
  cpSync(dirname(cliPath()), folder, { recursive: true });
  const launcher = join(folder, 'resfile.js');
  const run = (options: string[] = []) =>
    execFileSync(process.execPath, [...options, launcher, ...SHOW], PLAIN_RUN);
  return { ...programFiles(folder), launcher, run };
}

function rewrite(path: string, change: (text: string) => string) {
  writeFileSync(path, change(readFileSync(path, 'latin1')), 'latin1');
}

const areAllStored = (launcher: string) =>
  [...new Set(Object.values(partsOf(launcher, SHOW)))].join() === 'true';

describe('the compiled form of the command', () => {
  it('is accepted by the Node that built it', () => assert.ok(areAllStored(cliPath())));

  it('loads nothing for a VI that only other families or commands need', () => {
    const parts = Object.keys(partsOf(cliPath(), SHOW));
    assert.ok(parts.includes('formats.labview.vi'));
    const needless = /windows|mac|beos|looking-glass|editing|drawing|changes|pako|png|multi-byte/;
    assert.deepEqual(
      parts.filter((part) => needless.test(part)),
      [],
    );
  });

  const mishaps = {
    'missing, as on another Node': (path) => rmSync(path),
    'cut short': (path) => writeFileSync(path, readFileSync(path).subarray(0, 100_000)),
    'changed in place': (path) => rewrite(path, (text) => text.replaceAll('Dependencies', 'Dependenciez')),
    'wiped after its index': (path) => writeFileSync(path, readFileSync(path).fill(0, 20_000)),
    empty: (path) => writeFileSync(path, ''),
  };
  for (const [mishap, cause] of Object.entries(mishaps)) {
    it(`is done without and made anew when it is ${mishap}`, () => {
      const { codeCache, launcher, run } = copyOfCommand();
      cause(codeCache);
      assert.ok(!areAllStored(launcher));
      const output = run();
      assert.match(output, /Read Sensor\.vi/);
      assert.equal(output, runCli(SHOW).stdout);
      assert.ok(areAllStored(launcher));
      assert.equal(run(), output);
    });
  }

  describe('after an upgrade that writes over the files', () => {
    function upgraded(isReached: (part: string) => boolean) {
      const command = copyOfCommand();
      const { launcher, parts } = command;
      const [buildId] = /[0-9a-f]{64}/.exec(readFileSync(launcher, 'utf8'))!;
      const scripts = readdirSync(parts).filter((name) => name.endsWith('.js') && isReached(name));
      for (const path of [launcher, ...scripts.map((name) => join(parts, name))])
        rewrite(path, (text) => text.replace(buildId, 'next').replaceAll('"Dependencies"', '"Requirements"'));
      return command;
    }

    it('is not run in place of the new version', () => {
      const { launcher, run } = upgraded(() => true);
      assert.match(run(), /Requirements/);
      assert.ok(areAllStored(launcher));
    });

    it('takes in no part that the upgrade has not reached', () => {
      const { launcher } = upgraded((part) => part !== 'formats.labview.overview.js');
      const { status, stderr } = spawnSync(process.execPath, [launcher, ...SHOW], PLAIN_RUN);
      assert.equal(status, 1);
      assert.match(stderr, /overview\.js belongs to another version of the command/);
    });
  });

  it('is made by one of many runs at once, which clears away what a killed run left', async () => {
    const { codeCache, launcher, parts } = copyOfCommand();
    const before = readdirSync(parts);
    rmSync(codeCache);
    writeFileSync(`${codeCache}.draft`, 'half');
    utimesSync(`${codeCache}.draft`, 0, 0);
    const runs = Array.from({ length: 4 }, () =>
      promisify(execFile)(process.execPath, [launcher, ...SHOW], PLAIN_RUN),
    );
    const { stdout } = runCli(SHOW);
    for (const result of await Promise.all(runs)) assert.deepEqual(result, { stdout, stderr: '' });
    assert.deepEqual(readdirSync(parts), before);
    assert.ok(areAllStored(launcher));
  });

  it('is not made by a thread, which may be ended at any time', () => {
    const { codeCache, launcher } = copyOfCommand();
    rmSync(codeCache);
    const script = `new (require('node:worker_threads').Worker)(${JSON.stringify(launcher)}, { argv: ['--version'] });`;
    assert.match(execFileSync(process.execPath, [scratchFile('start.js', script)], PLAIN_RUN), /^\d+\.\d+/);
    assert.ok(!existsSync(codeCache));
  });

  it('is made so that nobody else can write it', function () {
    if (process.platform === 'win32') this.skip();
    const { codeCache, run } = copyOfCommand();
    rmSync(codeCache);
    const umask = process.umask(0);
    try {
      run();
    } finally {
      process.umask(umask);
    }
    assert.equal(statSync(codeCache).mode & 0o777, 0o644);
  });

  it('is not made under options that a plain run lacks', () => {
    const { codeCache, run } = copyOfCommand();
    rmSync(codeCache);
    run(['--max-old-space-size=500']);
    assert.ok(!existsSync(codeCache));
  });

  it('leaves no trace where it cannot be stored', () => {
    const { codeCache, parts, run } = copyOfCommand();
    rmSync(codeCache);
    mkdirSync(codeCache);
    const before = readdirSync(parts);
    assert.equal(run(), runCli(SHOW).stdout);
    assert.deepEqual(readdirSync(parts), before);
  });
});
