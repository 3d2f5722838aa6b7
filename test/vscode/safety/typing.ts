import assert from 'node:assert/strict';
import { buildBeos } from '../../builders/beos';
import { beosFile, MIDDLE } from '../support/fixtures';
import { OpenFile } from '../support/open-file';
import { until, type Workbench } from '../support/workbench';

export function describeTyping(vscode: () => Workbench) {
  describe('work in progress', () => {
    it('has Ctrl+Z undo the typing in a cell, and Ctrl+S save it', async () => {
      const file = await OpenFile.create(vscode());
      const { editor } = file;
      await file.setId(21);
      await editor.typeInto(MIDDLE, 'name', 'mistake');
      await editor.press('Control+z');
      assert.equal(await editor.field.inputValue(), 'middle');
      await editor.field.fill('half');
      await editor.save(file.name);
      file.assertOnDisk(beosFile({ id: 21, name: 'half' }));

      await editor.typeInto(MIDDLE, 'name', 'from clean');
      await editor.press('Control+s');
      await file.untilOnDisk(beosFile({ id: 21, name: 'from clean' }));
      await file.untilShows(21, 'clean');
    });

    it('keeps selection, filter and scroll over a tab switch', async () => {
      const resources = Array.from({ length: 400 }, (_, id) => ({
        type: 'RAWT',
        id,
        name: id % 2 ? 'odd' : 'even',
        data: 'x',
      }));
      const { name, editor } = await OpenFile.create(vscode(), { bytes: buildBeos(resources) });
      await editor.filter.fill('odd');
      await editor.cell(1, 'id').click();
      await editor.press('End', 'ArrowUp');
      await editor.row(397).and(editor.table.locator('[aria-selected=true]')).waitFor();
      const place = await editor.row(397).boundingBox();

      await vscode().executeCommand('workbench.action.files.newUntitledFile');
      await until('the page to be destroyed', () => editor.frame.isDetached());
      const { editor: again } = await OpenFile.open(vscode(), name);
      assert.equal(await again.filter.inputValue(), 'odd');
      assert.equal(await again.row(397).getAttribute('aria-selected'), 'true');
      await until(
        'the same scroll position',
        async () => (await again.row(397).boundingBox())?.y === place!.y,
      );
    });
  });
}
