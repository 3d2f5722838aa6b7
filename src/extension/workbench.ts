import * as vscode from 'vscode';
import { type CodePage, isCodePage } from '../binary/code-pages';
import { messageOf } from '../binary/format-error';
import type { Backup } from '../model/backup-format';
import type { HostAction } from '../protocol';
import { readBackup } from './backups';
import { readDisk } from './disk-file';
import { ResourceDocument } from './document';
import type { DocumentEvent } from './edit-history';
import type { FileAccess } from './file-access';
import { notify } from './notifications';
import type { TabRouter } from './tab-router';
import { ResourceView } from './view';
import { fileNameOf, viewTypeFor } from './view-types';

const HEX_EDITOR = { extension: 'ms-vscode.hexeditor', viewType: 'hexEditor.hexedit' };

/** Opens documents and views, and does for them whatever needs the window. */
export class Workbench {
  constructor(
    readonly context: vscode.ExtensionContext,
    private readonly files: FileAccess,
    private readonly router: TabRouter,
  ) {}

  /** Never throws for a bad file: VS Code would show its own page, without our message. */
  async openDocument(
    uri: vscode.Uri,
    backupId: string | undefined,
    tellVsCode: (event: DocumentEvent) => void,
  ): Promise<ResourceDocument> {
    const { files } = this;
    const [disk, fileLockReason, backup] = await Promise.all([
      readDisk(files, uri),
      files.readOnlyReason(uri),
      backupId === undefined ? undefined : restore(uri, backupId),
    ]);
    const chosen = this.context.workspaceState.get(codePageKey(uri));
    const codePage = isCodePage(chosen) ? chosen : undefined;
    const document = new ResourceDocument({ uri, files, disk, backup, fileLockReason, codePage, tellVsCode });
    document.onDidConflict(() => {
      notify(
        'warning',
        `“${fileNameOf(uri)}” has changed on disk since you opened it, so it was not saved.`,
        {
          Overwrite: () => this.run('overwrite', document),
          Reload: () => this.run('reload', document),
          'Save As…': () => this.run('saveAs', document),
        },
      );
    });
    return document;
  }

  openView(document: ResourceDocument, panel: vscode.WebviewPanel): void {
    new ResourceView(this, document, panel).start();
  }

  async chooseCodePage(document: ResourceDocument, codePage: CodePage): Promise<void> {
    document.setCodePage(codePage);
    await this.context.workspaceState.update(codePageKey(document.uri), codePage);
  }

  async run(action: HostAction, document: ResourceDocument, viewColumn?: vscode.ViewColumn): Promise<void> {
    const { uri } = document;
    switch (action) {
      case 'openAsText':
        return this.router.handOver(uri, 'default', viewColumn);
      case 'openInHexEditor':
        if (vscode.extensions.getExtension(HEX_EDITOR.extension)) {
          return this.router.handOver(uri, HEX_EDITOR.viewType, viewColumn);
        }
        notify('info', 'The Hex Editor is an extension by Microsoft, and it is not installed.', {
          'Show Extension': () =>
            vscode.commands.executeCommand('workbench.extensions.search', `@id:${HEX_EDITOR.extension}`),
        });
        return;
      case 'overwrite':
        await document.acceptOverwrite();
        return runOnEditor('workbench.action.files.save', uri, viewColumn);
      case 'reload':
        return runOnEditor('workbench.action.files.revert', uri, viewColumn);
      case 'saveAs':
        return runOnEditor('workbench.action.files.saveAs', uri, viewColumn);
    }
  }
}

/** These commands act on the active editor, so it must be ours, whatever was clicked since. */
async function runOnEditor(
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

async function restore(uri: vscode.Uri, backupId: string): Promise<Backup | undefined> {
  try {
    return await readBackup(backupId);
  } catch (error) {
    notify('error', `The unsaved edits of “${fileNameOf(uri)}” could not be restored: ${messageOf(error)}.`);
    return undefined;
  }
}

function codePageKey(uri: vscode.Uri): string {
  return `codePage:${uri.toString()}`;
}
