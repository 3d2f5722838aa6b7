import * as vscode from 'vscode';

export function fileNameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

/** Lower case, without the dot. */
export function extensionOf(uri: vscode.Uri): string {
  return /\.([^./]+)$/.exec(uri.path)?.[1]?.toLowerCase() ?? '';
}

/** A file from Git or from inside a library has no folder to write to. */
export function folderBeside(uri: vscode.Uri): vscode.Uri | undefined {
  const workspaceFolder = vscode.workspace.workspaceFolders?.[0]?.uri;
  return uri.scheme === 'file' || uri.scheme === workspaceFolder?.scheme
    ? vscode.Uri.joinPath(uri, '..')
    : workspaceFolder;
}
