import { posix } from 'node:path';

/** The npm package that holds Node for a platform, and the program's path in it. */
export function nodePackageFor(platform, architecture) {
  if (platform === 'win32') {
    return { name: `node-win-${architecture}`, program: 'bin/node.exe' };
  }
  const prefix = platform === 'darwin' && architecture === 'arm64' ? 'node-bin' : 'node';
  return { name: `${prefix}-${platform}-${architecture}`, program: 'bin/node' };
}

/**
 * The program of desktop VS Code. On macOS, `@vscode/test-electron` 2.5 reports `Contents/MacOS/Electron`, a name
 * that current releases have dropped, so we ask the bundle's property list.
 */
export function desktopExecutable(platform, reportedPath, readText) {
  if (platform !== 'darwin') return reportedPath;
  const folder = posix.dirname(reportedPath);
  const list = posix.join(folder, '..', 'Info.plist');
  const name = /<key>CFBundleExecutable<\/key>\s*<string>([^<]+)<\/string>/.exec(readText(list))?.[1];
  if (!name) throw new Error(`${list} names no executable.`);
  return posix.join(folder, name);
}
