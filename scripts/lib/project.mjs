import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(import.meta.url), '../../..');

/** Holds downloads that outlive a run. */
export const cacheFolder = resolve(process.env.RESFILE_CACHE ?? join(root, '.cache'));

export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

export const manifest = readJson(root, 'package.json');
export const vsixName = `${manifest.name}-${manifest.version}.vsix`;
