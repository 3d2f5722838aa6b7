/** The `git:` file system runs textconv, so with our own driver set up it serves text. This asks Git for the bytes. */
import * as vscode from 'vscode';
import { plainBytes } from '../../binary/bytes';
import { checkLimit } from '../../binary/limits';
import type { LocalDisk } from '../../disk/local-disk';
import { gitApi, gitVersionOf } from './git-api';
import { StoredVersions } from './stored-versions';

export async function readFromGit(uri: vscode.Uri, disk: LocalDisk | undefined): Promise<Uint8Array> {
  if (!vscode.workspace.isTrusted) throw new Error('Git is off in Restricted Mode');
  const version = gitVersionOf(uri);
  const api = disk && version && (await gitApi());
  const root = version && api?.getRepository(version.file)?.rootUri;
  if (!disk || !version || !api || !root) return readThroughFileSystem(uri);

  const revision = version.ref === '~' ? '' : version.ref.replace(/^~(\d)$/, ':$1');
  const path = version.file.path.slice(root.path.length).replace(/^\//, '');
  const bytes = await new StoredVersions(disk, api.git.path, root.fsPath).read(revision, path);
  if (!bytes) throw vscode.FileSystemError.FileNotFound(uri);
  return bytes;
}

async function readThroughFileSystem(uri: vscode.Uri): Promise<Uint8Array> {
  checkLimit('fileSize', (await vscode.workspace.fs.stat(uri)).size);
  const bytes = plainBytes(await vscode.workspace.fs.readFile(uri));
  const { isFileText } = await import('../../model/exporting/file-text');
  if (!isFileText(bytes)) return bytes;
  throw new Error(
    'Git gives this version only as the text of its textconv driver, and the extension cannot run Git here to get the file itself',
  );
}
