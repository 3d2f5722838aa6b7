import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { untilBackedUp } from '../support/backups';
import { tabsOf } from '../support/editor';
import { beosFile, windowsFile } from '../support/fixtures';
import { newName, OpenFile } from '../support/open-file';
import { until, type Workbench } from '../support/workbench';

const VIEW_TYPES = [
  ['rsrc', beosFile],
  ['res', windowsFile],
] as const;

export function describeUnsavedEdits(vscode: () => Workbench) {
  describe('unsaved edits', () => {
    async function openEdited(name: string, bytes: Uint8Array) {
      const file = await OpenFile.create(vscode(), { name, bytes });
      await file.setId(21);
      await vscode().untilDirty(name);
      return file;
    }

    const rename = (from: string, to: string) =>
      vscode().evaluate(
        (vscode, from, to) => {
          const edit = new vscode.WorkspaceEdit();
          edit.renameFile(vscode.Uri.file(from), vscode.Uri.file(to));
          return vscode.workspace.applyEdit(edit);
        },
        vscode().path(from),
        vscode().path(to),
      );

    for (const [extension, build] of VIEW_TYPES) {
      it(`survive a rename of a .${extension} file`, async () => {
        const { name } = await openEdited(newName(extension), build());
        const after = newName(extension);
        await (await vscode().explorerItem(name)).waitFor();
        await vscode().executeCommand('renameFile');
        const input = vscode().page.locator('.explorer-folders-view input');
        await input.fill(after);
        await input.press('Enter');
        const file = await OpenFile.active(vscode(), after);
        await file.untilShows(21, 'modified');
        file.assertOnDisk(build());
        await until('one tab', async () => (await tabsOf(vscode())).length === 1);
        await file.setId(22);
        await file.editor.undo();
        await file.untilShows(21, 'modified');
        await file.save();
        file.assertOnDisk(build({ id: 21 }));
      });
    }

    it('survive a rename of their folder, in tabs in the background', async () => {
      for (const [extension, build] of VIEW_TYPES) await openEdited(`before/moved.${extension}`, build());
      await vscode().executeCommand('workbench.action.files.newUntitledFile');
      await rename('before', 'after');
      await until('two modified tabs', () =>
        vscode().evaluate(
          (vscode) =>
            vscode.window.tabGroups.activeTabGroup.tabs.filter(
              ({ input, isDirty }) => isDirty && input.uri.path.includes('/after/'),
            ).length === 2,
        ),
      );
      for (const [extension] of VIEW_TYPES)
        await (await OpenFile.open(vscode(), `after/moved.${extension}`)).untilShows(21, 'modified');
    });

    it('survive a rename that fails', async () => {
      const file = await openEdited('fixed/stays.rsrc', beosFile());
      chmodSync(vscode().path('fixed'), 0o555);
      const isRenamed = await rename(file.name, 'fixed/other.rsrc').finally(() =>
        chmodSync(vscode().path('fixed'), 0o755),
      );
      assert.equal(isRenamed, false);
      await file.untilShows(21, 'modified');
      await file.save();
      file.assertOnDisk(beosFile({ id: 21 }));
    });

    it('survive a window reload, then an edit and its undo, and a change on disk meanwhile', async () => {
      const cases = VIEW_TYPES.flatMap(([extension, build]) =>
        [false, true].map((changesOnDisk) => ({ name: newName(extension), build, changesOnDisk })),
      );
      for (const { name, build } of cases) await openEdited(name, build());
      await untilBackedUp(
        vscode(),
        cases.map(({ name }) => name),
      );
      vscode().page.once('load', () => {
        for (const { name, build, changesOnDisk } of cases)
          if (changesOnDisk) vscode().write(name, build({ id: 29 }));
      });
      await vscode().reload();

      for (const { name, build, changesOnDisk } of cases) {
        await vscode().tab(name).click();
        const file = await OpenFile.active(vscode(), name);
        await file.untilShows(21, 'modified');
        if (changesOnDisk) {
          await file.notice('changed on disk').waitFor();
          file.assertOnDisk(build({ id: 29 }));
          await file.notice('changed on disk').getByRole('button', { name: 'Overwrite' }).click();
        } else {
          await file.setId(22);
          await file.editor.undo();
          await file.untilShows(21, 'modified');
          await file.save();
        }
        await file.untilShows(21, 'clean');
        file.assertOnDisk(build({ id: 21 }));
      }
    });
  });
}
