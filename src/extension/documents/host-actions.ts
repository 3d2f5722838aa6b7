import * as vscode from 'vscode';
import { bytesOf } from '../../model/history/revision';
import type { HostAction } from '../../protocol/messages';
import { type FileAccess, isOnReadOnlyFileSystem } from '../files/file-access';
import { holderOf, INNER_FILE_SCHEME } from '../inner-files/address';
import type { TabRouter } from '../routing/tab-router';
import { viewTypeFor } from '../routing/view-types';
import { HEX_EDITOR_VIEW_TYPE, requireHexEditor } from '../vscode/hex-editor';
import { notify } from '../vscode/notifications';
import { fileNameOf } from '../vscode/uri-names';
import { ResourceDocument, type SaveFailure } from './document';
import { settleLeftOverCopy } from './left-over-copy';

/** What the buttons of a notice do, and what is offered when a save fails. */
export class HostActions {
  constructor(
    private readonly files: FileAccess,
    private readonly router: TabRouter,
  ) {}

  async run(action: HostAction, document: ResourceDocument, viewColumn?: vscode.ViewColumn): Promise<void> {
    const { uri } = document;
    switch (action) {
      case 'openAsText':
        return this.router.handOver(uri, 'default', viewColumn);
      case 'openInHexEditor':
        if (requireHexEditor()) await this.router.handOver(uri, HEX_EDITOR_VIEW_TYPE, viewColumn);
        return;
      case 'overwrite':
        await document.acceptOverwrite();
        return runOnEditor('workbench.action.files.save', uri, viewColumn);
      case 'reload':
        return runOnEditor('workbench.action.files.revert', uri, viewColumn);
      case 'restoreCopy':
      case 'deleteCopy':
        return settleLeftOverCopy(this.files, document, action);
      case 'saveLibrary':
        await vscode.workspace.save(holderOf(uri) ?? uri);
        return;
      case 'saveAs':
        if (isOnReadOnlyFileSystem(uri) || uri.scheme === INNER_FILE_SCHEME)
          return this.saveCopy(document, viewColumn);
        return runOnEditor('workbench.action.files.saveAs', uri, viewColumn);
    }
  }

  /** VS Code's own Save As offers only the file system that the file is on. */
  private async saveCopy(document: ResourceDocument, viewColumn = vscode.ViewColumn.Active): Promise<void> {
    const folder = vscode.workspace.workspaceFolders?.find(({ uri }) => !isOnReadOnlyFileSystem(uri));
    const destination = await vscode.window.showSaveDialog({
      defaultUri: folder && vscode.Uri.joinPath(folder.uri, fileNameOf(document.uri)),
    });
    if (!destination) return;
    try {
      await this.files.write(destination, bytesOf(document.revision));
    } catch (error) {
      this.reportFailedSave(document, {
        destination,
        reason: this.files.describeError(error),
        isConflict: false,
      });
      return;
    }
    await this.router.takeOver(destination, viewColumn);
  }

  reportFailedSave(document: ResourceDocument, { destination, reason, isConflict }: SaveFailure): void {
    const message = `“${fileNameOf(destination)}” was not saved: ${reason}.`;
    const saveAs = { 'Save As…': () => this.run('saveAs', document) };
    if (isConflict) {
      notify('warning', message, {
        Overwrite: () => this.run('overwrite', document),
        Reload: () => this.run('reload', document),
        ...saveAs,
      });
    } else {
      notify('error', message, saveAs);
    }
  }
}

/** These commands act on the active editor, so it must be ours, whatever was clicked since. */
export async function runOnEditor(
  command: string,
  uri: vscode.Uri,
  viewColumn: vscode.ViewColumn | undefined,
): Promise<void> {
  await vscode.commands.executeCommand('vscode.openWith', uri, viewTypeFor(uri), {
    viewColumn,
    preview: false,
  });
  await vscode.commands.executeCommand(command);
}
