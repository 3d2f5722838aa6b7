import assert from 'node:assert/strict';
import { assertSameBytes, Editor } from './support/editor';
import { macFile, MIDDLE } from './support/fixtures';
import { useVscode } from './support/use-vscode';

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
});
