import type * as vscode from 'vscode';
import { type CodePage, isCodePage } from '../../text/code-pages';
import { fileIdentity } from '../files/file-identity';

/** The code pages that the user chose for files, kept with the workspace. */
export class CodePageChoices {
  constructor(private readonly storage: vscode.Memento) {}

  get(uri: vscode.Uri): CodePage | undefined {
    // The first release kept a choice under the URI as it was spelled.
    const chosen = this.storage.get(codePageKey(uri)) ?? this.storage.get(`codePage:${uri.toString()}`);
    return isCodePage(chosen) ? chosen : undefined;
  }

  async set(uri: vscode.Uri, codePage: CodePage): Promise<void> {
    await this.storage.update(codePageKey(uri), codePage);
  }
}

function codePageKey(uri: vscode.Uri): string {
  return `codePage:${fileIdentity(uri)}`;
}
