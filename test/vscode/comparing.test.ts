import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { diffLines } from 'diff';
import { littleEndian } from '../builders/bytes';
import { buildPe } from '../builders/pe';
import { buildWindows } from '../builders/windows';
import { lfsPointer, makeRepository, RENAMES, SETTING, sideOf } from '../support/comparing';
import { corpusFolder, readCorpusFile } from '../support/corpus';
import { scratchFile } from '../support/scratch';
import { skipAloud } from '../support/skip';
import { REVIEWED, reviewsInEveryRelease, reviewsInOneRelease } from './comparing/side-by-side';
import { Editor } from './support/editor';
import { editAndSave } from './support/open-file';
import { clickChange, sourceControlEntry, titleButton } from './support/source-control';
import { useVscode } from './support/use-vscode';
import { until, type Workbench } from './support/workbench';

const [labview, windows, , beos] = RENAMES as any[];
const renameLines = ({ headings }) => [`-${headings[0]}`, `+${headings[1]}`];
const bitmapFile = (colour) =>
  buildWindows([
    { type: 2, id: 1, data: littleEndian().u32(40, 1, 1).u16(1, 24).padTo(40).u32(colour).finish() },
  ]);
const program = (id) => buildPe([{ type: 10, id, data: 'x' }]);
const hasCorpus = existsSync(corpusFolder);
const vi = (name) => hasCorpus && { 'setting.vi': readCorpusFile('labview', name) };

/** Files named `driver…` go through our textconv driver, and `fetched.vi` through a stand-in for Git LFS. */
function prepare(workspace: string) {
  const git = makeRepository(
    workspace,
    {
      '.gitattributes': 'driver* diff=resfile\nfetched.vi filter=store\n',
      ...sideOf('before'),
      ...REVIEWED.committed,
      ...vi(SETTING.before),
      'driver.res': windows.before,
      'driver-staged.rsrc': beos.before,
      'driver-deleted.res': windows.before,
      'text.res': 'let a = 1\n',
      'picture.res': bitmapFile(0xff0000),
      'program.exe': program(1),
      'pointer.vi': lfsPointer('a'),
      'fetched.vi': lfsPointer('b'),
      'a/same.vi': labview.before,
      'b/same.vi': labview.after,
    },
    {
      ...sideOf('after'),
      ...REVIEWED.working,
      ...vi(SETTING.after),
      'driver.res': windows.after,
      'driver-staged.rsrc': beos.after,
      'driver-deleted.res': null,
      'text.res': 'let a = 2\n',
      'picture.res': bitmapFile(0x00ff00),
      'program.exe': program(2),
      'pointer.vi': labview.after,
      'fetched.vi': labview.after,
      'new.vi': labview.after,
    },
  );
  git('add', 'driver-staged.rsrc');
  git(
    'config',
    'filter.store.smudge',
    `cat "${scratchFile('stored', labview.before, join(workspace, '.git'))}"`,
  );
}

function activeDiff(workbench: Workbench) {
  return workbench.evaluate((vscode) => {
    const { activeTab, tabs } = vscode.window.tabGroups.activeTabGroup;
    const { original, modified } = (activeTab?.input ?? {}) as any;
    const [before, after] = [original, modified].map((uri) =>
      vscode.workspace.textDocuments
        .find((document) => document.uri.toString() === uri?.toString())
        ?.getText(),
    );
    return { before, after, scheme: modified?.scheme, labels: tabs.map(({ label }) => label) };
  });
}

