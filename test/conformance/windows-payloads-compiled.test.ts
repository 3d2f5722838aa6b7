import assert from 'node:assert/strict';
import { cellText } from '../../src/previews/kinds/table';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, type Compiler } from '../support/windows/compilers';
import { decodeAll, previewOf } from '../support/windows/decoding';

function decodeScript(context: Mocha.Context, compiler: Compiler, name: string) {
  return decodeAll(
    compile(context, compiler, readFileSync(join(__dirname, '../fixtures/windows', name), 'utf8')),
  );
}

for (const compiler of ['llvm-rc', 'x86_64-w64-mingw32-windres'] as const) {
  describe(`Windows payloads compiled by ${compiler}`, () => {
    let all: ReturnType<typeof decodeAll>;
    const find = (type: number, id: number) =>
      all.find(({ resource }) => resource.type === type && resource.id === id);
    before(function () {
      all = decodeScript(this, compiler, 'greenhouse.rc');
    });

    it('gives the menu', () => {
      assert.deepEqual(previewOf(find(4, 10), 'menu').items, [
        {
          text: 'File',
          accessKey: 0,
          children: [
            { text: 'Open', accessKey: 0, shortcut: 'Ctrl+O', note: '101' },
            { text: '', isSeparator: true },
            {
              text: 'Seeds & bulbs',
              accessKey: 8,
              children: [
                { text: 'Tulip', note: '102', isChecked: true },
                { text: 'Crocus', note: '103', isDisabled: true },
              ],
            },
          ],
        },
        { text: 'Help', accessKey: 0, note: '104, right-justified' },
      ]);
    });

    it('lays out a DIALOGEX in pixels', () => {
      const { title, width, height, controls } = previewOf(find(5, 20), 'dialog');
      assert.deepEqual([title, width, height], ['Watering', 300, 156]);
      assert.deepEqual(
        controls.map((control) =>
          [control.role, control.text, control.x, control.y, control.width, control.height].join(),
        ),
        [
          'label,Litres:,12,13,60,13',
          'textField,,78,13,60,26',
          'comboBox,,150,13,90,21',
          'checkBox,Daily,12,52,60,13',
          'radioButton,Rain,78,52,60,13',
          'groupBox,Beds,12,78,120,65',
          'slider,,150,52,90,26',
          'custom,Soil,150,78,90,26',
          'button,OK,210,117,75,23',
        ],
      );
      assert.ok(controls[3]!.isDisabled && controls[8]!.isDefault);
    });

    it('lists controls as the script has them', () => {
      const { rows } = previewOf(find(5, 20), 'dialog').list;
      // windres stores class names in upper case.
      assert.deepEqual(
        [1, 2, 7].map((index) => rows[index]!.map(cellText).join().toUpperCase()),
        [
          '201,EDIT,,52,8,40,16,ES_NUMBER | WS_TABSTOP | WS_BORDER | WS_EX_CLIENTEDGE,77',
          '202,COMBOBOX,,100,8,60,80,CBS_DROPDOWNLIST,0',
          '70000,SOILGAUGE,SOIL,100,48,60,16,0X21,0',
        ],
      );
      assert.equal(
        find(5, 20)!.facts!.find(({ label }) => label === 'Style')!.value,
        'DS_SETFONT | DS_MODALFRAME | WS_CAPTION | WS_SYSMENU | WS_POPUP',
      );
    });

    it('lays out a DIALOG without a font or a title bar', () => {
      const { title, width, height, controls } = previewOf(find(5, 21), 'dialog');
      assert.deepEqual([title, width, height], [undefined, 200, 80]);
      assert.deepEqual(
        [controls[0]!.text, controls[0]!.align, controls[1]!.isHidden],
        ['A & B', 'right', true],
      );
    });

    it('gives strings their ids', () => {
      assert.deepEqual(previewOf(find(6, 3), 'table').rows, [
        ['33', { text: 'Too dry', editKey: '1' }],
        ['47', { text: '20 °C\nor more', editKey: '15' }],
      ]);
    });

    it('names the keys of accelerators', () => {
      assert.deepEqual(
        previewOf(find(9, 30), 'table').rows.map((row) => row.slice(0, 2).map(cellText).join(' ')),
        ['Ctrl+O 101', 'Alt+Shift+F5 102', 'Delete 103', 'Ctrl+C 104', 'q 105'],
      );
    });

    it('gives the version information', () => {
      assert.equal(find(16, 1)!.label, '1.2.3.40000, Greenhouse');
      assert.deepEqual(previewOf(find(16, 1), 'tree').nodes, [
        { label: 'File version', value: '1.2.3.40000', editKey: 'file' },
        { label: 'Product version', value: '5.6.7.8', editKey: 'product' },
        { label: 'Flags mask', value: '0x3F' },
        { label: 'Flags', value: '0x03 (debug, prerelease)' },
        { label: 'System', value: '0x40004 (32-bit Windows on Windows NT)' },
        { label: 'File type', value: '0x3 (driver)' },
        { label: 'Subtype', value: '0x1 (printer)' },
        {
          label: 'StringFileInfo',
          children: [
            {
              label: '040704B0',
              note: 'German (Germany), 1031, Unicode',
              children: [
                { label: 'FileDescription', value: 'Greenhouse', editKey: '0.0.0' },
                { label: 'Comments', value: 'Odd', editKey: '0.0.1' },
              ],
            },
          ],
        },
        {
          label: 'VarFileInfo',
          children: [
            {
              label: 'Translation',
              value: 'German (Germany), 1031, Unicode; English (United States), 1033, code page 1252',
            },
          ],
        },
      ]);
    });
  });
}

describe('a MENUEX compiled by windres', () => {
  it('keeps types, states and long ids, in a dialog too', function () {
    const [menu, dialog] = decodeScript(this, 'x86_64-w64-mingw32-windres', 'extended-menu.rc');
    assert.deepEqual(previewOf(dialog, 'dialog').menu, previewOf(menu, 'menu').items);
    assert.deepEqual(previewOf(menu, 'menu').items, [
      {
        text: 'View',
        accessKey: 0,
        note: '400, help id 9',
        children: [
          { text: 'Beds', accessKey: 0, note: '401, radio check', isChecked: true },
          { text: '', isSeparator: true },
          { text: 'Pots', shortcut: 'F2', note: '70000, default', isDisabled: true },
        ],
      },
      { text: 'End', note: '402' },
    ]);
  });
});
