import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildWindows } from '../builders/windows';
import { assertSameBytes } from '../support/editing';
import { scratchFile, scratchFolder } from '../support/scratch';
import { compileProbe, requireWine, windowsPath, type Wine } from '../support/windows/wine';

const OLD = buildWindows([{ type: 10, name: 'A LONG NAME', data: 'payload' }]);
const NEW = buildWindows([{ type: 10, name: 'B', data: 'payload' }]);
const EDIT = ['edit', 'ä.res', '--in-place', '--index=0', '--name=B'];

describe('saving on Windows', () => {
  let wine: Wine;
  let holdFile: string;
  let folder: string;

  before(function () {
    wine = requireWine(this);
    holdFile = compileProbe(this, join(__dirname, 'hold-file.c'));
  });

  beforeEach(() => {
    folder = scratchFolder();
    scratchFile('ä.res', OLD, folder);
  });

  function assertOnly(bytes: Uint8Array) {
    assert.deepEqual(readdirSync(folder), ['ä.res']);
    assertSameBytes(readFileSync(join(folder, 'ä.res')), bytes);
  }

  function editWhileHeld(share: number, milliseconds: number) {
    const preload = milliseconds > 0 ? ['--require', windowsPath(join(__dirname, 'note-refusal.cjs'))] : [];
    const command = [...wine.resfile.toSpliced(1, 0, ...preload), ...EDIT];
    return wine.run([holdFile, String(share), String(milliseconds), 'ä.res', ...command], folder);
  }

  for (const [share, what] of [
    [0, 'nothing'],
    [1, 'reading'],
    [3, 'reading and writing'],
  ] as const) {
    it(`waits for a scanner that shares ${what}`, () => {
      const { status, stderr } = editWhileHeld(share, 300);
      assert.equal(status, 0, stderr);
      assertOnly(NEW);
    });

    it(`says that the file is in use by a program that shares ${what}`, () => {
      const { status, stderr } = editWhileHeld(share, 0);
      assert.equal(status, 1, stderr);
      assert.match(stderr, /in use by another program/);
      assertOnly(OLD);
    });
  }

  it('keeps the hidden attribute', () => {
    wine.run(['attrib', '+h', 'ä.res'], folder);
    assert.equal(wine.runCli(EDIT, folder).stderr, '');
    assert.match(wine.run(['attrib', 'ä.res'], folder).stdout, /^[A ]*H /);
    assertOnly(NEW);
  });

  it('leaves a read-only file alone', () => {
    wine.run(['attrib', '+r', 'ä.res'], folder);
    assert.match(wine.runCli(EDIT, folder).stderr, /the file is read-only/);
    assertOnly(OLD);
  });

  it('extracts over a read-only file with --force', () => {
    const extract = ['extract', 'ä.res', '--raw', '--force', '-o', 'out'];
    const path = wine.runCli(extract, folder).stdout.trim();
    const written = scratchFile(path.replace('\\', '/'), 'old', folder);
    wine.run(['attrib', '+r', path], folder);
    assert.equal(wine.runCli(extract, folder).stderr, '');
    assert.equal(readFileSync(written, 'utf8'), 'payload');
  });
});
