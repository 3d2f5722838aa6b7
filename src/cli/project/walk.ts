/** From `PATH...` to the files that it stands for, one at a time and always in the same order. */
import { type Dirent, lstatSync, readdirSync, statSync } from 'node:fs';
import { basename, sep } from 'node:path';
import { describeSystemError, errorCodeOf } from '../../disk/system-errors';
import { hasProjectExtension, isSkippedFolder } from '../../workspace/project-files';
import { inputPathsAndFolders } from '../io/paths';
import { STANDARD_STREAM } from '../io/standard-streams';

/** Plain data, so that it can be sent to a thread. */
export interface FoundFile {
  /** Starts as the PATH was typed. */
  readonly path: string;
  /** Whether it was named outright, and not met in a folder. Such a file is never passed over in silence. */
  readonly isNamed: boolean;
  /** Set for a folder that cannot be listed: a sentence, which `readFound` throws. */
  readonly problem?: string;
}

/** Expands wildcards. Throws a `UsageError`. */
export function projectPaths(typed: readonly string[]): string[] {
  return inputPathsAndFolders(typed, (match) => !isSkippedFolder(basename(match)));
}

/** `paths` come from `projectPaths`. One that does not exist is given too, and `readFound` reports it. */
export function* filesIn(paths: readonly string[], isWanted = hasProjectExtension): Generator<FoundFile> {
  for (const path of paths) {
    if (isFolder(path)) yield* filesBelow(path, isWanted);
    else yield { path, isNamed: true };
  }
}

export function isFolder(path: string): boolean {
  try {
    return path !== STANDARD_STREAM && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Whether an error says only that something has gone since its folder was listed. */
export function hasVanished(path: string, error: unknown): boolean {
  // A name that is not UTF-8 is listed with this character, and is then not found either.
  return errorCodeOf(error) === 'ENOENT' && !path.includes('\uFFFD');
}

function* filesBelow(folder: string, isWanted: (name: string) => boolean): Generator<FoundFile> {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const problem = `Cannot be listed: ${describeSystemError(error)}.`;
    if (!hasVanished(folder, error)) yield { path: folder, isNamed: false, problem };
    return;
  }
  const prefix = withSeparator(folder);
  for (const entry of entries.sort((one, other) => (one.name < other.name ? -1 : 1))) {
    const path = prefix + entry.name;
    const kind = kindOf(entry, path);
    if (kind === 'folder' && !isSkippedFolder(entry.name)) yield* filesBelow(path, isWanted);
    else if (kind === 'file' && isWanted(entry.name)) yield { path, isNamed: false };
  }
}

/** On Windows `C:` is that drive's current folder, and a path that was typed with slashes keeps them. */
function withSeparator(folder: string): string {
  if (sep === '/' ? folder.endsWith('/') : /[\\/:]$/.test(folder)) return folder;
  return folder + (folder.includes('/') ? '/' : sep);
}

/** Like Git and `grep -r`, it follows no link to a folder, so there are no loops. Pipes and devices are neither kind. */
function kindOf(entry: Dirent, path: string): 'file' | 'folder' | undefined {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  try {
    // Windows lists the files and folders of OneDrive as links.
    if (lstatSync(path).isDirectory()) return 'folder';
    return statSync(path).isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}
