import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { ProjectAccess } from '../../workspace/dependency-finder';
import { DISK } from '../io/disk';
import { STANDARD_STREAM } from '../io/standard-streams';
import { filesIn, isFolder } from './walk';

/** The project is the folders among `paths` with all below them, and the files that lie beside those named outright. */
export function projectAccess(paths: readonly string[]): ProjectAccess<string> {
  const onDisk = paths.filter((path) => path !== STANDARD_STREAM).map((path) => resolve(path));
  const trees = onDisk.filter(isFolder);
  const parents = [...new Set(onDisk.filter((path) => !trees.includes(path)).map(dirname))];
  const prefixes = [...trees, ...parents].map((folder) => join(folder, sep));

  function* allFiles(): Generator<{ name: string; place: string }> {
    for (const { path } of filesIn(trees, () => true)) yield { name: basename(path), place: path };
    for (const folder of parents)
      for (const name of namesIn(folder)) yield { name, place: join(folder, name) };
  }
  return {
    ...DISK,
    namesIn: (folder) => Promise.resolve(namesIn(folder)),
    isInProject: (place) => prefixes.some((prefix) => place.startsWith(prefix)),
    allFiles: () => Promise.resolve(allFiles()),
  };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
