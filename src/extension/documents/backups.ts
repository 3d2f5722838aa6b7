import * as vscode from 'vscode';
import { plainBytes } from '../../binary/bytes';
import { type Backup, decodeBackup, encodeBackup } from '../../model/history/backup-format';

export async function writeBackup(
  destination: vscode.Uri,
  backup: Backup,
): Promise<vscode.CustomDocumentBackup> {
  await vscode.workspace.fs.createDirectory(vscode.Uri.joinPath(destination, '..'));
  await vscode.workspace.fs.writeFile(destination, encodeBackup(backup));
  return {
    id: destination.toString(),
    delete: () => void vscode.workspace.fs.delete(destination).then(undefined, () => undefined),
  };
}

export async function readBackup(backupId: string): Promise<Backup> {
  return decodeBackup(plainBytes(await vscode.workspace.fs.readFile(vscode.Uri.parse(backupId))));
}
