import assert from 'node:assert/strict';
import { renameSync, rmSync, truncateSync, utimesSync } from 'node:fs';
import { beosFile, MIDDLE } from '../support/fixtures';
import { OpenFile } from '../support/open-file';
import type { Workbench } from '../support/workbench';

export function describeOutsideChanges(vscode: () => Workbench) {
  describe('a file changed outside', () => {
    const theirs = beosFile({ id: 29 });

    async function openInConflict(scheme = 'file') {
      const file = await OpenFile.create(vscode(), { scheme });
      await file.setId(21);
      vscode().write(file.name, theirs);
      return file;
    }

    async function refusedSave(file: OpenFile) {
      await file.editor.press('Control+s');
      const notification = vscode().notification('changed on disk');
      await notification.waitFor();
      await file.untilShows(21, 'modified');
      file.assertOnDisk(theirs);
      return notification;
    }

    it('is followed through a rewrite of the same size and time, a rename, a cut and a deletion', async () => {
      const file = await OpenFile.create(vscode());
      for (const id of [21, 22]) {
        vscode().write(file.name, beosFile({ id }));
        utimesSync(file.path, 1e9, 1e9);
        await file.untilShows(id, 'clean');
      }
      vscode().write('replacement', theirs);
      renameSync(vscode().path('replacement'), file.path);
      await file.untilShows(29, 'clean');
      truncateSync(file.path, 0);
      await file.editor.frame.getByRole('heading', { name: /empty/i }).waitFor();
      vscode().write(file.name, theirs);
      await file.untilShows(29, 'clean');
      rmSync(file.path);
      await file.notice('deleted from disk').waitFor();
      await file.editor.cell(MIDDLE, 'id').click();
      await file.editor.press('Control+s');
      await file.untilOnDisk(theirs);
      await file.notice('deleted from disk').waitFor({ state: 'detached' });
    });

    it('is noticed by the save if no watcher told, and replaced on Overwrite', async () => {
      const file = await openInConflict('gated');
      await (await refusedSave(file)).getByRole('button', { name: 'Overwrite' }).click();
      await file.untilShows(21, 'clean');
      file.assertOnDisk(beosFile({ id: 21 }));
    });

    it('replaces the edits on Reload', async () => {
      const file = await openInConflict();
      await file.notice('changed on disk').waitFor();
      await file.untilShows(21, 'modified');
      await file.notice('changed on disk').getByRole('button', { name: 'Reload' }).click();
      await file.untilShows(29, 'clean');
      file.assertOnDisk(theirs);
    });

    it('is left alone on Save As', async () => {
      const file = await openInConflict();
      await (await refusedSave(file)).getByRole('button', { name: 'Save As' }).click();
      (await file.finishSaveAs()).assertOnDisk(beosFile({ id: 21 }));
      file.assertOnDisk(theirs);
    });

    it('is shown in a clean tab once the edits are undone', async () => {
      const file = await openInConflict();
      await file.notice('changed on disk').waitFor();
      await file.editor.undo();
      await file.untilShows(29, 'clean');
    });

    it('is not taken back by an older undo step of a clean tab', async () => {
      const file = await OpenFile.create(vscode());
      await file.setId(21);
      await file.save();
      vscode().write(file.name, theirs);
      await file.untilShows(29, 'clean');
      await file.editor.press('Control+z');
      // VS Code counts the step, though it changes nothing.
      await vscode().untilDirty(file.name);
      await file.save();
      file.assertOnDisk(theirs);
      assert.equal(await file.editor.cell(MIDDLE, 'id').innerText(), '29');
    });
  });
}
