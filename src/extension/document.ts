import * as vscode from 'vscode';
import type { CodePage } from '../binary/code-pages';
import type { Container, Contents } from '../formats/format';
import type { Backup } from '../model/backup-format';
import { changedKeys } from '../model/changed-keys';
import { Refusal } from '../formats/refusal';
import { withCodePage } from '../model/open-file';
import { shareList } from '../model/shared-list';
import { writeBackup } from './backups';
import { ContentMark } from './content-mark';
import { type DiskContent, readDisk, versionOf, watchFile } from './disk-file';
import { type DocumentEvent, EditHistory } from './edit-history';
import type { FileAccess } from './file-access';
import { inert } from './notifications';
import { roundTrip } from './round-trip';
import { bytesOf, contentsOf, isContainer, readVersion, type Version } from './version';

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

/** What we last read from the disk or wrote to it. */
interface Saved {
  /** Absent after a restore, if the file that the edits were made to is gone. */
  readonly version: Version | undefined;
  readonly mark: ContentMark;
  readonly byteLength: number;
}

/** An open file. Only this owns its content; views send intents and are told what changed. */
export class ResourceDocument {
  readonly uri: vscode.Uri;
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly saveFailures = new vscode.EventEmitter<SaveFailure>();
  private readonly disposals = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  readonly onDidFailToSave = this.saveFailures.event;
  readonly onDidDispose = this.disposals.event;

  version: Version;
  contents: Contents | undefined;
  diskState: 'asSaved' | 'changed' | 'deleted' = 'asSaved';
  private saved: Saved;
  private chosenCodePage: CodePage | undefined;
  private fileLockReason: string | undefined;
  private readonly files: FileAccess;
  private readonly history: EditHistory;
  private readonly watcher: vscode.Disposable;
  private queue: Promise<unknown> = Promise.resolve();

  constructor({ uri, files, disk, backup, fileLockReason, codePage, tellVsCode }: DocumentSource) {
    this.uri = uri;
    this.files = files;
    this.fileLockReason = fileLockReason;
    this.chosenCodePage = codePage;
    this.history = new EditHistory(tellVsCode, () => this.isModified);
    this.version = backup ? readVersion(backup.bytes) : versionOf(disk);
    this.saved = backup ? savedBefore(backup) : savedAs(disk, this.version);
    this.show(this.version);
    this.watcher = watchFile(uri, () => void this.checkDisk());
    if (backup) void this.enqueue(() => this.reconcile(disk));
  }

  get isModified(): boolean {
    return this.version !== this.saved.version;
  }

  get byteLength(): number {
    return this.saved.byteLength;
  }

  get readOnlyReason(): string | undefined {
    return this.version.reading.lockReason ?? this.fileLockReason;
  }

  changedKeys(): number[] {
    return this.saved.version ? changedKeys(this.saved.version.list, this.version.list) : [];
  }

  /** A way of reading the file, not an edit of it. */
  setCodePage(codePage: CodePage): void {
    this.chosenCodePage = codePage;
    this.show(this.version);
  }

  /** Works out an edit without making it. */
  plan<E extends Edit>(generation: number, make: (container: Container) => E | Refusal): E | Refusal {
    if (generation !== this.version.reading.generation)
      return new Refusal('The file has just been read again.');
    const { contents, readOnlyReason } = this;
    return readOnlyReason || !isContainer(contents)
      ? new Refusal(readOnlyReason ?? 'Nothing is open.')
      : make(contents);
  }

  /** Makes an edit as one undo step. It waits for a save under way, which would otherwise count it as saved. */
  edit<E extends Edit>(
    generation: number,
    make: (container: Container) => E | Refusal,
  ): Promise<E | Refusal> {
    return this.enqueue(() => {
      const edit = this.plan(generation, make);
      if (edit instanceof Refusal || edit.container.resources === this.contents?.resources) return edit;
      const before = this.version;
      const after = { reading: before.reading, list: shareList(edit.container.resources, before.list) };
      // A step from before a reload would bring back content that the file no longer has.
      const stepTo = (version: Version) => (): void => {
        if (version.reading === this.version.reading) this.show(version);
        // With its edits undone, the document has no reason left to differ from the disk.
        if (!this.isModified && this.diskState === 'changed') void this.checkDisk();
      };
      this.show(after);
      this.history.push(inert(edit.label), stepTo(before), stepTo(after));
      return edit;
    });
  }

