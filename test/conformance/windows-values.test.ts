// Edits inside menus, dialogs, accelerators and message tables, against what compilers make of the edited source.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import type { Container, Resource } from '../../src/formats/contract/format';
import { replaceText } from '../../src/model/editing/content-edits';
import { setValues } from '../../src/model/editing/set-values';
import { editableTextsOf } from '../../src/model/resources/editable-text';
import { buildWindows } from '../builders/windows';
import { corpusFiles, describeCorpus, readCorpusFile } from '../support/corpus';
import { assertSameBytes, find, open } from '../support/editing';
import { accepted, reasonOf, saved } from '../support/edits';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';
import { compile, type Compiler } from '../support/windows/compilers';

const [MENU, DIALOG, ACCELERATORS, MESSAGES, DIALOG_DATA] = [4, 5, 9, 11, 240];

const set = (container: Container, resource: Resource, values: Record<string, string>) =>
  setValues(
    container,
    Object.entries(values).map(([label, text]) => ({ label, text })),
    resource,
  );

const dialog = (
  keyword: string,
  { title = 'Beds', label = 'Name', id = 7, box = '1, 2, 30, 14', last = 'OK' } = {},
) => `
1 ${keyword} 0, 0, 90, 90 CAPTION "${title}" FONT 8, "Arial" {
  LTEXT "${label}", -1, 0, 0, 20, 8
  LTEXT "Soil", -1, 0, 10, 20, 8
  PUSHBUTTON "Water", ${id}, ${box}
  PUSHBUTTON "${last}", 1, 40, 40, 30, 14
}`;
/** windres writes a MENUEX only if an item needs it, as one with a state does. */
const menu = (keyword: string, { popup = '&File', item = 'Open', command = 101 } = {}) => `
1 ${keyword} { POPUP "${popup}" { MENUITEM "${item}", ${command} MENUITEM "Close", 102${keyword === 'MENUEX' ? ', 0, 8' : ''} } MENUITEM "Help", 103 }`;
const accelerators = (command = 101) =>
  `\n1 ACCELERATORS { "O", ${command}, VIRTKEY, CONTROL\n "a", 5\n "A", 6 }`;
const dialogData = (id: number) => `\n1 ${DIALOG_DATA} { ${id}, 0x403, 2L, "a\\0", 1, 0x403, 2L, "b\\0", 0 }`;

