import assert from 'node:assert/strict';
import { buildLabview } from '../builders/labview';
import { buildWindows } from '../builders/windows';
import { answerFileDialog, assertSameBytes, Editor, tabsOf, untilEditorOf } from './support/editor';
import { beosFile, labviewFile, lookingGlassFile, MIDDLE, windowsFile } from './support/fixtures';
import { useVscode } from './support/use-vscode';
import { until } from './support/workbench';

describe('editing in VS Code', () => {
  const vscode = useVscode();
  let count = 0;
  async function openNew(extension, bytes) {
    const name = `file-${++count}.${extension}`;
    vscode().write(name, bytes);
    return { name, editor: await Editor.open(vscode(), name), workbench: vscode() };
  }

  it('makes a new, empty file from the explorer, which takes a resource and gives it up on undo', async () => {
    const workbench = vscode();
    workbench.write('new/notes.bin', 'Rain later');
    await (await workbench.explorerItem('new')).click({ button: 'right' });
    await workbench.pickMenuItem('New Resource File…');
    await workbench.pick('32-bit Windows resource file');
    await answerFileDialog(workbench, workbench.path('new/fresh'));
    await untilEditorOf(workbench, 'new/fresh.res', /^resfile\./);
    await workbench.webviewWith('.header:has-text("0 resources")');
    assertSameBytes(workbench.read('new/fresh.res'), buildWindows([]));

    await workbench.executeCommand('resfile.add');
    await answerFileDialog(workbench, workbench.path('new/notes.bin'), 'type');
    await workbench.page.locator('.quick-input-list .monaco-list-row.focused').click();
    await workbench.webviewWith('.header:has-text("1 resource")');
    await workbench.untilDirty('fresh.res');
    await workbench.executeCommand('undo');
    await workbench.untilDirty('fresh.res', false);
  });

  for (const [format, extension, build, hasNames] of [
    ['LabVIEW', 'vi', labviewFile, true],
    ['Windows', 'res', windowsFile, false],
    ['BeOS', 'rsrc', beosFile, true],
    ['Looking Glass', 'dat', lookingGlassFile, false],
  ] as const) {
    it(`edits a ${format} file by keyboard, saves, undoes and saves the original bytes`, async () => {
      const { name, editor, workbench } = await openNew(extension, build());
      await editor.table.focus();
      await editor.press('Home', 'ArrowDown', 'F2');
      await workbench.page.keyboard.type('0x19');
      if (hasNames) {
        await editor.press('Tab');
        await editor.table.getByRole('textbox', { name: 'Name' }).waitFor();
        await workbench.page.keyboard.type('Renamed');
      }
      await editor.press('Enter');
      await editor.untilCell(MIDDLE, hasNames ? 'name' : 'id', hasNames ? 'Renamed' : '25');
      await workbench.untilDirty(name);
      await editor.save(name);
      assertSameBytes(workbench.read(name), build(hasNames ? { id: 25, name: 'Renamed' } : { id: 25 }));

      if (hasNames) await editor.undo();
      await editor.undo();
      await editor.untilCell(MIDDLE, 'id', '20');
      await workbench.untilDirty(name);
      await editor.save(name);
      assertSameBytes(workbench.read(name), build());
      assert.equal(await editor.cell(MIDDLE, 'name').count(), format === 'Looking Glass' ? 0 : 1);
      assert.deepEqual(workbench.webviewErrors, []);
    });
  }

  it('lands an edit on the right resource after sorting and filtering', async () => {
    const build = (renamed) =>
      buildWindows(
        ['ALPHA', 'BETA1', 'GAMMA', 'BETA2', 'BETA3'].map((name, index) => ({
          type: 10,
          name: name === 'BETA3' ? renamed : name,
          data: 'x'.repeat(index + 1),
        })),
      );
    const { name, editor, workbench } = await openNew('res', build('BETA3'));
    const sizeHeader = editor.table.getByRole('columnheader', { name: 'Size' });
    await sizeHeader.click();
    await sizeHeader.click();
    await editor.filter.fill('beta');
    await until('three rows, largest first', async () => String(await editor.keys()) === '4,3,1');
    await editor.table.locator('[data-key] [data-column=name]').first().dblclick();
    await editor.field.fill('Beta three');
    await editor.press('Enter');
    await workbench.untilDirty(name);
    await editor.save(name);
    assertSameBytes(workbench.read(name), build('Beta three'));
  });

  it('switches a Windows resource between number and name', async () => {
    const { name, editor, workbench } = await openNew('res', windowsFile());
    await editor.edit(MIDDLE, 'name', '20');
    await editor.untilCell(MIDDLE, 'id', '');
    await editor.save(name);
    assertSameBytes(workbench.read(name), windowsFile({ name: '20' }));
    await editor.edit(MIDDLE, 'id', '20');
    await editor.save(name);
    assertSameBytes(workbench.read(name), windowsFile());
  });

  it('refuses a bad value at the cell, with the reason', async () => {
    const { name, editor, workbench } = await openNew('vi', labviewFile());
    for (const [column, text, reason] of [
      ['id', '30', /already exists/],
      ['id', 'twelve', /whole number/],
      ['name', '温度', /“温” cannot be stored in Western/],
    ] as const) {
      await editor.typeInto(MIDDLE, column, text);
      await editor.press('Enter');
      await editor.frame.getByRole('alert').filter({ hasText: reason }).waitFor();
      assert.equal(await editor.field.inputValue(), text);
      await editor.press('Escape');
    }
    assert.equal(await workbench.isDirty(name), false);
  });

  it('shows the guessed code page, and reads names in another without editing the file', async () => {
    const { name, editor, workbench } = await openNew(
      'vi',
      buildLabview([{ type: 'TEST', id: 0, name: '\xC4\xE0.vi', data: '' }]),
    );
    await editor.untilCell(0, 'name', 'Да.vi');
    await editor.frame.getByRole('combobox').click();
    await editor.frame.getByRole('option', { name: 'Western (Windows 1252)' }).click();
    await editor.untilCell(0, 'name', 'Äà.vi');
    assert.equal(await workbench.isDirty(name), false);
  });

  it('keeps two views of one file in step', async () => {
    const { name, workbench } = await openNew('rsrc', beosFile());
    await workbench.executeCommand('workbench.action.splitEditorRight');
    const [left, right] = (await workbench.webviews(2)).map((frame) => new Editor(workbench, frame));
    await right.edit(MIDDLE, 'id', '21');
    await left.untilCell(MIDDLE, 'id', '21');
    await left.edit(MIDDLE, 'name', 'both');
    await right.untilCell(MIDDLE, 'name', 'both');
    await left.save(name);
    assertSameBytes(workbench.read(name), beosFile({ id: 21, name: 'both' }));
  });

  it('resizes a column by dragging, without sorting it', async () => {
    vscode().write('columns.res', windowsFile());
    const editor = await Editor.open(vscode(), 'columns.res');
    const heading = editor.table.getByRole('columnheader', { name: 'Name' });
    const { x, y, width } = (await heading.boundingBox())!;
    const { mouse } = vscode().page;
    await mouse.move(x + width - 2, y + 10);
    await mouse.down();
    await mouse.move(x + width + 58, y + 10);
    await mouse.up();
    assert.ok(Math.abs((await editor.cell(0, 'name').boundingBox())!.width - width - 60) <= 1);
    assert.equal(await heading.getAttribute('aria-sort'), null);
  });

  it('redoes and reverts', async () => {
    const { name, editor, workbench } = await openNew('rsrc', beosFile());
    await editor.edit(MIDDLE, 'id', '21');
    await editor.press('Control+z');
    await workbench.untilDirty(name, false);
    await editor.press('Control+y');
    await editor.untilCell(MIDDLE, 'id', '21');
    await workbench.runCommand('File: Revert File');
    await editor.untilCell(MIDDLE, 'id', '20');
    await workbench.untilDirty(name, false);
  });

  for (const [extension, build] of [
    ['rsrc', beosFile],
    ['res', windowsFile],
  ] as const) {
    it(`saves a .${extension} file under another name, and leaves the first alone`, async () => {
      const { name, editor, workbench } = await openNew(extension, build());
      await editor.edit(MIDDLE, 'id', '21');
      await workbench.runCommand('File: Save As...');
      await answerFileDialog(workbench, workbench.path(`copy.${extension}`));
      const copy = await Editor.active(workbench, `copy.${extension}`);
      await copy.untilCell(MIDDLE, 'id', '21');
      assertSameBytes(workbench.read(`copy.${extension}`), build({ id: 21 }));
      assertSameBytes(workbench.read(name), build());
      await until('one tab', async () => (await tabsOf(workbench)).length === 1);
    });
  }
});
