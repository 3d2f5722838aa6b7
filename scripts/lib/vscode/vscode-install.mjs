// The npm package code-server holds VS Code's real workbench and extension host.
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { npm } from '../processes.mjs';
import { cacheFolder } from '../project.mjs';
import { nodePackageFor } from './platforms.mjs';

const nodePackage = nodePackageFor(process.platform, process.arch);

const releases = {
  oldest: { codeServer: '4.100.3' },
  recent: { codeServer: '4.139.1', node: '24' },
};

/** Installs a release into the cache unless it is there. Returns the Node to run and the server's script. */
export function installVscode(name) {
  if (!Object.hasOwn(releases, name)) throw new Error(`VS Code is "oldest" or "recent", not "${name}".`);
  const release = releases[name];
  const folder = cachedFolder(release);
  if (!existsSync(folder)) download(release, folder);
  return programsIn(folder, release);
}

/** The same for another user, who gets a copy in `spare` if our cache or our Node is in a private folder. */
export function installVscodeFor(uid, name, spare) {
  const { node, script } = installVscode(name);
  if (spawnSync(node, ['--check', script], { uid, gid: uid, cwd: '/' }).status === 0) return { node, script };
  cpSync(cachedFolder(releases[name]), spare, { recursive: true, verbatimSymlinks: true });
  cpSync(node, join(spare, 'node'), { dereference: true });
  return { ...programsIn(spare, releases[name]), node: join(spare, 'node') };
}

function cachedFolder(release) {
  return join(cacheFolder, `code-server-${release.codeServer}`);
}

function programsIn(folder, release) {
  return {
    node: release.node
      ? join(folder, 'node_modules', nodePackage.name, nodePackage.program)
      : process.execPath,
    script: join(vscodeFolder(folder), 'out', 'server-main.js'),
  };
}

function vscodeFolder(folder) {
  return join(folder, 'node_modules', 'code-server', 'lib', 'vscode');
}

// The folder gets its name last, so an interrupted or concurrent download is never taken for a whole one.
function download({ codeServer, node }, folder) {
  console.error(`Installing code-server ${codeServer} into ${folder}`);
  mkdirSync(cacheFolder, { recursive: true });
  const partial = mkdtempSync(`${folder}.partial-`);
  try {
    chmodSync(partial, 0o755);
    const dependencies = { 'code-server': codeServer, ...(node && { [nodePackage.name]: node }) };
    writeFileSync(join(partial, 'package.json'), JSON.stringify({ private: true, dependencies }));
    for (const cwd of [partial, vscodeFolder(partial), join(vscodeFolder(partial), 'extensions')]) {
      npm(['install', '--omit=dev', '--ignore-scripts'], cwd);
    }
    if (!existsSync(folder)) renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
}
