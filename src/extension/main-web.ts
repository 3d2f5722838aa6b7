import type * as vscode from 'vscode';
import type { Port } from './project/worker/serve';
import { startThread } from './project/worker/web-thread';
import { register } from './register';

/** A web worker has no disk of its own: every file goes through `workspace.fs`. */
export function activate(context: vscode.ExtensionContext): void {
  register(context, undefined, startThread);
}

/** What this file does when a scan runs it as its worker. */
export async function serveScans(port: Port): Promise<void> {
  (await import('./project/worker/serve')).serve(port);
}
