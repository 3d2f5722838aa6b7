import * as vscode from 'vscode';
import type { Container, Contents } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { SIGNATURE_KEPT, withoutSignature } from '../../model/editing/consent';
import type { Backup } from '../../model/history/backup-format';
import { changedKeys } from '../../model/history/changed-keys';
import { type DocumentEvent, EditHistory } from '../../model/history/edit-history';
import {
  bytesOf,
  contentsOf,
  isContainer,
  isSigned,
  readRevision,
  type Revision,
  revisionAfter,
} from '../../model/history/revision';
import { withCodePage } from '../../model/opening/open-file';
import type { CodePage } from '../../text/code-pages';
import type { FileAccess } from '../files/file-access';
import { isSameFile } from '../files/file-identity';
import { type DiskContent, revisionOf } from '../files/file-snapshot';
import { watchFile } from '../files/file-watcher';
import { holderOf, INNER_FILE_SCHEME } from '../inner-files/address';
import { escapeLinks } from '../vscode/notifications';
import { waitForWindow } from '../vscode/wait-for-window';
import { writeBackup } from './backups';
import { savedAs, savedBefore, SavedFile } from './saved-file';
import { confirmUnsigning } from './unsigning';

export interface DocumentSource {
  readonly uri: vscode.Uri;
  readonly files: FileAccess;
  readonly disk: DiskContent;
  readonly backup: Backup | undefined;
  readonly fileLockReason: string | undefined;
  readonly codePage: CodePage | undefined;
  readonly tellVsCode: (event: DocumentEvent) => void;
}

export interface Edit {
  /** What Undo will say. */
  readonly label: string;
  readonly container: Container;
}

export interface SaveFailure {
  readonly destination: vscode.Uri;
  /** A clause for the user. */
  readonly reason: string;
  readonly isConflict: boolean;
}

class Conflict extends Error {}

/** An open file. Only this owns its content; views send intents and are told what changed. */
export class ResourceDocument {
  readonly uri: vscode.Uri;
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly saveFailures = new vscode.EventEmitter<SaveFailure>();
  private readonly disposals = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  readonly onDidFailToSave = this.saveFailures.event;
  readonly onDidDispose = this.disposals.event;

  revision: Revision;
  contents: Contents | undefined;
  /** VS Code has called the tab clean for a rename, though the edits are unsaved. */
  isUnmarked = false;
  /** For a member: its library has unsaved edits, so a save does not reach the disk. */
  isInModifiedLibrary = false;
  private ignoresRevert = false;
  private unsigning: Promise<boolean> | undefined;
  private chosenCodePage: CodePage | undefined;
  private readonly file: SavedFile;
  private readonly files: FileAccess;
  private readonly history: EditHistory;
  private readonly watcher: vscode.Disposable;
  private queue: Promise<unknown> = Promise.resolve();

  constructor({ uri, files, disk, backup, fileLockReason, codePage, tellVsCode }: DocumentSource) {
    this.uri = uri;
    this.files = files;
    this.chosenCodePage = codePage;
    this.history = new EditHistory(tellVsCode, () => this.isModified);
    this.revision = backup ? readRevision(backup.bytes) : revisionOf(disk);
    this.file = new SavedFile(
      {
        uri,
        files,
        isModified: () => this.isModified,
        show: (revision) => this.show(revision),
        onChange: () => this.changes.fire(),
      },
      backup ? savedBefore(backup) : savedAs(disk, this.revision),
      fileLockReason,
      disk.leftOverCopy,
    );
    this.show(this.revision);
    this.watcher = watchFile(uri, () => void this.checkDisk());
    if (backup) void this.enqueue(() => this.file.reconcile(disk));
  }

  get isModified(): boolean {
    return this.revision !== this.file.saved.revision;
  }

  get diskState(): SavedFile['state'] {
    return this.file.state;
  }

  get leftOverCopy(): vscode.Uri | undefined {
    return this.file.leftOverCopy;
  }

  get byteLength(): number {
    return this.file.saved.byteLength;
  }

  get readOnlyReason(): string | undefined {
    return this.revision.parsed.lockReason ?? this.file.lockReason;
  }

  /** Whether the saved file has a signature, and the next save takes it away. */
  get losesSignature(): boolean {
    return (
      this.file.saved.revision !== undefined && isSigned(this.file.saved.revision) && !isSigned(this.revision)
    );
  }

  changedKeys(): number[] {
    return this.file.saved.revision ? changedKeys(this.file.saved.revision.list, this.revision.list) : [];
  }

  /** A way of reading the file, not an edit of it. */
  setCodePage(codePage: CodePage): void {
    this.chosenCodePage = codePage;
    this.show(this.revision);
  }

  /** Works out an edit without making it, as if the user had agreed to lose a signature. */
  plan<E extends Edit>(generation: number, make: (container: Container) => E | Refusal): E | Refusal {
    if (generation !== this.revision.parsed.generation)
      return new Refusal('The file has just been read again.');
    const { contents, readOnlyReason } = this;
    return readOnlyReason || !isContainer(contents)
      ? new Refusal(readOnlyReason ?? 'Nothing is open.')
      : make(withoutSignature(contents));
  }

