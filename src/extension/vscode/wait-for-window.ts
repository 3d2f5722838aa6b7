import * as vscode from 'vscode';

/** Resolves once the window has dealt with all that we sent it, and we with all that it sent before. */
export async function waitForWindow(): Promise<void> {
  // A reply that we owe VS Code goes out only after the promises that are pending now.
  await new Promise((resolve) => setTimeout(resolve, 0));
  await vscode.commands.executeCommand('noop').then(undefined, () => undefined);
}
