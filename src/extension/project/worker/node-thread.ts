import { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import type { ThreadStarter } from './thread';

export const startThread: ThreadStarter = (extensionUri, { onMessage, onError }) => {
  const worker = new Worker(vscode.Uri.joinPath(extensionUri, 'dist', 'scan-worker.js').fsPath);
  worker.on('message', onMessage).on('error', onError).unref();
  return Promise.resolve({
    post: (message, buffers) => worker.postMessage(message, buffers),
    stop: () => void worker.terminate(),
  });
};
