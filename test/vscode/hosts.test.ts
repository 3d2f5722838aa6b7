import assert from 'node:assert/strict';
import { manifest } from '../../scripts/lib/project.mjs';
import { editAndSave, fileSystemExtension } from './support/open-file';
import { useVscode } from './support/use-vscode';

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