/** Waits until the active tab is a diff of this file, whose changed lines, or those that match, are these. */
async function untilDiff(workbench: Workbench, name: string, expected: string[], only = /./) {
  return until(`the comparison of ${name}`, async () => {
    const diff = await activeDiff(workbench);
    const lines = diffLines(diff.before!, diff.after!)
      .filter(({ added, removed }) => added || removed)
      .flatMap(({ added, value }) => value.match(/.+/g)?.map((line) => (added ? '+' : '-') + line) ?? []);
    assert.deepEqual(
      lines.filter((line) => only.test(line)),
      expected,
    );
    assert.ok((await workbench.page.locator('.tab.active').innerText()).includes(name));
    await workbench.page.locator('.monaco-diff-editor .line-insert').first().waitFor({ timeout: 2000 });
    return diff;
  });
}

const options = {
  prepare,
  settings: { 'workbench.editor.enablePreview': true },
  viewport: { width: 1400, height: 1500 },
};

function inEveryRelease(vscode: () => Workbench) {
  reviewsInEveryRelease(vscode);

  it('shows one renamed resource as one line after a click in Source Control, in one tab', async () => {
    // Each view type, with and without a driver. The lines of every format are checked without a window.
    for (const rename of [
      labview,
      windows,
      { ...windows, file: 'driver.res' },
      { ...beos, file: 'driver-staged.rsrc' },
    ]) {
      await clickChange(vscode(), rename.file);
      await untilDiff(vscode(), rename.file, renameLines(rename));
      await until('our comparison alone', async () => {
        const { scheme, labels } = await activeDiff(vscode());
        return scheme === 'resfile-text' && labels.length === 1;
      });
    }
    assert.equal(await vscode().notification().count(), 0);
  });

  it('leaves a text file its own diff', async () => {
    await clickChange(vscode(), 'text.res');
    await untilDiff(vscode(), 'text.res', ['-let a = 1', '+let a = 2']);
    await clickChange(vscode(), 'text.res');
    assert.equal((await activeDiff(vscode())).scheme, 'file');
  });

  it('compares a program only when asked to', async () => {
    await clickChange(vscode(), 'program.exe');
    await vscode().tab('program.exe').waitFor();
    await vscode().executeCommand('workbench.action.keepEditor');
    await (await sourceControlEntry(vscode(), 'program.exe')).click({ button: 'right' });
    await vscode().pickMenuItem('Compare with HEAD');
    const { labels } = await untilDiff(vscode(), 'program.exe', [
      '-Raw data (10) 1 Neutral',
      '+Raw data (10) 2 Neutral',
    ]);
    assert.equal(labels.length, 2, 'VS Code’s own diff stays');
  });

  it('shows changed pictures side by side', async () => {
    await clickChange(vscode(), 'picture.res');
    await titleButton(vscode(), 'Compare Pictures').click();
    const pixels = await until('two pictures', async () => {
      const images = (await vscode().webview()).getByRole('img');
      const drawn = await images.evaluateAll((images: HTMLImageElement[]) =>
        images.map((image) => {
          const context = new OffscreenCanvas(1, 1).getContext('2d')!;
          context.drawImage(image, 0, 0);
          return image.complete && context.getImageData(0, 0, 1, 1).data.join();
        }),
      );
      return drawn.length === 2 && drawn.every(Boolean) && drawn;
    });
    assert.deepEqual(pixels, ['255,0,0,255', '0,255,0,255']);
  });

  it('compares two files selected in the explorer, the right way round though the second is open', async () => {
    await vscode().executeCommand('workbench.view.explorer');
    await Editor.open(vscode(), 'b/same.vi');
    await vscode().executeCommand('workbench.action.keepEditor');
    await (await vscode().explorerItem('a/same.vi')).waitFor();
    const second = vscode()
      .page.locator('.explorer-folders-view [role=treeitem]', { hasText: 'same.vi' })
      .last();
    await second.click({ modifiers: ['ControlOrMeta'] });
    await second.click({ button: 'right' });
    await vscode().pickMenuItem('Compare Selected');
    await until('VS Code’s diff to close', async () => {
      const { scheme, labels } = await activeDiff(vscode());
      return scheme === 'resfile-text' && labels.length === 2;
    });
    await untilDiff(vscode(), 'same.vi', renameLines(labview));
  });
}

