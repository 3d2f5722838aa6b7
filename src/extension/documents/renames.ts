import * as vscode from 'vscode';
import type { Backup } from '../../model/history/backup-format';
import { messageOf } from '../../text/error-message';
import type { FileAccess } from '../files/file-access';
import { fileIdentity } from '../files/file-identity';
import type { TabRouter } from '../routing/tab-router';
import { ourTabsOf } from '../routing/tabs';
import { notify } from '../vscode/notifications';
import { fileNameOf } from '../vscode/uri-names';
import { waitForWindow } from '../vscode/wait-for-window';
import type { ResourceDocument } from './document';
import type { KeptEdits } from './kept-edits';
import { PendingRenames, type Rename } from './pending-renames';
import { closeTabsSpelled, isRespelling, removeMark } from './respelling';

/**
 * Before it moves a file, VS Code calls its tab clean. Afterwards it opens the new name from the disk, in
 * whichever editor that name picks. This carries the unsaved edits across.
 *
 * No event tells of a rename that failed, and no length of time does. A tab that is marked as modified again too soon
 * makes VS Code ask to save the old name. So the mark returns only if the folder forbids the rename, or the user
 * comes back to the tab or closes it. Until then the editor says that its edits are unsaved, and a copy is kept.
 */
export class Renames implements vscode.Disposable {
  private readonly documents = new Set<ResourceDocument>();
  private readonly pending = new PendingRenames<vscode.Uri, ResourceDocument>();
  private readonly columns = new WeakMap<ResourceDocument, vscode.ViewColumn>();
  /** The documents whose tabs have lost their mark, and whether the user has looked away since. */
  private readonly unmarked = new Map<ResourceDocument, { wasLeft: boolean }>();
  /** By file identity. They wait here if opening the file's tab was cut short by opening another. */
  private readonly undelivered = new Map<string, Backup>();
  private readonly subscription = vscode.Disposable.from(
    vscode.workspace.onWillRenameFiles((event) => event.waitUntil(this.prepare(event.files))),
    vscode.workspace.onDidRenameFiles(({ files }) => this.carryEdits(files)),
    vscode.window.tabGroups.onDidChangeTabs(() => this.reviewTabs()),
    vscode.window.tabGroups.onDidChangeTabGroups(() => this.reviewTabs()),
    vscode.window.onDidChangeWindowState(() => this.reviewTabs()),
  );

  constructor(
    private readonly files: FileAccess,
    private readonly router: TabRouter,
    private readonly kept: KeptEdits,
  ) {}

