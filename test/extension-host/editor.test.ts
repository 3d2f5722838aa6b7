import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import * as vscode from 'vscode';

const sample = (path) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, path);

/** Resolves once the active tab shows this file in one of our view types. */
function untilOurTab(uri) {
  return new Promise<vscode.Tab>((resolve) => {
    const check = () => {
      const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
      if (!(tab?.input instanceof vscode.TabInputCustom) || tab.input.uri.path !== uri.path) return;
      subscription.dispose();
      resolve(tab);
    };
    const subscription = vscode.window.tabGroups.onDidChangeTabs(check);
    check();
  });
}

describe('the editor, through the API', () => {
  afterEach(() => vscode.commands.executeCommand('workbench.action.closeAllEditors'));

  for (const [path, viewType] of [
    ['labview/Read Temperature.vi', 'resfile.editor'],
    ['beos/weather.rsrc', 'resfile.editor'],
    ['labview/Units.ctl', 'resfile.sharedExtensionEditor'],
    ['windows/weather.res', 'resfile.sharedExtensionEditor'],
    ['looking-glass/archive.dat', 'resfile.sharedExtensionEditor'],
  ]) {
    it(`opens ${path} as ${viewType}, and writes it again byte for byte once it is deleted`, async () => {
      const uri = sample(path);
      const original = await vscode.workspace.fs.readFile(uri);
      await vscode.commands.executeCommand('vscode.open', uri);
      const tab = await untilOurTab(uri);
      assert.equal((tab.input as vscode.TabInputCustom).viewType, viewType);
      // This resolves only when the document is open.
      await vscode.commands.executeCommand('vscode.openWith', uri, viewType);

      await vscode.commands.executeCommand('workbench.action.files.save');
      rmSync(uri.fsPath);
      await vscode.commands.executeCommand('workbench.action.files.save');
      assert.deepEqual([...(await vscode.workspace.fs.readFile(uri))], [...original]);
    });
  }

  it('opens a file of any name by command', async () => {
    const uri = sample('no-extension');
    await vscode.workspace.fs.copy(sample('beos/weather-ppc.rsrc'), uri);
    await vscode.commands.executeCommand('resfile.open', uri);
    assert.match(((await untilOurTab(uri)).input as vscode.TabInputCustom).viewType, /^resfile\./);
  });
});
