/** The `git:` file system runs textconv, so with our own driver set up it serves text. This asks Git for the bytes. */
import * as vscode from 'vscode';
import { plainBytes } from '../../binary/bytes';
import { checkLimit } from '../../binary/limits';
import type { LocalDisk } from '../../disk/local-disk';
import type { ProgramResult } from '../../disk/run-program';
import { gitApi, gitVersionOf } from './git-api';

export async function readFromGit(uri: vscode.Uri, disk: LocalDisk | undefined): Promise<Uint8Array> {
  if (!vscode.workspace.isTrusted) throw new Error('Git is off in Restricted Mode');
  const version = gitVersionOf(uri);
  const api = disk && version && (await gitApi());
  const root = version && api?.getRepository(version.file)?.rootUri;
  if (!disk || !version || !api || !root) return readThroughFileSystem(uri);

  const git = (...args: string[]): Promise<ProgramResult> => disk.runProgram(api.git.path, args, root.fsPath);
  const revision = version.ref === '~' ? '' : version.ref.replace(/^~(\d)$/, ':$1');
  // Git would take it for an option.
  if (revision.startsWith('-')) throw vscode.FileSystemError.FileNotFound(uri);
  const object = `${revision}:${version.file.path.slice(root.path.length).replace(/^\//, '')}`;

  // With the filters of a checkout, Git LFS gives the content. If they fail, the pointer still explains itself.
  const filtered = await git('cat-file', '--filters', object);
  if (filtered.status === 0) return filtered.output;
  const raw = await git('cat-file', 'blob', object);
  if (raw.status === 0) return raw.output;
  const isAbsent = (await git('rev-parse', '--verify', '--quiet', object)).status === 1;
  throw isAbsent ? vscode.FileSystemError.FileNotFound(uri) : new Error(`Git failed (${raw.complaint})`);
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
