import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import * as vscode from 'vscode';
import { until } from '../../scripts/lib/poll.mjs';
import { readReleased, readReleasedJson, releasedListings } from '../support/released';

const addresses = readReleasedJson('addresses.json');
const listings = releasedListings();
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const resourcesOf = (name) => listings.find(({ file }) => file === name).resources;

/** The addresses name their containers in a scheme of their own, so that they hold on any machine. */
function serveInputs() {
  const readFile = (uri) => readReleased(`files${uri.path}`);
  const refuse = () => Promise.reject(vscode.FileSystemError.NoPermissions());
  const provider = {
    onDidChangeFile: new vscode.EventEmitter().event,
    watch: () => new vscode.Disposable(() => undefined),
    stat: (uri) => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: readFile(uri).length }),
    readFile,
    readDirectory: () => [],
    createDirectory: refuse,
    writeFile: refuse,
    delete: refuse,
    rename: refuse,
  };
  return vscode.workspace.registerFileSystemProvider('released', provider, {
    isCaseSensitive: true,
    isReadonly: true,
  });
}

describe('the addresses of tabs that the release stored', () => {
  let inputs;
  before(() => (inputs = serveInputs()));
  afterEach(() => vscode.commands.executeCommand('workbench.action.closeAllEditors'));
  after(() => inputs.dispose());

  for (const [name, hash] of Object.entries({
    payload: resourcesOf('weather.res')[15].sha256,
    payloadInSecondLanguage: resourcesOf('weather.res')[14].sha256,
    picture: resourcesOf('weather.res')[16].sha256,
    block: resourcesOf('station.res')[1].blocks[2].sha256,
    nestedFile: sha256(readReleased('files/Units.ctl')),
    payloadOfNestedFile: resourcesOf('Units.ctl')[0].sha256,
  })) {
    it(`give the bytes of ${name}, while no container is open`, async () => {
      const uri = vscode.Uri.parse(addresses[name]);
      assert.equal((await vscode.workspace.fs.stat(uri)).type, vscode.FileType.File);
      assert.equal(sha256(await vscode.workspace.fs.readFile(uri)), hash);
    });
  }

  it('open as a review, which knows its new version', async () => {
    const query = `{"before":{"uri":"released:/weather.res"},"after":{"uri":"released:/Units.ctl"},"side":"after"}`;
    const review = vscode.Uri.parse(`resfile-review:/Units.ctl?${encodeURIComponent(query)}`);
    const shown = () => vscode.window.tabGroups.activeTabGroup.activeTab?.input;
    await vscode.commands.executeCommand('vscode.openWith', review, 'resfileReview');
    await until('the review', () => shown()?.viewType === 'resfileReview');
    await vscode.commands.executeCommand('resfile.open', review);
    await until('the new version', () => shown()?.uri?.toString() === 'released:/Units.ctl');
  });

  it('open as a comparison of decoded text', async () => {
    const sides = [addresses.textBefore, addresses.textAfter].map((address) => vscode.Uri.parse(address));
    await vscode.commands.executeCommand('vscode.diff', ...sides);
    await until(
      'the comparison',
      () => vscode.window.tabGroups.activeTabGroup.activeTab?.input instanceof vscode.TabInputTextDiff,
    );
    for (const side of sides) {
      const document = await vscode.workspace.openTextDocument(side);
      assert.equal(document.languageId, 'resfile');
      assert.match(document.getText(), /forecast/);
    }
  });
});
