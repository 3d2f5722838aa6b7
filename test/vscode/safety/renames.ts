import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { tabsOf } from '../support/editor';
import { beosFile } from '../support/fixtures';
import { newName, OpenFile } from '../support/open-file';
import { until, type Workbench } from '../support/workbench';

export function describeRenames(vscode: () => Workbench) {
  describe('renaming a modified file', () => {
    async function untilHeld() {
      await until('the rename to be held', () =>
        vscode().evaluate((vscode) => vscode.commands.executeCommand('gate.isReached')),
      );
    }

    async function startRename(from: string, to: string) {
      const file = await OpenFile.create(vscode(), { name: from, scheme: 'gated' });
      await file.setId(21);
      await vscode().untilDirty(from);
      await vscode().executeCommand('gate.close');
      await vscode().evaluate(
        (vscode, ...paths) => {
          const [from, to] = paths.map((path) => vscode.Uri.from({ scheme: 'gated', path }));
          const edit = new vscode.WorkspaceEdit();
          edit.renameFile(from, to);
          void vscode.workspace.applyEdit(edit);
        },
        vscode().path(from),
        vscode().path(to),
      );
      await untilHeld();
      return file;
    }

    async function failRename() {
      const file = await startRename(newName(), newName());
      await vscode().executeCommand('gate.open', 'The file is in use');
      await file.notice('not saved yet').waitFor();
      return file;
    }

    async function assertHoldsEdits(name: string) {
      await vscode().untilDirty(name);
      const file = await OpenFile.active(vscode(), name);
      await file.untilShows(21, 'modified');
      assert.equal(await vscode().dialog().count(), 0);
      await until('one tab', async () => (await tabsOf(vscode())).length === 1);
      file.assertOnDisk(beosFile());
      await file.save();
      file.assertOnDisk(beosFile({ id: 21 }));
    }

    it('ends with one tab and no question, however slow it is', async () => {
      const after = newName();
      const file = await startRename(newName(), after);
      // Time must pass here: it is what could be mistaken for a failure.
      await delay(1500);
      await vscode().executeCommand('gate.open');
      await assertHoldsEdits(after);
      assert.ok(!existsSync(file.path));
    });

    // The API takes both spellings for one, so this needs the explorer, and a workspace on such a file system.
    it('keeps the edits when only letter case changes, where that is the same file', async () => {
      const { page, workspace } = vscode();
      const [home, caseless] = [page.url(), new URL(page.url())];
      caseless.searchParams.set('folder', `caseless:${workspace}`);
      const name = newName();
      const after = name.replace('file', 'FILE');
      vscode().write(name, beosFile());
      try {
        await page.goto(caseless.href);
        await vscode().started();
        await (await OpenFile.open(vscode(), name, 'caseless')).setId(21);
        await vscode().untilDirty(name);
        await vscode().executeCommand('workbench.files.action.showActiveFileInExplorer');
        await page.locator('.explorer-folders-view .selected[role=treeitem]', { hasText: name }).waitFor();
        await vscode().executeCommand('renameFile');
        const input = page.locator('.explorer-folders-view input');
        await input.fill(after);
        await vscode().executeCommand('gate.close');
        await input.press('Enter');
        await untilHeld();
        await vscode().untilDirty(name, false);
        await vscode().executeCommand('gate.open');
        await assertHoldsEdits(name);
      } finally {
        await vscode().reset();
        await page.goto(home);
        await vscode().started();
      }
    });

    it('saves as usual after a failure', async () => {
      const file = await failRename();
      await file.editor.press('Control+s');
      await file.untilOnDisk(beosFile({ id: 21 }));
      await file.notice('not saved yet').waitFor({ state: 'detached' });
    });

    it('marks the tab again when the user comes back to it after a failure', async () => {
      const { name } = await failRename();
      await vscode().executeCommand('workbench.action.files.newUntitledFile');
      await vscode().executeCommand('workbench.action.closeActiveEditor');
      await assertHoldsEdits(name);
    });

    it('brings back a tab that is closed after a failure', async () => {
      const { name } = await failRename();
      await vscode().executeCommand('workbench.action.closeActiveEditor');
      await assertHoldsEdits(name);
    });

    it('keeps the edits through a window reload after a failure', async () => {
      const { name } = await failRename();
      await vscode().reload();
      await assertHoldsEdits(name);
    });
  });
}
