import * as vscode from 'vscode';
import { watchRepositories } from '../git/git-api';
import { holderOf } from '../inner-files/address';

/** Tools write a file in several steps; looking too soon would show it half written. */
const QUIET_MILLISECONDS = 100;

/** Calls `onChange` when the file, or whether it may be written, may have changed. */
export function watchFile(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MILLISECONDS);
  };
  const onEvent = (changed: vscode.Uri): void => {
    if (changed.path.toLowerCase() === uri.path.toLowerCase()) schedule();
  };
  // The folder, since a file's name may hold glob characters and tools replace files by renaming.
  const folder = vscode.Uri.joinPath(uri, '..');
  const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
  const holder = holderOf(uri);
  return vscode.Disposable.from(
    ...(holder ? [watchFile(holder, onChange)] : []),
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
