import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withoutSignature } from '../../src/model/editing/consent';
import { copyResources, insertCopies } from '../../src/model/editing/insertion';
import { open } from '../support/editing';
import { saved } from '../support/edits';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';
import { compile } from '../support/windows/compilers';
import { editedCopy, makeIcon, makeInstaller } from '../support/windows/program-tools';
import { requireProgram } from '../support/windows/programs';
import { compileProbe, requireWine, windowsPath, type Wine } from '../support/windows/wine';

const SCRIPT = `LANGUAGE 9, 1
1 ICON "new.ico"
STRINGTABLE { 60001 "Dry" }
1 VERSIONINFO FILEVERSION 1, 0, 0, 0 {
  BLOCK "StringFileInfo" { BLOCK "040904B0" { VALUE "ProductName", "Pots" VALUE "FileVersion", "1.0" } }
  BLOCK "VarFileInfo" { VALUE "Translation", 0x409, 1200 }
}`;

/** It prints through a pointer, which is right only if its relocations were found. */
const GREETER = `#include <stdio.h>
const char *volatile greeting = "Hello";
int wmain(void) { return puts(greeting) < 0; }`;

describe('edited programs on Windows', () => {
  let wine: Wine;
  let probe: string;
  let icon: string;
  let resources: Uint8Array;

  before(function () {
    wine = requireWine(this);
    probe = compileProbe(this, join(__dirname, 'ask-resources.c'), ['-lversion', '-lgdi32']);
    icon = makeIcon(this, '#12c456');
    resources = compile(this, 'llvm-rc', SCRIPT, dirname(makeIcon(this, 'red', [32])));
  });

  const run = (...words: string[]) => wine.run(words, scratchFolder());
  const askWindows = (path: string) => run(probe, windowsPath(path), '60001').stdout.trim().split('\n');

  /** Pastes the resources of those types that the program lacks, and the string table. */
  function completed(path: string) {
    const [program, donor] = [withoutSignature(open(readFileSync(path))), open(resources)];
    const missing = donor.resources.filter(
      ({ type }) => type === 6 || !program.resources.some((each) => each.type === type),
    );
    return scratchFile('program.exe', saved(insertCopies(program, copyResources(donor, missing), 'replace')));
  }

  function stamped(path: string) {
    const { id, name } = open(readFileSync(path)).resources.find(({ type }) => type === 14)!;
    const versioned = editedCopy('set', path, 'File version=7.8.9.10', 'ProductName=Gewächshaus', '--unsign');
    return editedCopy('replace', versioned, icon, '--resource', `14:${id ?? name}`);
  }

  function linkedByGnu(context: Mocha.Context) {
    const object = join(scratchFolder(), 'resources.o');
    requireTool(context, 'x86_64-w64-mingw32-windres')([scratchFile('in.res', resources), object]);
    return compileProbe(context, scratchFile('greeter.c', GREETER), ['-g', object]);
  }

  const PROGRAMS: [string, (context: Mocha.Context) => string, string[], RegExp][] = [
    ['MSVC, signed', (context) => requireProgram(context, 'node.exe'), ['-p', '6 * 7'], /^42$/m],
    ['MSVC and UpdateResource', (context) => requireProgram(context, 'rcedit-x64.exe'), ['-h'], /--set-icon/],
    ['GNU ld, with debug sections', linkedByGnu, [], /^Hello$/m],
    [
      'GNU ld, without resources',
      (context) => compileProbe(context, scratchFile('a.c', GREETER)),
      [],
      /^Hello$/m,
    ],
    [
      'Go, without resources',
      (context) => requireProgram(context, 'esbuild.exe'),
      ['--version'],
      /^0\.19\.12$/m,
    ],
  ];

  for (const [maker, make, args, output] of PROGRAMS) {
    it(`one from ${maker} runs, and has the new version, string and icon`, function () {
      const withString = editedCopy('set', completed(make(this)), '--resource', '6:3751', '60001=Gießen');
      const edited = stamped(withString);
      assert.deepEqual(askWindows(edited), [
        'version 7.8.9.10',
        'product Gewächshaus',
        'string Gießen',
        'icon #12c456',
      ]);
      const { status, stdout, stderr } = run(edited, ...args);
      assert.equal(status, 0, stderr);
      assert.match(stdout, output);
    });
  }

  it('loads a menu whose texts and command were set', function () {
    const script = '1 MENUEX { POPUP "File" { MENUITEM "Open", 101 MENUITEM "Close", 102, 0, 8 } }';
    const cwd = scratchFolder();
    const windres = requireTool(this, 'x86_64-w64-mingw32-windres');
    windres(['--preprocessor=cat', '-i', scratchFile('menu.rc', script, cwd), '-o', 'menu.o'], { cwd });
    const program = compileProbe(this, join(__dirname, 'ask-menu.c'), [join(cwd, 'menu.o')]);
    const values = ['File=Files', '101=&Load it', 'Command/102=70000'];
    const edited = editedCopy('set', program, '--resource', '4:1', ...values);
    assert.equal(run(edited, windowsPath(edited)).stdout, '101 &Load it\n70000 Close\n');
  });

  it('shows the icon that was made from a PNG', function () {
    const png = join(scratchFolder(), 'icon.png');
    requireTool(this, 'convert')(['-size', '300x300', 'xc:#3478bc', png]);
    assert.equal(
      askWindows(editedCopy('replace', linkedByGnu(this), png, '--resource', 'icon')).at(-1),
      'icon #3478bc',
    );
  });

  it('an NSIS installer still installs', function () {
    const edited = stamped(makeInstaller(this));
    assert.deepEqual(askWindows(edited), ['version 7.8.9.10', 'product Gewächshaus', 'icon #12c456']);
    assert.equal(run(edited).status, 0);
    assert.equal(readFileSync(join(dirname(edited), 'installed.txt'), 'utf8'), 'Seeds');
  });

  it('an NSIS installer does check itself, so the test above can fail', function () {
    const bytes = readFileSync(makeInstaller(this));
    bytes.write('Pans', bytes.indexOf('Pots', 0, 'utf16le'), 'utf16le');
    const damaged = scratchFile('setup.exe', bytes);
    assert.equal(run(damaged, '/S').status, 2);
    assert.ok(!existsSync(join(dirname(damaged), 'installed.txt')));
  });

  describe('a program that a scanner holds', () => {
    let holdFile: string;

    before(function () {
      holdFile = compileProbe(this, join(__dirname, 'hold-file.c'));
    });

    function stampWhileHeld(context: Mocha.Context, milliseconds: number) {
      const original = readFileSync(requireProgram(context, 'rcedit-x64.exe'));
      const path = scratchFile('a.exe', original);
      const preload = milliseconds > 0 ? ['--require', windowsPath(join(__dirname, 'note-refusal.cjs'))] : [];
      const command = [
        ...wine.resfile.toSpliced(1, 0, ...preload),
        'set',
        'a.exe',
        'File version=7.8.9.10',
        '--in-place',
      ];
      const result = wine.run([holdFile, '1', String(milliseconds), 'a.exe', ...command], dirname(path));
      return { ...result, path, isUnchanged: original.equals(readFileSync(path)) };
    }

    it('is saved once the scanner lets go', function () {
      const { status, stderr, path } = stampWhileHeld(this, 300);
      assert.equal(status, 0, stderr);
      assert.equal(askWindows(path)[0], 'version 7.8.9.10');
    });

    it('is said to be in use if it never does', function () {
      const { status, stderr, isUnchanged } = stampWhileHeld(this, 0);
      assert.equal(status, 1);
      assert.match(stderr, /in use by another program/);
      assert.ok(isUnchanged);
    });
  });
});
