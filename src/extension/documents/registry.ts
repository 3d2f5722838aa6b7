import * as vscode from 'vscode';
import type { Backup } from '../../model/history/backup-format';
import type { DocumentEvent } from '../../model/history/edit-history';
import { messageOf } from '../../text/error-message';
import type { FileAccess } from '../files/file-access';
import { isSameFile } from '../files/file-identity';
import { readDisk } from '../files/file-snapshot';
import { holderOf } from '../inner-files/address';
import { notify } from '../vscode/notifications';
import { fileNameOf } from '../vscode/uri-names';
import { readBackup } from './backups';
import type { CodePageChoices } from './code-page-choices';
import { ResourceDocument } from './document';
import type { HostActions } from './host-actions';

/** Opens documents, and knows which are open. */
export class DocumentRegistry {
  private readonly documents = new Set<ResourceDocument>();
  private readonly documentChanges = new vscode.EventEmitter<vscode.Uri>();
  /** A document has been opened, changed or closed. */
  readonly onDidChangeDocument = this.documentChanges.event;

  constructor(
    readonly files: FileAccess,
    readonly codePages: CodePageChoices,
    private readonly actions: HostActions,
  ) {}

  get modified(): ResourceDocument[] {
    return [...this.documents].filter(({ isModified }) => isModified);
  }

  documentAt(uri: string): ResourceDocument | undefined {
    const file = vscode.Uri.parse(uri);
    const open = [...this.documents].filter((document) => isSameFile(document.uri, file));
    // VS Code can open one file under two spellings.
    return open.find((document) => document.uri.path === file.path) ?? open[0];
  }

  /** Never throws for a bad file: VS Code would show its own page, without our message. */
  async open(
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
    const codePage = this.codePages.get(uri);
    const document = new ResourceDocument({ uri, files, disk, backup, fileLockReason, codePage, tellVsCode });
    document.onDidFailToSave((failure) => {
      this.actions.reportFailedSave(document, failure);
    });
    this.documents.add(document);
    const announce = (): void => {
      this.documentChanges.fire(uri);
      this.updateMembers(uri);
    };
    document.onDidChange(announce);
    document.onDidDispose(() => {
      this.documents.delete(document);
      announce();
    });
    announce();
    return document;
  }

  /** The tab of a member follows its library through edits, undo, saving, opening and closing. */
  private updateMembers(changed: vscode.Uri): void {
    for (const member of this.documents) {
      const holder = holderOf(member.uri);
      if (!holder) continue;
      member.noteLibrary(this.documentAt(holder.toString())?.isModified ?? false);
      if (isSameFile(holder, changed)) void member.checkDisk();
    }
  }
}

async function restore(uri: vscode.Uri, backupId: string): Promise<Backup | undefined> {
  try {
    return await readBackup(backupId);
  } catch (error) {
    notify('error', `The unsaved edits of “${fileNameOf(uri)}” could not be restored: ${messageOf(error)}.`);
    return undefined;
  }
}
