import * as vscode from 'vscode';
import type { Backup } from '../../model/history/backup-format';
import { fileIdentity } from '../files/file-identity';
import { readBackup, writeBackup } from './backups';

/** Unsaved edits that VS Code does not back up, because no modified tab holds them. They outlive the window. */
export class KeptEdits {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly context: vscode.ExtensionContext) {}

  keep(uri: vscode.Uri, backup: Promise<Backup>): Promise<void> {
    return this.replace(uri, async () => {
      const place = vscode.Uri.joinPath(this.context.globalStorageUri, 'kept-edits', crypto.randomUUID());
      return (await writeBackup(place, await backup)).id;
    });
  }

  drop(uri: vscode.Uri): Promise<void> {
    return this.replace(uri, () => Promise.resolve(undefined));
  }

  read(uri: vscode.Uri): Promise<Backup | undefined> {
    return this.enqueue(async () => {
      const id = this.context.workspaceState.get<string>(keyOf(uri));
      return id === undefined ? undefined : readBackup(id);
    });
  }

  private replace(uri: vscode.Uri, write: () => Promise<string | undefined>): Promise<void> {
    return this.enqueue(async () => {
      const { workspaceState } = this.context;
      const old = workspaceState.get<string>(keyOf(uri));
      await workspaceState.update(keyOf(uri), await write());
      if (old) await vscode.workspace.fs.delete(vscode.Uri.parse(old)).then(undefined, () => undefined);
    });
  }

  private enqueue<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }
}

function keyOf(uri: vscode.Uri): string {
  return `keptEdits:${fileIdentity(uri)}`;
}
