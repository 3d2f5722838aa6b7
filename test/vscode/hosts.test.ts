import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest } from '../../scripts/lib/project.mjs';
import { sampleBytes } from '../support/labview/files';
import { Editor } from './support/editor';
import { editAndSave, fileSystemExtension, OpenFile } from './support/open-file';
import { Search } from './support/search';
import { useVscode } from './support/use-vscode';

const EXTENSION_ID = `${manifest.publisher}.${manifest.name}`;

describe('the web worker host, in Restricted Mode', () => {
  const vscode = useVscode({ webWorker: true, restricted: true, extensions: [fileSystemExtension] });

  it('edits and saves', async () => {
    const surroundings = await vscode().evaluate(
      (vscode, id) => ({
        isTrusted: vscode.workspace.isTrusted,
        runsInNode: !!vscode.extensions.getExtension(id),
      }),
      EXTENSION_ID,
    );
    assert.deepEqual(surroundings, { isTrusted: false, runsInNode: false });
    await editAndSave(vscode(), 'file');
  });

  it('edits and saves in a virtual workspace', async () => {
    const url = new URL(vscode().page.url());
    url.searchParams.set('folder', `gated:${vscode().workspace}`);
    await vscode().page.goto(url.href);
    await vscode().started();
    const schemes = await vscode().evaluate((vscode) =>
      vscode.workspace.workspaceFolders!.map(({ uri }) => uri.scheme),
    );
    assert.deepEqual(schemes, ['gated']);
    await editAndSave(vscode(), 'gated');
  });

  it('scans a virtual workspace only when asked, and can be stopped while a file is being read', async () => {
    for (const name of ['Read Temperature.vi', 'Convert Units.vi'])
      vscode().write(`a/${name}`, sampleBytes(name));
    vscode().write('b/Slow.vi', sampleBytes('Read Temperature.vi'));
    const slow = vscode().path('b/Slow.vi');
    const wasRead = () =>
      vscode().evaluate((vscode, path) => vscode.commands.executeCommand('gate.wasRead', path), slow);
    const { frame } = (await OpenFile.open(vscode(), 'a/Convert Units.vi', 'gated')).editor;
    const callers = frame.getByRole('region', { name: 'Called by' });
    await frame.locator('.drawing-thumbnail img').first().waitFor();
    await vscode().executeCommand('gate.close', slow);
    assert.equal(await wasRead(), false);

    await callers.getByRole('button', { name: 'Find Callers' }).click();
    await callers.getByText('Looking: 2 of').waitFor();
    await callers.getByRole('button', { name: 'Cancel' }).click();
    await callers.getByText('Stopped after 2 of').waitFor();
    await callers.getByRole('button', { name: 'Read Temperature.vi' }).waitFor();
    assert.equal(await wasRead(), true);

    const search = new Search(vscode());
    await search.start('a failed sensor');
    await search.row('Read Temperature.vi').waitFor();
    await search.press('Stop Search');
    await search.untilSays(/^Stopped after 2 of \d+ files\. 1 result /);
    await vscode().executeCommand('gate.open');
    await search.press('Refresh Search');
    await search.untilSays(/^2 results/);
  });

  it('gives way to the Node host, whose scans cover several folders and can be stopped too', async () => {
    const { page, workspace } = vscode();
    await vscode().setSetting('remote.extensionKind', {});
    const folders = [{ path: 'a' }, { uri: `gated:${vscode().path('b')}` }];
    // The driver listens beside the first folder.
    const file = join(workspace, '..', 'two.code-workspace');
    cpSync(vscode().path('a'), join(workspace, '..', 'a'), { recursive: true });
    writeFileSync(file, JSON.stringify({ folders }));
    const url = new URL(page.url());
    url.searchParams.delete('folder');
    url.searchParams.set('workspace', file);
    await page.goto(url.href);
    await vscode().started();
    assert.ok(await vscode().evaluate((vscode, id) => !!vscode.extensions.getExtension(id), EXTENSION_ID));

    const search = new Search(vscode());
    await vscode().executeCommand('gate.close', vscode().path('b/Slow.vi'));
    await search.start('a failed sensor');
    await search.row('Read Temperature.vi').waitFor();
    await search.press('Stop Search');
    await search.untilSays(/^Stopped after 2 of 3 files\. 1 result /);

    const { frame } = await Editor.open(vscode(), '../a/Convert Units.vi');
    const callers = frame.getByRole('region', { name: 'Called by' });
    await callers.getByRole('button', { name: 'Find Callers' }).click();
    await callers.getByText('Looking: 2 of 3').waitFor();
    await callers.getByRole('button', { name: 'Cancel' }).click();
    await callers.getByText('Stopped after 2 of 3').waitFor();

    await vscode().executeCommand('gate.open');
    await callers.getByRole('button', { name: 'Look Again' }).click();
    await callers.getByText(/^2 found/).waitFor();
    const cells = await callers.getByRole('gridcell').allInnerTexts();
    assert.deepEqual(cells, ['Read Temperature.vi', 'a', 'Slow.vi', 'b']);
    await search.press('Refresh Search');
    await search.untilSays(/^2 results/);
    await search.row(/Slow\.vi\s*b · 1/).waitFor();
  });
});
