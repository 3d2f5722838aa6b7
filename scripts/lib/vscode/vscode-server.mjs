import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, lchownSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../processes.mjs';
import { scratchFolder } from '../scratch.mjs';
import { installVscode, installVscodeFor } from './vscode-install.mjs';
import { createProfile } from './workspace.mjs';

/**
 * Serves the browser build of VS Code on a free loopback port, behind a connection token.
 * `extensions` are folders to install beside the `vsix`; `uid` is the user to run as, which takes root.
 */
export async function startServer({ release = 'oldest', vsix, extensions = [], settings, restricted, uid }) {
  const home = scratchFolder();
  const { node, script } =
    uid === undefined ? installVscode(release) : installVscodeFor(uid, release, join(home, 'vscode'));
  const args = [
    script,
    ...createProfile(home, settings),
    ...['--server-data-dir', join(home, 'server-data'), '--accept-server-license-terms'],
  ];
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };

  for (const folder of extensions)
    cpSync(folder, join(home, 'extensions', basename(folder)), { recursive: true });
  if (vsix) run(node, [...args, '--install-extension', vsix], { env, stdio: 'pipe' });

  // In a file, the token stays out of the process list.
  const token = randomUUID();
  writeFileSync(join(home, 'token'), token);
  args.push('--connection-token-file', join(home, 'token'));
  args.push('--host', '127.0.0.1', '--port', '0', '--telemetry-level', 'off');
  if (!restricted) args.push('--disable-workspace-trust');
  if (uid !== undefined) {
    giveFolder(home, uid);
    env.HOME = home;
  }

  const child = spawn(node, args, { cwd: home, env, uid, gid: uid, detached: process.platform !== 'win32' });
  const exited = once(child, 'exit');
  const kill = () => killWithChildren(child);
  process.prependListener('exit', kill);
  let log = '';
  const port = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        log += chunk;
        const listening = /agent listening on (\d+)\s/.exec(log);
        if (listening) resolve(Number(listening[1]));
      });
    }
    exited.then(() => reject(new Error(`VS Code's server did not start:\n${log}`)), reject);
  });

  const authority = `127.0.0.1:${port}`;
  return {
    log: () => log,
    remoteUri: (path) => `vscode-remote://${authority}${pathToFileURL(path).pathname}`,
    url(folder, query = {}) {
      const path = decodeURIComponent(pathToFileURL(folder).pathname);
      return `http://${authority}/?${new URLSearchParams({ tkn: token, folder: path, ...query })}`;
    },
    async stop() {
      process.off('exit', kill);
      kill();
      await exited;
    },
  };
}

export function giveFolder(folder, uid) {
  for (const path of ['.', ...readdirSync(folder, { recursive: true })])
    lchownSync(join(folder, path), uid, uid);
}

// Extension hosts would outlive the server by hours, waiting for their window to reconnect.
function killWithChildren(child) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  if (process.platform === 'win32')
    run('taskkill', ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore' });
  else process.kill(-child.pid, 'SIGKILL');
}

// A signal would end this process without its exit listeners, which stop the servers.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(130));
