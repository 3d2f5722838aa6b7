import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { programFiles } from '../../../src/cli/compiled-program';
import { cliPath, runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';

const SHOW = ['show', 'samples/labview/Read Temperature.vi'];

describe('the compiled form of the command', () => {
  it('is accepted by the Node that built it', () => {
    const report = `
      const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        constructor(...args) { super(...args); console.log('rejected:', this.cachedDataRejected); }
      };
      process.argv.splice(1, Infinity, 'resfile', '--version');
      require(${JSON.stringify(cliPath())});`;
    assert.match(execFileSync(process.execPath, ['-e', report], { encoding: 'utf8' }), /^rejected: false$/m);
  });

  const mishaps = {
    missing: (path) => rmSync(path),
    'cut short': (path) => writeFileSync(path, readFileSync(path).subarray(0, 1000)),
  };
  for (const [mishap, cause] of Object.entries(mishaps)) {
    it(`is done without when it is ${mishap}`, () => {
      const folder = scratchFolder();
      cpSync(dirname(cliPath()), folder, { recursive: true });
      cause(programFiles(folder).codeCache);
      const output = execFileSync(process.execPath, [join(folder, 'resfile.js'), ...SHOW], {
        encoding: 'utf8',
      });
      assert.match(output, /Read Sensor\.vi/);
      assert.equal(output, runCli(SHOW).stdout);
    });
  }
});
