import { execFileSync, spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { skipAloud } from './skip';

/** How each outside tool proves what it is: other programs go by some of these names. */
const signatures = {
  'llvm-readobj': ['--version', /LLVM/],
  'llvm-cvtres': ['/help', /Resource Converter/],
  'llvm-rc': ['/?', /Resource Converter/],
  'x86_64-w64-mingw32-windres': ['--version', /GNU windres/],
  'x86_64-w64-mingw32-windmc': ['--version', /GNU windmc/],
  icotool: ['--version', /icoutils/],
  wrc: ['--version', /Wine Resource Compiler/],
  winebuild: ['--version', /winebuild version/],
  wrestool: ['--version', /icoutils/],
  convert: ['-version', /Version: ImageMagick/],
  'rsvg-convert': ['--version', /rsvg-convert version/],
  cc: ['--version', /Free Software Foundation|clang/],
  setfacl: ['--version', /setfacl/],
  getfacl: ['--version', /getfacl/],
  setfattr: ['--version', /setfattr/],
  getfattr: ['--version', /getfattr/],
  'x86_64-w64-mingw32-gcc': ['--version', /Free Software Foundation/],
  'lld-link': ['--version', /LLD/],
  makensis: ['-VERSION', /^v\d/],
  osslsigncode: ['--version', /osslsigncode/],
  openssl: ['version', /OpenSSL/],
  // Only a Python that has pefile will do.
  python3: ['-cimport pefile; print(pefile.__name__)', /pefile/],
  git: ['--version', /git version/],
  'git-lfs': ['version', /git-lfs\//],
} as const;

type ToolName = keyof typeof signatures;

const found = new Map<ToolName, string | undefined>();

function findTool(name: ToolName) {
  const [flag, signature] = signatures[name];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => signature.test(spawnSync(path, [flag], { encoding: 'utf8' }).stdout ?? ''));
}

/**
 * Returns a function that runs an outside tool and gives its standard output, throwing if it fails.
 * Without the tool, the calling test or `before` hook is skipped aloud.
 */
export function requireTool(context: Mocha.Context, name: ToolName) {
  if (!found.has(name)) found.set(name, findTool(name));
  const path = found.get(name) ?? skipAloud(context, `${name} is not installed.`);
  return (args: string[], options: { cwd?: string; input?: Uint8Array | string } = {}) =>
    execFileSync(path, args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity, ...options });
}
