import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { pictureFile } from '../../src/media/picture-file';
import { buildBeos } from '../builders/beos';
import { buildLookingGlass } from '../builders/looking-glass';
import { buildWindows } from '../builders/windows';
import { runCli } from '../support/cli';
import { painted } from '../support/pictures';
import { answerFileDialog, assertSameBytes, Editor } from './support/editor';
import { beosFile, windowsFile } from './support/fixtures';
import { newName } from './support/open-file';
import { useVscode } from './support/use-vscode';
import { until } from './support/workbench';

const weather = new Uint8Array(readFileSync(join(root, 'samples/windows/weather.res')));
const [ICON, GROUP, STRINGS, VERSION, MANIFEST, SPLASH] = [2, 3, 12, 13, 15, 16];

describe('edits beyond one cell, in VS Code', () => {
  const vscode = useVscode();
  let name: string;
  afterEach(() => assert.deepEqual(vscode().webviewErrors, []));

  function open(bytes: Uint8Array, extension = 'res') {
    vscode().write((name = newName(extension)), bytes);
    return Editor.open(vscode(), name);
  }

  async function saved(editor: Editor) {
    await vscode().untilDirty(name);
    await editor.save(name);
    return vscode().read(name);
  }

  /** One undo must take back all that an action did. */
  async function assertUndoneTo(editor: Editor, bytes: Uint8Array) {
    await editor.table.focus();
    await editor.press('Control+z');
    assertSameBytes(await saved(editor), bytes);
  }

  const listing = () => JSON.parse(runCli(['list', '--json', vscode().path(name)]).stdout);
  const shown = () => runCli(['show', vscode().path(name)]).stdout;
  const answer = (button: string) => vscode().dialog().getByRole('button', { name: button }).click();
  const quickInput = () => vscode().page.locator('.quick-input-widget');

  async function choose(editor: Editor, key: number, entry: string) {
    await editor.cell(key, 'type').click({ button: 'right' });
    await vscode().pickMenuItem(entry);
  }

  it('updates the group of a renumbered icon, says so, and links the two', async () => {
    const editor = await open(weather);
    await editor.typeInto(ICON, 'id', '48');
    await editor.frame.getByRole('alert').getByText('Also updates Icon group MAINICON').waitFor();
    await editor.press('Enter');
    await editor.frame.getByText('Also updated Icon group MAINICON.').waitFor();
    await editor.frame.getByRole('button', { name: 'Icon group MAINICON' }).click();
    await editor.frame.getByRole('button', { name: 'Icon 48' }).waitFor();
    assert.equal(await editor.row(GROUP).getAttribute('aria-selected'), 'true');
    assert.equal((await saved(editor)).filter((byte, index) => byte !== weather[index]).length, 2);
    assert.deepEqual(listing().warnings, []);
    await assertUndoneTo(editor, weather);
  });

  it('leaves the group alone when asked to, and marks what then dangles', async () => {
    const editor = await open(weather);
    await editor.typeInto(ICON, 'id', '48');
    await editor.frame.getByRole('button', { name: 'Change this alone' }).click();
    await editor
      .row(GROUP)
      .getByRole('img', { name: 'refers to Icon 3, which is not in this file' })
      .waitFor();
    assert.equal((await saved(editor)).filter((byte, index) => byte !== weather[index]).length, 1);
  });

  it('warns of what cannot be followed, and does not block', async () => {
    const editor = await open(weather);
    await editor.typeInto(STRINGS, 'id', '9');
    await editor.frame
      .getByRole('alert')
      .getByText(/strings/)
      .waitFor();
    await editor.press('Enter');
    await editor.untilCell(STRINGS, 'id', '9');
  });

  it('edits a string and the version in place, and saves what is half typed', async () => {
    const editor = await open(weather);
    const text = editor.frame.getByRole('textbox', { name: 'Text' });
    await editor.cell(STRINGS, 'type').click();
    await editor.frame.locator('[data-preview]').getByRole('gridcell', { name: 'Sunny' }).dblclick();
    await text.fill('Blazing ☀');
    await editor.press('Enter');
    await editor.cell(STRINGS, 'summary').getByText('Blazing').waitFor();
    await saved(editor);
    assert.match(shown(), /Blazing ☀/);
    await assertUndoneTo(editor, weather);

    await editor.cell(VERSION, 'type').click();
    await editor.frame.getByRole('treeitem', { name: 'ProductName' }).click();
    await editor.press('F2');
    await text.fill('Storm Watch');
    await editor.press('Control+s');
    await until('the save', () => /ProductName.*Storm Watch/.test(shown()));
  });

  it('edits a dialog and a menu in their lists, with the drawing following', async () => {
    const editor = await open(weather);
    const keyOf = (type: number) => listing().resources.findIndex((each) => each.type === type);
    const preview = editor.frame.locator('[data-preview]');
    const text = editor.frame.getByRole('textbox', { name: 'Text' });
    const firstRow = preview.locator('[aria-rowindex="2"]').getByRole('gridcell');
    const type = async (typed: string) => {
      await text.fill(typed);
      await editor.press('Enter');
    };
    await editor.cell(keyOf(5), 'type').click();
    const control = preview.locator('[data-control="0"]');
    const left = (await control.boundingBox())!.x;
    await firstRow.nth(3).dblclick();
    await type('40000');
    await preview.getByText('from -32768 to 32767').waitFor();
    await type('77');
    await until('the control to move', async () => (await control.boundingBox())!.x > left);
    await preview.getByRole('group', { name: 'Title' }).dblclick();
    await type('Outlook');
    await preview.locator('.dialog-title', { hasText: 'Outlook' }).waitFor();
    await editor.cell(keyOf(4), 'type').click();
    await preview.getByRole('grid', { name: 'Items' }).waitFor();
    await firstRow.nth(1).dblclick();
    await text.fill('&Station');
    await editor.press('Shift+Enter', 'F', '5');
    assert.equal(await text.inputValue(), '&Station\tF5');
    await editor.press('Enter');
    await preview.locator('.menu-bar', { hasText: 'Station' }).waitFor();
    await saved(editor);
    assert.match(shown(), /Title: Outlook/);
    await editor.table.focus();
    await editor.undo();
    await editor.undo();
    await assertUndoneTo(editor, weather);
  });

  it('adds a string in a new block, and a version string', async () => {
    const editor = await open(weather);
    for (const [key, label, text] of [
      [VERSION, 'SpecialBuild', 'For hail'],
      [STRINGS, '5000', 'Sleet'],
    ] as const) {
      await editor.cell(key, 'type').click();
      await editor.frame.locator(`.payload[data-key="${key}"]`).getByText('Add String…').click();
      for (const [prompt, typed] of [
        ['of the new string', label],
        ['Its text', text],
      ]) {
        await quickInput().getByText(prompt).first().waitFor();
        await quickInput().locator('input[type=text]').fill(typed);
        await vscode().page.keyboard.press('Enter');
      }
      await editor.frame.locator('[data-preview]').getByText(text).waitFor();
    }
    await saved(editor);
    assert.match(shown(), /5000 \| Sleet/);
    assert.match(shown(), /SpecialBuild: For hail/);
    await editor.table.focus();
    await editor.undo();
    await assertUndoneTo(editor, weather);
  });

  it('takes an edited export of a string table back, and names the line of a faulty one', async () => {
    const editor = await open(weather);
    const path = vscode().path(newName('txt'));
    await choose(editor, STRINGS, 'Export…');
    await answerFileDialog(vscode(), path);
    await vscode().notification('Exported').waitFor();
    const exported = readFileSync(path, 'utf8');
    const giveBack = async (text: string) => {
      writeFileSync(path, text);
      await choose(editor, STRINGS, 'Replace from File…');
      await answerFileDialog(vscode(), path);
    };
    const [heading, firstRow] = exported.split('\n');
    await giveBack([heading, firstRow, firstRow].join('\n'));
    await vscode()
      .notification(/line 3: .* is on line 2 too/)
      .waitFor();
    assert.equal(await vscode().isDirty(name), false);
    const before = shown();
    await giveBack(`\ufeff${exported.replace('Sunny', 'Soleil').replaceAll('\n', '\r\n')}`);
    await editor.frame.locator('[data-preview]').getByText('Soleil').waitFor();
    await saved(editor);
    const rowsOf = (text: string) => text.match(/\d+ \| .*/g);
    assert.deepEqual(rowsOf(shown()), rowsOf(before.replaceAll('Sunny', 'Soleil')));
    await assertUndoneTo(editor, weather);
  });

  it('keeps an icon group selected alone when a picture replaces it', async () => {
    vscode().write('green.png', pictureFile(painted(256, 256, () => 0x00fe00ff)).bytes);
    const editor = await open(weather);
    await choose(editor, GROUP, 'Replace from File…');
    await answerFileDialog(vscode(), vscode().path('green.png'));
    await saved(editor);
    assert.equal(await editor.table.locator('[role=row][aria-selected=true]').count(), 1);
    await assertUndoneTo(editor, weather);
  });

  it('edits Looking Glass text, and refuses what its code page lacks', async () => {
    const file = (word) =>
      buildLookingGlass([{ type: 1, id: 40, blocks: ['one\0', `${word}\0`], compressed: true }]);
    const editor = await open(file('two'));
    await editor.cell(0, 'type').click();
    await editor.frame.locator('[data-preview]').getByRole('gridcell', { name: 'two' }).dblclick();
    await editor.frame.getByRole('textbox', { name: 'Text' }).fill('二');
    await editor.press('Enter');
    await editor.frame.locator('.text-editor .refusal').waitFor();
    await editor.frame.getByRole('textbox', { name: 'Text' }).fill('zwei');
    await editor.press('Enter');
    assertSameBytes(await saved(editor), file('zwei'));
  });

  it('keeps a text that is being typed over a tab switch and a refusal, and moves on with Tab', async () => {
    const file = (...words) =>
      buildLookingGlass([
        { type: 1, id: 40, blocks: words.map((word) => `${word}\0`) },
        { type: 48, id: 41, data: 'x' },
      ]);
    vscode().write('other.txt', '');
    let editor = await open(file('one', 'two'));
    const text = () => editor.frame.getByRole('textbox', { name: 'Text' });
    await editor.cell(0, 'type').click();
    await editor.frame.locator('[data-preview]').getByRole('gridcell', { name: 'one' }).dblclick();
    await text().fill('一');
    await vscode().open('other.txt');
    await until('the page to be destroyed', () => editor.frame.isDetached());
    editor = await Editor.open(vscode(), name);
    await text().click();
    await editor.cell(1, 'type').click();
    await editor.frame.locator('.complaint', { hasText: 'cannot be stored' }).waitFor();
    await until('the text to be back', async () => (await text().inputValue()) === '一');
    await text().fill('eins');
    await editor.press('Tab');
    await until('the next text', async () => (await text().inputValue()) === 'two');
    await vscode().page.keyboard.type('zwei');
    await editor.press('Enter');
    await text().waitFor({ state: 'detached' });
    assertSameBytes(await saved(editor), file('eins', 'zwei'));
  });

  it('offers nothing that needs a selection on blank space, and selects the next row after a deletion', async () => {
    const editor = await open(windowsFile());
    await editor.cell(0, 'type').click();
    await editor.press('Delete');
    await editor.table.locator('[aria-selected=true][data-key="1"]').waitFor();
    await editor.table.click({ button: 'right', position: { x: 100, y: 90 } });
    const entry = (name) => vscode().page.getByRole('menuitem', { name });
    await entry('Add from File…').waitFor();
    assert.equal(await entry('Delete').count(), 0);
    await editor.press('Escape');
  });

  it('opens a PNG payload in the picture preview', async () => {
    const editor = await open(weather);
    await choose(editor, SPLASH, 'Open in Editor');
    const picture = (await vscode().webviewWith('body.ready img')).locator('img');
    assert.equal(await picture.evaluate((image: any) => image.naturalWidth), 256);
  });

  it('deletes a group with its members, and adds it again from an .ico', async () => {
    const editor = await open(weather);
    await choose(editor, GROUP, 'Export…');
    await answerFileDialog(vscode(), vscode().path('sun.ico'));
    await vscode().notification('Exported').waitFor();
    await editor.cell(GROUP, 'type').click();
    await editor.press('Delete');
    await answer('Delete Them Too');
    await editor.frame.getByText('14 resources').waitFor();
    const without = await saved(editor);

    await choose(editor, STRINGS, 'Add from File…');
    await answerFileDialog(vscode(), vscode().path('sun.ico'), 'Icon group');
    await vscode().pick('Icon group');
    await editor.frame.getByText('18 resources').waitFor();
    await saved(editor);
    const { resources, warnings } = listing();
    assert.equal(resources.filter(({ type }) => type === 3).length, 3);
    assert.deepEqual(warnings, ['Dialog 100 refers to Icon group MAINICON, which is not in this file.']);
    await assertUndoneTo(editor, without);
  });

  it('replaces and duplicates', async () => {
    const file = (...data) => buildBeos(data.map((data, id) => ({ type: 'RAWT', id: id + 1, data })));
    vscode().write('new.bin', 'something longer');
    const editor = await open(file('old'), 'rsrc');
    await choose(editor, 0, 'Replace from File…');
    await answerFileDialog(vscode(), vscode().path('new.bin'));
    assertSameBytes(await saved(editor), file('something longer'));
    await choose(editor, 0, 'Duplicate');
    assertSameBytes(await saved(editor), file('something longer', 'something longer'));
    await assertUndoneTo(editor, file('something longer'));
  });

  it('says what a picture loses, and converts it only then', async () => {
    const file = (index: number) =>
      buildBeos([{ type: 'MICN', id: 1, data: new Uint8Array(256).fill(index) }]);
    vscode().write('red.png', pictureFile(painted(64, 64, () => 0xfe0000ff)).bytes);
    const editor = await open(file(0), 'rsrc');
    await choose(editor, 0, 'Replace from File…');
    await answerFileDialog(vscode(), vscode().path('red.png'));
    await vscode()
      .dialog()
      .getByText(/from 64×64 to 16×16.*Colours are lost/s)
      .waitFor();
    await answer('Convert');
    const RED = 42;
    assertSameBytes(await saved(editor), file(RED));
    await assertUndoneTo(editor, file(0));
  });

  it('refuses bytes that a type cannot hold, and stores them when asked to', async () => {
    const file = (data) => buildBeos([{ type: 'APPF', id: 1, data }]);
    vscode().write('flags.txt', 'Launch: Multiple');
    const editor = await open(file('\0\0\0\0'), 'rsrc');
    await choose(editor, 0, 'Replace from File…');
    await answerFileDialog(vscode(), vscode().path('flags.txt'));
    await vscode().notification('it is text').getByRole('button', { name: 'Store as Raw Bytes' }).click();
    assertSameBytes(await saved(editor), file('Launch: Multiple'));
  });

  it('asks before it stores an unfit save from another editor, and keeps what was typed', async () => {
    const editor = await open(weather);
    await choose(editor, MANIFEST, 'Open in Editor');
    const state = () =>
      vscode().evaluate((vscode) => {
        const document = vscode.window.activeTextEditor?.document;
        return `${document?.languageId} ${document?.isDirty} ${document?.getText().slice(0, 5)}`;
      });
    const save = () => vscode().evaluate((vscode) => void vscode.window.activeTextEditor!.document.save());
    await until('the XML editor', async () => (await state()).startsWith('xml'));
    await vscode().evaluate(async (vscode) => {
      await vscode.window.activeTextEditor!.edit((edit) => edit.insert(new vscode.Position(0, 0), 'typed'));
    });
    await save();
    await answer('Cancel');
    await vscode().notification('is no valid Manifest').waitFor();
    assert.equal(await state(), 'xml true typed');
    await save();
    await answer('Store as Raw Bytes');
    await until('the save', async () => (await state()) === 'xml false typed');
    await vscode().tab(name).click();
    assert.ok(Buffer.from(await saved(await Editor.active(vscode(), name))).includes('typed<'));
  });

  it('copies to another file, and offers a new id, replace or skip', async () => {
    const source = await open(buildWindows([{ type: 10, id: 20, data: 'other' }]));
    await source.cell(0, 'type').click();
    await source.press('Control+c');
    await source.frame.getByText('Copied Raw data 20.').waitFor();
    assert.match(await vscode().page.evaluate('navigator.clipboard.readText()'), /Raw data\t/);

    const editor = await open(windowsFile());
    await editor.cell(0, 'type').click();
    await editor.press('Control+v');
    await answer('Replace');
    assertSameBytes(await saved(editor), windowsFile({ data: 'other' }));
    await assertUndoneTo(editor, windowsFile());
    await editor.press('Control+v');
    await answer('Use New Ids');
    await saved(editor);
    assert.equal(new Set(listing().resources.map(({ id }) => id)).size, 4);
  });

  it('renumbers, replaces in names and changes a language, each as one step', async () => {
    let editor = await open(beosFile(), 'rsrc');
    await editor.cell(0, 'type').click();
    await editor.press('Control+a');
    await choose(editor, 1, 'Renumber…');
    await quickInput().locator('input[type=text]').fill('19');
    await quickInput().getByText('30 → 21').waitFor();
    await editor.press('Enter');
    await saved(editor);
    assert.deepEqual(
      listing().resources.map(({ id }) => id),
      [19, 20, 21],
    );
    await assertUndoneTo(editor, beosFile());

    await choose(editor, 1, 'Replace in Names…');
    await quickInput().locator('input[type=text]').fill('idd');
    await editor.press('Enter');
    await quickInput().getByText('Nothing would change').waitFor();
    await quickInput().locator('input[type=text]').fill('ode');
    await quickInput().getByText('→ modele').waitFor();
    await editor.press('Enter');
    assertSameBytes(await saved(editor), beosFile({ name: 'modele' }));

    editor = await open(windowsFile());
    await choose(editor, 1, 'Change Language…');
    await quickInput().locator('input[type=text]').fill('de-DE');
    await editor.press('Enter');
    assertSameBytes(await saved(editor), windowsFile({ language: 0x407 }));
  });

  it('opens a manifest as XML, and takes its save as one edit of the container', async () => {
    const editor = await open(weather);
    await choose(editor, MANIFEST, 'Open in Editor');
    const language = () => vscode().evaluate((vscode) => vscode.window.activeTextEditor?.document.languageId);
    await until('the XML editor', async () => (await language()) === 'xml');
    await vscode().evaluate(async (vscode) => {
      const text = vscode.window.activeTextEditor!;
      await text.edit((edit) => edit.insert(new vscode.Position(1, 0), '<!-- typed -->'));
      await text.document.save();
    });
    await vscode().untilDirty(name);
    assertSameBytes(vscode().read(name), weather);

    await vscode().tab(name).click();
    const container = await Editor.active(vscode(), name);
    await container.frame.locator('[data-preview]').getByText('<!-- typed -->').waitFor();
    await saved(container);
    assert.match(shown(), /<!-- typed -->/);
    await assertUndoneTo(container, weather);
    const texts = () =>
      vscode().evaluate((vscode) => vscode.workspace.textDocuments.map((each) => each.getText()).join());
    await until(
      'the XML to follow the undo',
      async () => /<assembly/.test(await texts()) && !/typed/.test(await texts()),
    );
  });
});
