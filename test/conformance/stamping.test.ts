// What `resfile set`, `replace` and `extract --res` write, as compilers would write it and as other tools read it.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setValues } from '../../src/model/editing/set-values';
import { exportResourceFile } from '../../src/model/exporting/resource-file';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { editableTextsOf } from '../../src/model/resources/editable-text';
import { buildWindows } from '../builders/windows';
import { groupOf, ICON, ICON_FILE } from '../builders/windows-fixtures';
import { runCli } from '../support/cli';
import { corpusFiles, describeCorpus, readCorpusFile } from '../support/corpus';
import { assertSameBytes, find, identitiesOf, open } from '../support/editing';
import { saved } from '../support/edits';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';
import { compile } from '../support/windows/compilers';
import { requireProgram } from '../support/windows/programs';

const WINDRES = 'x86_64-w64-mingw32-windres';

const table = (key: string, values: string) => `BLOCK "${key}" { ${values} }`;
const version = (language: string, number: string, ...tables: string[]) => `
LANGUAGE ${language}
1 VERSIONINFO FILEVERSION ${number} {
  BLOCK "StringFileInfo" { ${tables.join('\n')} }
  BLOCK "VarFileInfo" { VALUE "Translation", 0x409, 1200 }
}`;

describe('stamping with the command', () => {
  let cwd: string;
  beforeEach(() => (cwd = scratchFolder()));

  function resfile(...args: string[]) {
    const { status, stderr } = runCli(args, { cwd });
    assert.equal(status, 0, stderr);
    return stderr;
  }
  const read = (name: string) => new Uint8Array(readFileSync(join(cwd, name)));
  const scriptOf = (context: Mocha.Context, name: string) =>
    requireTool(context, WINDRES)(['-i', name, '-O', 'rc'], { cwd });
  const weatherIcon = () => {
    resfile(
      'extract',
      join(process.cwd(), 'samples/windows/weather.res'),
      '--resource',
      'icon',
      '-o',
      'icon',
    );
    return join(cwd, 'icon', readdirSync(join(cwd, 'icon'))[0]!);
  };

  it('sets every table and language, or one, to what windres reads from its own work', function () {
    const script = (number: string, english: string, german: string, french: string) =>
      version('9, 1', number, table('040904B0', english), table('040704B0', german)) +
      version('12, 1', number, table('040C04B0', french));
    const name = (text: string) => `VALUE "ProductName", "${text}"\n`;
    const added = 'VALUE "Comments", "New"';
    scratchFile(
      'app.res',
      compile(this, WINDRES, script('1,0,0,0', name('One'), name('Eins'), name('Un'))),
      cwd,
    );
    scratchFile(
      'meant.res',
      compile(
        this,
        WINDRES,
        script('2,3,4,5', name('One') + added, name('Zwei') + added, name('Deux') + added),
      ),
      cwd,
    );
    assert.match(
      resfile(
        'set',
        'app.res',
        'Comments=New',
        'File version=2.3.4.5',
        '040704B0/ProductName=Zwei',
        '--in-place',
      ),
      /in 3 tables/,
    );
    resfile('set', 'app.res', '--resource', 'version:fr-FR', 'ProductName=Deux', '--in-place');
    assert.equal(scriptOf(this, 'app.res'), scriptOf(this, 'meant.res'));
  });

  it('adds strings as llvm-rc compiles them', function () {
    scratchFile('app.res', compile(this, 'llvm-rc', 'STRINGTABLE { 1 "One" }'), cwd);
    resfile('set', 'app.res', '2=Two', '500=Far', '--in-place');
    assertSameBytes(read('app.res'), compile(this, 'llvm-rc', 'STRINGTABLE { 1 "One" 2 "Two" 500 "Far" }'));
  });

  it('replaces MAINICON in language 0, and neither a shared image nor other data named ICON', function () {
    const resources = [
      ...[1, 2].map((id) => ({ type: 3, id, data: ICON })),
      { type: 14, id: 1, data: groupOf(2) },
      { type: 14, name: 'MAINICON', data: groupOf(1, 2) },
      { type: 10, name: 'ICON', data: 'kept' },
    ];
    scratchFile('app.res', buildWindows(resources.map((each) => ({ ...each, language: 0 }))), cwd);
    const [before, icon] = [open(read('app.res')), weatherIcon()];
    resfile('replace', 'app.res', icon, '--resource', 'icon', '--in-place');
    const after = open(read('app.res'));
    assert.deepEqual(identitiesOf(after.resources).sort(), [
      '10 ICON',
      '14 1',
      '14 MAINICON',
      '3 1',
      '3 2',
      '3 3',
      '3 4',
    ]);
    assert.deepEqual([...new Set(after.resources.map(({ language }) => language))], [0]);
    for (const [type, identifier] of [
      [3, 2],
      [14, 1],
      [10, 'ICON'],
    ] as const)
      assertSameBytes(find(after, type, identifier).stored, find(before, type, identifier).stored);
    resfile('extract', 'app.res', '--resource', 'MAINICON', '--res', '-o', 'main.res');
    assert.equal(open(read('main.res')).resources.length, 4);
  });

  it('gives a Go program a version and an icon', function () {
    const icon = weatherIcon();
    assert.match(
      resfile(
        'set',
        requireProgram(this, 'esbuild.exe'),
        'FileVersion=1.2.3.4',
        'ProductName=Go',
        '7=Seven',
        '-o',
        'app.exe',
      ),
      /Added version/,
    );
    assert.match(
      resfile('replace', 'app.exe', icon, '--resource', 'icon', '--in-place'),
      /Added Icon group 1/,
    );
    assert.match(
      scriptOf(this, 'app.exe'),
      /FILEVERSION 1, 2, 3, 4.*FILETYPE 0x1.*"FileVersion", "1.2.3.4".*"ProductName", "Go".*"Translation"/s,
    );
    assert.match(scriptOf(this, 'app.exe'), /7, "Seven"/);
    requireTool(this, 'wrestool')(['-x', '-t14', '-o', 'read.ico', 'app.exe'], { cwd });
    const images = (path: string) => requireTool(this, 'icotool')(['-l', path], { cwd });
    assert.equal(images('read.ico'), images(icon));
  });

  it('edits a signed program only with --unsign', function () {
    const signed = requireProgram(this, 'signtool.exe');
    const icon = scratchFile('small.ico', ICON_FILE, cwd);
    const certificates = (path: string) =>
      /CertificateTableSize: (\w+)/.exec(
        requireTool(this, 'llvm-readobj')(['--file-headers', path], { cwd }),
      )![1];
    assert.notEqual(certificates(signed), '0x0');
    for (const [command, ...rest] of [
      ['set', 'Comments=x'],
      ['replace', icon, '--resource', 'icon'],
      ['edit', '--resource', 'version', '--id', '2'],
    ]) {
      const args = [command!, signed, ...rest, '-o', `${command}.exe`];
      const { status, stderr } = runCli(args, { cwd });
      assert.deepEqual([status, existsSync(join(cwd, `${command}.exe`))], [1, false]);
      assert.match(stderr, /is signed.*--unsign/);
      resfile(...args, '--unsign');
      assert.equal(certificates(`${command}.exe`), '0x0');
    }
  });

  it('exports a 16-bit font as a 16-bit .res, and an object as a 32-bit one', function () {
    for (const [path, format] of [
      [join(requireProgram(this, 'fonts'), 'coure.fon'), 'win16'],
      [requireProgram(this, 'cvtres.syso'), 'win32'],
    ] as const) {
      resfile('extract', path, '--res', '--force', '-o', 'all.res');
      const [source, exported] = [path, 'all.res'].map((each) =>
        JSON.parse(runCli(['list', '--json', each], { cwd }).stdout),
      );
      assert.deepEqual([exported.format, exported.resources], [format, source.resources]);
    }
  });

  it('exports a program as the .res that windres reads the same', function () {
    const program = requireProgram(this, 't64.exe');
    resfile('extract', program, '--res', '-o', 'all.res');
    // A program has no memory flags, and its tables have a header that a .res lacks.
    const statements = (path: string) =>
      scriptOf(this, path)
        .replace(/\/\*.*?\*\/|\b(MOVEABLE|PURE|DISCARDABLE)\b/gs, '')
        .replace(/\s+/g, ' ');
    assert.match(statements('all.res'), /VERSIONINFO/);
    assert.equal(statements('all.res'), statements(program));
  });
});

