import type * as vscode from 'vscode';
import { register } from './register';

/** A web worker has no disk of its own: every file goes through `workspace.fs`. */
export function activate(context: vscode.ExtensionContext): void {
  register(context, undefined);
}
