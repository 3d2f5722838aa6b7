import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';
import { run } from '../../scripts/lib/processes.mjs';
import { scratchFolder } from './scratch';

let built: string | undefined;

/** The `resfile` bundle, built from the present source on first use. */
export function cliPath() {
  if (!built) {
    const folder = scratchFolder();
    run(process.execPath, ['scripts/build.mjs', '--out', folder, 'resfile']);
    built = join(folder, 'resfile.js');
  }
  return built;
}

export function runCli(args: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [cliPath(), ...args], {
    maxBuffer: Infinity,
    ...options,
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}
