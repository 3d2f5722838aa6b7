import * as vscode from 'vscode';
import { NEW_FILE_FORMATS } from '../../model/opening/new-file';
import { type FileAccess, isOnReadOnlyFileSystem } from '../files/file-access';
import type { TabRouter } from '../routing/tab-router';
import { notify } from '../vscode/notifications';
import { extensionOf, fileNameOf } from '../vscode/uri-names';

/** `clicked` is the folder, if the command comes from the explorer. */
export async function newFile(files: FileAccess, router: TabRouter, clicked: unknown): Promise<void> {
  const kinds = NEW_FILE_FORMATS.map((format) => ({
    label: `${format.name} file`,
    description: `.${format.extensions[0]!}`,
    format,
  }));
  const kind = await vscode.window.showQuickPick(kinds, {
    title: 'New Resource File',
    placeHolder: 'Choose the kind of file',
    matchOnDescription: true,
  });
  if (!kind) return;

  const folder =
    clicked instanceof vscode.Uri
      ? clicked
      : vscode.workspace.workspaceFolders?.find(({ uri }) => !isOnReadOnlyFileSystem(uri))?.uri;
  const chosen = await vscode.window.showSaveDialog({
    title: 'New Resource File',
    saveLabel: 'Create',
    defaultUri: folder && vscode.Uri.joinPath(folder, `Untitled${kind.description}`),
  });
  if (!chosen) return;
  const uri = extensionOf(chosen) ? chosen : chosen.with({ path: chosen.path + kind.description });
  try {
    // The dialog has asked before replacing only the name that was typed.
    if (uri !== chosen && (await files.exists(uri))) throw new Error('it exists already');
    await files.write(uri, kind.format.emptyFile());
  } catch (error) {
    notify('error', `“${fileNameOf(uri)}” was not made: ${files.describeError(error)}.`);
    return;
  }
  await router.takeOver(uri, vscode.window.tabGroups.activeTabGroup.viewColumn);
}
