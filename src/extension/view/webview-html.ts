import * as vscode from 'vscode';
import { bytesToHex } from '../../binary/bytes';

/** Nothing from a file goes into this markup; it reaches the page in messages, as text. */
export function loadPage(
  webview: vscode.Webview,
  extensionUri: vscode.Uri,
  page: 'editor' | 'review' = 'editor',
): void {
  const bundle = vscode.Uri.joinPath(extensionUri, 'dist');
  const urlOf = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(bundle, name)).toString();
  const nonce = bytesToHex(crypto.getRandomValues(new Uint8Array(16)));
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource} 'nonce-${nonce}'`,
    `font-src ${webview.cspSource}`,
    'img-src blob:',
    'media-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [bundle] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta property="csp-nonce" content="${nonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Resource File Editor</title>
    <link rel="stylesheet" href="${urlOf('webview.css')}">
  </head>
  <body>
    <div id="root" data-page="${page}"></div>
    <script nonce="${nonce}" src="${urlOf('webview.js')}"></script>
  </body>
</html>`;
}
