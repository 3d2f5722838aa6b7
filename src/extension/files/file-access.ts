import * as vscode from 'vscode';
import { plainBytes } from '../../binary/bytes';
import { checkLimit, LIMITS } from '../../binary/limits';
import type { LocalDisk } from '../../disk/local-disk';
import type { FileStart } from '../../disk/read-file';
import { messageOf } from '../../text/error-message';
import { holderOf } from '../inner-files/address';
import { matchesGlob } from '../vscode/glob';

/** Other file systems give a file only as a whole, which is too dear for a glance at a large one. */
const LARGEST_FILE_TO_GLANCE_AT = 64 * 1024 * 1024;

export class FileAccess {
  constructor(
    private readonly disk: LocalDisk | undefined,
    private readonly memberLockReason: (member: vscode.Uri) => Promise<string | undefined>,
  ) {}

  /** At least the first `length` bytes, or none where that would cost too much. */
  async readStart(uri: vscode.Uri, length: number): Promise<FileStart> {
    const disk = this.diskFor(uri);
    if (disk) return disk.readStart(uri.fsPath, length);
    if (uri.scheme === 'git') {
      // Asking the `git:` file system for a size would make a partial clone fetch the file.
      const bytes = await this.read(uri);
      return { size: bytes.length, bytes };
    }
    const { size } = await vscode.workspace.fs.stat(uri);
    return { size, bytes: size > LARGEST_FILE_TO_GLANCE_AT ? new Uint8Array(0) : await this.read(uri) };
  }

  async read(uri: vscode.Uri): Promise<Uint8Array> {
    if (uri.scheme === 'git') return (await import('../git/git-blobs')).readFromGit(uri, this.disk);
    const disk = this.diskFor(uri);
    const { size } = await (disk ? disk.readStart(uri.fsPath, 0) : vscode.workspace.fs.stat(uri));
    checkLimit('fileSize', size);
    if (disk) return (await disk.readStart(uri.fsPath, LIMITS.fileSize.maximum + 1)).bytes;
    return plainBytes(await vscode.workspace.fs.readFile(uri));
  }

  isLocal(uri: vscode.Uri): boolean {
    return this.diskFor(uri) !== undefined;
  }

  /** Nothing for a folder, or where there is no file. */
  async sizeOf(uri: vscode.Uri): Promise<number | undefined> {
    const status = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
    return status && status.type & vscode.FileType.File ? status.size : undefined;
  }

  /** 0 for a file that is not on the local disk, or cannot be read. */
  async localSize(uri: vscode.Uri): Promise<number> {
    const start = await this.diskFor(uri)
      ?.readStart(uri.fsPath, 0)
      .catch(() => undefined);
    return start?.size ?? 0;
  }

  async write(uri: vscode.Uri, bytes: Uint8Array): Promise<void> {
    if (isOnReadOnlyFileSystem(uri)) throw new Error('the file system is read-only');
    await (this.diskFor(uri)?.replaceFile(uri.fsPath, bytes) ?? vscode.workspace.fs.writeFile(uri, bytes));
  }

  /** One of many files. A failure leaves no part of it, and what it was to replace stays. */
  async writeExport(uri: vscode.Uri, bytes: Uint8Array, replace: boolean): Promise<void> {
    const disk = this.diskFor(uri);
    if (disk) return disk.writeExport(uri.fsPath, bytes, replace);
    const { fs } = vscode.workspace;
    const draft = replace ? uri.with({ path: `${uri.path}.${Date.now()}.saving` }) : uri;
    try {
      await fs.writeFile(draft, bytes.slice());
    } catch (error) {
      await fs.delete(draft).then(undefined, () => undefined);
      throw error;
    }
    if (replace) await fs.rename(draft, uri, { overwrite: true });
  }

  /** The whole content that an interrupted save left beside the file. */
  async leftOverCopy(uri: vscode.Uri): Promise<vscode.Uri | undefined> {
    const path = await this.diskFor(uri)?.findLeftOverCopy(uri.fsPath);
    return path === undefined ? undefined : vscode.Uri.file(path);
  }

  /** VS Code does not check any of this for a custom editor. */
  async readOnlyReason(uri: vscode.Uri): Promise<string | undefined> {
    if (uri.scheme === 'git') return 'This version from Git is read-only.';
    if (holderOf(uri)) return this.memberLockReason(uri);
    if (isOnReadOnlyFileSystem(uri)) return 'The file system is read-only.';
    if (matchesSetting(uri, 'readonlyInclude') && !matchesSetting(uri, 'readonlyExclude')) {
      return 'The file is read-only because of the “files.readonlyInclude” setting.';
    }
    return (await this.isWriteProtected(uri)) ? 'The file is read-only.' : undefined;
  }

  async isWriteProtected(uri: vscode.Uri): Promise<boolean> {
    return (
      this.diskFor(uri)?.isWriteProtected(uri.fsPath) ??
      vscode.workspace.fs.stat(uri).then(
        ({ permissions = 0 }) => (permissions & vscode.FilePermission.Readonly) !== 0,
        () => false,
      )
    );
  }

  async exists(uri: vscode.Uri): Promise<boolean> {
    return vscode.workspace.fs.stat(uri).then(
      () => true,
      () => false,
    );
  }

  isMissingFile(error: unknown): boolean {
    return error instanceof vscode.FileSystemError
      ? error.code === 'FileNotFound'
      : this.disk?.errorCodeOf(error) === 'ENOENT';
  }

  isInUse(error: unknown): boolean {
    return this.disk?.errorCodeOf(error) === 'EBUSY';
  }

  /** A clause for the user. */
  describeError(error: unknown): string {
    if (this.isMissingFile(error)) return 'there is no such file';
    return this.disk?.describeSystemError(error) ?? messageOf(error);
  }

  private diskFor(uri: vscode.Uri): LocalDisk | undefined {
    return uri.scheme === 'file' ? this.disk : undefined;
  }
}

export function isOnReadOnlyFileSystem({ scheme }: vscode.Uri): boolean {
  return vscode.workspace.fs.isWritableFileSystem(scheme) === false;
}

function matchesSetting(uri: vscode.Uri, setting: string): boolean {
  const globs = vscode.workspace.getConfiguration('files', uri).get<Record<string, boolean>>(setting) ?? {};
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  return Object.entries(globs).some(
    ([glob, isOn]) =>
      isOn &&
      (matchesGlob(uri, glob) || (folder && matchesGlob(uri, new vscode.RelativePattern(folder, glob)))),
  );
}
