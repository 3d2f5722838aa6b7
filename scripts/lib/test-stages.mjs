import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { buildVsix } from './build/vsix.mjs';
import { mocha } from './mocha.mjs';
import { run } from './processes.mjs';
import { root } from './project.mjs';
import { scratchFolder } from './scratch.mjs';
import { installChromium } from './vscode/chromium.mjs';
import { runInBrowserBuild, runInDesktop } from './vscode/extension-host-suite.mjs';

function runPackage(script, ...args) {
  run(process.execPath, [join('node_modules', script), ...args]);
}

async function packageOnce() {
  process.env.RESFILE_VSIX ??= await buildVsix(scratchFolder());
}

const installations = {};

/** Starts it in the background, once. A failure is met again, and reported, by the first test that needs the thing. */
function install(what) {
  const start = () =>
    spawn(process.execPath, ['scripts/install-for-tests.mjs', what], { cwd: root, stdio: 'ignore' });
  return (installations[what] ??= once(start(), 'exit'));
}

function withoutWindow(folder, needs = ['tools']) {
  return {
    folder: join('test', folder),
    prepare: () => needs.map(install),
    async run(files, flags) {
      await Promise.all(needs.map(install));
      return mocha(files, flags);
    },
  };
}

/** A stage throws when it fails as a whole. One with a `folder` runs test files from there and returns counts.
 * `prepare` starts slow work before any stage runs. */
export const stages = {
  lint: { run: () => runPackage('eslint/bin/eslint.js', '--max-warnings=0') },
  format: { run: () => runPackage('prettier/bin/prettier.cjs', '--check', '.') },
  types: {
    run() {
      for (const zone of ['codecs', 'node', 'webview'])
        runPackage('typescript/bin/tsc', '-p', `tsconfig.${zone}.json`);
    },
  },
  package: { run: packageOnce },
  unit: withoutWindow('unit'),
  conformance: withoutWindow('conformance', ['tools', 'programs']),
  installed: withoutWindow('package'),
  windows: withoutWindow('windows', ['tools', 'programs', 'windows']),
  vscode: {
    folder: join('test', 'vscode'),
    prepare: () => install('vscode'),
    async run(files, flags) {
      await installChromium();
      await install('vscode');
      await packageOnce();
      // The longest file comes last by name, and should start first.
      return mocha(files.toReversed(), ['--timeout=180000', `--retries=${process.env.CI ? 1 : 0}`, ...flags]);
    },
  },
  'extension-host': { folder: join('test', 'extension-host'), run: runInBrowserBuild },
  desktop: { folder: join('test', 'extension-host'), run: runInDesktop, onRequest: true },
};

/** The test files of a stage that are, or lie under, one of the paths. */
export function testFiles({ folder }, paths = [folder]) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true })
    .map((name) => join(folder, name))
    .filter(
      (file) =>
        file.endsWith('.test.ts') && paths.some((path) => file === path || file.startsWith(path + sep)),
    )
    .sort();
}
