import * as vscode from 'vscode';
import { changedPictures } from '../../model/comparison/pictures';
import type { FileAccess } from '../files/file-access';
import { isSameFile } from '../files/file-identity';
import { gitApi } from '../git/git-api';
import { isOurPair } from '../routing/diff-router';
import { uriOf } from '../routing/tabs';
import { findNearbyCompanion } from '../view/companion-picker';
import { notify } from '../vscode/notifications';
import { fileNameOf } from '../vscode/uri-names';
import { type ComparedFiles, textAddressOf } from './address';
import { type ComparisonFiles, sourcesOfTab } from './comparison-files';
import { workingFileOf } from './live-comparison';
import { picturePage } from './picture-page';

const PINNED = { preview: false };

/** Source Control passes its selected entries, the title bar a URI, and the palette nothing. */
export async function compareWithHead(
  texts: ComparisonFiles,
  files: FileAccess,
  args: readonly unknown[],
): Promise<void> {
  const api = await gitApi();
  if (!api) {
    const reason = vscode.workspace.isTrusted
      ? 'it needs Git and VS Code’s Git extension, which are off or do not run here'
      : 'Git is off in Restricted Mode';
    notify('warning', `Comparing with HEAD is not possible: ${reason}.`);
    return;
  }
  for (const uri of chosenFiles(args)) {
    const repository = uri.scheme === 'file' ? api.getRepository(uri) : null;
    if (!repository) {
      notify('info', `“${fileNameOf(uri)}” is not a working file of an open Git repository.`);
      continue;
    }
    const staged = repository.state.indexChanges.find((change) => isSameFile(change.uri, uri));
    const head = api.toGitUri(staged?.originalUri ?? uri, 'HEAD');
    const title = `${fileNameOf(uri)} (HEAD ↔ Working Tree)`;
    // Source Control offers the command on every file.
    if (
      !(await isOurPair(files, [head, uri], true)) &&
      (await files.exists(head)) &&
      (await files.exists(uri))
    )
      await vscode.commands.executeCommand('vscode.diff', head, uri, title, PINNED);
    else
      await showComparison(
        texts,
        { before: { uri: head.toString() }, after: { uri: uri.toString() } },
        title,
      );
  }
}

export async function compareWithSaved(texts: ComparisonFiles, args: readonly unknown[]): Promise<void> {
  for (const file of chosenFiles(args)) {
    const uri = file.toString();
    const title = `${fileNameOf(file)} (Saved ↔ Edited)`;
    await showComparison(texts, { before: { uri, saved: true }, after: { uri } }, title);
  }
}

export async function comparePictures(texts: ComparisonFiles, [clicked]: readonly unknown[]): Promise<void> {
  const { activeTab } = vscode.window.tabGroups.activeTabGroup;
  const sources = textAddressOf(clicked) ?? (activeTab && sourcesOfTab(activeTab));
  if (!sources) return;
  const { comparison } = await texts.snapshotOf(sources);
  if (!comparison) {
    notify('info', 'Pictures can be compared only when both sides are resource files.');
    return;
  }
  const file = workingFileOf(sources.after);
  const { format } = comparison.after;
  const nearbyCompanion = format.companion && (await findNearbyCompanion(format, file));
  const html = picturePage(changedPictures(comparison, { nearbyCompanion }));
  if (html === undefined) {
    notify('info', 'No picture has changed.');
    return;
  }
  const title = `${fileNameOf(file)} (Changed Pictures)`;
  const options = { localResourceRoots: [] };
  vscode.window.createWebviewPanel('resfilePictures', title, vscode.ViewColumn.Active, options).webview.html =
    html;
}

async function showComparison(texts: ComparisonFiles, sources: ComparedFiles, title: string): Promise<void> {
  const show = await texts.wayToShow(sources);
  await show(sources, title, PINNED);
}

function chosenFiles(args: readonly unknown[]): vscode.Uri[] {
  const { activeTab } = vscode.window.tabGroups.activeTabGroup;
  // A menu of our own page passes its context, which names no file.
  const namesFiles = args.length > 0 && !Object.hasOwn(args[0] ?? {}, 'webview');
  const candidates = namesFiles ? args : [activeTab && uriOf(activeTab)];
  return candidates
    .map((each) => (each as Partial<vscode.SourceControlResourceState> | undefined)?.resourceUri ?? each)
    .filter((each) => each instanceof vscode.Uri);
}
