import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { buildWindows } from '../builders/windows';
import { Editor, tabsOf } from './support/editor';
import { useVscode } from './support/use-vscode';
import { until } from './support/workbench';

describe('the screen', () => {
  const LONG_NAME = 'PICOSCOPE4000_EXAMPLE_STREAMING_MODE_WRAP.VI';
  const vscode = useVscode({
    samples: true,
    viewport: { width: 1440, height: 860 },
    files: {
      'names.res': buildWindows(
        Array.from({ length: 2000 }, (_, key) => ({
          type: 10,
          name: key === 2 ? LONG_NAME : `N${key}`,
          data: 'x',
        })),
      ),
    },
  });
  afterEach(() => assert.deepEqual(vscode().webviewErrors, []));

  const isWhole = (text: Locator) => text.evaluate((each) => each.scrollWidth <= each.clientWidth);
  const widthOf = async (part: Locator) => (await part.boundingBox())!.width;
  const button = ({ frame }: Editor, name: string) => frame.getByRole('button', { name, exact: true });
  const detailsOf = ({ frame }: Editor) => frame.getByRole('region', { name: 'Details' });

  it('shows the one long name of many whole, and grows the field to what is typed', async () => {
    const editor = await Editor.open(vscode(), 'names.res');
    assert.ok(await isWhole(editor.cell(2, 'name')));
    assert.ok(await isWhole(editor.table));
    await editor.typeInto(2, 'name', `${LONG_NAME}_AND_SOME_MORE`);
    assert.ok(await isWhole(editor.field));
    assert.ok((await widthOf(editor.field)) > (await widthOf(editor.cell(2, 'name'))));
    await editor.press('Escape');
  });

  it('gives Summary the room of a long name that the filter hides', async () => {
    const editor = await Editor.open(vscode(), 'names.res');
    const before = await widthOf(editor.cell(1, 'summary'));
    await editor.filter.fill('N1');
    await until('a wider Summary', async () => (await widthOf(editor.cell(1, 'summary'))) > before);
  });

  it('puts the preview first, and gives it the whole editor and back', async () => {
    const editor = await Editor.open(vscode(), 'windows/weather.res');
    const whole = await widthOf(editor.frame.getByRole('main'));
    const facts = editor.frame.getByRole('group', { name: 'Facts' });
    await editor.select('SETTINGS');
    assert.equal(await facts.count(), 0);
    const beside = await widthOf(detailsOf(editor));
    await editor.press('m');
    await editor.table.waitFor({ state: 'detached' });
    assert.equal(await widthOf(detailsOf(editor)), whole);
    await editor.press('ArrowUp');
    await editor.frame.getByRole('heading', { name: 'SETTINGS' }).waitFor({ state: 'detached' });
    await editor.press('Escape');
    await editor.table.and(editor.frame.locator(':focus')).waitFor();
    assert.equal(await widthOf(detailsOf(editor)), beside);

    await editor.frame.getByRole('button', { name: 'Facts' }).click();
    await button(editor, 'Fill the editor').click();
    await vscode().open('names.res');
    await vscode().open('windows/weather.res');
    const restored = new Editor(vscode(), await vscode().webviewWith('.detail-foot .facts'));
    await button(restored, 'Show the table again').click();
    await restored.table.waitFor();
  });

  for (const name of ['Add', 'Export']) {
    it(`asks for a file on the button ${name}`, async () => {
      const editor = await Editor.open(vscode(), 'windows/weather.res');
      const fileDialog = vscode().page.locator('.quick-input-widget input');
      await editor.select('SPLASH');
      await button(editor, name).click();
      if (name === 'Export') await vscode().pickMenuItem('Export…');
      await until('the file dialog', async () => (await fileDialog.inputValue()).startsWith('/'));
      await vscode().page.locator('.quick-input-list .monaco-list-row').first().waitFor();
    });
  }

  it('has the other commands under one button, by keyboard too, and compares from another', async () => {
    const editor = await Editor.open(vscode(), 'windows/weather.res');
    await editor.select('SPLASH');
    await button(editor, 'More actions').press('Enter');
    await vscode().pickMenuItem('Duplicate');
    await vscode().untilDirty('weather.res');
    await button(editor, 'Compare').click();
    await vscode().pickMenuItem('Compare with Saved');
    await until('the comparison', async () => (await tabsOf(vscode())).some((tab) => tab.editor === 'diff'));
  });

  it('marks the texts that can be edited without being pointed at', async () => {
    const editor = await Editor.open(vscode(), 'windows/weather.res');
    await editor.select('Sonnig');
    const mark = editor.frame.locator('.entry[aria-selected=false] .edit-mark').first();
    assert.ok(await mark.evaluate((each) => Number(getComputedStyle(each).opacity) > 0.5));
  });

  it('shows the inputs of a VI before its settings, and breaks paths at separators', async () => {
    const editor = await Editor.open(vscode(), 'labview/Read Temperature.vi');
    const inputs = await editor.frame.getByRole('tree', { name: 'Inputs' }).boundingBox();
    assert.equal(await editor.frame.getByText('Run when opened').count(), 0);
    await editor.frame.locator('.path-step').first().waitFor();
    const settings = await button(editor, 'Settings').boundingBox();
    assert.ok(inputs!.y < settings!.y);
    await button(editor, 'Settings').click();
    await editor.frame.getByText('Run when opened').waitFor();
  });

  it('keeps the selection for Ctrl+click on macOS', async () => {
    const editor = await Editor.open(vscode(), 'names.res');
    await editor.frame.evaluate('void Object.defineProperty(navigator, "userAgent", { value: "Macintosh" })');
    await editor.cell(0, 'name').click();
    await editor.cell(2, 'name').click({ modifiers: ['Shift'] });
    const selected = editor.table.getByRole('row', { selected: true });
    await editor.cell(1, 'name').click({ modifiers: ['Control'] });
    assert.equal(await selected.count(), 3);
    await editor.cell(5, 'name').click({ modifiers: ['Control'] });
    assert.equal(await selected.count(), 1);
  });

  it('undoes a cut that comes through execCommand, as in desktop VS Code', async () => {
    const editor = await Editor.open(vscode(), 'names.res');
    await editor.cell(2, 'name').dblclick();
    await editor.field.evaluate(() => document.execCommand('cut'));
    assert.equal(await editor.field.inputValue(), '');
    await editor.press('Control+z');
    assert.equal(await editor.field.inputValue(), LONG_NAME);
    await editor.press('Escape');
  });
});
