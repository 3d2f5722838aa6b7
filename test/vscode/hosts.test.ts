import assert from 'node:assert/strict';
import { manifest } from '../../scripts/lib/project.mjs';
import { beosFile, windowsFile } from './support/fixtures';
import { useVscode } from './support/launch';
import { fileSystemExtension, newName, OpenFile } from './support/open-file';

async function editAndSave(workbench, scheme) {
  for (const [extension, build] of [
    ['rsrc', beosFile],
    ['res', windowsFile],
  ] as const) {
    const file = await OpenFile.create(workbench, { name: newName(extension), bytes: build(), scheme });
    await file.setId(21);
    await file.save();
    file.assertOnDisk(build({ id: 21 }));
  }
}

describe('the recent VS Code', () => {
  const vscode = useVscode({ release: 'recent' });
  it('edits and saves', () => editAndSave(vscode(), 'file'));
});

describe('the web worker host, in Restricted Mode', () => {
  const vscode = useVscode({ webWorker: true, restricted: true, extensions: [fileSystemExtension] });

  it('edits and saves', async () => {
    const surroundings = await vscode().evaluate(
      (vscode, id) => ({
        isTrusted: vscode.workspace.isTrusted,
        runsInNode: !!vscode.extensions.getExtension(id),
      }),
      `${manifest.publisher}.${manifest.name}`,
    );
    assert.deepEqual(surroundings, { isTrusted: false, runsInNode: false });
    await editAndSave(vscode(), 'file');
  });

  it('edits and saves in a virtual workspace', async () => {
    const url = new URL(vscode().page.url());
    url.searchParams.set('folder', `gated:${vscode().workspace}`);
    await vscode().page.goto(url.href);
    await vscode().started();
    const schemes = await vscode().evaluate((vscode) =>
      vscode.workspace.workspaceFolders!.map(({ uri }) => uri.scheme),
    );
    assert.deepEqual(schemes, ['gated']);
    await editAndSave(vscode(), 'gated');
  });
});
