import * as vscode from 'vscode';
import { NO_BYTES } from '../binary/bytes';
import { FormatError } from '../binary/format-error';
import type { OpenFailure } from '../model/open-file';
import { watchRepositories } from './comparing/git-api';
import { ContentMark } from './content-mark';
import type { FileAccess } from './file-access';
import { readVersion, type Version } from './version';

/** What a file held at one moment. */
export interface DiskContent {
  readonly bytes: Uint8Array;
  readonly mark: ContentMark;
  readonly isMissing: boolean;
  readonly failure?: OpenFailure;
}

/** Tools write a file in several steps; looking too soon would show it half written. */
const SETTLE_MILLISECONDS = 100;

export async function readDisk(files: FileAccess, uri: vscode.Uri): Promise<DiskContent> {
  try {
    const bytes = uri.scheme === 'untitled' ? NO_BYTES : await files.read(uri);
    return { bytes, mark: ContentMark.keeping(bytes), isMissing: false };
  } catch (error) {
    const failure: OpenFailure =
      error instanceof FormatError
        ? { code: 'limit', headline: 'File too large', explanation: `${error.message}.` }
        : {
            code: 'io',
            headline: 'Cannot read the file',
            explanation: `The reason: ${files.describeError(error)}.`,
          };
    return {
      bytes: NO_BYTES,
      mark: ContentMark.fromHash(undefined),
      isMissing: files.isMissingFile(error),
      failure,
    };
  }
}

export function versionOf({ bytes, failure }: DiskContent): Version {
  return readVersion(bytes, failure);
}

/** Calls `onChange` when the file, or whether it may be written, may have changed. */
export function watchFile(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MILLISECONDS);
  };
  const onEvent = (changed: vscode.Uri): void => {
    if (changed.path.toLowerCase() === uri.path.toLowerCase()) schedule();
  };
  // The folder, since a file's name may hold glob characters and tools replace files by renaming.
  const folder = vscode.Uri.joinPath(uri, '..');
  const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
  return vscode.Disposable.from(
    watcher,
    watcher.onDidChange(onEvent),
    watcher.onDidCreate(onEvent),
    watcher.onDidDelete(onEvent),
    // The `git:` file system announces changes only to what was read through it.
    ...(uri.scheme === 'git' ? [watchRepositories(schedule)] : []),
    // Watchers miss changes, such as those to the target of a link.
    vscode.window.onDidChangeWindowState(({ focused }) => {
      if (focused) schedule();
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('files', uri)) schedule();
    }),
    new vscode.Disposable(() => {
      clearTimeout(timer);
    }),
  );
}
