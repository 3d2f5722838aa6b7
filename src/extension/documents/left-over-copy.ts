import * as vscode from 'vscode';
import type { FileAccess } from '../files/file-access';
import { notify } from '../vscode/notifications';
import { fileNameOf } from '../vscode/uri-names';
import type { ResourceDocument } from './document';

/** Restores or deletes the copy that an interrupted save left. Neither can be undone, so both ask first. */
export async function settleLeftOverCopy(
  files: FileAccess,
  document: ResourceDocument,
  action: 'restoreCopy' | 'deleteCopy',
): Promise<void> {
  const { uri, leftOverCopy: copy } = document;
  if (!copy) return;
  const restores = action === 'restoreCopy';
  const question = restores
    ? `Replace “${fileNameOf(uri)}” with what the interrupted save was to write?`
    : `Delete “${fileNameOf(copy)}”, and keep “${fileNameOf(uri)}” as it is?`;
  const options = { modal: true, detail: 'This cannot be undone.' };
  if (!(await vscode.window.showWarningMessage(question, options, restores ? 'Restore' : 'Delete'))) return;
  try {
    if (restores) {
      if (await files.readOnlyReason(uri)) throw new Error('the file is read-only');
      await files.write(uri, await files.read(copy));
    }
    await vscode.workspace.fs.delete(copy).then(undefined, (error: unknown) => {
      // Writing in place has used it up.
      if (!files.isMissingFile(error)) throw error;
    });
  } catch (error) {
    notify('error', `The copy was not ${restores ? 'restored' : 'deleted'}: ${files.describeError(error)}.`);
  }
  await document.checkDisk();
}
