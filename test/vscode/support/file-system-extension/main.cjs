// Neither file system reports changes, as with a watcher that misses them.
const vscode = require('vscode');

const disk = vscode.workspace.fs;
const onDisk = (uri) => vscode.Uri.file(uri.path);
let gate;

const provider = {
  onDidChangeFile: new vscode.EventEmitter().event,
  watch: () => new vscode.Disposable(() => undefined),
  stat: (uri) => disk.stat(onDisk(uri)),
  readDirectory: (uri) => disk.readDirectory(onDisk(uri)),
  createDirectory: (uri) => disk.createDirectory(onDisk(uri)),
  readFile: (uri) => disk.readFile(onDisk(uri)),
  delete: (uri, options) => disk.delete(onDisk(uri), options),
  rename: (from, to, options) => disk.rename(onDisk(from), onDisk(to), options),
  async writeFile(uri, bytes) {
    if (gate) {
      gate.isReached = true;
      const failure = await gate.opened;
      if (failure) throw new Error(failure);
    }
    await disk.writeFile(onDisk(uri), bytes);
  },
};

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.workspace.registerFileSystemProvider('gated', provider, { isCaseSensitive: true }),
    vscode.workspace.registerFileSystemProvider('frozen', provider, {
      isCaseSensitive: true,
      isReadonly: true,
    }),
    vscode.commands.registerCommand('gate.close', () => {
      gate = {};
      gate.opened = new Promise((resolve) => (gate.open = resolve));
    }),
    vscode.commands.registerCommand('gate.isReached', () => gate?.isReached),
    vscode.commands.registerCommand('gate.open', (failure) => {
      gate?.open(failure);
      gate = undefined;
    }),
  );
};
