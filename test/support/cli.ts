import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';
import { run } from '../../scripts/lib/processes.mjs';
import { scratchFolder } from './scratch';

let built: string | undefined;

/** The `resfile` bundle, built from the present source on first use. */
export function cliPath() {
  return (built ??= buildCli());
}

/** Takes options of the build, and returns the command's path. */
export function buildCli(...options: string[]) {
  const folder = scratchFolder();
  run(process.execPath, ['scripts/build.mjs', '--out', folder, ...options, 'resfile']);
  return join(folder, 'resfile.js');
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
