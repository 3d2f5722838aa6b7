import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Container } from '../../src/formats/contract/format';
import { replaceText } from '../../src/model/editing/content-edits';
import { addFile } from '../../src/model/editing/file-edits';
import { changeIdentities } from '../../src/model/editing/identity-edit';
import { decodeResource } from '../../src/model/resources/decoding';
import { serializeVerified } from '../../src/model/saving/serialize';
import { buildWindows } from '../builders/windows';
import { assertSameBytes, find, open } from '../support/editing';
import { accepted, saved } from '../support/edits';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';
import { compile } from '../support/windows/compilers';

const WINDRES = 'x86_64-w64-mingw32-windres';

const script = ({
  menu = '10',
  icon = '11',
  bitmap = 'LOGO',
  text = 'Dry',
  product = 'Pots',
  last = 'Odd',
  version = '1, 2, 3, 4',
}) => `
${menu} MENU { MENUITEM "Go", 1 }
${icon} ICON "in.ico"
${bitmap} BITMAP "in.bmp"
STRINGTABLE { 32 "First" 33 "${text}" 34 "Last" }
1 VERSIONINFO FILEVERSION ${version} PRODUCTVERSION 5, 6, 7, 8 {
  BLOCK "StringFileInfo" { BLOCK "040904B0" { VALUE "ProductName", "${product}" VALUE "Comments", "${last}" } }
  BLOCK "VarFileInfo" { VALUE "Translation", 0x409, 1200 }
}
${['20 DIALOG', '21 DIALOGEX']
  .map(
    (start) => `${start} 0, 0, 90, 90 CAPTION "Beds" MENU ${menu} FONT 8, "Arial" {
  ICON ${icon}, 1, 0, 0, 20, 20
  CONTROL ${bitmap === 'LOGO' ? '"LOGO"' : bitmap}, 2, "Static", 0x0E, 0, 30, 20, 20
  PUSHBUTTON "OK", 3, 40, 40, 30, 14
}`,
  )
  .join('\n')}
`;

describe('Windows edits and outside tools', () => {
  const cwd = scratchFolder();
  const read = (name: string) => new Uint8Array(readFileSync(join(cwd, name)));

  before(function () {
    const [convert, icotool] = [requireTool(this, 'convert'), requireTool(this, 'icotool')];
    for (const side of [16, 32, 256])
      convert(['-size', `${side}x${side}`, 'gradient:red-blue', '-colors', '12', `PNG32:${side}.png`], {
        cwd,
      });
    convert(['16.png', 'BMP3:in.bmp'], { cwd });
    icotool(['-c', '-o', 'in.ico', '16.png', '-b', '32', '32.png', '-r', '256.png'], { cwd });
    icotool(['-c', '--cursor', '-X', '3', '-Y', '5', '-o', 'in.cur', '16.png', '32.png'], { cwd });
  });

  for (const [keyword, extension] of [
    ['ICON', 'ico'],
    ['CURSOR', 'cur'],
    ['BITMAP', 'bmp'],
  ]) {
    it(`makes of a .${extension} file the payloads that llvm-rc makes`, function () {
      const empty = open(buildWindows([]));
      const file = { name: 'a', bytes: read(`in.${extension}`) };
      const ours = open(saved(addFile(empty, file, empty.format.editing!.suggestType(file)!)));
      const theirs = open(compile(this, 'llvm-rc', `1 ${keyword} "in.${extension}"`, cwd));
      assert.equal(ours.resources.length, theirs.resources.length);
      for (const { type, id, stored } of theirs.resources)
        assert.deepEqual(find(ours, type, id!).stored, stored);
    });
  }

  for (const [extension, type] of [
    ['ico', 14],
    ['cur', 12],
  ] as const) {
    it(`exports an added .${extension} file as icotool read it before`, function () {
      const icotool = requireTool(this, 'icotool');
      const bytes = read(`in.${extension}`);
      const contents = open(saved(addFile(open(buildWindows([])), { name: 'a', bytes }, type)));
      const [before, after] = [bytes, decodeResource({ contents }, find(contents, type)).toFile!().bytes].map(
        (icon) => {
          const options = { cwd: scratchFolder() };
          scratchFile('icon', icon, options.cwd);
          icotool(['-x', 'icon'], options);
          const images = readdirSync(options.cwd).filter((name) => name !== 'icon');
          return {
            list: icotool(['-l', 'icon'], options),
            images: images.map((name) => readFileSync(join(options.cwd, name))),
          };
        },
      );
      assert.ok(before!.images.length >= 2);
      assert.deepEqual(after, before);
    });
  }

  const TYPED = {
    menu: 'MAIN',
    icon: 'APPS',
    bitmap: '12',
    text: 'Far too wet',
    product: 'Flower pots',
    last: 'Even',
    version: '10, 20, 30, 40000',
  };

  function edited(original: Uint8Array) {
    let container: Container = open(original);
    const requests = new Map([
      [find(container, 4).key, { name: TYPED.menu }],
      [find(container, 14).key, { name: TYPED.icon }],
      [find(container, 2).key, { id: Number(TYPED.bitmap) }],
    ]);
    container = accepted(changeIdentities(container, requests)).container;
    for (const [type, editKey, text] of [
      [6, '1', TYPED.text],
      [16, '0.0.0', TYPED.product],
      [16, '0.0.1', TYPED.last],
      [16, 'file', TYPED.version],
    ] as const) {
      container = accepted(replaceText(container, find(container, type), editKey, text)).container;
    }
    return serializeVerified(container);
  }

  it('is decompiled by windres to what was typed', function () {
    const decompile = (bytes: Uint8Array) => {
      scratchFile('edited.res', bytes, cwd);
      const options = { cwd, timeout: 10_000 };
      requireTool(this, 'llvm-cvtres')(['/machine:x64', '/out:out.obj', 'edited.res'], options);
      return requireTool(this, WINDRES)(['-J', 'res', '-O', 'rc', '-i', 'edited.res'], options);
    };
    const ours = decompile(edited(compile(this, WINDRES, script({}), cwd)));
    for (const line of [
      '33, "Far too wet"',
      '"ProductName", "Flower pots"',
      '"Comments", "Even"',
      'FILEVERSION 10, 20, 30, 40000',
    ])
      assert.ok(ours.includes(line), line);
    for (const line of [
      /^MENU "?MAIN"?$/gm,
      /(ICON|CONTROL) "APPS", 1,/g,
      /CONTROL 12, 2,/g,
      /PUSHBUTTON "OK", 3,/g,
    ])
      assert.equal(ours.match(line)?.length, 2, String(line));
  });

  it('has the payloads that windres compiles from the edited script', function () {
    const ours = open(edited(compile(this, WINDRES, script({}), cwd)));
    const theirs = open(compile(this, WINDRES, script(TYPED), cwd));
    assert.equal(ours.resources.length, theirs.resources.length);
    for (const { type, id, name, stored } of theirs.resources)
      assertSameBytes(find(ours, type, id ?? name!).stored, stored, `in type ${type}`);
  });
});
