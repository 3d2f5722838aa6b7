import { spawnSync } from 'node:child_process';
import { findOnPath, run } from './processes.mjs';

/** Installs the Debian packages that are missing. It does nothing without root and apt. */
export function installSystemPackages(names) {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return;
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  try {
    const install = 'apt-get update -qq && apt-get install -qq --yes --no-install-recommends "$@"';
    // Several installations start at once, and apt refuses to run twice.
    run('flock', ['/run/resfile-apt.lock', 'sh', '-c', install, 'sh', ...missing], options);
  } catch (error) {
    // Each test that needs one of them reports it.
    console.error(error.message);
  }
}

/** Puts a package's .deb into a folder, without installing it. */
export function downloadSystemPackage(name, cwd) {
  // A new machine has no package lists yet.
  const update = 'flock /run/resfile-apt.lock apt-get update -qq';
  const download = 'apt-get download -qq "$1"';
  run('sh', ['-c', `${download} || { ${update} && ${download}; }`, 'sh', name], { cwd, stdio: 'pipe' });
}

function isInstalled(name) {
  const query = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name], {
    encoding: 'utf8',
  });
  return query.stdout === 'installed';
}
