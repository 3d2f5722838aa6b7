import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Container, Resource } from '../../../src/formats/contract/format';
import { withoutSignature } from '../../../src/model/editing/consent';
import { replacePayload } from '../../../src/model/editing/content-edits';
import { serializeVerified } from '../../../src/model/saving/serialize';
import { concat } from '../../builders/bytes';
import { runCli } from '../../support/cli';
import { assertSameBytes, open } from '../../support/editing';
import { reasonOf, saved } from '../../support/edits';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { requireTool } from '../../support/tools';
import { compile } from '../../support/windows/compilers';
import { askPefile, makeInstaller } from '../../support/windows/program-tools';
import { type ProgramName, requireProgram } from '../../support/windows/programs';

const GROWTH = 70_001;

const PACKAGED: ProgramName[] = [
  'node.exe',
  'esbuild.exe',
  'Setup.exe',
  'signtool.exe',
  '7z-arm64.dll',
  'Squirrel.exe',
  'candle.exe',
  'Compil32.exe',
  'SetupLdr.e32',
  'rcedit-x64.exe',
  'Sarif.Multitool.exe',
  'notepad.exe',
  'cmd.exe',
  'shell32.dll',
  'nsis-stub',
  'win32-loader.exe',
  't32.exe',
  't64.exe',
  't64-arm.exe',
  'shimx64.efi.signed',
];
const WITHOUT_RESOURCES = ['esbuild.exe', 'shimx64.efi.signed'];
const CANNOT_GROW: Record<string, RegExp> = {
  'Sarif.Multitool.exe': /\.NET/,
  'win32-loader.exe': /section/,
};

function link(context: Mocha.Context, linker: 'lld' | 'GNU ld', flags: string[] = []) {
  const cwd = scratchFolder();
  const script = readFileSync(join(__dirname, '../../fixtures/windows/greenhouse.rc'), 'utf8');
  compile(context, 'llvm-rc', `${script}\nSEEDS RCDATA { "odd" }\n7 PACKET { "tulip" }`, cwd);
  if (linker === 'lld')
    requireTool(context, 'lld-link')(['/dll', '/noentry', '/machine:x64', 'out.res', '/out:a.exe'], { cwd });
  else {
    scratchFile('a.c', 'int main(void) { return 0; }', cwd);
    requireTool(context, 'x86_64-w64-mingw32-windres')(['out.res', 'res.o'], { cwd });
    requireTool(context, 'x86_64-w64-mingw32-gcc')([...flags, 'a.c', 'res.o', '-o', 'a.exe'], { cwd });
  }
  return join(cwd, 'a.exe');
}

const SOURCES: [string, (context: Mocha.Context) => string][] = [
  ...PACKAGED.map((name): (typeof SOURCES)[0] => [name, (context) => requireProgram(context, name)]),
  ['a library from lld', (context) => link(context, 'lld')],
  ['a stripped program from GNU ld', (context) => link(context, 'GNU ld', ['-s'])],
  ['a program from GNU ld with debug sections', (context) => link(context, 'GNU ld', ['-g'])],
  ['an installer from makensis', makeInstaller],
];

/** Type, id or name, language and size of each resource. */
function listedByLlvm(context: Mocha.Context, path: string) {
  const output = requireTool(context, 'llvm-readobj')(['--coff-resources', path]);
  const keys: Record<string, string> = {};
  return [...output.matchAll(/^ +(Type|Name|Language|DataSize): (.*?)(?: \[)?$/gm)].flatMap(
    ([, level, text]) => {
      keys[level] = /\bID (\d+)\)?$/.exec(text)?.[1] ?? text;
      return level === 'DataSize' ? `${keys.Type} ${keys.Name} ${keys.Language} ${text}` : [];
    },
  );
}

const keyOf = ({ type, id, name, language }: Resource) => `${type} ${id ?? name} ${language}`;

function listedByUs(path: string) {
  const { stdout, stderr } = runCli(['list', '--json', path]);
  const { format, resources } = JSON.parse(stdout) as { format: string; resources: Resource[] };
  assert.equal(format, 'pe', stderr);
  return resources.map((resource) => `${keyOf(resource)} ${resource.size}`);
}

const digestsOf = ({ resources }: Container) =>
  resources.map((each) => [keyOf(each), createHash('sha256').update(each.stored).digest('hex')]);

for (const [name, make] of SOURCES) {
  describe(`the real program ${name}`, () => {
    let path: string;
    const read = () => new Uint8Array(readFileSync(path));

    before(function () {
      path = make(this);
    });

    it('is listed as llvm-readobj lists it', function () {
      const expected = listedByLlvm(this, path);
      assert.equal(expected.length === 0, WITHOUT_RESOURCES.includes(name));
      assert.deepEqual(listedByUs(path), expected);
    });

    it('is saved as it was', () => {
      const bytes = read();
      assertSameBytes(serializeVerified(open(bytes)), bytes);
    });

    if (WITHOUT_RESOURCES.includes(name)) return;

    const grow = (container: Container, index: number) => {
      const resource = container.resources[index];
      return replacePayload(container, resource, concat(resource.stored, new Uint8Array(GROWTH).fill(7)));
    };

    if (name in CANNOT_GROW) {
      it('refuses to grow', () => {
        assert.match(reasonOf(grow(withoutSignature(open(read())), 0)), CANNOT_GROW[name]);
      });
      return;
    }

    it('grows as pefile expects, and shrinks back to the same bytes', function () {
      // Removing a signature has no inverse, so the bytes to return to are those without it.
      const bytes = serializeVerified(withoutSignature(open(read())));
      const original = open(bytes);
      // An icon or a cursor would take its group along.
      const index = original.resources.findIndex(({ type }) => type !== 1 && type !== 3);
      const grown = saved(grow(original, index));
      const reopened = open(grown);

      const [before, after] = askPefile(this, path, scratchFile('grown.exe', grown));
      assert.equal(reopened.resources[index].size, original.resources[index].size + GROWTH);
      assert.deepEqual(
        after.resources.map(({ key, digest }) => [key, digest]),
        digestsOf(reopened),
      );
      const others = ({ resources, sections }: typeof before) =>
        [...resources.toSpliced(index, 1), ...sections.filter(({ name }) => name !== '.rsrc')].map(
          ({ digest }) => digest,
        );
      assert.deepEqual(others(after), others(before));
      if (before.checksum === before.rightChecksum) assert.equal(after.checksum, after.rightChecksum);
      if (before.checksum === 0) assert.equal(after.checksum, 0);

      const shrunk = replacePayload(reopened, reopened.resources[index], original.resources[index].stored);
      assertSameBytes(saved(shrunk), bytes);
    });
  });
}