  /** Call it once the document has a view: before that, VS Code would not hear that it is modified. */
  follow(document: ResourceDocument): void {
    if (this.documents.has(document)) return;
    this.documents.add(document);
    document.onDidChange(() => {
      if (!document.isUnmarked && this.unmarked.delete(document)) void this.kept.drop(document.uri);
    });
    document.onDidDispose(() => void this.rescue(document));
    if (!this.deliver(document)) void this.restoreKept(document);
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async prepare(renames: readonly Rename<vscode.Uri>[]): Promise<void> {
    for (const rename of renames) this.pending.announce(rename, this.documents);
    this.reviewTabs();
    for (const document of [...this.documents]) {
      const rename = this.pending.latestFor(document);
      if (
        rename &&
        renames.includes(rename) &&
        document.isModified &&
        (await isRespelling(this.files, rename))
      )
        await removeMark(document, this.columns.get(document));
    }
  }

  private reviewTabs(): void {
    for (const document of this.documents) {
      const rename = this.pending.latestFor(document);
      const tabs = rename ? ourTabsOf(document.uri) : [];
      if (!rename || !tabs[0]) continue;
      this.columns.set(document, tabs[0].group.viewColumn);
      if (!document.isModified || tabs.some((tab) => tab.isDirty)) continue;
      const state = this.unmarked.get(document) ?? this.noteLostMark(document, rename);
      const isInView = vscode.window.state.focused && tabs.some((tab) => tab.isActive && tab.group.isActive);
      if (isInView && state.wasLeft) void this.markIfStayed(document);
      state.wasLeft = !isInView;
    }
  }

  private noteLostMark(document: ResourceDocument, rename: Rename<vscode.Uri>): { wasLeft: boolean } {
    const state = { wasLeft: false };
    this.unmarked.set(document, state);
    document.noteLostMark();
    void this.kept.keep(document.uri, document.toBackup());
    const folders = [rename.oldUri, rename.newUri].map((uri) => vscode.Uri.joinPath(uri, '..'));
    void Promise.all(folders.map((folder) => this.files.isWriteProtected(folder))).then((answers) =>
      answers.includes(true) ? this.markIfStayed(document) : undefined,
    );
    return state;
  }

  private async markIfStayed(document: ResourceDocument): Promise<void> {
    if ((await this.hasStayed(document)) && this.documents.has(document) && document.isUnmarked)
      await document.takeEdits(await document.toBackup());
  }

  private async hasStayed(document: ResourceDocument): Promise<boolean> {
    return (await this.files.exists(document.uri)) && this.pending.latestFor(document) !== undefined;
  }

  /** A tab without its mark closes without a question. */
  private async rescue(document: ResourceDocument): Promise<void> {
    this.documents.delete(document);
    if (!this.unmarked.delete(document)) {
      if (!document.isModified) this.pending.forget(document);
    } else if (await this.hasStayed(document)) {
      this.pending.forget(document);
      await this.reopen(document, document.uri, await document.toBackup());
    }
  }

  private async carryEdits(renames: readonly Rename<vscode.Uri>[]): Promise<void> {
    // The edits are taken now, so that those made during the rename come along.
    const carried = renames
      .flatMap((rename) => this.pending.finish(rename))
      .map((move) => ({ ...move, backup: move.document.isModified ? move.document.toBackup() : undefined }));
    for (const { document, rename, names, backup } of carried) {
      const newUri = vscode.Uri.joinPath(rename.newUri, ...names);
      if (await isRespelling(this.files, rename)) {
        await closeTabsSpelled(newUri);
        await this.reopen(document, document.uri, await backup);
      } else if (backup) {
        void this.kept.keep(newUri, backup).then(() => this.kept.drop(document.uri));
        await this.reopen(document, newUri, await backup);
      }
    }
  }

  private async reopen(source: ResourceDocument, uri: vscode.Uri, backup: Backup | undefined): Promise<void> {
    if (backup) this.undelivered.set(fileIdentity(uri), backup);
    await waitForWindow();
    // A tab in the background has no document, and so could not be modified.
    await this.router.takeOver(uri, this.columns.get(source) ?? vscode.ViewColumn.One).catch(() => undefined);
    for (const document of this.documents) this.deliver(document);
  }

  private deliver(document: ResourceDocument): boolean {
    const identity = fileIdentity(document.uri);
    const backup = this.undelivered.get(identity);
    this.undelivered.delete(identity);
    if (backup) void this.give(document, backup);
    return backup !== undefined;
  }

  private async restoreKept(document: ResourceDocument): Promise<void> {
    try {
      const backup = await this.kept.read(document.uri);
      // The same edits may have arrived from memory meanwhile.
      if (backup) await (document.isModified ? this.kept.drop(document.uri) : this.give(document, backup));
    } catch (error) {
      const name = fileNameOf(document.uri);
      notify('error', `The unsaved edits of “${name}” could not be restored: ${messageOf(error)}.`);
      await this.kept.drop(document.uri);
    }
  }

  /** If the tab closes first, the copy stays for the next one. */
  private async give(document: ResourceDocument, backup: Backup): Promise<void> {
    await waitForWindow();
    if (!this.documents.has(document)) return;
    await document.takeEdits(backup);
    await this.kept.drop(document.uri);
  }
}
