import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { replaceFile } from '../../../src/disk/replace-file';
import { buildWindows } from '../../builders/windows';
import { cliPath, runCli } from '../../support/cli';
import { assertSameBytes } from '../../support/editing';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { withSmallDisk } from '../../support/small-disk';

const NOBODY = 65534;
const isRoot = process.getuid?.() === 0;
const describePosix = process.platform === 'win32' ? describe.skip : describe;

const build = (identity: object) => buildWindows([{ type: 10, data: 'x'.repeat(40_000), ...identity }]);
const NAME = 'N'.repeat(20_000);
const OLD = build({ id: 1 });
const NEW = build({ name: NAME });
const editArguments = (path: string) => ['edit', path, '--in-place', '--index=0', `--name=${NAME}`];
const siblings = (path: string) => fs.readdirSync(dirname(path)).sort();

function oldFile({ linked = false, folder = scratchFolder() } = {}) {
  const path = scratchFile('a.res', OLD, folder);
  if (linked) fs.linkSync(path, join(folder, 'b.res'));
  return path;
}

function assertFolderHolds(path: string, bytes: Uint8Array, names = ['a.res']) {
  assert.deepEqual(siblings(path), names);
  for (const name of names) assertSameBytes(fs.readFileSync(join(dirname(path), name)), bytes, name);
}

function assertRefused({ status, stderr }: { status: number | null; stderr: string }, reason: RegExp) {
  assert.equal(status, 1, stderr);
  assert.match(stderr, reason);
}

describePosix('replacing a file', () => {
  it('keeps its mode and owner', async () => {
    for (const mode of [0o600, 0o664, 0o4755]) {
      const path = oldFile();
      if (isRoot) fs.chownSync(path, NOBODY, NOBODY);
      fs.chmodSync(path, mode);
      const before = fs.statSync(path);
      await replaceFile(path, NEW);
      const after = fs.statSync(path);
      assert.deepEqual([after.mode, after.uid, after.gid], [before.mode, before.uid, before.gid]);
      assertFolderHolds(path, NEW);
    }
  });

  for (const dangling of [false, true]) {
    it(`follows a chain of symbolic links to a file that ${dangling ? 'is missing' : 'exists'}`, async () => {
      const path = oldFile();
      if (dangling) fs.rmSync(path);
      const link = join(scratchFolder(), 'first');
      fs.symlinkSync('second', link);
      fs.symlinkSync(path, join(dirname(link), 'second'));
      await replaceFile(link, NEW);
      assertFolderHolds(path, NEW);
      assert.deepEqual(
        siblings(link).map((name) => fs.readlinkSync(join(dirname(link), name))),
        ['second', path],
      );
    });
  }

  it('follows a dangling link that climbs out of a linked folder', async () => {
    const [here, there] = [scratchFolder(), scratchFolder()];
    fs.mkdirSync(join(there, 'inner'));
    fs.symlinkSync(join(there, 'inner'), join(here, 'folder'));
    fs.symlinkSync('folder/../a.res', join(here, 'link'));
    await replaceFile(join(here, 'link'), NEW);
    assertSameBytes(fs.readFileSync(join(here, 'link')), NEW);
  });

  it('keeps hard links, as the file grows and shrinks', async () => {
    const path = oldFile({ linked: true });
    for (const bytes of [NEW, OLD]) {
      await replaceFile(path, bytes);
      assertFolderHolds(path, bytes, ['a.res', 'b.res']);
    }
  });

  it('says that a running program is in use, where it must be written in place', async function () {
    if (process.platform !== 'linux') this.skip();
    const program = fs.readFileSync('/bin/sleep');
    const path = scratchFile('sleep', program);
    fs.chmodSync(path, 0o755);
    fs.linkSync(path, join(dirname(path), 'twin'));
    const running = spawn(path, ['60']);
    await once(running, 'spawn');
    await assert.rejects(replaceFile(path, NEW), /in use as a running program/).finally(() => running.kill());
    assertFolderHolds(path, program, ['sleep', 'twin']);
  });

  it('copes with the longest name', async () => {
    const name = '😀'.repeat(63);
    const path = scratchFile(name, OLD);
    await replaceFile(path, NEW);
    assertFolderHolds(path, NEW, [name]);
  });

  it('says why it cannot', async () => {
    const folder = scratchFolder();
    fs.symlinkSync('loop', join(folder, 'loop'));
    await assert.rejects(replaceFile(join(folder, 'loop'), NEW), /form a loop/);
    await assert.rejects(replaceFile(join(folder, 'no/file'), NEW), /no such file or folder/);
    await assert.rejects(replaceFile(folder, NEW), /is a folder/);
    assert.deepEqual(fs.readdirSync(folder), ['loop']);
  });
});

