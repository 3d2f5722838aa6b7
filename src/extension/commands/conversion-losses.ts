import * as vscode from 'vscode';
import { Refusal } from '../../formats/contract/refusal';

const CONVERT = 'Convert';

/** Holds an edit back until the user has read what it loses. */
export class WouldLose extends Refusal {}

export async function confirmLosses({ reason }: WouldLose): Promise<boolean> {
  const question = 'The resource cannot hold this file exactly. Convert it?';
  return (
    (await vscode.window.showWarningMessage(question, { modal: true, detail: reason }, CONVERT)) === CONVERT
  );
}
