import assert from 'node:assert/strict';
import { buildBeos, buildPef } from '../builders/beos';
import { buildWindows16 } from '../builders/windows';
import { Editor, tabsOf, untilEditorOf } from './support/editor';
import { labviewFile, lookingGlassFile, windowsFile } from './support/fixtures';
import { useVscode } from './support/use-vscode';
import { until } from './support/workbench';

const rescript = (last) => `let a = 1\nlet b = 2\nlet c = ${last}\n`;

describe('which files open with us', () => {
  const ours = {
    'a.res': windowsFile(),
    'UP.RES': windowsFile(),
    'old.res': buildWindows16([{ type: 10, id: 1, data: 'x' }]),
    'a.ctl': labviewFile(),
    'a.vim': labviewFile(),
    'archive.dat': lookingGlassFile(),
  };
  const vscode = useVscode({
    settings: { 'workbench.editor.enablePreview': true },
    files: {
      ...ours,
      'source.res': rescript(3),
      'changed.res': rescript(4),
      'foreign.res': 'RSCC\0\0\0\0'.repeat(20),
      'note.vi': 'Not a VI, just a note.\n',
      program: buildBeos([{ type: 'CSTR', id: 1, name: 'inside', data: 'x\0' }], { prefix: buildPef() }),
    },
  });

  /** Our routing acts on a tab before it acts on a later one, so once this file is ours, earlier tabs are judged. */
  async function untilRoutingIsDone() {
    await vscode().evaluate(async (vscode, path) => {
      await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(path), vscode.ViewColumn.Two);
    }, vscode().path('old.res'));
    await until('the later file to be ours', async () =>
      (await tabsOf(vscode())).some(
        ({ path, editor }) => path === vscode().path('old.res') && editor !== 'text',
      ),
    );
  }

  it('takes over a file with a shared extension whose content is ours, in one preview tab', async () => {
    for (const name of Object.keys(ours)) {
      await vscode().openFromExplorer(name);
      await Editor.active(vscode(), name);
      await until('one tab', async () => (await tabsOf(vscode())).length === 1);
      assert.equal((await tabsOf(vscode()))[0].isPreview, true);
    }
  });

  it('shows the open editor when its file is clicked again', async () => {
    const editor = await Editor.open(vscode(), 'a.res');
    await editor.edit(0, 'id', '11');
    await vscode().openFromExplorer('source.res');
    await vscode().openFromExplorer('a.res');
    await (await Editor.active(vscode(), 'a.res')).untilCell(0, 'id', '11');
    await until('no text tab', async () => (await vscode().tab('a.res').count()) === 1);
  });

  it('leaves a text file on the requested line', async () => {
    await vscode().evaluate(async (vscode, path) => {
      await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(path), {
        selection: new vscode.Range(2, 0, 2, 0),
      });
    }, vscode().path('source.res'));
    await untilRoutingIsDone();
    assert.equal((await tabsOf(vscode()))[0].editor, 'text');
    const line = await vscode().evaluate(
      (vscode) =>
        vscode.window.visibleTextEditors.find(({ document }) => document.fileName.endsWith('source.res'))
          ?.selection.start.line,
    );
    assert.equal(line, 2);
  });

  it('leaves the diff of text files a text diff', async () => {
    await vscode().evaluate(
      async (vscode, ...paths) =>
        void (await vscode.commands.executeCommand(
          'vscode.diff',
          ...paths.map((path) => vscode.Uri.file(path)),
        )),
      vscode().path('source.res'),
      vscode().path('changed.res'),
    );
    await untilRoutingIsDone();
    assert.deepEqual(
      (await tabsOf(vscode())).map((tab) => tab.editor),
      ['diff', 'resfile.sharedExtensionEditor'],
    );
  });

  it('leaves a file that the user reopened as text', async () => {
    await Editor.open(vscode(), 'a.res');
    await vscode().executeCommand('workbench.action.keepEditor');
    await vscode().runCommand('View: Reopen Editor With...');
    await vscode().pick('Text Editor');
    await untilEditorOf(vscode(), 'a.res', /text/);
    await until('our tab to close', async () => (await tabsOf(vscode())).length === 1);
    await untilRoutingIsDone();
    assert.equal((await tabsOf(vscode()))[0].editor, 'text');
  });

  it('leaves files that the user has associated with another editor', async () => {
    await vscode().setSetting('workbench.editorAssociations', { '*.CTL': 'default' });
    try {
      await vscode().open('a.ctl');
      await untilRoutingIsDone();
      assert.equal((await tabsOf(vscode()))[0].editor, 'text');
    } finally {
      await vscode().setSetting('workbench.editorAssociations', null);
    }
  });

  it('opens any file from the explorer menu, executables included', async () => {
    await (await vscode().explorerItem('program')).click({ button: 'right' });
    await vscode().pickMenuItem('Open in Resource File Editor');
    await (await Editor.active(vscode(), 'program')).untilCell(0, 'name', 'inside');
  });

  it('says what a file that is not ours seems to be, and hands it to the text editor', async () => {
    await vscode().open('note.vi');
    const frame = await vscode().webview();
    await frame.getByText('It seems to be a text file.').waitFor();
    await frame.getByRole('button', { name: /Hex Editor/ }).click();
    await vscode()
      .notification(/Hex Editor.*not installed/)
      .waitFor();
    await frame.getByRole('button', { name: /Text/i }).click();
    await untilEditorOf(vscode(), 'note.vi', /text/);
    await until('one tab', async () => (await tabsOf(vscode())).length === 1);
  });

  it('leaves a binary file of another program alone', async () => {
    await vscode().open('foreign.res');
    await untilRoutingIsDone();
    assert.equal((await tabsOf(vscode()))[0].editor, 'text');
  });
});
