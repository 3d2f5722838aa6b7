import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { findLeftOverCopy } from '../../../src/disk/left-over-copy';
import { recoveryPathFor } from '../../../src/disk/paths';
import { readStart } from '../../../src/disk/read-file';
import { replaceFile } from '../../../src/disk/replace-file';
import { system } from '../../../src/disk/system-calls';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { requireTool } from '../../support/tools';

const describeLinux = process.platform === 'linux' ? describe : describe.skip;
const real = { ...system };
const NEW = Buffer.from('new content');
const failure = (code: string) => Promise.reject(Object.assign(new Error(code), { code }));
const ran = (output = '', status = 0) =>
  Promise.resolve({ status, output: Buffer.from(output), complaint: '' });

function failAtFirst(call: 'open' | 'rename', code: string, times: number) {
  system[call] = (...values) => (times-- > 0 ? failure(code) : real[call](...values));
}

function failToFlush(code: string) {
  system.open = async (...values) => Object.assign(await real.open(...values), { sync: () => failure(code) });
}

describeLinux('saving', () => {
  let path: string;

  beforeEach(() => (path = scratchFile('a.res', 'the old content')));
  afterEach(() => Object.assign(system, real));

  function assertOnly(text: string) {
    assert.deepEqual(fs.readdirSync(dirname(path)), ['a.res']);
    assert.equal(fs.readFileSync(path, 'utf8'), text);
  }

  async function save() {
    const { ino } = fs.statSync(path);
    await replaceFile(path, NEW);
    assertOnly('new content');
    return fs.statSync(path).ino === ino ? 'in place' : 'renamed';
  }

  describe('when a system call fails', () => {
    for (const code of ['EPERM', 'EACCES', 'EBUSY']) {
      it(`tries reading and renaming again after ${code} on Windows`, async () => {
        system.platform = 'win32';
        failAtFirst('open', code, 2);
        assert.equal((await readStart(path, 100)).size, 15);
        failAtFirst('rename', code, 2);
        assert.equal(await save(), 'renamed');
      });
    }

    it('tells a file in use from one that may not be written', async () => {
      Object.assign(system, { platform: 'win32', patienceMilliseconds: 20 });
      failAtFirst('rename', 'EPERM', Infinity);
      await assert.rejects(replaceFile(path, NEW), /in use by another program/);
      system.open = (...values) => (values[0] === path ? failure('EPERM') : real.open(...values));
      await assert.rejects(replaceFile(path, NEW), /permission is denied/);
      assertOnly('the old content');
    });

    it('does not wait for permission to read on other systems', async () => {
      failAtFirst('open', 'EACCES', 1);
      await assert.rejects(readStart(path, 1), { code: 'EACCES' });
    });

    it('follows links without realpath', async () => {
      system.realpath = () => failure('EISDIR');
      const link = join(scratchFolder(), 'link');
      fs.symlinkSync(path, link);
      await replaceFile(link, NEW);
      assertOnly('new content');
    });

    for (const code of ['EINVAL', 'ENOTSUP', 'EISDIR', 'EPERM']) {
      it(`does without a flush that gives ${code}`, async () => {
        failToFlush(code);
        assert.equal(await save(), 'renamed');
      });
    }

    it('fails if the flush lost data', async () => {
      failToFlush('EIO');
      await assert.rejects(replaceFile(path, NEW), /the disk reported an error/);
      assertOnly('the old content');
    });
  });

  describe('a file with attributes and an access list', () => {
    for (const way of ['renamed', 'in place']) {
      for (const listOn of ['file', 'folder']) {
        it(`keeps them, ${way}, with a list on the ${listOn}`, async function () {
          const [setfacl, getfacl, setfattr, getfattr] = (
            ['setfacl', 'getfacl', 'setfattr', 'getfattr'] as const
          ).map((name) => requireTool(this, name));
          fs.chmodSync(path, listOn === 'file' ? 0o600 : 0o660);
          setfacl(['-m', 'u:nobody:rw', ...(listOn === 'file' ? [path] : ['-d', dirname(path)])]);
          setfattr(['-n', 'user.origin', '-v', 'kept', path]);
          const before = getfacl([path]);
          const seen: string[] = [];
          system.runProgram = (...values) => (way === 'renamed' ? real.runProgram(...values) : ran('', 1));
          system.open = async (...values) => {
            const file = await real.open(...values);
            const name = String(values[0]);
            if (name.endsWith('.saving') && fs.statSync(name).mode & 0o77) seen.push(getfacl(['-c', name]));
            return file;
          };
          const taken = await save();
          // Some versions of cp leave the folder's default list on the copy, which rules out a rename.
          if (listOn === 'file') assert.equal(taken, way);
          assert.equal(getfacl([path]), before);
          assert.equal(getfattr(['--only-values', '-n', 'user.origin', path]), 'kept');
          for (const list of seen) assert.equal(list, getfacl(['-c', path]));
        });
      }
    }
  });

  // The programs are stand-ins: these show our choices, and nothing of the systems themselves.
  for (const hasOwnList of [false, true]) {
    const way = hasOwnList ? 'in place' : 'renamed';
    const what = hasOwnList ? 'an access list of its own' : 'the folder’s access list';

    it(`on Windows, a file with ${what} is ${way}`, async () => {
      let isRestricted = false;
      system.platform = 'win32';
      system.runProgram = (_, [file, verb, report]) => {
        const list =
          file === path ? (hasOwnList ? 'D:PAI(A;;FA;;;BA)' : 'D:AI(A;ID;FA;;;WD)') : 'D:(A;ID;FA;;;WD)';
        if (verb === '/save') fs.writeFileSync(report, `${file}\r\n${list}\r\n`, 'utf16le');
        else isRestricted = verb === '/inheritance:r' && fs.statSync(file).size === 0 && file !== path;
        return ran();
      };
      assert.equal(await save(), way);
      assert.equal(isRestricted, hasOwnList);
    });

    it(`on macOS, a file with ${what} is ${way}`, async () => {
      const programs: string[] = [];
      system.platform = 'darwin';
      system.runProgram = (program, args, cwd) => {
        const file = args.at(-1);
        if (program === '/bin/ls')
          return ran(
            `-rw-r--r-- ${file}\n${hasOwnList && file === path ? ' 0: user:guest deny read\n' : ''}`,
          );
        programs.push(`${program} ${args[0]}`);
        return real.runProgram(program, args, cwd);
      };
      assert.equal(await save(), way);
      assert.deepEqual(programs, [hasOwnList ? '/bin/chmod -N' : '/bin/cp -p']);
    });
  }

  describe('after an interrupted save in place', () => {
    beforeEach(() => (system.runProgram = () => ran('', 1)));

    it('does not write over the only whole copy, but restores it', async () => {
      const copy = scratchFile('.a.res.recovery', NEW, dirname(path));
      assert.equal(await findLeftOverCopy(path), copy);
      await assert.rejects(replaceFile(path, Buffer.from('other')), /must first be restored or deleted/);
      assert.deepEqual(fs.readFileSync(copy), NEW);
      assert.equal(await save(), 'in place');
    });

    it('offers neither a copy that the file equals, nor a link', async () => {
      fs.copyFileSync(path, recoveryPathFor(path));
      assert.equal(await findLeftOverCopy(path), undefined);
      await save();
      fs.symlinkSync(scratchFile('secret', 'secret'), recoveryPathFor(path));
      assert.equal(await findLeftOverCopy(path), undefined);
    });

    it('keeps apart the copies of long names that begin alike', () => {
      const start = 'n'.repeat(100);
      assert.notEqual(recoveryPathFor(`${start}1.res`), recoveryPathFor(`${start}2.res`));
    });
  });
});
