import type * as vscode from 'vscode';
import type { Backup } from '../../model/history/backup-format';
import { bytesOf, type Revision } from '../../model/history/revision';
import { ContentHash } from '../files/content-hash';
import type { FileAccess } from '../files/file-access';
import { type DiskContent, readDisk, revisionOf } from '../files/file-snapshot';

/** What we last read from the disk or wrote to it. */
export interface Saved {
  /** Absent after a restore, if the file that the edits were made to is gone. */
  readonly revision: Revision | undefined;
  readonly hash: ContentHash;
  readonly byteLength: number;
}

interface Owner {
  readonly uri: vscode.Uri;
  readonly files: FileAccess;
  isModified(): boolean;
  show(revision: Revision): void;
  /** The state, the lock or the left-over copy has changed. */
  onChange(): void;
}

/** A document's side of the disk: what was saved, and how the file differs from that now. Its calls must not overlap. */
export class SavedFile {
  state: 'asSaved' | 'changed' | 'deleted' = 'asSaved';

  constructor(
    private readonly owner: Owner,
    public saved: Saved,
    public lockReason: string | undefined,
    public leftOverCopy: vscode.Uri | undefined,
  ) {}

  read(): Promise<DiskContent> {
    return readDisk(this.owner.files, this.owner.uri);
  }

  async write(revision: Revision): Promise<void> {
    const { files, uri } = this.owner;
    if (await this.readLockReason()) throw new Error('the file is read-only');
    const bytes = bytesOf(revision);
    await files.write(uri, bytes);
    this.saved = { revision, hash: ContentHash.hashing(bytes), byteLength: bytes.length };
    this.state = 'asSaved';
  }

  /** A clean document follows the disk; a modified one keeps its edits and notes the difference. */
  async reconcile(disk: DiskContent): Promise<void> {
    const { owner } = this;
    if (disk.leftOverCopy?.path !== this.leftOverCopy?.path) {
      this.leftOverCopy = disk.leftOverCopy;
      owner.onChange();
    }
    if (disk.inUse && owner.isModified()) return;
    const lockReason = await this.readLockReason();
    const isAsSaved = await disk.hash.equals(this.saved.hash);
    if (!disk.isMissing && !isAsSaved && !owner.isModified()) return this.adopt(disk, lockReason);
    const state = disk.isMissing ? 'deleted' : isAsSaved ? 'asSaved' : 'changed';
    const learnsSaved = state === 'asSaved' && !this.saved.revision;
    if (learnsSaved) this.saved = savedAs(disk, revisionOf(disk));
    if (!learnsSaved && state === this.state && lockReason === this.lockReason) return;
    this.state = state;
    this.lockReason = lockReason;
    owner.onChange();
  }

  /** Lets the next save replace what another program wrote. */
  async acceptOverwrite(): Promise<void> {
    const disk = await this.read();
    this.saved = savedAs(disk, undefined);
    await this.reconcile(disk);
  }

  /** Undo steps from before the last save still work if the file is as it was saved. */
  async dropEdits(): Promise<void> {
    const disk = await this.read();
    if (this.saved.revision) {
      this.owner.show(this.saved.revision);
      await this.reconcile(disk);
    } else {
      this.adopt(disk, await this.readLockReason());
    }
  }

  private adopt(disk: DiskContent, lockReason: string | undefined): void {
    const revision = revisionOf(disk);
    this.saved = savedAs(disk, revision);
    this.state = 'asSaved';
    this.lockReason = lockReason;
    this.owner.show(revision);
  }

  private readLockReason(): Promise<string | undefined> {
    return this.owner.files.readOnlyReason(this.owner.uri);
  }
}

export function savedAs({ hash, bytes }: DiskContent, revision: Revision | undefined): Saved {
  return { revision, hash, byteLength: bytes.length };
}

export function savedBefore({ diskHash, bytes }: Backup): Saved {
  return { revision: undefined, hash: ContentHash.fromHash(diskHash), byteLength: bytes.length };
}
