import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { Editor } from './support/editor';
import { useVscode } from './support/use-vscode';
import { until } from './support/workbench';

describe('previews in VS Code', () => {
  const vscode = useVscode({ samples: true });
  afterEach(() => assert.deepEqual(vscode().webviewErrors, []));

  /** Selects the first row that holds the text, and returns its preview. */
  async function show(editor: Editor, text: string | RegExp, kind: string) {
    await editor.select(text);
    const preview = editor.frame.locator(`[data-preview=${kind}]`);
    await preview.waitFor();
    return preview;
  }

  const pixelsOf = (canvas: Locator) => canvas.evaluate((element: any) => element.toDataURL() as string);

  it('shows the pictures, dialogs, menus and texts of a Windows file', async () => {
    const editor = await Editor.open(vscode(), 'windows/weather.res');
    const { frame } = editor;

    const icons = await show(editor, 'MAINICON', 'imageSet');
    await icons.getByRole('group', { name: 'Picture' }).press('1');
    await editor.press('+');
    await icons.getByText('200%').waitFor();
    const widths = await icons.locator('.picture').evaluateAll((all) => all.map((each) => each.clientWidth));
    assert.deepEqual(widths, [32, 64, 96]);

    const splash = (await show(editor, 'SPLASH', 'image')).locator('img');
    await until('the PNG', () => splash.evaluate((image: any) => image.naturalWidth === 256));

    const dialog = await show(editor, 'About Weather Station', 'dialog');
    await dialog.locator('[data-role=button]', { hasText: 'OK' }).hover();
    await dialog.locator('[role=row].pointed', { hasText: 'OK' }).waitFor();

    await (await show(editor, 'Station, View', 'menu')).getByRole('listitem').getByText('Ctrl+O').waitFor();
    await (await show(editor, 'Sonnig', 'table')).getByRole('gridcell', { name: 'Sonnig' }).waitFor();

    const version = await show(editor, '2.4.0.0', 'tree');
    await version.getByRole('treeitem', { expanded: true }).first().click();
    await version.getByRole('treeitem', { expanded: false, selected: true }).waitFor();
    await editor.press('ArrowRight');
    await version.getByRole('treeitem', { expanded: true, selected: true }).waitFor();

    const readings = await show(editor, 'READINGS', 'text');
    assert.match(await readings.innerText(), /,sky\n06:00,/);

    await frame.getByRole('tab', { name: 'Hex' }).click();
    await editor.table.getByText('SPLASH').click();
    await frame.getByRole('application', { name: 'Bytes' }).getByText('PNG').waitFor();
  });

  it('plays the sounds and clips of a Looking Glass file, and turns its models', async () => {
    const editor = await Editor.open(vscode(), 'looking-glass/station.res');

    const sound = await show(editor, '8-bit mono', 'audio');
    await sound.locator('path[d^=M]').waitFor();
    await sound.getByRole('button', { name: 'Play' }).click();
    await sound.getByText(/^(0:00\.[78]) \/ \1$/).waitFor();
    assert.equal(await sound.locator('.problem').count(), 0);

    const clip = await show(editor, '8 frames', 'frames');
    const firstFrame = await pixelsOf(clip.locator('canvas'));
    await clip.getByRole('button', { name: 'Play' }).click();
    await clip.locator('[data-frame="7"]').waitFor();
    assert.notEqual(await pixelsOf(clip.locator('canvas')), firstFrame);
    await clip.getByRole('slider').press('Home');
    await clip.locator('[data-frame="0"]').waitFor();
    assert.equal(await pixelsOf(clip.locator('canvas')), firstFrame);

    const model = await show(editor, 'faces', 'mesh');
    await model.getByRole('application').focus();
    const unturned = await pixelsOf(model.locator('canvas'));
    await editor.press('ArrowLeft');
    await until('the model to turn', async () => (await pixelsOf(model.locator('canvas'))) !== unturned);
  });

  it('summarises rows, finds text inside payloads, and offers the context menu', async () => {
    const workbench = vscode();
    const editor = await Editor.open(workbench, 'beos/weather.rsrc');
    const thumbnail = editor.cell(0, 'summary').locator('img');
    await until('the vector icon', () => thumbnail.evaluate((image: any) => image.naturalWidth > 0));
    await editor.untilCell(12, 'summary', 'Weather Station');

    await editor.filter.fill('BY EVENING');
    await editor
      .cell(13, 'summary')
      .locator('mark', { hasText: /^by evening$/ })
      .waitFor();
    assert.deepEqual(await editor.keys(), [13]);

    await editor.table.press('Shift+F10');
    await workbench.page.getByRole('menuitem', { name: 'Export Raw Bytes…' }).waitFor();
    assert.equal(await editor.row(13).getAttribute('aria-selected'), 'true');
    await editor.press('Escape');

    await editor.filter.fill('');
    await editor.frame.getByRole('treeitem', { name: 'VICN' }).click({ button: 'right' });
    await editor.frame.getByRole('heading', { name: '4 resources selected' }).waitFor();
    await workbench.pickMenuItem('Export Raw Bytes…');
    await workbench.page.locator('.quick-input-widget input').waitFor();
  });
});
