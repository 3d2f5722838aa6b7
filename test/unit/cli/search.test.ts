import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { inThreads } from '../../../src/cli/project/threads';
import { buildWindows } from '../../builders/windows';
import { cliPath, runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';

const fileWith = (data: string) => buildWindows([{ type: 10, id: 1, language: 0x409, data }]);

describe('resfile search', () => {
  it('escapes text from a file, reads standard input, and takes any text after --', () => {
    const input = buildWindows([{ type: 10, name: '--help \x1B[2J', language: 0x409, data: '' }]);
    const { status, stdout } = runCli(['search', '--', '--help', '-'], { input });
    assert.deepEqual([status, stdout], [0, '-: Raw data --help \\u001b[2J en-US, name: --help \\u001b[2J\n']);
  });

  describe('with enough files for threads', () => {
    const names = Array.from({ length: 400 }, (_, index) => `${1000 + index}.res`);
    let cwd: string;
    before(() => {
      cwd = scratchFolder();
      for (const name of names) writeFileSync(join(cwd, name), fileWith(`needle of ${name}\n`.repeat(20)));
      writeFileSync(join(cwd, '1200.vi'), 'RSRC\r\n\0\x03LVIN');
      writeFileSync(join(cwd, 'other.vim'), '" needle\nset number\n');
    });

    it('keeps their order, goes on after a bad one, and passes over another program’s', () => {
      const { status, stdout, stderr } = runCli(['search', '--json', 'needle', '.'], { cwd });
      const lines = stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line));
      assert.deepEqual(
        lines.filter(({ place }) => place?.endsWith('line 1')).map(({ text }) => text),
        names.map((name) => `needle of ${name}`),
      );
      assert.deepEqual([status, lines.length], [2, names.length * 20 + 1]);
      assert.match(stderr, /^resfile: \S+1200\.vi: Damaged[^\n]*\n$/);
    });

    it('stops when its reader has left, and so never reaches the bad file', async () => {
      const child = spawn(process.execPath, [cliPath(), 'search', 'needle', '.'], { cwd });
      child.stdout.destroy();
      const [status] = await once(child, 'close');
      assert.equal(status, 0);
    });
  });
});

describe('a pool of threads', () => {
  it('reports the one item on which a thread dies, and gives all others in order', async () => {
    const code = `const { parentPort } = require('node:worker_threads');
      parentPort.on('message', (batch) => {
        if (batch.includes(40)) throw new Error('died');
        parentPort.postMessage(batch.map(String));
      });`;
    const items = Array.from({ length: 100 }, (_, index) => index);
    const results: string[] = [];
    const pool = {
      threadCount: 2,
      start: () => new Worker(code, { eval: true, execArgv: [] }),
      resultOfCrash: (_item: number, error: unknown) => (error as Error).message,
    };
    for await (const result of inThreads(items.values(), pool)) results.push(result);
    assert.deepEqual(results, items.map(String).with(40, 'died'));
  });
});
