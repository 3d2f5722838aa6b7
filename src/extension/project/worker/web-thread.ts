import * as vscode from 'vscode';
import type { ThreadStarter } from './thread';

/** The extension is checked without the browser's types. */
declare const Worker: new (url: string) => {
  onmessage: (event: { data: unknown }) => void;
  onerror: (event: { message?: string }) => void;
  postMessage(message: unknown, buffers: ArrayBuffer[]): void;
  terminate(): void;
};

let scriptUrl: string | undefined;

export const startThread: ThreadStarter = async (extensionUri, { onMessage, onError }) => {
  scriptUrl ??= await workerScript(extensionUri);
  const worker = new Worker(scriptUrl);
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = ({ message }) => onError(new Error(message ?? 'the browser did not start a worker'));
  return { post: (message, buffers) => worker.postMessage(message, buffers), stop: () => worker.terminate() };
};

/**
 * The worker runs the web extension's own file, so that the codecs are not shipped once more. That file is CommonJS and
 * asks for `vscode`, which the worker's part never uses.
 */
async function workerScript(extensionUri: vscode.Uri): Promise<string> {
  const bundle = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(extensionUri, 'dist', 'extension-web.js'),
  );
  const parts = [
    '((module, require) => {',
    bundle.slice(),
    '\n;module.exports.serveScans(self); })({}, () => ({}));',
  ];
  return URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
}
