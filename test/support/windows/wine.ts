import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installWine } from '../../../scripts/lib/wine.mjs';
import { cliPath } from '../cli';
import { scratchFolder } from '../scratch';
import { skipAloud } from '../skip';
import { requireTool } from '../tools';

export type Wine = ReturnType<typeof requireWine>;

/** Wine shows the Unix root as drive Z. */
export const windowsPath = (path: string) => `Z:${path.replaceAll('/', '\\')}`;

/** Runs Windows programs. Without Wine, the calling `before` hook is skipped aloud. */
export function requireWine(context: Mocha.Context) {
  context.timeout(300_000);
  const { node, env } =
    installWine() ?? skipAloud(context, 'The tests for Windows need Wine, on Linux for x64.');
  // Keeps Wine up from one program to the next, which saves a second each.
  spawnSync('wineserver', ['--persistent=5'], { env, stdio: 'ignore' });

  /** Output goes through files, since node.exe cannot write to a Unix pipe. */
  function run([program, ...args]: string[], cwd: string) {
    const folder = scratchFolder();
    const paths = [join(folder, 'stdout'), join(folder, 'stderr')];
    const outputs = paths.map((path) => openSync(path, 'w'));
    const stdio = ['ignore' as const, ...outputs];
    const { status, error } = spawnSync('wine', [program, ...args], { env, cwd, stdio, timeout: 50_000 });
    for (const output of outputs) closeSync(output);
    if (error) throw error;
    const [stdout, stderr] = paths.map((path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n'));
    return { status, stdout, stderr };
  }

  /** The words that start our command, for `run` or for a probe that starts it. */
  const resfile = [windowsPath(node), windowsPath(cliPath())];
  return { run, resfile, runCli: (args: string[], cwd: string) => run([...resfile, ...args], cwd) };
}

/** Compiles a C file with `wmain` into a Windows program, and returns its path. `extras` are libraries and objects. */
export function compileProbe(context: Mocha.Context, source: string, extras: string[] = []) {
  const program = join(scratchFolder(), `${basename(source, '.c')}.exe`);
  requireTool(context, 'x86_64-w64-mingw32-gcc')(['-municode', source, '-o', program, ...extras]);
  return program;
}
