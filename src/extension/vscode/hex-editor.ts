import * as vscode from 'vscode';
import { notify } from './notifications';

const EXTENSION_ID = 'ms-vscode.hexeditor';
export const HEX_EDITOR_VIEW_TYPE = 'hexEditor.hexedit';

/** Whether it is installed. If not, the user is told how to get it. */
export function requireHexEditor(otherWays: Record<string, () => unknown> = {}): boolean {
  if (vscode.extensions.getExtension(EXTENSION_ID)) return true;
  notify('info', 'Editing bytes takes the Hex Editor, an extension by Microsoft, and it is not installed.', {
    'Show Extension': () =>
      vscode.commands.executeCommand('workbench.extensions.search', `@id:${EXTENSION_ID}`),
    ...otherWays,
  });
  return false;
}
