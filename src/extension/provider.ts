import * as vscode from 'vscode';
import type { ResourceDocument } from './document';
import type { DocumentEvent } from './edit-history';
import type { Workbench } from './workbench';

/** What VS Code calls. It holds nothing, so that it can be registered before the rest is loaded. */
export class ResourceEditorProvider implements vscode.CustomEditorProvider<ResourceDocument> {
  private readonly changes = new vscode.EventEmitter<
    vscode.CustomDocumentContentChangeEvent<ResourceDocument>
  >();
  readonly onDidChangeCustomDocument = this.changes.event;

  constructor(private readonly workbench: () => Promise<Workbench>) {}

  async openCustomDocument(
    uri: vscode.Uri,
    { backupId }: vscode.CustomDocumentOpenContext,
  ): Promise<ResourceDocument> {
    const tellVsCode = (event: DocumentEvent): void => {
      this.changes.fire({ document, ...event });
    };
    const document = await (await this.workbench()).openDocument(uri, backupId, tellVsCode);
    return document;
  }

  async resolveCustomEditor(document: ResourceDocument, panel: vscode.WebviewPanel): Promise<void> {
    (await this.workbench()).openView(document, panel);
  }

  saveCustomDocument(document: ResourceDocument): Promise<void> {
    return document.save();
  }

  saveCustomDocumentAs(document: ResourceDocument, destination: vscode.Uri): Promise<void> {
    return document.saveAs(destination);
  }

  revertCustomDocument(document: ResourceDocument): Promise<void> {
    return document.revert();
  }

  backupCustomDocument(
    document: ResourceDocument,
    { destination }: vscode.CustomDocumentBackupContext,
  ): Promise<vscode.CustomDocumentBackup> {
    return document.backUp(destination);
  }
}
