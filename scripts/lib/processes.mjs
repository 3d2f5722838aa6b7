import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root } from './project.mjs';

const windows = process.platform === 'win32';

/** Runs a program to its end, and throws unless it succeeds. */
export function run(command, args, options = {}) {
  // Windows starts a batch file only through its shell.
  const shell = windows && command.endsWith('.cmd');
  const quote = (word) => (shell ? `"${word}"` : word);
  const result = spawnSync(quote(command), args.map(quote), {
    cwd: root,
    stdio: 'inherit',
    shell,
    ...options,
  });
  if (result.status === 0) return;
  const cause = result.error?.message ?? `ended with ${result.signal ?? `status ${result.status}`}`;
  throw new Error(`${[command, ...args].join(' ')}: ${cause}\n${result.stderr ?? ''}`.trim());
}

export function findOnPath(name) {
  const files = windows ? [`${name}.cmd`, `${name}.exe`] : [name];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => files.map((file) => join(folder, file)))
    .find((path) => existsSync(path));
}

export function npm(args, cwd) {
  // Progress goes to standard error: `npm pack --json` owns standard output while we build.
  run(findOnPath('npm') ?? 'npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    stdio: ['ignore', 2, 2],
  });
}