describeCorpus('stamping the Windows corpus', () => {
  const containers = () =>
    corpusFiles('windows')
      .map((name) => ({ name, opened: openFile(readCorpusFile('windows', name)) }))
      .flatMap(({ name, opened }) => (isOpened(opened) ? { name, container: opened.container } : []));

  it('adds a string to each table of each version resource, and keeps all other values', () => {
    let count = 0;
    for (const { name, container } of containers()) {
      for (const [index, resource] of container.resources.entries()) {
        const values = (contents = container) =>
          editableTextsOf(contents, contents.resources[index]!).map(({ label, text }) => `${label}=${text}`);
        if (resource.type !== 16 || values().length === 0) continue;
        const after = values(open(saved(setValues(container, [{ label: 'Stamp', text: 'Odd' }], resource))));
        assert.ok(after.includes('Stamp=Odd'), name);
        assert.deepEqual(
          after.filter((value) => value !== 'Stamp=Odd'),
          values(),
          name,
        );
        count++;
      }
    }
    assert.ok(count >= 30, `only ${count} were tried`);
  });

  it('exports every file as a .res with the same resources', () => {
    for (const { name, container } of containers().filter((each) => each.container.resources.length > 0)) {
      const exported = exportResourceFile(container);
      assert.ok(exported instanceof Uint8Array, name);
      assert.deepEqual(open(exported).resources, container.resources, name);
    }
  });
});