describe('values of Windows templates', () => {
  type Case = [title: string, type: number, before: string, values: Record<string, string>, after: string];
  const cases: Case[] = [
    ...['DIALOG', 'DIALOGEX'].flatMap((keyword) =>
      ['A', 'Ab'].map((text): Case => [
        `${keyword} with “${text}”`,
        DIALOG,
        dialog(keyword),
        {
          Title: text,
          '#1': `${text}&x`,
          1: text,
          'Id/7': '0x200',
          'X/7': '-3',
          'y/7': '9',
          'Width/7': '300',
          'Height/#3': '5',
        },
        dialog(keyword, { title: text, label: `${text}&x`, last: text, id: 512, box: '-3, 9, 300, 5' }),
      ]),
    ),
    ...['MENU', 'MENUEX'].map((keyword): Case => [
      keyword,
      MENU,
      menu(keyword),
      { File: 'Data', 101: 'Load\tF3', 'Command/Open': '40001' },
      menu(keyword, { popup: 'Data', item: 'Load\\tF3', command: 40001 }),
    ]),
    ['ACCELERATORS', ACCELERATORS, accelerators(), { 'Ctrl+O': '65535' }, accelerators(65535)],
  ];

  for (const compiler of ['llvm-rc', 'x86_64-w64-mingw32-windres'] satisfies Compiler[]) {
    for (const [title, type, before, values, after] of cases) {
      // Older versions of llvm-rc have no MENUEX.
      if (title === 'MENUEX' && compiler === 'llvm-rc') continue;
      it(`gives the file that ${compiler} makes of an edited ${title}`, function () {
        const container = open(compile(this, compiler, before));
        assertSameBytes(saved(set(container, find(container, type), values)), compile(this, compiler, after));
      });
    }
  }

  for (const [title, type, before, values, after] of cases.filter(([title]) => !title.includes('EX'))) {
    it(`gives the 16-bit file that wrc makes of an edited ${title}`, function () {
      const cwd = scratchFolder();
      const compile16 = (script: string) => {
        requireTool(this, 'wrc')(['-m16', '-o', 'out.res', scratchFile('in.rc', `${script}\n`, cwd)], {
          cwd,
        });
        const file = readFileSync(join(cwd, 'out.res'));
        // Wine 8's compiler writes the 12-byte header of a 16-bit dialog twice.
        return new Uint8Array(file.subarray(file.subarray(0, 8).equals(file.subarray(12, 20)) ? 12 : 0));
      };
      const container = open(compile16(before));
      assert.equal(container.format.id, 'win16');
      assertSameBytes(saved(set(container, find(container, type), values)), compile16(after));
    });
  }

  for (const encoding of ['-A', '-U']) {
    it(`gives the message table that windmc ${encoding} makes`, function () {
      const cwd = scratchFolder();
      const table = (first: string) => {
        const messages = [
          [1, first],
          [2, 'Wet'],
          [9, 'Frost'],
        ].map(([id, text]) => `MessageId=${id}\r\nLanguage=English\r\n${text}\r\n.\r\n`);
        scratchFile('in.mc', messages.join(''), cwd);
        requireTool(this, 'x86_64-w64-mingw32-windmc')([encoding, 'in.mc'], { cwd });
        return buildWindows([
          { type: MESSAGES, id: 1, data: new Uint8Array(readFileSync(join(cwd, 'MSG00001.bin'))) },
        ]);
      };
      const container = open(table('Dry'));
      for (const text of ['A', 'Ab', 'Abcd', 'Much too dry'])
        assertSameBytes(saved(set(container, find(container, MESSAGES), { 1: text })), table(text), text);
    });
  }

  it('takes the dialog data along with a control’s id, or says that it cannot', function () {
    const file = (id: number) => compile(this, 'llvm-rc', dialog('DIALOG', { id }) + dialogData(id));
    const container = open(file(7));
    const withId = (id: string) => accepted(set(container, find(container, DIALOG), { 'Id/7': id }));
    assertSameBytes(saved(withId('8')), file(8));
    assert.deepEqual(
      withId('8').followed.map(({ type }) => type),
      [DIALOG_DATA],
    );
    assert.match(withId('-1').cautions.join(), /still names control 7, since it holds only ids from 1/);
    assert.match(withId('1').cautions.join(), /Another control has the id 1.*still names control 7/);
  });

  it('says when a menu and its accelerator part', function () {
    const container = open(compile(this, 'llvm-rc', menu('MENU') + accelerators()));
    const cautionsOf = (type: number, values: Record<string, string>) =>
      accepted(set(container, find(container, type), values)).cautions.join();
    assert.match(cautionsOf(MENU, { 'Command/101': '9' }), /Command 101 is still used by Accelerator/);
    assert.match(cautionsOf(ACCELERATORS, { 'Ctrl+O': '9' }), /Command 101 is still used by Menu 1/);
    assert.equal(cautionsOf(MENU, { 'Command/102': '9' }), '');
  });

  it('refuses what does not fit, and a key of several values', function () {
    const container = open(compile(this, 'llvm-rc', dialog('DIALOG') + menu('MENU') + accelerators()));
    const refused: [number, Record<string, string>, RegExp][] = [
      [DIALOG, { 'Id/7': '65536' }, /from -1 to 65535/],
      [DIALOG, { 'X/7': '1.5' }, /whole number from -32768 to 32767/],
      [DIALOG, { 'Width/7': '-1' }, /from 0 to 32767/],
      [DIALOG, { 7: 'a\0b' }, /NUL/],
      [DIALOG, { 7: '\uFFFFa' }, /mark of an id/],
      [DIALOG, { '-1': 'x' }, /2 values.*Text\/#1 \(“Name”\), Text\/#2 \(“Soil”\)/],
      [MENU, { 101: '', 'Command/101': '0' }, /separator/],
      [ACCELERATORS, { a: '65536' }, /from 0 to 65535/],
    ];
    for (const [type, values, reason] of refused)
      assert.match(reasonOf(set(container, find(container, type), values)), reason);
  });
});

describeCorpus('values of the templates in the Windows corpus', () => {
  it('sets one value and no other, and gets the bytes back', () => {
    const kinds = new Set<string>();
    for (const folder of ['windows', 'windows-made']) {
      for (const name of corpusFiles(folder)) {
        const container = open(readCorpusFile(folder, name));
        for (const resource of container.resources) {
          if (![MENU, DIALOG, ACCELERATORS, MESSAGES].includes(resource.type as number)) continue;
          const values = editableTextsOf(container, resource);
          if (values.length === 0) continue;
          kinds.add(`${container.format.id} ${resource.type}`);
          const inputs = [
            fc.constantFrom(...values),
            fc.stringMatching(/^[a-z &]{1,9}$/),
            fc.integer({ min: 1, max: 0x7fff }),
          ] as const;
          const property = fc.property(...inputs, ({ editKey, text: original = '' }, word, number) => {
            const text = /text|title/.test(editKey) ? word : String(number);
            const edited = open(saved(replaceText(container, resource, editKey, text)));
            const after = edited.resources[container.resources.indexOf(resource)];
            assert.deepEqual(
              editableTextsOf(edited, after).map((each) => each.text),
              values.map((each) => (each.editKey === editKey ? text : each.text)),
            );
            const [restored = after] = accepted(replaceText(edited, after, editKey, original)).subjects;
            assertSameBytes(restored.stored, resource.stored, `${name} ${editKey}`);
          });
          fc.assert(property, { seed: 18 + resource.size, numRuns: 6, endOnFailure: true });
        }
      }
    }
    for (const kind of ['win32 4', 'win32 5', 'win32 9', 'win32 11', 'win16 4', 'win16 5', 'win16 9'])
      assert.ok(kinds.has(kind), kind);
  });
});
