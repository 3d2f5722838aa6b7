import assert from 'node:assert/strict';
import { assertSound, inEveryTheme } from './support/accessibility';
import { Editor, untilEditorOf } from './support/editor';
import { useVscode } from './support/use-vscode';

describe('accessibility', () => {
  const vscode = useVscode({
    samples: true,
    files: { 'not-ours.vi': 'hello' },
    viewport: { width: 1500, height: 800 },
  });

  const VIEWS = {
    'windows/weather.res': ['MAINICON', 'SETTINGS', 'Station, View', 'Sonnig', '2.4.0.0', 'READINGS'],
    'looking-glass/station.res': ['8-bit mono', '8 frames', 'faces'],
  };

  for (const [file, rows] of Object.entries(VIEWS)) {
    it(`axe finds nothing in any view of ${file}, in any theme`, async () => {
      const editor = await Editor.open(vscode(), file);
      const tabs = editor.frame.getByRole('tab');
      await inEveryTheme(vscode(), editor.frame, async (theme) => {
        for (const text of rows) {
          await editor.select(text);
          await editor.frame.locator('[data-preview]').first().waitFor();
          await assertSound(editor.frame, `${text}, ${theme}`);
        }
        await editor.frame.getByRole('tab', { name: 'Hex' }).click();
        await editor.typeInto(1, 'id', 'x');
        await editor.frame.getByRole('alert').waitFor();
        await assertSound(editor.frame, `hex view and refusal, ${theme}`);
        await editor.press('Escape');
        await editor.select(rows[0]);
        await tabs.first().click();
      });
    });
  }

  it('axe finds nothing in the overview, in any theme', async () => {
    const { frame } = await Editor.open(vscode(), 'labview/Read Temperature.vi');
    await frame.getByRole('group', { name: 'Overview' }).waitFor();
    await inEveryTheme(vscode(), frame, (theme) => assertSound(frame, `overview, ${theme}`));
  });

  it('axe finds nothing in the page for other files, in any theme', async () => {
    await vscode().open('not-ours.vi');
    await untilEditorOf(vscode(), 'not-ours.vi', /^resfile/);
    const page = await vscode().webviewWith('.calm-page');
    await inEveryTheme(vscode(), page, (theme) => assertSound(page, `page for other files, ${theme}`));
  });

  it('tells a screen reader where the keyboard is, in the tree and the table', async () => {
    const editor = await Editor.open(vscode(), 'windows/weather.res');
    const active = async (list) =>
      editor.frame.locator(`#${await list.getAttribute('aria-activedescendant')}`);
    const tree = editor.frame.getByRole('tree', { name: 'Resources by type' });
    await editor.table.focus();
    await editor.press('End');
    assert.equal(await editor.table.getAttribute('aria-rowcount'), '19');
    assert.equal(await (await active(editor.table)).locator('..').getAttribute('aria-rowindex'), '19');
    await tree.focus();
    await editor.press('ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowDown');
    const item = await active(tree);
    const facts = await Promise.all(
      ['level', 'posinset', 'setsize', 'selected'].map((name) => item.getAttribute(`aria-${name}`)),
    );
    assert.deepEqual(facts, ['2', '2', '3', 'true']);
  });

  it('can be read and edited at 400 pixels wide', async () => {
    await vscode().executeCommand('workbench.action.closeSidebar');
    await vscode().page.setViewportSize({ width: 448, height: 800 });
    const editor = await Editor.open(vscode(), 'windows/weather.res');
    await editor.edit(16, 'name', 'OPENING');
    await editor.frame.locator('[data-preview=image]').waitFor();
    await editor.frame.getByRole('button', { name: 'Show the tree' }).click();
    await editor.frame.getByRole('treeitem', { name: 'Dialog' }).waitFor();
    const [width, used] = await editor.frame.evaluate<number[]>('[innerWidth, document.body.scrollWidth]');
    assert.ok(width <= 400 && used <= width, `${used} of ${width} pixels`);
    await assertSound(editor.frame, 'narrow');
  });
});
