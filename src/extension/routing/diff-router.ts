import * as vscode from 'vscode';
import type { ComparedFiles } from '../comparing/address';
import type { ShowComparison } from '../comparing/opening';
import type { FileAccess } from '../files/file-access';
import { isSameFile } from '../files/file-identity';
import { gitVersionOf } from '../git/git-api';
import { waitForWindow } from '../vscode/wait-for-window';
import { canClose, closeDiffTab, findDiffTab, isShown, type Pair, pairOf } from './diff-tabs';
import { holdsResources, isAssociatedElsewhere } from './tab-router';
import { hasOwnExtension, hasProgramExtension, hasSharedExtension } from './view-types';

/**
 * Puts our comparison in place of VS Code's diff of two resource files. That is a text diff of binary files, or two
 * of our editors side by side: before 1.129 from the start, and since then once the text diff has found them binary.
 */
export class DiffRouter implements vscode.Disposable {
  /** The pair that each column's active tab was last judged for. */
  private readonly judged = new Map<vscode.ViewColumn, string>();
  /** The text diff that each column last showed. */
  private readonly lastDiffs = new Map<vscode.ViewColumn, { pair: Pair; title: string }>();
  private steps = Promise.resolve();
  private readonly subscription = vscode.window.tabGroups.onDidChangeTabs(this.review.bind(this));

  constructor(
    private readonly files: FileAccess,
    private readonly wayToShow: (sources: ComparedFiles) => Promise<ShowComparison>,
  ) {
    this.review();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  /** The tabs API says nothing of a tab with two custom editors, so their provider has to. */
  reviewEditors(visibleIn: (viewColumn: vscode.ViewColumn) => vscode.Uri[]): void {
    this.enqueue(async () => {
      const { activeTab, viewColumn } = vscode.window.tabGroups.activeTabGroup;
      const [one, other] = visibleIn(viewColumn);
      if (!activeTab || activeTab.input || !one || !other || isSameFile(one, other) || !isOn(one)) return;
      // A recent VS Code picks our editors for a binary diff by itself. A program's stays as VS Code made it.
      if (hasProgramExtension(one)) return;
      const last = this.lastDiffs.get(viewColumn);
      if (last?.pair.every((uri) => isSameFile(uri, one) || isSameFile(uri, other)))
        return this.replace(last.pair, last.title, viewColumn);
      const pair = orderedByAge(one, other) ?? orderedByAge(other, one);
      if (pair) return this.replace(pair, activeTab.label, viewColumn);
      // A text diff tells which side is which. The command is not public API; without it the two editors stay.
      if (canClose(activeTab, [one, other]))
        await vscode.commands.executeCommand('reopenActiveEditorWith', 'default');
    });
  }

  private review(): void {
    for (const { activeTab, viewColumn } of vscode.window.tabGroups.all) {
      const pair = pairOf(activeTab);
      const isNew = pair && this.judged.get(viewColumn) !== pair.join();
      this.judged.set(viewColumn, pair?.join() ?? '');
      if (!isNew || !activeTab || !(hasOwnExtension(pair[1]) || hasSharedExtension(pair[1]))) continue;
      this.lastDiffs.set(viewColumn, { pair, title: activeTab.label });
      if (isOn(pair[1]) && !isAssociatedElsewhere(pair[1]))
        void this.judge(pair, activeTab.label, viewColumn);
    }
  }

  private async judge(pair: Pair, title: string, viewColumn: vscode.ViewColumn): Promise<void> {
    if (await isOurPair(this.files, pair)) this.enqueue(() => this.replace(pair, title, viewColumn));
  }

  private async replace(pair: Pair, title: string, viewColumn: vscode.ViewColumn): Promise<void> {
    if (!findDiffTab(pair, viewColumn)) return;
    const sources = { before: { uri: pair[0].toString() }, after: { uri: pair[1].toString() } };
    const show = await this.wayToShow(sources);
    const tab = findDiffTab(pair, viewColumn);
    if (!tab || !isShown(tab)) return;
    // A preview comes from a single click, which leaves the focus in Source Control.
    const options = {
      viewColumn,
      preview: tab.isPreview,
      preserveFocus: tab.isPreview || !tab.group.isActive,
    };
    await show(sources, title, options);
    await closeDiffTab(pair, viewColumn);
    if (this.lastDiffs.get(viewColumn)?.pair === pair) this.lastDiffs.delete(viewColumn);
  }

  /** One diff is reported several times, and each step must see the tabs as the last has left them. */
  private enqueue(step: () => Promise<void>): void {
    // If a step fails, VS Code's own diff stays.
    this.steps = this.steps
      .then(waitForWindow)
      .then(step)
      .catch(() => undefined);
  }
}

export async function isOurPair(
  files: FileAccess,
  [original, modified]: Pair,
  isAsked = false,
): Promise<boolean> {
  const isOurs = (uri: vscode.Uri): Promise<boolean> =>
    holdsResources(files, uri, isAsked).catch(() => false);
  return hasOwnExtension(modified) || (await isOurs(modified)) || isOurs(original);
}

/** The working file is newer than any version in Git, and the index is newer than a commit. */
function orderedByAge(older: vscode.Uri, newer: vscode.Uri): Pair | undefined {
  const isNewer = older.scheme === 'git' && (newer.scheme === 'file' || gitVersionOf(newer)?.ref === '');
  return isNewer ? [older, newer] : undefined;
}

function isOn(uri: vscode.Uri): boolean {
  return vscode.workspace.getConfiguration('resfile', uri).get('compareAsText', true);
}
