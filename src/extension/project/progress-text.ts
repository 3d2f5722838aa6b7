/** The words that a search and a look for callers share. */
import * as vscode from 'vscode';
import { escapeControls } from '../../text/escaping';
import { counted, grouped } from '../../text/numbers';
import { isSameFile } from '../files/file-identity';
import type { Tally } from './scanner';

/** `120 of 2,000 files`. */
export function shareDone({ done, total }: Tally): string {
  return total === undefined ? counted(done, 'file') : `${grouped(done)} of ${counted(total, 'file')}`;
}

/** As VS Code shows it: from the workspace's folder, whose name comes first if there are several. */
export function shownPath(uri: vscode.Uri): string {
  const root = vscode.workspace.getWorkspaceFolder(uri);
  const path = root && isSameFile(root.uri, uri) ? root.name : vscode.workspace.asRelativePath(uri);
  return escapeControls(path.replaceAll('\\', '/'));
}

/** Empty for a file at the top of the only folder. */
export function shownFolder(uri: vscode.Uri): string {
  return shownPath(uri).replace(/\/?[^/]*$/, '');
}
