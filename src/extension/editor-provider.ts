import * as vscode from 'vscode';
import type { DocumentEvent } from '../model/history/edit-history';
import type { ResourceDocument } from './documents/document';
import type { Services } from './services';
import { loadPage } from './view/webview-html';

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

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly services: () => Promise<Services>,
  ) {}

  async openCustomDocument(
    uri: vscode.Uri,
    { backupId }: vscode.CustomDocumentOpenContext,
  ): Promise<DocumentHandle> {
    const { documents } = await this.services();
    let loading: Promise<ResourceDocument> | undefined;
    const tellVsCode = (event: DocumentEvent): void => this.changes.fire({ document: handle, ...event });
    const handle: DocumentHandle = {
      uri,
      load: () => (loading ??= documents.open(uri, backupId, tellVsCode)),
      dispose: () => void loading?.then((document) => document.dispose()),
    };
    const size = await documents.files.localSize(uri);
    if (backupId !== undefined || size <= LARGEST_FILE_READ_FIRST) await handle.load();
    return handle;
  }

  async resolveCustomEditor(handle: DocumentHandle, panel: vscode.WebviewPanel): Promise<void> {
    const { views } = await this.services();
    let pageIsReady = false;
    let isOpen = true;
    // A page says nothing but `ready` until it is answered.
    const early = panel.webview.onDidReceiveMessage(() => (pageIsReady = true));
    panel.onDidDispose(() => (isOpen = false));
    loadPage(panel.webview, this.extensionUri);
    void handle.load().then((document) => {
      early.dispose();
      if (isOpen) views.open(document, panel, pageIsReady);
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
