import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './processes.mjs';
import { readJson, root } from './project.mjs';

/** Makes node_modules match the lock file. Scripts import packages only after calling this. */
export function installDependencies() {
  const locked = Object.entries(readJson(root, 'package-lock.json').packages);
  const complete = locked.every(
    ([path, { version, optional }]) =>
      path === '' ||
      optional ||
      (existsSync(join(root, path, 'package.json')) &&
        readJson(root, path, 'package.json').version === version),
  );
  if (!complete) npm(['ci', '--include=dev', '--ignore-scripts'], root);
}
