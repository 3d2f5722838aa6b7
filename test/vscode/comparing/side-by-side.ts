/** The review of VIs. These tests run in the windows and the repository of comparing.test.ts. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import type { Frame } from 'playwright-core';
import { labviewIcons } from '../../../scripts/samples/labview/icon';
import { CONVERT_UNITS, READ_SENSOR } from '../../../scripts/samples/labview/sub-vis';
import { library } from '../../../scripts/samples/labview/files';
import { control } from '../../builders/vi/panel';
import { caseStructure } from '../../builders/vi/structures';
import { double, errorCluster } from '../../builders/vi/types';
import { comment, constant } from '../../builders/vi/values';
import { buildVi } from '../../builders/vi/vi-file';
import { lfsPointer } from '../../support/comparing';
import { assertSound, inEveryTheme } from '../support/accessibility';
import { Editor, tabsOf } from '../support/editor';
import { clickChange, titleButton } from '../support/source-control';
import { until, type Workbench } from '../support/workbench';

/** The pattern lies in a frame that was not saved as visible. */
function described(pattern: string, controls = ['gain']) {
  const frames = {
    'No Error': [comment('note', 'All is well', [130, 120])],
    Error: [constant('pattern', pattern, [200, 140])],
  };
  return {
    name: 'Match.vi',
    panel: { controls: controls.map((name, place) => control(double(name, 1), [20, 40 + 60 * place])) },
    diagram: [caseStructure('case', [100, 80, 240, 120], { selector: [errorCluster(''), 180] }, frames)],
  };
}

const OLD = described('SSH-2.0');
const NEW = described('SSH-.*', ['gain', 'offset']);
const withIcon = (vi: typeof OLD, { banner, drawing }: typeof READ_SENSOR) =>
  buildVi({ ...vi, payloads: labviewIcons(banner, drawing) });

export const REVIEWED = {
  committed: {
    'match.vi': withIcon(OLD, READ_SENSOR),
    'unfetched.vi': lfsPointer('c'),
    'tools.llb': library([{ ...READ_SENSOR, ...OLD }, CONVERT_UNITS]),
  },
  working: {
    'match.vi': withIcon(NEW, CONVERT_UNITS),
    'unfetched.vi': buildVi(NEW),
    'tools.llb': library([{ ...READ_SENSOR, ...NEW }]),
  },
};

const side = (frame: Frame, age: 'Old' | 'New') => frame.getByRole('region', { name: `${age} version` });
const drawn = (frame: Frame, age: 'Old' | 'New', text: string) =>
  side(frame, age).locator('.scene text', { hasText: text });
const change = (frame: Frame, name: RegExp) => frame.getByRole('treeitem', { name }).first();
const signs = (frame: Frame, age: 'Old' | 'New') => side(frame, age).locator('.mark-badge').allTextContents();

async function untilPatterns(frame: Frame, old: string, current: string) {
  await change(frame, /constant/i).click();
  await drawn(frame, 'Old', old).waitFor();
  await drawn(frame, 'New', current).waitFor();
}

async function reviewChange(workbench: Workbench, name: string) {
  await clickChange(workbench, name);
  await until('the review alone', async () => {
    const tabs = await tabsOf(workbench);
    return tabs.length === 1 && tabs[0]!.editor === 'resfileReview' && tabs[0]!.path!.includes(name);
  });
  return workbench.webviewWith('.review');
}

async function diff(workbench: Workbench, ...versions: { name: string; ref?: string }[]) {
  await workbench.evaluate(
    async (vscode, files) => {
      const git = vscode.extensions.getExtension('vscode.git')!.exports.getAPI(1);
      const uris = files.map(({ path, ref }) =>
        ref ? git.toGitUri(vscode.Uri.file(path), ref) : vscode.Uri.file(path),
      );
      await vscode.commands.executeCommand('vscode.diff', ...uris);
    },
    versions.map(({ name, ref }) => ({ path: workbench.path(name), ref })),
  );
}

