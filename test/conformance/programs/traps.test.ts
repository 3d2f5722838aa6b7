/** Ways in which editors of resources are known to destroy programs. Those that need Windows are in test/windows. */
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../../support/cli';
import { assertSameBytes, find, open } from '../../support/editing';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { requireTool } from '../../support/tools';
import {
  askPefile,
  DIRECTORY,
  editedCopy,
  makeIcon,
  type ProgramDescription,
} from '../../support/windows/program-tools';
import { type ProgramName, readProgram, requireProgram } from '../../support/windows/programs';
import { filesOfZip } from '../../support/zip';

const LONG_NAME = 'Greenhouse '.repeat(1000);
const grown = (path: string, ...flags: string[]) =>
  editedCopy('set', path, `ProductName=${LONG_NAME}`, ...flags);

/** A copy of a program with 32-bit words overwritten, from the offset that `locate` gives. */
function patched(
  context: Mocha.Context,
  name: ProgramName,
  locate: (description: ProgramDescription) => number,
  ...words: number[]
) {
  const path = requireProgram(context, name);
  const bytes = readFileSync(path);
  const offset = locate(askPefile(context, path)[0]);
  words.forEach((word, index) => bytes.writeUInt32LE(word, offset + 4 * index));
  return scratchFile(name, bytes);
}

function refusalOf(...args: string[]) {
  const output = join(scratchFolder(), 'edited.exe');
  const { status, stderr } = runCli([...args, '-o', output]);
  assert.equal(status, 1, stderr);
  assert.ok(!existsSync(output));
  return stderr;
}

const withoutOffsets = (resources: ProgramDescription['resources']) =>
  resources.map(({ key, digest }) => ({ key, digest }));

