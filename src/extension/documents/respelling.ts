/**
 * A rename of letter case only, where both spellings are one file. VS Code then leaves the tab modified and asks to
 * save it, and gives the tab that it opens under the new spelling the document of the old one, which it has closed.
 */
import * as vscode from 'vscode';
import type { FileAccess } from '../files/file-access';
import { isOurTab, uriOf } from '../routing/tabs';
import { waitForWindow } from '../vscode/wait-for-window';
import type { ResourceDocument } from './document';
import { runOnEditor } from './host-actions';
import type { Rename } from './pending-renames';

/** It answers the same before the rename and after it. */
export async function isRespelling(
  files: FileAccess,
  { oldUri, newUri }: Rename<vscode.Uri>,
): Promise<boolean> {
  if (oldUri.toString(true).toLowerCase() !== newUri.toString(true).toLowerCase()) return false;
  return (await files.exists(oldUri)) && files.exists(newUri);
}

/** Does what VS Code does before any other rename: the tab turns clean, and the document keeps its edits. */
export async function removeMark(
  document: ResourceDocument,
  viewColumn: vscode.ViewColumn | undefined,
): Promise<void> {
  await document.ignoringRevert(async () => {
    await runOnEditor('workbench.action.files.revert', document.uri, viewColumn);
    await waitForWindow();
  });
}

export async function closeTabsSpelled({ scheme, path }: vscode.Uri): Promise<void> {
  await waitForWindow();
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs).filter(isOurTab);
  const spelled = tabs.filter(
    (tab) => !tab.isDirty && uriOf(tab)?.scheme === scheme && uriOf(tab)?.path === path,
  );
  await vscode.window.tabGroups.close(spelled, true);
  await waitForWindow();
}
