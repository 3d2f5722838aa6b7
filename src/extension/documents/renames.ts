import * as vscode from 'vscode';
import type { Backup } from '../../model/history/backup-format';
import type { TabRouter } from '../routing/tab-router';
import { ourTabsOf } from '../routing/tabs';
import { waitForWindow } from '../vscode/wait-for-window';
import type { ResourceDocument } from './document';

interface CarriedEdits {
  readonly newUri: vscode.Uri;
  readonly viewColumn: vscode.ViewColumn;
  readonly backup: Backup;
}

type Rename = vscode.FileRenameEvent['files'][number];

/** No event tells of a rename that failed, so we look after these times. */
const FAILURE_CHECK_MILLISECONDS = [1000, 5000, 20_000, 65_000];

/**
 * Before it moves a file, VS Code calls its tab clean. Afterwards it opens the new name from the disk, in
 * whichever editor that name picks. This carries the unsaved edits across.
 */
export class Renames implements vscode.Disposable {
  private readonly documents = new Set<ResourceDocument>();
  /** By the new URI of the file or folder being renamed. */
  private readonly underWay = new Map<string, CarriedEdits[]>();
  /** By the file's new URI. They wait here if opening its tab was cut short by opening another. */
  private readonly undelivered = new Map<string, Backup>();
  private readonly subscription = vscode.Disposable.from(
    vscode.workspace.onWillRenameFiles((event) => {
      event.waitUntil(Promise.all(event.files.map((rename) => this.pickUp(rename))));
    }),
    vscode.workspace.onDidRenameFiles(async ({ files }) => {
      for (const rename of files) await this.putDown(rename);
    }),
  );

  constructor(private readonly router: TabRouter) {}

  /** Call it once the document has a view: before that, VS Code would not hear that it is modified. */
  follow(document: ResourceDocument): void {
    if (this.documents.has(document)) return;
    this.documents.add(document);
    document.onDidDispose(() => this.documents.delete(document));
    this.deliver();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async pickUp(rename: Rename): Promise<void> {
    const carried: CarriedEdits[] = [];
    this.underWay.set(rename.newUri.toString(), carried);
    for (const document of this.documents) {
      const newUri = uriAfter(rename, document.uri);
      if (!newUri || !document.isModified) continue;
      const viewColumn = ourTabsOf(document.uri)[0]?.group.viewColumn ?? vscode.ViewColumn.One;
      carried.push({ newUri, viewColumn, backup: await document.toBackup() });
      for (const delay of FAILURE_CHECK_MILLISECONDS)
        setTimeout(() => void this.mendIfStayed(document), delay);
    }
  }

  private async putDown(rename: Rename): Promise<void> {
    const carried = this.underWay.get(rename.newUri.toString()) ?? [];
    this.underWay.delete(rename.newUri.toString());
    for (const { newUri, viewColumn, backup } of carried) {
      await waitForWindow();
      // A tab in the background has no document, and so could not be modified.
      await this.router.takeOver(newUri, viewColumn).catch(() => undefined);
      this.undelivered.set(newUri.toString(), backup);
      this.deliver();
    }
  }

  private deliver(): void {
    for (const document of this.documents) {
      const backup = this.undelivered.get(document.uri.toString());
      this.undelivered.delete(document.uri.toString());
      if (backup) void document.takeEdits(backup);
    }
  }

  private async mendIfStayed(document: ResourceDocument): Promise<void> {
    if (!this.documents.has(document) || document.diskState === 'deleted') return;
    const looksClean = ourTabsOf(document.uri).some((tab) => !tab.isDirty);
    if (looksClean && document.isModified) await document.takeEdits(await document.toBackup());
  }
}

/** Where the rename puts a file: nowhere, unless it is of that file or of a folder above it. */
function uriAfter({ oldUri, newUri }: Rename, uri: vscode.Uri): vscode.Uri | undefined {
  if (!`${uri.toString()}/`.startsWith(`${oldUri.toString()}/`)) return undefined;
  return newUri.with({ path: newUri.path + uri.path.slice(oldUri.path.length) });
}
