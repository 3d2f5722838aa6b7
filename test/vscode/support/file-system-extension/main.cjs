// No file system here reports changes, as with a watcher that misses them.
const vscode = require('vscode');

const disk = vscode.workspace.fs;
const asSpelled = (uri) => vscode.Uri.file(uri.path);
const inLowerCase = (uri) => vscode.Uri.file(uri.path.replace(/[^/]*$/, (name) => name.toLowerCase()));
let gate;
const readPaths = new Set();

async function passGate() {
  if (!gate) return;
  gate.isReached = true;
  const failure = await gate.opened;
  if (failure) throw new Error(failure);
}

const providerFor = (onDisk) => ({
  onDidChangeFile: new vscode.EventEmitter().event,
  watch: () => new vscode.Disposable(() => undefined),
  stat: (uri) => disk.stat(onDisk(uri)),
  readDirectory: (uri) => disk.readDirectory(onDisk(uri)),
  createDirectory: (uri) => disk.createDirectory(onDisk(uri)),
  async readFile(uri) {
    readPaths.add(uri.path);
    if (uri.path === gate?.heldRead) await passGate();
    return disk.readFile(onDisk(uri));
  },
  delete: (uri, options) => disk.delete(onDisk(uri), options),
  async rename(from, to, options) {
    await passGate();
    if (onDisk(from).path !== onDisk(to).path) await disk.rename(onDisk(from), onDisk(to), options);
  },
  async writeFile(uri, bytes) {
    await passGate();
    await disk.writeFile(onDisk(uri), bytes);
  },
});
const provider = providerFor(asSpelled);

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.workspace.registerFileSystemProvider('gated', provider, { isCaseSensitive: true }),
    vscode.workspace.registerFileSystemProvider('frozen', provider, {
      isCaseSensitive: true,
      isReadonly: true,
    }),
    vscode.workspace.registerFileSystemProvider('caseless', providerFor(inLowerCase)),
    vscode.commands.registerCommand('gate.wasRead', (path) => readPaths.has(path)),
    vscode.commands.registerCommand('gate.close', (heldRead) => {
      gate = { heldRead };
      gate.opened = new Promise((resolve) => (gate.open = resolve));
    }),
    vscode.commands.registerCommand('gate.isReached', () => gate?.isReached),
    vscode.commands.registerCommand('gate.open', (failure) => {
      gate?.open(failure);
      gate = undefined;
    }),
  );
};
