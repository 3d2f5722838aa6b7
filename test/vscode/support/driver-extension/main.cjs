// Requests and replies are files in a private folder beside the workspace, so no port is opened.
const { readFileSync, renameSync, rmSync, watch, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const vscode = require('vscode');

async function answer(folder, name) {
  let source;
  try {
    source = readFileSync(join(folder, name), 'utf8');
    rmSync(join(folder, name));
  } catch {
    return; // One request raises several events.
  }
  let reply;
  try {
    // tsx wraps named functions in __name.
    reply = JSON.stringify({
      value: await new Function('vscode', '__name', source)(vscode, (named) => named),
    });
  } catch (error) {
    reply = JSON.stringify({ error: String(error) });
  }
  writeFileSync(join(folder, `${name}.partial`), reply);
  renameSync(join(folder, `${name}.partial`), join(folder, `${name}.reply`));
}

exports.activate = (context) => {
  const folder = join(vscode.workspace.workspaceFolders[0].uri.fsPath, '..');
  const watcher = watch(folder, (_event, name) => name?.endsWith('.request') && answer(folder, name));
  context.subscriptions.push({ dispose: () => watcher.close() });
  const sign = vscode.window.createStatusBarItem('ready');
  sign.text = 'Ready';
  sign.show();
};
