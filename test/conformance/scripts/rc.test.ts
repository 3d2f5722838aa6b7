import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { equalBytes } from '../../../src/binary/bytes';
import type { Contents, Resource } from '../../../src/formats/contract/format';
import { Refusal } from '../../../src/formats/contract/refusal';
import { exportScript } from '../../../src/model/exporting/script';
import { buildLookingGlass } from '../../builders/looking-glass';
import { buildWindows, buildWindows16 } from '../../builders/windows';
import { runCli } from '../../support/cli';
import { corpusFiles, describeCorpus, readCorpusFile } from '../../support/corpus';
import { open } from '../../support/editing';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { requireTool } from '../../support/tools';
import { compile } from '../../support/windows/compilers';
import { readProgram } from '../../support/windows/programs';

const identityOf = ({ type, id, name, language }: Resource) => JSON.stringify([type, id, name, language]);

/** Exports, compiles, and gives the resources that did not come back. */
function throughLlvm(context: Mocha.Context, contents: Contents, flags: string[] = []) {
  const script = exportScript(contents, 'in.res');
  if (script instanceof Refusal) assert.fail(script.reason);
  const cwd = scratchFolder();
  for (const { name, bytes } of script.files) scratchFile(name, bytes, cwd);
  requireTool(context, 'llvm-rc')(['/no-preprocess', ...flags, '/FO', 'out.res', 'in.rc'], { cwd });
  const { resources } = open(new Uint8Array(readFileSync(join(cwd, 'out.res'))));
  const compiled = new Map(resources.map((resource) => [identityOf(resource), resource.stored]));
  const lost = contents.resources.filter((resource) => {
    const payload = compiled.get(identityOf(resource));
    return !payload || !equalBytes(payload, resource.stored);
  });
  assert.equal(resources.length, contents.resources.length - lost.length, 'nothing comes back changed');
  const text = new TextDecoder('utf-8', { fatal: true }).decode(script.files[0].bytes);
  return { ...script, text, lost, resources };
}

const CONTROLS = [
  ...'PUSHBUTTON DEFPUSHBUTTON CHECKBOX AUTOCHECKBOX RADIOBUTTON STATE3 AUTO3STATE GROUPBOX AUTORADIOBUTTON PUSHBOX LTEXT CTEXT RTEXT ICON'
    .split(' ')
    .flatMap((keyword) => [`${keyword} "a",`, `${keyword} 7,`]),
  ...['EDITTEXT', 'LISTBOX', 'SCROLLBAR', 'COMBOBOX'],
].flatMap((start) =>
  ['', ', 0x100 | NOT 0x50830001', ', 0, 0x200'].map((end) => `${start} -1, -2, 3, 4, 5${end}`),
);
const AWKWARD = String.raw`L"""\\ \x00e9a\x65e5\xd800 */ // \n#include ??/\x0008\x2028\\"`;
const SOURCE = `
LANGUAGE 7, 1
STRINGTABLE PRELOAD VERSION 3 CHARACTERISTICS 4 { 1 ${AWKWARD} 2 L"a\\x0000b" 65535 "last" }
A.B-C/D MENU FIXED { POPUP ${AWKWARD}, HELP { MENUITEM "x", 65535, CHECKED, GRAYED MENUITEM SEPARATOR } MENUITEM "", 2 }
2 MENU {}
1 ACCELERATORS DISCARDABLE { "a", 1 "^C", 2 "A", 3, VIRTKEY, CONTROL, ALT 112, 4, VIRTKEY, SHIFT, NOINVERT }
1 DIALOG -1, 2, 3, 4 CAPTION ${AWKWARD} CLASS "Own" FONT 8, "Face" { ${CONTROLS.join('\n')} }
2 DIALOGEX 1, 2, 3, 4, 5 STYLE 0x80000000 EXSTYLE 8 CLASS 9 FONT 8, "Face", 700, 1, 204 {
  ${CONTROLS.join('\n')}
  CONTROL ${AWKWARD}, 70000, "Button", NOT 0x10000000, 1, 2, 3, 4, 0, 6
  CONTROL 5, -7, "SysListView32", 0x80000001, 1, 2, 3, 4
}
1 VERSIONINFO FILEVERSION 1, 2, 3, 65535 FILEOS 4 {
  BLOCK "StringFileInfo" { BLOCK "040704b0" { VALUE "A", ${AWKWARD} VALUE "B", "" BLOCK "C" {} } }
  BLOCK "VarFileInfo" { VALUE "Translation", 0x407, 1200 }
}`;