describe('traps in editing a program', () => {
  it('a self-extractor keeps its archive', function () {
    const cwd = scratchFolder();
    scratchFile('seeds.txt', 'Tulip', cwd);
    requireTool(this, 'python3')(['-m', 'zipfile', '-c', 'seeds.zip', 'seeds.txt'], { cwd });
    const archive = readFileSync(join(cwd, 'seeds.zip'));
    const original = Buffer.concat([readProgram(this, 't64.exe'), archive]);
    const edited = readFileSync(grown(scratchFile('extractor.exe', original)));
    assert.ok(edited.length > original.length);
    assertSameBytes(edited.subarray(-archive.length), archive);
    assert.equal(String(filesOfZip(edited.subarray(-archive.length)).get('seeds.txt')), 'Tulip');
  });

  describe('a .NET single file, which knows where its bundle lies,', () => {
    it('may not grow', function () {
      const path = requireProgram(this, 'Sarif.Multitool.exe');
      assert.match(refusalOf('set', path, `ProductName=${LONG_NAME}`, '--unsign'), /\.NET/);
    });

    it('takes an edit of the same size, and nothing moves', function () {
      const path = requireProgram(this, 'Sarif.Multitool.exe');
      const [before] = askPefile(this, path);
      const [, name] = Object.entries(before.versionStrings).find(([key]) => key.endsWith(' ProductName'))!;
      const edited = readFileSync(
        editedCopy('set', path, `ProductName=${'x'.repeat(name.length)}`, '--unsign'),
      );
      const original = readFileSync(path);
      const start = edited.indexOf('x'.repeat(name.length), 0, 'utf16le');
      assert.equal(original.toString('utf16le', start, start + 2 * name.length), name);
      const end = before.directories[DIRECTORY.certificates].address || original.length;
      assertSameBytes(
        edited.subarray(start + 2 * name.length),
        original.subarray(start + 2 * name.length, end),
      );
    });
  });

  describe('the directory of certificates', () => {
    it('is kept unless --unsign is given', function () {
      assert.match(refusalOf('set', requireProgram(this, 'signtool.exe'), 'ProductName=Pots'), /--unsign/);
    });

    for (const name of ['signtool.exe', 'Compil32.exe'] as const) {
      it(`is empty after an edit of ${name}, which can then be signed again`, function () {
        const edited = grown(requireProgram(this, name), '--unsign');
        const { address, size } = askPefile(this, edited)[0].directories[DIRECTORY.certificates];
        assert.deepEqual([address, size], [0, 0]);

        const options = { cwd: scratchFolder() };
        const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=Test';
        requireTool(this, 'openssl')(`${request} -keyout key.pem -out cert.pem`.split(' '), options);
        const osslsigncode = requireTool(this, 'osslsigncode');
        osslsigncode(
          ['sign', '-certs', 'cert.pem', '-key', 'key.pem', '-in', edited, '-out', 'a.exe'],
          options,
        );
        assert.match(
          osslsigncode(['verify', '-CAfile', 'cert.pem', '-in', 'a.exe'], options),
          /verification: ok/,
        );
      });
    }

    it('may point at nothing, and no longer does after an edit', function () {
      const { length } = readProgram(this, 't64.exe');
      const field = ({ directories }: ProgramDescription) => directories[DIRECTORY.certificates].fieldOffset;
      const path = patched(this, 't64.exe', field, length, 4096);
      assert.equal(open(readFileSync(path)).resources.length, 10);
      const { address, size } = askPefile(this, grown(path, '--unsign'))[0].directories[
        DIRECTORY.certificates
      ];
      assert.deepEqual([address, size], [0, 0]);
    });
  });

  it('a program without relocations keeps its other sections where they are', function () {
    const field = ({ directories }: ProgramDescription) => directories[DIRECTORY.relocations].fieldOffset;
    const path = patched(this, 't64.exe', field, 0, 0);
    const [before, after] = askPefile(this, path, grown(path));
    for (const [index, section] of before.sections.entries())
      if (section.name !== '.rsrc') assert.deepEqual(after.sections[index], section);
    assert.ok(Object.values(after.versionStrings).includes(LONG_NAME));
    assert.equal(after.directories[DIRECTORY.relocations].address, 0);
  });

  for (const [name, kind] of [
    ['Squirrel.exe', 'a .NET program'],
    ['t64.exe', 'a British program'],
  ] as const) {
    it(`setting one version string of ${kind} keeps the others`, function () {
      const path = requireProgram(this, name);
      const [before, after] = askPefile(this, path, editedCopy('set', path, 'ProductName=Töpfe', '--unsign'));
      const key = Object.keys(before.versionStrings).find((each) => each.endsWith(' ProductName'))!;
      assert.doesNotMatch(key, /^0409/);
      assert.deepEqual(after.versionStrings, { ...before.versionStrings, [key]: 'Töpfe' });
      const changed = after.resources.filter(
        ({ digest }, index) => digest !== before.resources[index]?.digest,
      );
      assert.deepEqual(
        changed.map((each) => each.key),
        before.resources.map((each) => each.key).filter((each) => each.startsWith('16 ')),
      );
    });
  }

  for (const [name, group, what] of [
    ['SetupLdr.e32', 'MAINICON', 'a named group'],
    ['t64.exe', 101, 'a group in language 0'],
    ['Setup.exe', 107, 'one of two groups'],
  ] as const) {
    it(`a new icon takes the place of ${what}`, function () {
      const path = requireProgram(this, name);
      const icon = makeIcon(this, 'red');
      const edited = editedCopy('replace', path, icon, '--resource', `14:${group}`, '--unsign');
      const [before, after] = askPefile(this, path, edited);
      const isIcon = ({ key }: { key: string }) => key.startsWith('3 ');
      const keys = ({ resources }: ProgramDescription) =>
        resources.filter((each) => !isIcon(each)).map(({ key }) => key);
      assert.deepEqual(keys(after), keys(before));

      const { stored, language } = find(open(readFileSync(path)), 14, group);
      const oldMembers = Array.from(
        { length: stored[4] },
        (_, index) => `3 ${Buffer.from(stored).readUInt16LE(18 + 14 * index)} ${language}`,
      );
      const spared = before.resources.filter((each) => isIcon(each) && !oldMembers.includes(each.key));
      const icons = after.resources.filter(isIcon);
      assert.equal(icons.length, spared.length + 3);
      assert.deepEqual(
        withoutOffsets(icons.filter(({ key }) => spared.some((each) => each.key === key))),
        withoutOffsets(spared),
      );

      const extracted = join(scratchFolder(), 'out.ico');
      requireTool(this, 'wrestool')(['-x', '-t14', `-n${group}`, '-o', extracted, edited]);
      const expected = readFileSync(icon);
      // wrestool writes stray bytes after the last picture.
      assertSameBytes(readFileSync(extracted).subarray(0, expected.length), expected);
    });
  }

  it('one resource that points outside the file does not hide the others', function () {
    const path = patched(this, 't64.exe', ({ resources }) => resources[2].entryOffset, 0x7000_0000);
    const { stdout, stderr } = runCli(['list', '--json', path]);
    const { resources, warnings } = JSON.parse(stdout) as {
      resources?: { type: number; id: number }[];
      warnings: string[];
    };
    const listed = resources?.map(({ type, id }) => `${type} ${id}`) ?? assert.fail(stdout + stderr);
    for (const { key } of askPefile(this, requireProgram(this, 't64.exe'))[0].resources.toSpliced(2, 1))
      assert.ok(listed.includes(key.replace(/ \d+$/, '')), key);
    assert.notDeepEqual(warnings, []);
  });

  for (const name of ['t32.exe', 't64.exe', 'signtool.exe'] as const) {
    it(`the checksum of ${name} stays valid`, function () {
      const path = requireProgram(this, name);
      const [before, after] = askPefile(this, path, grown(path, '--unsign'));
      assert.equal(before.checksum, before.rightChecksum);
      assert.notEqual(after.checksum, before.checksum);
      assert.equal(after.checksum, after.rightChecksum);
    });
  }
});
