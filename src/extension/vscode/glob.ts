import * as vscode from 'vscode';

/** VS Code offers its glob matcher only for documents, of which it reads just these two fields. */
export function matchesGlob(uri: vscode.Uri, pattern: vscode.GlobPattern): boolean {
  return vscode.languages.match({ pattern }, { uri, languageId: 'plaintext' } as vscode.TextDocument) > 0;
}