  save(): Promise<void> {
    return this.saveTo(this.uri, async () => {
      // Watchers miss changes, so look now.
      await this.reconcile(await readDisk(this.files, this.uri));
      if (this.diskState === 'changed') throw new Conflict('it has changed on disk');
      if (this.isModified || this.diskState === 'deleted') await this.writeOwnFile();
    });
  }

  saveAs(destination: vscode.Uri): Promise<void> {
    if (destination.toString() === this.uri.toString())
      return this.saveTo(this.uri, () => this.writeOwnFile());
    return this.saveTo(destination, async () => {
      await this.files.write(destination, bytesOf(this.version));
      // VS Code now calls this document clean, and opens the copy in its place.
      await this.takeFromDisk();
    });
  }

  /** Lets the next save replace what another program wrote. */
  acceptOverwrite(): Promise<void> {
    return this.enqueue(async () => {
      const disk = await readDisk(this.files, this.uri);
      this.saved = savedAs(disk, undefined);
      await this.reconcile(disk);
    });
  }

  revert(): Promise<void> {
    this.history.markReverted();
    return this.enqueue(() => this.takeFromDisk());
  }

  checkDisk(): Promise<void> {
    return this.enqueue(async () => this.reconcile(await readDisk(this.files, this.uri)));
  }

  async toBackup(): Promise<Backup> {
    const { version, saved } = this;
    return { bytes: bytesOf(version), diskHash: await saved.mark.hash() };
  }

  async backUp(destination: vscode.Uri): Promise<vscode.CustomDocumentBackup> {
    return writeBackup(destination, await this.toBackup());
  }

  /** Gives a clean tab edits that VS Code knows nothing of. */
  takeEdits(backup: Backup): Promise<void> {
    return this.enqueue(async () => {
      this.saved = savedBefore(backup);
      this.show(readVersion(backup.bytes));
      this.history.markReverted();
      this.history.holdModified();
      await this.reconcile(await readDisk(this.files, this.uri));
    });
  }

  dispose(): void {
    this.disposals.fire();
    vscode.Disposable.from(this.watcher, this.changes, this.saveFailures, this.disposals).dispose();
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
      written.then(roundTrip).then(this.history.markSaved.bind(this.history), () => undefined),
    );
    return written;
  }

  private async writeOwnFile(): Promise<void> {
    const { version } = this;
    if (await this.files.readOnlyReason(this.uri)) throw new Error('the file is read-only');
    const bytes = bytesOf(version);
    await this.files.write(this.uri, bytes);
    this.saved = { version, mark: ContentMark.hashing(bytes), byteLength: bytes.length };
    this.diskState = 'asSaved';
    this.changes.fire();
  }

  /** A clean document follows the disk; a modified one keeps its edits and notes the difference. */
  private async reconcile(disk: DiskContent): Promise<void> {
    const lockReason = await this.files.readOnlyReason(this.uri);
    const isAsSaved = await disk.mark.equals(this.saved.mark);
    if (!disk.isMissing && !isAsSaved && !this.isModified) {
      this.adopt(disk, lockReason);
      return;
    }
    const diskState = disk.isMissing ? 'deleted' : isAsSaved ? 'asSaved' : 'changed';
    const learnsSaved = diskState === 'asSaved' && !this.saved.version;
    if (learnsSaved) this.saved = savedAs(disk, versionOf(disk));
    if (!learnsSaved && diskState === this.diskState && lockReason === this.fileLockReason) return;
    this.diskState = diskState;
    this.fileLockReason = lockReason;
    this.changes.fire();
  }

  /** Drops the edits. Undo steps from before the last save still work if the file is as it was saved. */
  private async takeFromDisk(): Promise<void> {
    const disk = await readDisk(this.files, this.uri);
    if (this.saved.version) {
      this.show(this.saved.version);
      await this.reconcile(disk);
    } else {
      this.adopt(disk, await this.files.readOnlyReason(this.uri));
    }
  }

  private adopt(disk: DiskContent, lockReason: string | undefined): void {
    const version = versionOf(disk);
    this.saved = savedAs(disk, version);
    this.diskState = 'asSaved';
    this.fileLockReason = lockReason;
    this.show(version);
  }

  private show(version: Version): void {
    const contents = contentsOf(version);
    this.version = version;
    this.contents = contents && withCodePage(contents, this.chosenCodePage);
    this.changes.fire();
  }
}

function savedAs({ mark, bytes }: DiskContent, version: Version | undefined): Saved {
  return { version, mark, byteLength: bytes.length };
}

function savedBefore({ diskHash, bytes }: Backup): Saved {
  return { version: undefined, mark: ContentMark.fromHash(diskHash), byteLength: bytes.length };
}