describe('comparing, in the oldest VS Code', () => {
  const vscode = useVscode({ ...options, release: 'oldest' });
  inEveryRelease(vscode);
  reviewsInOneRelease(vscode);

  async function compareFromMenu(name) {
    await (await sourceControlEntry(vscode(), name)).click({ button: 'right' });
    await vscode().pickMenuItem('Compare with HEAD');
  }

  it('shows the setting in which two VIs differ, from the title bar', async function () {
    if (!hasCorpus) skipAloud(this, 'There is no corpus.');
    await Editor.open(vscode(), 'setting.vi');
    await titleButton(vscode(), 'Compare with HEAD').click();
    const review = await vscode().webviewWith('.review');
    await review.getByRole('treeitem', { name: /run when opened/i }).waitFor();
    await review.getByRole('button', { name: 'Compare as Text' }).click();
    await untilDiff(vscode(), 'setting.vi', SETTING.lines, /: (yes|no)$/);
  });

  it('explains new, deleted and unfetched files, and gets content through Git’s filters', async () => {
    await compareFromMenu('new.vi');
    await untilDiff(vscode(), 'new.vi', ['-New file', '-  It is not in HEAD.'], /^-/);
    await compareFromMenu('driver-deleted.res');
    await untilDiff(vscode(), 'driver-deleted.res', ['+Deleted file', '+  It is not on disk.'], /^\+/);
    await compareFromMenu('pointer.vi');
    await untilDiff(vscode(), 'pointer.vi', ['-Git LFS pointer'], /^-\S/);
    await compareFromMenu('fetched.vi');
    await untilDiff(vscode(), 'fetched.vi', renameLines(labview));
  });

  it('opens a version from Git in the editor, though Git would serve its text', async () => {
    await clickChange(vscode(), 'driver-deleted.res');
    await (await Editor.active(vscode(), 'driver-deleted.res')).untilCell(1, 'name', 'OLD');
  });

  it('shows unsaved edits, and keeps them through a click in Source Control', async () => {
    const editor = await Editor.open(vscode(), 'beos.rsrc');
    await editor.edit(1, 'name', 'DRAFT');
    const draft = `+${beos.headings[1].replace('NEW', 'DRAFT')}`;
    await titleButton(vscode(), 'Compare with Saved').click();
    await untilDiff(vscode(), 'beos.rsrc', [`-${beos.headings[1]}`, draft]);
    await clickChange(vscode(), 'beos.rsrc');
    await untilDiff(vscode(), 'beos.rsrc', [`-${beos.headings[0]}`, draft]);
    await until('VS Code’s diff to close', async () => (await activeDiff(vscode())).labels.length === 3);
    assert.equal(await vscode().dialog().count(), 0);
    assert.ok(await vscode().isDirty('beos.rsrc'));
  });

  it('survives a reload, and follows the disk and Git', async () => {
    await compareFromMenu('driver.res');
    await untilDiff(vscode(), 'driver.res', renameLines(windows));
    await vscode().reload();
    await untilDiff(vscode(), 'driver.res', renameLines(windows));
    await vscode().evaluate(async (vscode, path) => {
      const [repository] = vscode.extensions.getExtension('vscode.git')!.exports.getAPI(1).repositories;
      await repository.setConfig('user.name', 'test');
      await repository.setConfig('user.email', 'test');
      await repository.add([path]);
      await repository.commit('Rename', { signCommit: false });
    }, vscode().path('driver.res'));
    vscode().write('driver.res', windows.before);
    await untilDiff(vscode(), 'driver.res', renameLines({ headings: windows.headings.toReversed() }));
  });
});

describe('comparing and editing, in a recent VS Code', () => {
  const vscode = useVscode({ ...options, release: 'recent' });
  inEveryRelease(vscode);
  it('edits and saves', () => editAndSave(vscode(), 'file'));
});
