import * as vscode from 'vscode';
import type { DocumentEvent } from '../model/history/edit-history';
import type { ResourceDocument } from './documents/document';
import { loadPage } from './view/webview-html';
import type { Workbench } from './workbench';

/** VS Code starts a page only once its document is open, so a larger file is read meanwhile instead of before. */
const LARGEST_FILE_READ_FIRST = 1_000_000;

interface DocumentHandle extends vscode.CustomDocument {
  readonly load: () => Promise<ResourceDocument>;
}

/** What VS Code calls. It holds nothing, so that it can be registered before the rest is loaded. */
export class ResourceEditorProvider implements vscode.CustomEditorProvider<DocumentHandle> {
  private readonly changes = new vscode.EventEmitter<
    vscode.CustomDocumentContentChangeEvent<DocumentHandle>
  >();
  readonly onDidChangeCustomDocument = this.changes.event;

  constructor(private readonly workbench: () => Promise<Workbench>) {}

  async openCustomDocument(
    uri: vscode.Uri,
    { backupId }: vscode.CustomDocumentOpenContext,
  ): Promise<DocumentHandle> {
    const workbench = await this.workbench();
    let loading: Promise<ResourceDocument> | undefined;
    const tellVsCode = (event: DocumentEvent): void => this.changes.fire({ document: handle, ...event });
    const handle: DocumentHandle = {
      uri,
      load: () => (loading ??= workbench.openDocument(uri, backupId, tellVsCode)),
      dispose: () => void loading?.then((document) => document.dispose()),
    };
    const size = await workbench.files.localSize(uri);
    if (backupId !== undefined || size <= LARGEST_FILE_READ_FIRST) await handle.load();
    return handle;
  }

  async resolveCustomEditor(handle: DocumentHandle, panel: vscode.WebviewPanel): Promise<void> {
    const workbench = await this.workbench();
    let pageIsReady = false;
    let isOpen = true;
    // A page says nothing but `ready` until it is answered.
    const early = panel.webview.onDidReceiveMessage(() => (pageIsReady = true));
    panel.onDidDispose(() => (isOpen = false));
    loadPage(panel.webview, workbench.context.extensionUri);
    void handle.load().then((document) => {
      early.dispose();
      if (isOpen) workbench.openView(document, panel, pageIsReady);
    });
  }

  async saveCustomDocument({ load }: DocumentHandle): Promise<void> {
    return (await load()).save();
  }

  async saveCustomDocumentAs({ load }: DocumentHandle, destination: vscode.Uri): Promise<void> {
    return (await load()).saveAs(destination);
  }

  async revertCustomDocument({ load }: DocumentHandle): Promise<void> {
    return (await load()).revert();
  }

  async backupCustomDocument(
    { load }: DocumentHandle,
    { destination }: vscode.CustomDocumentBackupContext,
  ): Promise<vscode.CustomDocumentBackup> {
    return (await load()).backUp(destination);
  }
}
