import assert from 'node:assert/strict';
import { describeCorpus, readCorpusFile } from '../support/corpus';
import { open } from '../support/editing';
import { assertSameBytes, Editor } from './support/editor';
import { macFile, MIDDLE } from './support/fixtures';
import { useVscode } from './support/launch';

describe('Mac resource forks in VS Code', () => {
  const vscode = useVscode({ samples: true });
  afterEach(() => assert.deepEqual(vscode().webviewErrors, []));

  async function saved(editor: Editor, name: string) {
    await vscode().untilDirty(name);
    await editor.save(name);
    return vscode().read(name);
  }

  it('edits and saves a raw fork under an extension that others use too', async () => {
    vscode().write('fork.res', macFile());
    const editor = await Editor.open(vscode(), 'fork.res');
    await editor.edit(MIDDLE, 'id', '-20');
    await editor.edit(MIDDLE, 'name', 'Café');
    assertSameBytes(await saved(editor, 'fork.res'), macFile({ id: -20, name: 'Caf\x8e' }));
  });

  it('draws a dialog with its items and its picture', async () => {
    const editor = await Editor.open(vscode(), 'mac/weather.rsrc');
    await editor.filter.fill('Settings');
    await editor.select('Dialog');
    const dialog = editor.frame.locator('[data-preview=dialog]');
    await dialog.locator('[data-role=radioButton]', { hasText: 'Celsius (°C)' }).waitFor();
    await dialog.locator('[data-role=picture] canvas').waitFor();
  });

  describeCorpus('a file of the corpus', () => {
    it('is renumbered with its dialog, renamed and saved, and is itself again after undo', async () => {
      const name = 'maclo.rsrc';
      const original = readCorpusFile('mac', 'maclo-maclo-pi-macbinary-3.rsrc');
      const { key } = open(original).resources.find(({ type, id }) => type === 'DITL' && id === 129)!;
      vscode().write(name, original);
      const editor = await Editor.open(vscode(), name);
      await editor.filter.fill('About');

      await editor.edit(key, 'id', '200');
      await editor.frame.getByText('Also updated Dialog 128.').waitFor();
      // The id in the map, and the one in the dialog.
      const renumbered = await saved(editor, name);
      assert.deepEqual([...renumbered.filter((byte, at) => byte !== original[at])], [200, 200]);

      await editor.edit(key, 'name', 'About π');
      const renamed = Buffer.from(await saved(editor, name));
      assert.ok(renamed.includes('\x07About \xb9', 0, 'latin1'));
      assert.equal(renamed.readUInt32BE(87), Buffer.from(original).readUInt32BE(87) + 2);

      await editor.undo();
      await editor.undo();
      await editor.untilCell(key, 'id', '129');
      assertSameBytes(await saved(editor, name), original);
    });
  });
});
