import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { concat } from '../builders/bytes';
import { buildFork } from '../builders/mac';
import { buildWindows, wideString } from '../builders/windows';
import { libraryOf } from '../support/labview/changed-vi';
import { sampleBytes } from '../support/labview/files';
import { assertSound } from './support/accessibility';
import { Editor, untilEditorOf } from './support/editor';
import { beosFile, MIDDLE, windowsFile } from './support/fixtures';
import { defaultViewport } from './support/launch';
import { Search } from './support/search';
import { useVscode } from './support/use-vscode';

describe('a whole project in VS Code', () => {
  const VI = 'labview/Read Temperature.vi';
  const needle = windowsFile({ data: 'a needle in hay' });
  const vscode = useVscode({
    samples: true,
    settings: { 'files.exclude': { '**/hidden': true }, 'search.exclude': { 'hay/*.old.res': true } },
    files: {
      'hay/UPPER.RES': needle,
      'hay/edited.rsrc': beosFile(),
      'hay/left.old.res': needle,
      'hay/hidden/left.res': needle,
      'hay/node_modules/left.res': needle,
      'hay/source.res': 'let needle = 1',
      'hay/cut.vi': sampleBytes('Read Sensor.vi').subarray(0, 100),
      'many/many.res': buildWindows(
        Array.from({ length: 2001 }, (_, id) => ({ type: 10, id: id + 1, data: 'plenty of them' })),
      ),
      'places/bytes.res': windowsFile({ data: `${'\x01\0'.repeat(0x1000)}thimble\0` }),
      'places/list.rsrc': buildFork([
        { type: 'STR#', id: 128, data: `\0\xfa${'\x03hay'.repeat(248)}\x09thimble 1\x09thimble 2` },
      ]),
      'places/menu.res': buildWindows([
        { type: 4, id: 1, data: concat([0, 0, 0, 0, 0x80, 0, 1, 0], wideString('thi&mble 3')) },
      ]),
      'places/text.res': windowsFile({
        data: `thimble 4\n${'hay\n'.repeat(300)}thimble 5\n${'hay\n'.repeat(300)}`,
      }),
      'apart/Alone.vi': sampleBytes('Read Temperature.vi'),
    },
  });
  const search = () => new Search(vscode());
  afterEach(() => assert.deepEqual(vscode().webviewErrors, []));
  after(() => vscode().executeCommand('resfile.clearSearch'));

  it('searches a folder without what is excluded, counts unsaved edits, and opens a result', async () => {
    assert.equal(await search().view.count(), 0);
    const editor = await Editor.open(vscode(), 'hay/edited.rsrc');
    await (await vscode().explorerItem('hay')).click({ button: 'right' });
    await vscode().pickMenuItem('Search in Resource Files');
    await search().type('NEEDLE');
    await search().untilSays('1 result for “NEEDLE” in 1 file under hay.');
    await search().row('1 file not fully read').click();
    await search().row('cut.vi').waitFor();
    assert.equal(await search().row('in hay').locator('.highlight').innerText(), 'needle');

    await editor.edit(MIDDLE, 'name', 'needlework');
    await search().untilSays('Files have changed since.');
    await search().press('Refresh Search');
    await search().untilSays(/^2 results for “NEEDLE” in 2 files under hay\. 1 file not fully read\.$/);
    await search().row('needlework').waitFor();
    await search().row('in hay').click();
    await untilEditorOf(vscode(), 'hay/UPPER.RES', /^resfile\./);
    const frame = await vscode().webviewWith(`.payload[data-key="${MIDDLE}"]`);
    await frame.waitForFunction(() => [...(CSS.highlights.get('found-text') ?? [])].join() === 'needle');
  });

  it('brings a result into view in bytes, in a long list, in a menu and in a long text', async () => {
    /** Whether the last match that is lit up can be seen. */
    const isLitInView = () => {
      const range = [...(CSS.highlights.get('found-text') ?? [])].at(-1) as Range | undefined;
      const box = range?.getBoundingClientRect();
      return box && document.elementFromPoint(box.x + 2, box.y + 4)?.contains(range!.startContainer);
    };
    await search().start('thimble');
    await search().untilSays('6 results');
    await search().row('offset 0x2000').click();
    const hex = await vscode().webviewWith('.hex-bytes .found');
    assert.equal((await hex.locator('.hex-bytes .found').allInnerTexts()).join(' '), '74 68 69 6D 62 6C 65');
    for (const text of ['thimble 1', 'thimble 2']) {
      await search().row(text).click();
      await vscode().webviewWith(`.entry[aria-selected=true]:has-text("${text}")`);
    }
    await (await vscode().webview()).waitForFunction(isLitInView);
    await search().row('thimble 3').click();
    await (await vscode().webviewWith('.menu-bar')).waitForFunction(isLitInView);
    await search().row('thimble 5').click();
    await (await vscode().webviewWith('.preview .text')).waitForFunction(isLitInView);
  });

  it('turns to the frame of a result, in a new, an open and a hidden tab, and in a member', async () => {
    await search().start('a failed sensor');
    await search().untilSays('3 results');
    await search().row('Weather Station.llb').waitFor();
    assert.deepEqual((await search().groups()).slice(0, 3), [
      'Alone.vi',
      'Read Temperature.vi',
      'Weather Station.llb',
    ]);
    assert.deepEqual(await search().groups(2), ['Read Temperature.vi']);
    const results = search().row('Diagram');
    const comment = '.scene text:has-text("A failed sensor")';
    async function turnAway() {
      const frame = await vscode().webviewWith(comment);
      await frame.locator('.mark.selected').waitFor({ state: 'attached' });
      await frame.locator('#canvas').press('PageDown');
      await frame.locator(comment).waitFor({ state: 'detached' });
    }
    await results.nth(1).click();
    await turnAway();
    await results.nth(1).click();
    await turnAway();
    await vscode().executeCommand('workbench.action.keepEditor');
    await results.nth(2).click();
    await vscode().webviewWith('.notice:has-text("Weather Station.llb")');
    await vscode().webviewWith(comment);
    await results.nth(1).click();
    await untilEditorOf(vscode(), VI, /^resfile\./);
    await vscode().webviewWith(`.editor:not(:has(.notice)) ${comment}`);
  });

  it('says that there is nothing, or too much, and goes away when cleared', async () => {
    await search().start('nowhere to be found');
    await search().untilSays(/^No results for “nowhere to be found” in \d+ resource files\./);
    await search().start('plenty');
    await search().untilSays('The first 2,000 results');
    await search().press('Clear Search Results');
    await search().view.waitFor({ state: 'hidden' });
  });

  it('lists callers, keeps them while one is visited, and says when they are stale', async () => {
    const name = 'labview/Convert Units.vi';
    const section = async () =>
      (await vscode().webviewWith('.callers')).getByRole('region', { name: 'Called by' });
    const { frame } = await Editor.open(vscode(), name);
    const button = (await section()).getByRole('button', { name: 'Find Callers' });
    await frame.locator('.drawing-thumbnail img').first().waitFor();
    await vscode().page.setViewportSize({ ...defaultViewport, height: 600 });
    await frame.waitForFunction(() => innerHeight < 600);
    await button.evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await button.click();
    await (await section()).getByText(/^2 found .* Calls by reference cannot be seen/).waitFor();
    await (await section()).getByText('1 file could not be read').waitFor();
    await frame.waitForFunction(
      () => document.querySelector('.callers [role=grid]')!.getBoundingClientRect().bottom <= innerHeight,
    );
    await vscode().page.setViewportSize(defaultViewport);
    await assertSound(frame, 'callers');
    // The library's VI calls the library's own copy. Alone.vi has none, so LabVIEW would search for this one.
    const callers = (await section()).getByRole('grid').getByRole('button');
    assert.deepEqual(await callers.allInnerTexts(), ['Alone.vi', 'Read Temperature.vi']);
    await callers.last().click();
    await vscode().webviewWith('[aria-live]:has-text("Convert Units.vi")');

    vscode().write('apart/Other.vi', sampleBytes('Read Temperature.vi'));
    await vscode().open(name);
    await (await section()).getByText('Files have changed since').waitFor();
    await (await section()).getByRole('button', { name: 'Look Again' }).click();
    await (await section()).getByText(/^3 found/).waitFor();
    rmSync(vscode().path('apart/Other.vi'));
  });

  it('lists the users of a control in a library, and searches the unsaved edits of a member', async () => {
    const library = await Editor.open(vscode(), 'labview/Weather Station.llb');
    await library.frame
      .getByRole('grid', { name: 'Members' })
      .getByRole('button', { name: 'Units.ctl' })
      .click();
    const frame = await vscode().webviewWith('.callers');
    await frame.getByRole('button', { name: 'Find Users' }).click();
    await frame.getByRole('button', { name: 'Look Again' }).waitFor();
    const row = frame.getByRole('grid', { name: 'Used by' }).getByRole('row').filter({ hasText: '.llb' });
    await row.getByRole('button', { name: 'Read Temperature.vi' }).click();
    const member = await vscode().webviewWith('.overview h2:text-is("Read Temperature.vi")');
    await new Editor(vscode(), member).edit(1, 'name', 'pincushion');
    await search().start('pincushion');
    await search().row('pincushion').waitFor();
    assert.deepEqual(await search().groups(2), ['Read Temperature.vi']);
  });

  /** The first three rows of the active overview's dependencies, once its note says this. */
  async function dependenciesWhen(note: string) {
    const frame = await vscode().webviewWith(`.overview p:has-text("${note}")`);
    const grid = frame.getByRole('grid', { name: 'Dependencies' });
    const rows = await grid.locator('[role=row]:has([role=gridcell])').allInnerTexts();
    return { frame, grid, rows: rows.slice(0, 3).map((row) => row.replace(/\s*\n\s*/g, '|')) };
  }

  it('marks no dependency that is at its path', async () => {
    const { frame } = await Editor.open(vscode(), VI);
    const grid = frame.getByRole('grid', { name: 'Dependencies' });
    await grid.getByRole('button', { name: 'Read Sensor.vi' }).waitFor();
    assert.doesNotMatch(await grid.innerText(), /missing|moved|not at/);
  });

  it('calls a dependency missing only after a scan, leads to one that has moved, and looks into a large library', async () => {
    for (const name of ['Weather Station.llb', 'Read Sensor.vi', 'Units.ctl'])
      rmSync(vscode().path(`labview/${name}`));
    // LabVIEW knows nothing of what VS Code hides.
    vscode().write('hay/hidden/Units.ctl', sampleBytes('Units.ctl'));
    await vscode().open('apart/Alone.vi');
    const before = await dependenciesWhen('3 are not at their stored paths.');
    assert.doesNotMatch(await before.grid.innerText(), /missing/);

    await before.frame.getByRole('button', { name: 'Find Callers' }).click();
    const { frame, rows } = await dependenciesWhen('1 is missing from the workspace. 2 have moved.');
    assert.equal(rows[0], 'Read Sensor.vi|SubVI, missing|Read Sensor.vi');
    assert.deepEqual(rows.slice(1).sort(), [
      'Convert Units.vi|SubVI, moved|Convert Units.vi, found at labview/Convert Units.vi',
      'Units.ctl|Type definition, moved|Units.ctl, found at hay/hidden/Units.ctl',
    ]);

    await frame.getByRole('radio', { name: 'Diagram' }).click();
    await vscode().webviewWith('[data-drawing=diagram] .scene svg');
    await frame.getByRole('textbox', { name: 'Find in the drawing' }).fill('Convert Units.vi');
    await new Editor(vscode(), frame).press('ArrowDown', 'Enter');
    await untilEditorOf(vscode(), 'labview/Convert Units.vi', /^resfile\./);
    await vscode().open('apart/Alone.vi');
    const again = await vscode().webviewWith('.scene text:has-text("Read the sensor")');
    await again.getByRole('radio', { name: 'Resources' }).click();

    const members = ['Read Temperature.vi', 'Read Sensor.vi', 'Convert Units.vi'];
    const large = {
      ...Object.fromEntries(members.map((name) => [name, sampleBytes(name)])),
      'Data.bin': new Uint8Array(17 << 20),
    };
    vscode().write('big/Large.llb', libraryOf(large));
    await again.getByRole('button', { name: 'Look Again' }).click();
    const { grid } = await dependenciesWhen('3 have moved.');
    await grid.getByRole('button', { name: 'Read Sensor.vi' }).click();
    await vscode()
      .page.locator('.breadcrumbs-control', { hasText: /Large\.llb.*Read Sensor\.vi/ })
      .waitFor();

    const library = await Editor.open(vscode(), 'big/Large.llb');
    await library.frame
      .getByRole('grid', { name: 'Members' })
      .getByRole('button', { name: 'Read Temperature.vi' })
      .click();
    const member = await dependenciesWhen('1 is not at its stored path.');
    assert.equal(member.rows[0], 'Units.ctl|Type definition, not at its path|Units.ctl');
  });

  it('keeps the overview beside the table although the VI has a long name', async () => {
    const editor = await Editor.open(vscode(), VI);
    const key = await editor.table
      .getByRole('row')
      .filter({ hasText: 'Save record' })
      .getAttribute('data-key');
    const { height } = (await editor.table.boundingBox())!;
    await editor.edit(Number(key), 'name', `${'Read the Temperature '.repeat(4)}Again.vi`);
    assert.equal((await editor.table.boundingBox())!.height, height);
  });
});
