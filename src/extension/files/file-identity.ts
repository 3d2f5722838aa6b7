/** Whether two URIs name one file. Like VS Code, this ignores letter case on the disks of Windows and macOS. */
import type { Uri } from 'vscode';

export type Location = Pick<Uri, 'scheme' | 'authority' | 'path' | 'query'>;

/** A web worker has no `process`, and no local disk either. */
const PLATFORM = (globalThis as { process?: { platform?: string } }).process?.platform;

/** A key that is the same for all spellings of a file's URI. */
export function fileIdentity({ scheme, authority, path, query }: Location, platform = PLATFORM): string {
  const ignoresCase = scheme === 'file' && (platform === 'win32' || platform === 'darwin');
  const composed = ignoresCase && platform === 'darwin' ? path.normalize() : path;
  return JSON.stringify([
    scheme,
    authority.toLowerCase(),
    ignoresCase ? composed.toLowerCase() : path,
    query,
  ]);
}

export function isSameFile(left: Location, right: Location, platform = PLATFORM): boolean {
  return fileIdentity(left, platform) === fileIdentity(right, platform);
}

/** The names that lead from `ancestor` down to `file`: none for the file itself, and nothing if it lies elsewhere. */
export function namesBelow(ancestor: Location, file: Location, platform = PLATFORM): string[] | undefined {
  const { scheme, authority, query } = file;
  const names = file.path.split('/');
  const ancestorPath = ancestor.path.replace(/\/$/, '');
  const depth = ancestorPath.split('/').length;
  const start = { scheme, authority, query, path: names.slice(0, depth).join('/') };
  const wanted = {
    scheme: ancestor.scheme,
    authority: ancestor.authority,
    query: ancestor.query,
    path: ancestorPath,
  };
  return isSameFile(start, wanted, platform) ? names.slice(depth) : undefined;
}
