/** A thread of Node's or a web worker, behind one face. */
import type * as vscode from 'vscode';

export interface Thread {
  /** The buffers are moved, not copied. */
  post(message: unknown, buffers: ArrayBuffer[]): void;
  stop(): void;
}

export interface ThreadListener {
  onMessage: (message: unknown) => void;
  /** The thread is of no more use. */
  onError: (error: Error) => void;
}

export type ThreadStarter = (extensionUri: vscode.Uri, listener: ThreadListener) => Promise<Thread>;
