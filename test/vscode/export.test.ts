import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { buildLookingGlass } from '../builders/looking-glass';
import { buildWindows } from '../builders/windows';
import { withSmallDisk } from '../support/small-disk';
import { answerFileDialog, Editor } from './support/editor';
import { windowsFile } from './support/fixtures';
import { useVscode } from './support/use-vscode';
import { until } from './support/workbench';

describe('exporting from VS Code', () => {
  const bitmap = '\0\0\0\0\x02\0\0\0\x01\0\x01\0\x01\0' + '\0'.repeat(14) + '\x07';
  const vscode = useVscode({
    files: {
      'a.res': windowsFile(),
      'many.res': buildWindows(Array.from({ length: 30_000 }, (_, id) => ({ type: 10, id, data: 'x' }))),
      'out/Raw-data-10.bin': 'mine',
      'long/.keep': '',
      'script/.keep': '',
      'named.res': buildWindows(['KEPT', 'lower'].map((name) => ({ type: 10, name, data: 'x' }))),
      'large.res': buildWindows([1, 2].map((id) => ({ type: 10, id, data: 'x'.repeat(40_000) }))),
      'full/.keep': '',
      'game/art.res': buildLookingGlass([{ type: 2, id: 40, blocks: [bitmap] }]),
      'game/GAMEPAL.RES': buildLookingGlass([{ type: 0, id: 700, data: 'a'.repeat(768) }]),
      'game/cutspal.res': buildLookingGlass([{ type: 0, id: 3, data: 'b'.repeat(768) }]),
    },
  });
  const textOf = (name) => Buffer.from(vscode().read(name)).toString();

  it('exports one resource from the context menu', async () => {
    const editor = await Editor.open(vscode(), 'a.res');
    await editor.cell(1, 'type').click({ button: 'right' });
    await vscode().pickMenuItem('Export…');
    await answerFileDialog(vscode(), vscode().path('one.txt'));
    await vscode().notification('Exported “one.txt”').waitFor();
    assert.equal(textOf('one.txt'), 'second');
  });

  it('exports a selection, and asks before it overwrites', async () => {
    const editor = await Editor.open(vscode(), 'a.res');
    await editor.cell(0, 'type').click();
    await editor.cell(2, 'type').click({ modifiers: ['Control'] });
    await editor.cell(2, 'type').click({ button: 'right' });
    await vscode().pickMenuItem('Export Raw Bytes…');
    await answerFileDialog(vscode(), vscode().path('out/'));
    await vscode().dialog().getByRole('button', { name: 'Skip All' }).click();
    await vscode().notification('Exported 1 file').waitFor();
    assert.deepEqual(
      readdirSync(vscode().path('out')).map((name) => textOf(`out/${name}`)),
      ['mine', 'third'],
    );
  });

  it('exports a script from the Export button, and says what it left out', async () => {
    const editor = await Editor.open(vscode(), 'named.res');
    await editor.frame.getByRole('button', { name: 'Export', exact: true }).click();
    await vscode().pickMenuItem('Export as Script (.rc, .rdef)…');
    await answerFileDialog(vscode(), vscode().path('script/'));
    await vscode().notification('a script cannot spell its name').waitFor();
    assert.match(textOf('script/named.rc'), /^KEPT RCDATA "Raw-data-KEPT.*\.bin"$/m);
    await vscode().notification().getByRole('button', { name: 'Open the Script' }).click();
    await vscode().tab('named.rc').waitFor();
    await vscode().runCommand('Notifications: Clear All Notifications');
  });

  it('keeps the file that it was to replace when the disk is full', async function () {
    await withSmallDisk(vscode().path('full'), 16, async (isMounted) => {
      // Only root can mount a disk. The same writer is tested through `extract` for everyone.
      if (!isMounted) this.skip();
      vscode().write('full/Raw-data-1.bin', 'mine');
      const editor = await Editor.open(vscode(), 'large.res');
      await editor.cell(0, 'type').click();
      await editor.cell(1, 'type').click({ modifiers: ['Control'] });
      await editor.cell(1, 'type').click({ button: 'right' });
      await vscode().pickMenuItem('Export Raw Bytes…');
      await answerFileDialog(vscode(), vscode().path('full/'));
      await vscode().dialog().getByRole('button', { name: 'Replace All' }).click();
      await vscode().notification('the disk is full').waitFor();
      assert.deepEqual(readdirSync(vscode().path('full')), ['Raw-data-1.bin']);
      assert.equal(textOf('full/Raw-data-1.bin'), 'mine');
    });
  });

  it('shows the progress of a long export, and cancels it', async () => {
    await Editor.open(vscode(), 'many.res');
    await vscode().runCommand('Resource File: Export All…');
    await answerFileDialog(vscode(), vscode().path('long/'));
    await until('the first file', () => existsSync(vscode().path('long/Raw-data-0.bin')));
    await vscode().notification('Exporting').getByRole('button', { name: 'Cancel' }).click();
    await vscode().notification('was cancelled').waitFor();
    assert.ok(readdirSync(vscode().path('long')).length < 30_000);
  });

  it('uses the palette beside the file, until the user chooses another', async () => {
    const editor = await Editor.open(vscode(), 'game/art.res');
    await editor.cell(0, 'type').click();
    await editor.frame.getByText('0x02BC of GAMEPAL.RES').waitFor();
    await editor.frame.getByRole('button', { name: 'Choose Palette…' }).click();
    await answerFileDialog(vscode(), vscode().path('game/cutspal.res'));
    await editor.frame.getByText('0x0003 of cutspal.res').waitFor();
  });
});
