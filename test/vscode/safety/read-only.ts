import { chmodSync } from 'node:fs';
import { beosFile } from '../support/fixtures';
import { newName, OpenFile } from '../support/open-file';
import { until, type Workbench } from '../support/workbench';

export function describeReadOnly(vscode: () => Workbench) {
  describe('a read-only file says so, refuses edits and allows Save As', () => {
    async function check(file: OpenFile, reason: string) {
      await file.notice(reason).waitFor();
      await file.assertReadOnly();
      await file.notice(reason).getByRole('button', { name: 'Save As' }).click();
      const copy = await file.finishSaveAs();
      copy.assertOnDisk(beosFile());
    }

    it('without write permission', async () => {
      const name = newName();
      vscode().write(name, beosFile());
      chmodSync(vscode().path(name), 0o444);
      await check(await OpenFile.open(vscode(), name), 'The file is read-only.');
    });

    it('under files.readonlyInclude', async () => {
      const file = await OpenFile.create(vscode());
      await vscode().withSetting('files.readonlyInclude', { [file.name]: true }, () =>
        check(file, 'files.readonlyInclude'),
      );
    });

    it('on a read-only file system', async () => {
      await check(await OpenFile.create(vscode(), { scheme: 'frozen' }), 'The file system is read-only.');
    });

    it('from Git', async () => {
      vscode().write('committed.rsrc', beosFile({ id: 29 }));
      await until('the repository', () =>
        vscode().evaluate(
          (vscode) => vscode.extensions.getExtension('vscode.git')!.exports.getAPI(1).repositories.length,
        ),
      );
      await check(await OpenFile.open(vscode(), 'committed.rsrc', 'git'), 'from Git is read-only');
    });
  });
}