describe('an .rc script', () => {
  it('has a statement for all that llvm-rc compiled from one, in any code page', function () {
    const contents = open(compile(this, 'llvm-rc', SOURCE));
    for (const flags of [[], ['/C', '65001'], ['/C', '1252']]) {
      const { files, resources, text } = throughLlvm(this, contents, flags);
      assert.deepEqual(
        files.map(({ name }) => name),
        ['in.rc'],
      );
      assert.deepEqual(resources, contents.resources);
      assert.match(text, /\/\/ ""\\ éa日 /);
    }
  });

  it('gives back a payload with any one byte changed', function () {
    const short = SOURCE.replaceAll(
      CONTROLS.join('\n'),
      CONTROLS.filter((_, index) => index % 16 === 0).join('\n'),
    );
    const variants = open(compile(this, 'llvm-rc', short)).resources.flatMap(({ type, stored }) =>
      [...stored.keys()].flatMap((at) =>
        [0, stored[at] ^ 1, stored[at] ^ 0x80].map((byte) => ({
          type,
          data: stored.map((old, index) => (index === at ? byte : old)),
        })),
      ),
    );
    const contents = open(
      buildWindows(
        variants.map((variant, index) => ({ ...variant, id: 1 + (index % 4096), language: index >> 12 })),
      ),
    );
    assert.deepEqual(throughLlvm(this, contents).lost.map(identityOf), []);
  });

  it('reports the names and types that it cannot spell, and keeps their data', function () {
    const names = ['lower', '1ST', 'A B', '"Q"', 'A//B', 'END', 'LANGUAGE', '../\n1 RCDATA {}', 'Ä'];
    const contents = open(
      buildWindows([
        ...names.map((name) => ({ type: 10, name, data: 'x' })),
        { type: 'MENU', id: 1, data: 'x' },
        { type: 'OWN', name: '../A\\B', data: '' },
      ]),
    );
    const { lost, warnings, files } = throughLlvm(this, contents);
    assert.deepEqual(lost, contents.resources.slice(0, -1));
    assert.equal(warnings.length, lost.length);
    assert.equal(files.length, contents.resources.length + 1);
    for (const { name } of files) assert.match(name, /^\w[\w.~-]*$/);
  });

  for (const name of ['notepad.exe', 'node.exe', 'Compil32.exe'] as const) {
    it(`gives back all of ${name}`, function () {
      assert.deepEqual(throughLlvm(this, open(readProgram(this, name))).lost.map(identityOf), []);
    });
  }

  it('is written by extract --script, which warns of 16 bits and refuses other formats', () => {
    const cwd = scratchFolder();
    const extract = (...args: string[]) => runCli(['extract', ...args, '--script', '-o', 'out'], { cwd });
    scratchFile('old.res', buildWindows16([{ type: 10, id: 1, data: 'x' }]), cwd);
    scratchFile('game.res', buildLookingGlass([{ type: 0, id: 3, data: 'x' }]), cwd);
    const { status, stderr } = extract('old.res');
    assert.equal(status, 0);
    assert.match(stderr, /warning: This is a 16-bit file/);
    assert.deepEqual(readdirSync(join(cwd, 'out')).sort(), ['Raw-data-1.bin', 'old.rc']);
    assert.match(extract('old.res').stderr, /already exists/);
    assert.match(extract('game.res').stderr, /Only Windows and BeOS/);
    assert.equal(extract('old.res', '--raw').status, 2);
  });
});

describeCorpus('.rc scripts of the corpus', () => {
  it('give back every resource that was not reported, mostly from statements', function () {
    this.timeout(120_000);
    const files = corpusFiles('windows')
      .map((name) => open(readCorpusFile('windows', name)))
      .filter(({ format, resources }) => format.family === 'windows-32' && resources.length > 0);
    const results = files.map((contents) => throughLlvm(this, contents));
    for (const { lost, warnings } of results)
      assert.equal(lost.length, warnings.filter((warning) => warning.includes('left out')).length);
    const all = files.flatMap(({ resources }) => resources);
    assert.ok(results.flatMap(({ lost }) => lost).length <= all.length * 0.02);
    const text = results.map((result) => result.text).join('');
    for (const [type, keyword] of Object.entries({
      2: 'BITMAP',
      4: 'MENU',
      5: 'DIALOG(EX)?',
      6: 'STRINGTABLE',
      9: 'ACCELERATORS',
      14: 'ICON',
    })) {
      const count = text.match(new RegExp(`^(\\S+ )?${keyword}\\s`, 'gm'))?.length ?? 0;
      assert.ok(count >= 0.75 * all.filter((resource) => resource.type === Number(type)).length, keyword);
    }
  });
});
