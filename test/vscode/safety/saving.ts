import assert from 'node:assert/strict';
import { chmodSync, existsSync, linkSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { assertSameBytes } from '../support/editor';
import { beosFile } from '../support/fixtures';
import { newName, OpenFile } from '../support/open-file';
import { until, type Workbench } from '../support/workbench';

export function describeSaving(vscode: () => Workbench) {
  describe('saving', () => {
    it('edits and saves a file so large that it is read while its page loads', async () => {
      const build = (id) => beosFile({ id, data: 'x'.repeat(3_000_000) });
      const file = await OpenFile.create(vscode(), { bytes: build(20) });
      await file.setId(21);
      await file.save();
      file.assertOnDisk(build(21));
    });

    it('says why it failed, keeps the tab modified, and works when tried again', async () => {
      const file = await OpenFile.create(vscode(), { name: 'locked/file.rsrc' });
      await file.setId(21);
      chmodSync(vscode().path('locked'), 0o555);
      try {
        await file.editor.press('Control+s');
        await vscode().notification('its folder is read-only').waitFor();
      } finally {
        chmodSync(vscode().path('locked'), 0o755);
      }
      await file.untilShows(21, 'modified');
      assert.equal(await vscode().notification('file.rsrc').count(), 1);
      file.assertOnDisk(beosFile());
      await file.save();
      file.assertOnDisk(beosFile({ id: 21 }));
    });

    for (const [state, content] of [
      ['readable', beosFile()],
      ['unreadable', new Uint8Array(64)],
    ] as const) {
      it(`restores the copy that an interrupted save left, if the file is ${state}`, async () => {
        const file = await OpenFile.create(vscode());
        const copy = `.${file.name}.recovery`;
        vscode().write(copy, beosFile({ id: 29 }));
        vscode().write(file.name, content);
        await file.editor.frame.getByRole('button', { name: 'Restore Copy' }).click();
        await vscode().dialog().getByRole('button', { name: 'Restore', exact: true }).click();
        await file.untilShows(29, 'clean');
        await file.notice('interrupted').waitFor({ state: 'detached' });
        file.assertOnDisk(beosFile({ id: 29 }));
        await until('the copy to go', () => !existsSync(vscode().path(copy)));
      });
    }

    it('keeps a symbolic link, hard links and the mode', async () => {
      const [target, link, twin] = [newName(), newName(), newName()];
      vscode().write(target, beosFile());
      chmodSync(vscode().path(target), 0o750);
      symlinkSync(target, vscode().path(link));
      const file = await OpenFile.open(vscode(), link);
      await file.setId(21);
      await file.save();
      assertSameBytes(vscode().read(target), beosFile({ id: 21 }));

      linkSync(vscode().path(target), vscode().path(twin));
      await file.setId(22);
      await file.save();
      assertSameBytes(vscode().read(twin), beosFile({ id: 22 }));
      assert.ok(lstatSync(file.path).isSymbolicLink());
      assert.equal(statSync(file.path).mode & 0o777, 0o750);
    });
  });
}