describePosix('a save without room', () => {
  // The larger disk has room for the copy, but not for the linked file to grow as well.
  for (const [linked, kibibytes] of [
    [false, 64],
    [true, 64],
    [true, 128],
  ] as const) {
    it(`leaves the old ${linked ? 'hard-linked ' : ''}file whole on ${kibibytes} KiB`, async () => {
      const folder = scratchFolder();
      await withSmallDisk(folder, kibibytes, (isMounted) => {
        const path = oldFile({ linked, folder });
        const script = `${isMounted ? '' : 'ulimit -f 50 && '}exec "$@"`;
        const command = [process.execPath, cliPath(), ...editArguments(path)];
        const result = spawnSync('sh', ['-c', script, 'sh', ...command], { encoding: 'utf8' });
        assertRefused(result, isMounted ? /the disk is full/ : /larger than the system allows/);
        assertFolderHolds(path, OLD, linked ? ['a.res', 'b.res'] : ['a.res']);
      });
    });
  }
});

describePosix('a kill at any step of a save', () => {
  for (const linked of [false, true]) {
    it(
      linked
        ? 'leaves a hard-linked file whole, or a whole copy beside it'
        : 'leaves the old or the new file',
      () => {
        const states = new Set<string>();
        for (let step = 1; ; step++) {
          const path = oldFile({ linked });
          const { signal, status } = spawnSync(
            process.execPath,
            ['--require', join(__dirname, 'kill-at-step.cjs'), cliPath(), ...editArguments(path)],
            { env: { ...process.env, KILL_AT_STEP: String(step) } },
          );
          if (status === 0) break;
          assert.equal(signal, 'SIGKILL');
          const content = fs.readFileSync(path);
          const state = content.equals(OLD) ? 'old' : content.equals(NEW) ? 'new' : 'torn';
          states.add(state);
          if (state !== 'torn') continue;
          const copy = join(dirname(path), '.a.res.recovery');
          assertSameBytes(fs.readFileSync(copy), NEW);
          assert.ok(runCli(['list', path]).stderr.includes(`whole in ${copy}`));
        }
        assert.deepEqual([...states], linked ? ['old', 'torn', 'new'] : ['old', 'new']);
      },
    );
  }
});

describePosix('a user other than root', () => {
  function editAsUser(fileMode: number, folderMode: number) {
    const path = oldFile();
    fs.chmodSync(dirname(cliPath()), 0o755);
    fs.chmodSync(path, fileMode);
    fs.chmodSync(dirname(path), folderMode);
    const result = runCli(editArguments(path), isRoot ? { uid: NOBODY, gid: NOBODY } : {});
    fs.chmodSync(dirname(path), 0o700);
    return { path, ...result };
  }

  for (const [what, fileMode, folderMode] of [
    ['file', 0o444, 0o777],
    ['folder', 0o666, 0o555],
  ] as const) {
    it(`is told that the ${what} is read-only`, () => {
      const result = editAsUser(fileMode, folderMode);
      assertRefused(result, new RegExp(`${what} is read-only`));
      assertFolderHolds(result.path, OLD);
    });
  }

  it('does not become the owner of a file by saving it', () => {
    const { path, status, stderr } = editAsUser(0o666, 0o777);
    assert.equal(status, 0, stderr);
    assert.equal(fs.statSync(path).uid, process.getuid!());
    assertFolderHolds(path, NEW);
  });
});
