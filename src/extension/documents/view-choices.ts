import type * as vscode from 'vscode';
import { extensionOf } from '../vscode/uri-names';

/** The drawing that the user last chose for each kind of file, in any workspace. */
export class ViewChoices {
  constructor(private readonly storage: vscode.Memento) {}

  get(uri: vscode.Uri): string | undefined {
    const chosen = this.storage.get(viewKey(uri));
    return typeof chosen === 'string' ? chosen : undefined;
  }

  /** Null stands for the resources. */
  async set(uri: vscode.Uri, view: string | null): Promise<void> {
    await this.storage.update(viewKey(uri), view ?? undefined);
  }
}

function viewKey(uri: vscode.Uri): string {
  return `view:${extensionOf(uri)}`;
}
