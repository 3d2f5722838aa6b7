/** `*` and `?`, for cmd and PowerShell, which leave them to the program. Brackets are ordinary characters. */
import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { parse, sep } from 'node:path';
import { comparable } from '../../text/accents';

export function hasWildcards(path: string): boolean {
  // The root of a long Windows path is \\?\C:\.
  return /[*?]/.test(path.slice(parse(path).root.length));
}

/** The files that match, in order of name. A file that really has this name is the only match. */
export function filesMatching(pattern: string, platform = process.platform): string[] {
  const isFile = (path: string): boolean => !orElse(false, () => statSync(path).isDirectory());
  return pathsMatching(pattern, platform).filter((path) => path === pattern || isFile(path));
}

/** Like `filesMatching`, with folders. */
export function pathsMatching(pattern: string, platform = process.platform): string[] {
  if (orElse(false, () => Boolean(lstatSync(pattern)))) return [pattern];
  const { root } = parse(pattern);
  let paths = [root];
  // Each step ends with its separator, so that a match is spelled as the pattern was.
  for (const step of pattern.slice(root.length).split(sep === '/' ? /(?<=\/)/ : /(?<=[\\/])/)) {
    const name = step.replace(sep === '/' ? /\/$/ : /[\\/]$/, '');
    const matches = /[*?]/.test(name) ? matcherOf(name, platform) : undefined;
    paths = paths.flatMap((folder) => {
      const names = matches ? orElse([], () => readdirSync(folder || '.')).filter(matches) : [name];
      return names.sort().map((each) => folder + each + step.slice(name.length));
    });
  }
  return paths.filter((path) => existsSync(path));
}

function matcherOf(pattern: string, platform: NodeJS.Platform): (name: string) => boolean {
  const isWindows = platform === 'win32';
  const source = comparable(isWindows && pattern === '*.*' ? '*' : pattern)
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const expression = new RegExp(`^${source}$`, isWindows || platform === 'darwin' ? 'isu' : 'su');
  const takesHidden = isWindows || pattern.startsWith('.');
  return (name) => (takesHidden || !name.startsWith('.')) && expression.test(comparable(name));
}

function orElse<T>(fallback: T, look: () => T): T {
  try {
    return look();
  } catch {
    return fallback;
  }
}
