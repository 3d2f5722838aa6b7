import { beosFile, MIDDLE } from '../support/fixtures';
import { OpenFile } from '../support/open-file';
import { until, type Workbench } from '../support/workbench';

export function describeCleanTabs(vscode: () => Workbench) {
  describe('a clean tab equals the disk', () => {
    const untilGateIsReached = () =>
      until('the write', () =>
        vscode().evaluate((vscode) => vscode.commands.executeCommand('gate.isReached')),
      );

    async function startSlowSave() {
      const file = await OpenFile.create(vscode(), { scheme: 'gated' });
      await file.setId(21);
      await vscode().executeCommand('gate.close');
      await vscode().evaluate((vscode) => {
        globalThis.slowSave = vscode.commands.executeCommand('workbench.action.files.save');
      });
      await untilGateIsReached();
      return file;
    }

    async function finishSlowSave(file: OpenFile) {
      await vscode().executeCommand('gate.open');
      await vscode().evaluate(async () => void (await globalThis.slowSave));
      file.assertOnDisk(beosFile({ id: 21 }));
    }

    it('after edit, save, undo and another edit', async () => {
      const file = await OpenFile.create(vscode());
      await file.setId(21);
      await file.save();
      await file.editor.undo();
      await file.setId(22);
      await file.untilShows(22, 'modified');
      await file.save();
      file.assertOnDisk(beosFile({ id: 22 }));
    });

    it('after an edit during a slow save', async () => {
      const file = await startSlowSave();
      await file.editor.typeInto(MIDDLE, 'id', '22');
      await file.editor.press('Enter');
      // Messages keep their order, so the host now has the edit.
      await file.exchange({ kind: 'ready' });
      await finishSlowSave(file);
      await file.untilShows(22, 'modified');
      await file.editor.undo();
      await file.untilShows(21, 'clean');
    });

    it('after an undo during a slow save', async () => {
      const file = await startSlowSave();
      await file.editor.undo();
      await finishSlowSave(file);
      await file.untilShows(20, 'modified');
      await file.save();
      file.assertOnDisk(beosFile());
    });

    it('under auto save, which also says why it failed', async () => {
      const file = await OpenFile.create(vscode(), { scheme: 'gated' });
      await vscode().withSetting('files.autoSave', 'afterDelay', async () => {
        await file.setId(21);
        await file.untilOnDisk(beosFile({ id: 21 }));
        await file.untilShows(21, 'clean');
        await vscode().executeCommand('gate.close');
        await file.editor.undo();
        await untilGateIsReached();
        await vscode().executeCommand('gate.open', 'the line is down');
        await vscode().notification('the line is down').waitFor();
        await file.setId(22);
        await file.untilOnDisk(beosFile({ id: 22 }));
        await file.untilShows(22, 'clean');
      });
    });
  });
}
