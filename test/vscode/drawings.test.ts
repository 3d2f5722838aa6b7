import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import type { Frame } from 'playwright-core';
import { root } from '../../scripts/lib/project.mjs';
import { describeCorpus, describeFaults, readCorpusFile, readFaultFile } from '../support/corpus';
import { assertSound, inEveryTheme } from './support/accessibility';
import { answerFileDialog, Editor, untilEditorOf } from './support/editor';
import { useVscode } from './support/use-vscode';
import { until } from './support/workbench';

describe('drawings in VS Code', () => {
  const VI = 'labview/Read Temperature.vi';
  const vscode = useVscode({ samples: true, files: { 'alone.vi': readFileSync(join(root, 'samples', VI)) } });
  const view = (frame: Frame, name: string) => frame.getByRole('radio', { name });
  const drawn = (frame: Frame, text: string) => frame.locator('.scene text', { hasText: text }).first();
  const untilView = (id: string) => vscode().webviewWith(`[data-drawing=${id}] .scene svg`);

  async function openDiagram(name = VI) {
    const editor = await Editor.open(vscode(), name);
    await view(editor.frame, 'Diagram').click();
    await untilView('diagram');
    return editor;
  }

  async function find(editor: Editor, text: string) {
    await editor.frame.getByRole('textbox', { name: 'Find in the drawing' }).fill(text);
    await editor.press('ArrowDown');
  }

  afterEach('leave Resources as the view last chosen', async () => {
    assert.deepEqual(vscode().webviewErrors, []);
    await vscode().closeAllEditors();
    await vscode().open(VI);
    await view(await vscode().webviewWith('.view-switch'), 'Resources').click();
  });

  it('pans, zooms and turns frames in place, and is the same after its tab was hidden', async () => {
    const editor = await Editor.open(vscode(), VI);
    const { frame } = editor;
    const { mouse } = vscode().page;
    await frame.getByRole('button', { name: 'Diagram' }).locator('img').click();
    const comment = (await drawn(frame, 'Read the sensor').elementHandle())!;
    await editor.press('1');
    const before = (await comment.boundingBox())!;
    await mouse.move(before.x, before.y);
    await mouse.down();
    await mouse.move(before.x + 30, before.y + 40, { steps: 3 });
    await mouse.up();
    const after = (await comment.boundingBox())!;
    assert.deepEqual([Math.round(after.x - before.x), Math.round(after.y - before.y)], [30, 40]);

    await frame.locator('.scene text', { hasText: /No Error/ }).click();
    await frame.getByRole('menuitemradio', { name: 'Error', exact: true }).click();
    await drawn(frame, 'A failed sensor').waitFor();
    await editor.press('PageDown');
    await drawn(frame, 'A failed sensor').waitFor({ state: 'detached' });
    await editor.press('PageUp', '+');
    assert.ok(await comment.evaluate((element) => element.isConnected));

    await vscode().open('windows/weather.res');
    await Editor.active(vscode(), 'windows/weather.res');
    await vscode().open(VI);
    const restored = await untilView('diagram');
    await drawn(restored, 'A failed sensor').waitFor();
    assert.equal(await restored.locator('.zoom-level').innerText(), '150%');
  });

  it('names what is pointed at, leads to a control and back, and opens a subVI', async () => {
    const editor = await openDiagram();
    const { frame } = editor;
    await frame.locator('.scene [data-part] > image').first().hover();
    await frame.locator('.drawing-tooltip', { hasText: '.vi' }).waitFor();
    await find(editor, 'frost?');
    await editor.press('Enter');
    await frame.locator('[data-drawing=panel] .mark.selected').waitFor();
    await editor.press('Enter');
    await untilView('diagram');
    await find(editor, 'Convert Units.vi');
    await frame.locator('.mark.selected').dblclick({ force: true });
    await untilEditorOf(vscode(), 'labview/Convert Units.vi', /^resfile/);
    await untilView('diagram');
  });

  it('lights a whole wire and names its type, zooms by the wheel, fits, and darkens in a dark theme', async () => {
    const editor = await openDiagram();
    const { frame } = editor;
    const { mouse, keyboard } = vscode().page;
    await editor.press('1');
    const label = (await frame.locator('.scene text', { hasText: /^units$/ }).boundingBox())!;
    // The wire leaves the terminal that stands to the right of its label.
    await mouse.move(label.x + label.width + 80, label.y + label.height / 2);
    await frame.locator('.drawing-tooltip', { hasText: /^Wire: .*Enum/i }).waitFor();
    assert.ok((await frame.locator('path.mark.hovered').boundingBox())!.height > 100);

    await editor.press('0');
    const level = frame.locator('.zoom-level');
    const fitted = await level.innerText();
    await keyboard.down('Control');
    await mouse.wheel(0, 100);
    await keyboard.up('Control');
    await until('a smaller drawing', async () => parseInt(await level.innerText()) < parseInt(fitted));
    await frame.getByRole('button', { name: 'Fit' }).click();
    await level.getByText(fitted).waitFor();

    await vscode().setTheme('dark');
    const paper = frame.locator('.scene svg > rect').first();
    await paper.and(frame.locator('[fill="#1f1f1f"]')).waitFor();
    await frame.getByRole('button', { name: 'Original colours' }).click();
    await paper.and(frame.locator('[fill="#ffffff"]')).waitFor();
  });

  it('says that a subVI is missing, and finds it in a library', async () => {
    const editor = await openDiagram('alone.vi');
    await find(editor, 'Convert Units.vi');
    await editor.press('Enter');
    await editor.frame.getByRole('alert').getByText('“Convert Units.vi” was not found').waitFor();

    const library = await Editor.open(vscode(), 'labview/Weather Station.llb');
    await library.frame.locator('.overview').getByRole('button', { name: 'Read Temperature.vi' }).click();
    const member = new Editor(vscode(), await untilView('diagram'));
    await find(member, 'Convert Units.vi');
    await member.press('Enter');
    await vscode().tab('Convert Units.vi').waitFor();
  });

  it('exports the frame that the filter turned to, as SVG and PNG', async () => {
    const editor = await openDiagram();
    await find(editor, 'failed sensor');
    await editor.frame.getByRole('status').getByText('1 of 1').waitFor();
    for (const extension of ['svg', 'png']) {
      await editor.frame.getByRole('button', { name: 'Export' }).click();
      await editor.frame.getByRole('menuitem', { name: extension }).click();
      await answerFileDialog(vscode(), vscode().path(`out.${extension}`));
      await until('the export', () => existsSync(vscode().path(`out.${extension}`)));
      await vscode().notification(`out.${extension}`).waitFor();
    }
    const svg = readFileSync(vscode().path('out.svg'), 'utf8');
    const { width, height, data } = decode(readFileSync(vscode().path('out.png')));
    assert.match(svg, /<text[^>]*>A failed sensor/);
    assert.match(svg, /<image[^>]*href="data:image\/png/);
    assert.ok(svg.includes(`width="${width}" height="${height}"`));
    assert.deepEqual([...data.subarray(0, 4)], [255, 255, 255, 255]);
    assert.ok(data.includes(0));
  });

  it('has an outline in step with the drawing, in which axe finds nothing, in any theme', async () => {
    const editor = await openDiagram();
    const { frame } = editor;
    await find(editor, 'failed sensor');
    await editor.press('o');
    const current = frame.getByRole('treeitem', { selected: true });
    await current.getByText('A failed sensor').waitFor();
    await editor.press('ArrowLeft');
    await current.getByText('frame 2 of 2').waitFor();
    await editor.press('ArrowUp');
    await current.getByText('frame 1 of 2').waitFor();
    await drawn(frame, 'A failed sensor').waitFor({ state: 'detached' });
    await inEveryTheme(vscode(), frame, (theme) => assertSound(frame, `diagram, ${theme}`));
  });

  /** Shows a drawing, and leaves Resources as the view last chosen for the file's extension. */
  async function assertDraws({ frame }: Editor, title: string, text: string) {
    await view(frame, title).click();
    await drawn(frame, text).waitFor();
    await view(frame, 'Resources').click();
  }

  it('shows the connector pane in the overview, and the control of a .ctl', async () => {
    const { frame } = await Editor.open(vscode(), VI);
    const pane = frame.locator('.small-drawing img');
    await until('the connector pane', () => pane.evaluate((image: any) => image.naturalWidth > 100));
    await assertDraws(await Editor.open(vscode(), 'labview/Units.ctl'), 'Panel', 'Celsius');
  });

  async function assertDrawsOnRequest(name: string, bytes: Uint8Array, title: string, text: string) {
    vscode().write(name, bytes);
    await vscode().open(name);
    await untilEditorOf(vscode(), name, /^(?!resfile)/);
    await vscode().closeAllEditors();
    await (await vscode().explorerItem(name)).click({ button: 'right' });
    await vscode().pickMenuItem('Open in Resource File Editor');
    const editor = await Editor.active(vscode(), name);
    await editor.frame.getByText('which is read-only').waitFor();
    await assertDraws(editor, title, text);
  }

  describeCorpus('of real files', () => {
    it('withholds the diagram of a VI with a password, and offers its panel', async () => {
      vscode().write(
        'locked.vi',
        readCorpusFile('labview', 'iconed-lv24_0-read-icon-data-from-vi-password.vi'),
      );
      const { frame } = await Editor.open(vscode(), 'locked.vi');
      await frame.locator('.drawing-thumbnail').first().waitFor();
      assert.deepEqual(await frame.locator('.drawing-thumbnail').allTextContents(), ['Panel']);
      await view(frame, 'Diagram').click();
      await frame.getByText('The VI has a password').waitFor();
      await frame.getByRole('button', { name: 'Show the Panel' }).click();
      await drawn(frame, 'VI Ref in').waitFor();
    });

    it('says that a VI is too old to draw', async () => {
      vscode().write('old.vi', readCorpusFile('labview', 'labjack-lv7_1-u6-single-io-example.vi'));
      const editor = await Editor.open(vscode(), 'old.vi');
      await view(editor.frame, 'Diagram').click();
      await editor.frame.getByText('before LabVIEW 8.0').waitFor();
      await editor.frame.getByRole('button', { name: 'Show the Resources' }).click();
      await editor.table.waitFor();
    });

    it('draws a snippet only when asked to', async () => {
      const snippet = readCorpusFile('labview-snippets', 'book-lv21_0-image107.png');
      await assertDrawsOnRequest('snippet.png', snippet, 'Diagram', 'Unbundle By Name');
    });
  });

  describeFaults('of a class', () => {
    it('draws the private data only when asked to', async () => {
      await assertDrawsOnRequest('data.lvclass', readFaultFile('class-2.lvclass'), 'Panel', 'extractorRid');
    });
  });
});
