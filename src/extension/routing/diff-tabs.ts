/**
 * When a text diff finds its files binary, VS Code puts another tab with the same id in its place. The tabs API of
 * 1.100 then says that no tab is active, and cannot close the new one.
 */
import * as vscode from 'vscode';
import { fileNameOf } from '../vscode/uri-names';
import { waitForWindow } from '../vscode/wait-for-window';
import { ourTabsOf } from './tabs';

export type Pair = readonly [original: vscode.Uri, modified: vscode.Uri];

export function pairOf(tab: vscode.Tab | undefined): Pair | undefined {
  return tab?.input instanceof vscode.TabInputTextDiff ? [tab.input.original, tab.input.modified] : undefined;
}

/** The text diff, or the two editors that have taken its place. */
export function findDiffTab(pair: Pair, viewColumn: vscode.ViewColumn): vscode.Tab | undefined {
  const tabs = vscode.window.tabGroups.all.find((group) => group.viewColumn === viewColumn)?.tabs ?? [];
  const candidates = tabs.filter((tab) =>
    tab.input ? pairOf(tab)?.join() === pair.join() : tab.label.includes(fileNameOf(pair[1])),
  );
  return candidates.find(({ isActive }) => isActive) ?? candidates[0];
}

export function isShown({ isActive, group }: vscode.Tab): boolean {
  return isActive || !group.activeTab;
}

/** Unsaved edits outlive the tab if the file has one of its own. */
export function canClose({ isDirty }: vscode.Tab, uris: readonly vscode.Uri[]): boolean {
  return !isDirty || uris.some((uri) => ourTabsOf(uri).length > 0);
}

export async function closeDiffTab(pair: Pair, viewColumn: vscode.ViewColumn): Promise<void> {
  const find = (): Promise<vscode.Tab | undefined> =>
    waitForWindow().then(() => findDiffTab(pair, viewColumn));
  const tab = await find();
  if (!tab || !canClose(tab, [pair[1]])) return;
  await vscode.window.tabGroups.close(tab, true);

  const stuck = await find();
  if (!stuck?.input || stuck.isDirty || !stuck.group.isActive) return;
  await vscode.commands.executeCommand('workbench.action.openEditorAtIndex', stuck.group.tabs.indexOf(stuck));
  const shown = await find();
  if (shown?.isActive && shown.group.isActive)
    await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
}