  /** Makes an edit as one undo step. It waits for a save under way, which would otherwise count it as saved. */
  async edit<E extends Edit>(
    generation: number,
    make: (container: Container) => E | Refusal,
  ): Promise<E | Refusal> {
    const attempt = (mayUnsign: boolean): Promise<E | Refusal> =>
      this.enqueue(() => {
        const edit = this.plan(generation, make);
        if (edit instanceof Refusal || edit.container.resources === this.contents?.resources) return edit;
        if (isSigned(this.revision) && !mayUnsign) return SIGNATURE_KEPT;
        this.pushStep(edit);
        return edit;
      });
    const result = await attempt(false);
    if (result !== SIGNATURE_KEPT || !isContainer(this.contents)) return result;
    // Edits that come while the question is open share its answer.
    this.unsigning ??= confirmUnsigning(this.uri, this.contents).finally(() => (this.unsigning = undefined));
    return (await this.unsigning) ? attempt(true) : result;
  }

  save(): Promise<void> {
    return this.saveTo(this.uri, async () => {
      // Watchers miss changes, so look now.
      const disk = await this.file.read();
      if (disk.inUse) throw disk.inUse;
      await this.file.reconcile(disk);
      if (this.diskState === 'changed')
        throw new Conflict(`it has changed ${holderOf(this.uri) ? 'in its library' : 'on disk'}`);
      if (this.isModified || this.diskState === 'deleted') await this.writeOwnFile();
    });
  }

  saveAs(destination: vscode.Uri): Promise<void> {
    if (isSameFile(destination, this.uri)) return this.saveTo(this.uri, () => this.writeOwnFile());
    return this.saveTo(destination, async () => {
      // Such an address names one resource, whatever file name is typed after it.
      if (destination.scheme === INNER_FILE_SCHEME)
        throw new Error('a copy must go into a folder, not into another file');
      await this.files.write(destination, bytesOf(this.revision));
      // VS Code now calls this document clean, and opens the copy in its place.
      await this.takeFromDisk();
    });
  }

  acceptOverwrite(): Promise<void> {
    return this.enqueue(() => this.file.acceptOverwrite());
  }

  /** Only a revert makes VS Code call a tab clean without a save. */
  async ignoringRevert(task: () => Promise<void>): Promise<void> {
    this.ignoresRevert = true;
    await task().finally(() => (this.ignoresRevert = false));
  }

  revert(): Promise<void> {
    if (this.ignoresRevert) return Promise.resolve();
    this.history.markReverted();
    return this.enqueue(() => this.takeFromDisk());
  }

  checkDisk(): Promise<void> {
    return this.enqueue(async () => this.file.reconcile(await this.file.read()));
  }

  async toBackup(): Promise<Backup> {
    return { bytes: bytesOf(this.revision), diskHash: await this.file.saved.hash.hash() };
  }

  async backUp(destination: vscode.Uri): Promise<vscode.CustomDocumentBackup> {
    return writeBackup(destination, await this.toBackup());
  }

  noteLibrary(isModified: boolean): void {
    if (isModified === this.isInModifiedLibrary) return;
    this.isInModifiedLibrary = isModified;
    this.changes.fire();
  }

  noteLostMark(): void {
    this.history.markReverted();
    this.isUnmarked = true;
    this.changes.fire();
  }

  /** Gives a clean tab edits that VS Code knows nothing of. */
  takeEdits(backup: Backup): Promise<void> {
    return this.enqueue(async () => {
      this.file.saved = savedBefore(backup);
      this.isUnmarked = false;
      this.show(readRevision(backup.bytes));
      this.history.markReverted();
      this.history.holdModified();
      await this.file.reconcile(await this.file.read());
    });
  }

  dispose(): void {
    this.disposals.fire();
    vscode.Disposable.from(this.watcher, this.changes, this.saveFailures, this.disposals).dispose();
  }

  private pushStep({ label, container }: Edit): void {
    const before = this.revision;
    const after = revisionAfter(before, container);
    // A step from before a reload would bring back content that the file no longer has.
    const stepTo = (revision: Revision) => (): void => {
      if (revision.parsed === this.revision.parsed) this.show(revision);
      // With its edits undone, the document has no reason left to differ from the disk.
      if (!this.isModified && this.diskState === 'changed') void this.checkDisk();
    };
    this.isUnmarked = false;
    this.show(after);
    this.history.push(escapeLinks(label), stepTo(before), stepTo(after));
  }

  /** VS Code does not wait for one save before it starts the next, nor for a revert. */
  private enqueue<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** VS Code notes its saved position only after we have returned, so edits stay held until it has. */
  private saveTo(destination: vscode.Uri, write: () => Promise<void>): Promise<void> {
    const written = this.enqueue(write).catch((error: unknown) => {
      const reason = this.files.describeError(error);
      this.saveFailures.fire({ destination, reason, isConflict: error instanceof Conflict });
      // VS Code would report any other error again, with links made from the file's name, and not under auto save.
      throw new vscode.CancellationError();
    });
    void this.enqueue(() =>
      written.then(waitForWindow).then(this.history.markSaved.bind(this.history), () => undefined),
    );
    return written;
  }

  private async writeOwnFile(): Promise<void> {
    await this.file.write(this.revision);
    this.isUnmarked = false;
    this.changes.fire();
  }

  private takeFromDisk(): Promise<void> {
    this.isUnmarked = false;
    return this.file.dropEdits();
  }

  private show(revision: Revision): void {
    const contents = contentsOf(revision);
    this.revision = revision;
    this.contents = contents && withCodePage(contents, this.chosenCodePage);
    this.changes.fire();
  }
}