export function reviewsInEveryRelease(vscode: () => Workbench) {
  it('reviews a VI side by side after a click in Source Control, with its text one click away', async () => {
    const frame = await reviewChange(vscode(), 'match.vi');
    await untilPatterns(frame, 'SSH-2.0', 'SSH-.*');
    assert.deepEqual([await signs(frame, 'Old'), await signs(frame, 'New')], [['~'], ['~']]);
    assert.equal(await frame.getByRole('img', { name: /^(Old|New) icon$/ }).count(), 2);
    await change(frame, /offset/).click();
    await drawn(frame, 'New', 'offset').waitFor();
    assert.deepEqual([await signs(frame, 'Old'), await signs(frame, 'New')], [[], ['+']]);
    await frame.getByRole('button', { name: 'Compare as Text' }).click();
    await vscode().page.locator('.monaco-diff-editor .line-insert').first().waitFor();
    assert.deepEqual(vscode().webviewErrors, []);
  });

  it('reviews two commits, as the timeline and the graph ask for them', async () => {
    const git = (...args: string[]) =>
      execFileSync('git', args, { cwd: vscode().workspace, encoding: 'utf8' });
    const commits = [OLD, NEW].map((vi) => {
      vscode().write('history.vi', buildVi(vi));
      git('add', 'history.vi');
      git('-c', 'user.name=test', '-c', 'user.email=', 'commit', '--no-gpg-sign', '-m', 'Edit', 'history.vi');
      return { name: 'history.vi', ref: git('rev-parse', 'HEAD').trim() };
    });
    await diff(vscode(), ...commits);
    const frame = await vscode().webviewWith('.review');
    await untilPatterns(frame, 'SSH-2.0', 'SSH-.*');
    await side(frame, 'Old').getByText(commits[0]!.ref.slice(0, 7), { exact: true }).waitFor();
  });
}

export function reviewsInOneRelease(vscode: () => Workbench) {
  it('moves and turns both versions together by keyboard, and is sound for a screen reader', async () => {
    const frame = await reviewChange(vscode(), 'match.vi');
    const press = (key: string) => vscode().page.keyboard.press(key);
    await untilPatterns(frame, 'SSH-2.0', 'SSH-.*');
    const selected = () => frame.getByRole('treeitem', { selected: true }).innerText();
    const first = await selected();
    await press('F7');
    assert.notEqual(await selected(), first);
    await press('Shift+F7');
    assert.equal(await selected(), first);

    await side(frame, 'Old').getByRole('application').focus();
    await press('PageDown');
    const lefts = () =>
      Promise.all(
        (['Old', 'New'] as const).map(
          async (age) => (await drawn(frame, age, 'All is well').boundingBox())!.x,
        ),
      );
    const start = await lefts();
    await press('ArrowRight');
    assert.deepEqual(
      (await lefts()).map((left, place) => Math.round(left - start[place]!)),
      [-48, -48],
    );
    await inEveryTheme(vscode(), frame, (theme) => assertSound(frame, theme));
  });

  it('reviews the members of a library, and says why a version has no drawing', async () => {
    const frame = await reviewChange(vscode(), 'tools.llb');
    await untilPatterns(frame, 'SSH-2.0', 'SSH-.*');
    await change(frame, /^removed\s*Convert Units\.vi$/).click();
    await side(frame, 'New').getByText('It is not in the new library.').waitFor();
    await side(frame, 'Old').locator('.scene svg').waitFor();

    const unfetched = await reviewChange(vscode(), 'unfetched.vi');
    await side(unfetched, 'Old').getByText('Git LFS pointer', { exact: true }).waitFor();
    await drawn(unfetched, 'New', 'All is well').waitFor();
    vscode().write('unfetched.vi', buildVi(NEW).subarray(0, 600));
    await unfetched.getByRole('heading', { name: 'Nothing to draw' }).waitFor();
  });

  it('lists an unsaved change of a name against the saved VI', async () => {
    const editor = await Editor.open(vscode(), 'match.vi');
    await editor.edit(0, 'name', 'Draft.vi');
    await titleButton(vscode(), 'Compare with Saved').click();
    await change(await vscode().webviewWith('.review'), /Match\.vi.*Draft\.vi/).waitFor();
  });

  it('leaves two VIs to VS Code if the setting says so', () =>
    vscode().withSetting('resfile.compareAsText', false, async () => {
      await clickChange(vscode(), 'match.vi');
      // The browser build of this release may leave one of two webviews blank if they open at once.
      const tables = (await vscode().webviews(2)).map((frame) =>
        frame.getByRole('grid', { name: 'Resources' }),
      );
      await until('an editor', async () => (await tables[0]!.isVisible()) || tables[1]!.isVisible());
      const inputs = await vscode().evaluate((vscode) =>
        vscode.window.tabGroups.activeTabGroup.tabs.map(({ input }: any) => input?.viewType ?? 'two editors'),
      );
      assert.deepEqual(inputs, ['two editors']);
    }));

  it('keeps a review of two files through a reload, and follows the disk', async () => {
    vscode().write('one.vi', buildVi(OLD));
    vscode().write('two.vi', buildVi(NEW));
    await diff(vscode(), { name: 'one.vi' }, { name: 'two.vi' });
    await untilPatterns(await vscode().webviewWith('.review'), 'SSH-2.0', 'SSH-.*');
    await vscode().reload();
    const frame = await vscode().webviewWith('.review');
    await drawn(frame, 'New', 'SSH-.*').waitFor();
    vscode().write('one.vi', buildVi(described('SSH-1.5')));
    await drawn(frame, 'Old', 'SSH-1.5').waitFor();
    await change(frame, /SSH-1\.5/).waitFor();
  });
}
