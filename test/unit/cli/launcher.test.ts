import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { programFiles } from '../../../src/cli/compiled-program';
import { cliPath, runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';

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
    execFileSync(process.execPath, [...options, launcher, ...SHOW], {
      encoding: 'utf8',
      env: { ...process.env, NODE_OPTIONS: undefined },
    });
  return { ...programFiles(folder), launcher, run };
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
    'cut short': (path) => writeFileSync(path, readFileSync(path).subarray(0, -1000)),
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
