import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildWindows } from '../../builders/windows';
import { cliPath } from '../../support/cli';
import { assertSameBytes } from '../../support/editing';
import { scratchFile, scratchFolder } from '../../support/scratch';

const describePosix = process.platform === 'win32' ? describe.skip : describe;
const PAYLOAD = 'x'.repeat(100_000);
const FILE = buildWindows([1, 2].map((id) => ({ type: 10, id, data: PAYLOAD })));
const extractTo = (folder: string) => [
  'extract',
  scratchFile('a.res', FILE),
  '--raw',
  '--force',
  '-o',
  folder,
];
const textsIn = (folder: string) =>
  readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));

describePosix('a signal during a write', () => {
  function interrupt(SIGNAL: string, args: string[]) {
    const preload = ['--require', join(__dirname, 'signal-at-write.cjs')];
    const { signal } = spawnSync(process.execPath, [...preload, cliPath(), ...args], {
      env: { ...process.env, SIGNAL },
    });
    assert.equal(signal, SIGNAL);
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    it(`leaves only the old file after ${signal}`, () => {
      const path = scratchFile('a.res', FILE);
      interrupt(signal, ['edit', path, '--in-place', '--index=0', '--id=9']);
      assert.deepEqual(readdirSync(dirname(path)), ['a.res']);
      assertSameBytes(readFileSync(path), FILE);
    });
  }

  it('stops extract after a whole file', () => {
    const folder = scratchFolder();
    interrupt('SIGINT', extractTo(folder));
    assert.deepEqual(textsIn(folder), [PAYLOAD]);
  });
});

describePosix('extract without room', () => {
  for (const before of [[], ['mine']]) {
    it(before.length > 0 ? 'keeps the file that it was to replace' : 'leaves no partial file', () => {
      const folder = scratchFolder();
      for (const text of before) scratchFile('Raw-data-1.bin', text, folder);
      const command = [process.execPath, cliPath(), ...extractTo(folder)];
      const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 8 && exec "$@"', 'sh', ...command]);
      assert.equal(status, 1);
      assert.match(stderr.toString(), /Raw-data-1.bin: Cannot be written/);
      assert.deepEqual(textsIn(folder), before);
    });
  }
});
