import * as vscode from 'vscode';
import type { Backup } from '../model/history/backup-format';
import type { DocumentEvent } from '../model/history/edit-history';
import { bytesOf } from '../model/history/revision';
import type { HostAction } from '../protocol/messages';
import { type CodePage, isCodePage } from '../text/code-pages';
import { messageOf } from '../text/error-message';
import { registerSelectionCommands } from './commands/all-commands';
import { readBackup } from './documents/backups';
import { ResourceDocument, type SaveFailure } from './documents/document';
import { Renames } from './documents/renames';
import { type FileAccess, isOnReadOnlyFileSystem } from './files/file-access';
import { readDisk } from './files/file-snapshot';
import { InnerFiles } from './inner-files/inner-files';
import type { DiffRouter } from './routing/diff-router';
import type { TabRouter } from './routing/tab-router';
import { viewTypeFor } from './routing/view-types';
import { PayloadService } from './view/payload-service';
import { ResourceView } from './view/view';
import { HEX_EDITOR_VIEW_TYPE, requireHexEditor } from './vscode/hex-editor';
import { notify } from './vscode/notifications';
import { fileNameOf } from './vscode/uri-names';

/** Opens documents and views, and does for them whatever needs the window. */
export class Workbench {
  readonly innerFiles: InnerFiles;
  private readonly renames: Renames;
  private readonly documents = new Map<ResourceDocument, PayloadService>();
  private readonly views = new Set<ResourceView>();
  private readonly documentChanges = new vscode.EventEmitter<vscode.Uri>();
  /** A document has been opened, changed or closed. */
  readonly onDidChangeDocument = this.documentChanges.event;

  constructor(
    readonly context: vscode.ExtensionContext,
    readonly files: FileAccess,
    private readonly router: TabRouter,
    private readonly diffRouter: DiffRouter,
    announceVirtualFiles: (events: vscode.FileChangeEvent[]) => void,
  ) {
    this.innerFiles = new InnerFiles(files, (uri) => this.documentAt(uri), announceVirtualFiles);
    this.renames = new Renames(router);
    context.subscriptions.push(
      this.renames,
      this.onDidChangeDocument((uri) => this.innerFiles.refresh(uri)),
      ...registerSelectionCommands(() => [...this.views].find(({ panel }) => panel.active)),
    );
  }

  documentAt(uri: string): ResourceDocument | undefined {
    return [...this.documents.keys()].find((document) => document.uri.toString() === uri);
  }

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
    const codePage = this.chosenCodePage(uri);
    const document = new ResourceDocument({ uri, files, disk, backup, fileLockReason, codePage, tellVsCode });
    document.onDidFailToSave((failure) => {
      this.reportFailedSave(document, failure);
    });
    this.documents.set(document, new PayloadService(document));
    const announce = (): void => this.documentChanges.fire(uri);
    document.onDidChange(announce);
    document.onDidDispose(() => {
      this.documents.delete(document);
      announce();
    });
    announce();
    return document;
  }

  openView(document: ResourceDocument, panel: vscode.WebviewPanel, pageIsReady: boolean): void {
    const view = new ResourceView(this, document, panel, this.documents.get(document)!);
    this.views.add(view);
    panel.onDidDispose(() => this.views.delete(view));
    view.start(pageIsReady);
    this.renames.follow(document);
    const reviewDiffs = (): void => this.diffRouter.reviewEditors(this.visibleFiles.bind(this));
    panel.onDidChangeViewState(reviewDiffs);
    reviewDiffs();
  }

  chosenCodePage(uri: vscode.Uri): CodePage | undefined {
    const chosen = this.context.workspaceState.get(codePageKey(uri));
    return isCodePage(chosen) ? chosen : undefined;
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
        if (requireHexEditor()) await this.router.handOver(uri, HEX_EDITOR_VIEW_TYPE, viewColumn);
        return;
      case 'overwrite':
        await document.acceptOverwrite();
        return runOnEditor('workbench.action.files.save', uri, viewColumn);
      case 'reload':
        return runOnEditor('workbench.action.files.revert', uri, viewColumn);
      case 'saveAs':
        if (isOnReadOnlyFileSystem(uri)) return this.saveCopy(document, viewColumn);
        return runOnEditor('workbench.action.files.saveAs', uri, viewColumn);
    }
  }

  private visibleFiles(viewColumn: vscode.ViewColumn): vscode.Uri[] {
    const visible = [...this.views].filter(({ panel }) => panel.visible && panel.viewColumn === viewColumn);
    return visible.map(({ document }) => document.uri);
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

  private reportFailedSave(
    document: ResourceDocument,
    { destination, reason, isConflict }: SaveFailure,
  ): void {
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
