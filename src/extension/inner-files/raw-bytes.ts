import * as vscode from 'vscode';
import type { Refusal } from '../../formats/contract/refusal';

export const STORE_RAW = 'Store as Raw Bytes';

/** Asked while the save waits, so that the editor stays modified, with all that was typed, unless the bytes are stored. */
export async function confirmRawBytes({ reason }: Refusal): Promise<boolean> {
  const question = 'A program may be unable to load these bytes. Store them all the same?';
  return (
    (await vscode.window.showWarningMessage(question, { modal: true, detail: reason }, STORE_RAW)) ===
    STORE_RAW
  );
}
