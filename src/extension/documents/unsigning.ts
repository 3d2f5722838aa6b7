import * as vscode from 'vscode';
import type { Container } from '../../formats/contract/format';
import { warningsBeforeEditing } from '../../model/editing/consent';
import { fileNameOf } from '../vscode/uri-names';

const REMOVE = 'Remove Signature and Edit';

export async function confirmUnsigning(uri: vscode.Uri, container: Container): Promise<boolean> {
  const question = `Remove the signature of “${fileNameOf(uri)}”?`;
  const detail = [
    'Any edit makes the signature invalid. Without one, Windows may warn of an unknown publisher or refuse to load the file, until it is signed again.',
    ...warningsBeforeEditing(container),
    'Nothing is written until you save, and Undo brings the signature back.',
  ].join('\n\n');
  return (await vscode.window.showWarningMessage(question, { modal: true, detail }, REMOVE)) === REMOVE;
}
