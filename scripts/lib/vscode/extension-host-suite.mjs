import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stageExtension } from '../build/vsix.mjs';
import { until } from '../poll.mjs';
import { cacheFolder, readJson, root } from '../project.mjs';
import { scratchFolder } from '../scratch.mjs';
import { launchChromium } from './chromium.mjs';
import { desktopExecutable } from './platforms.mjs';
import { startServer } from './vscode-server.mjs';
import { copySamples, createProfile } from './workspace.mjs';

/** Bundles the tests into a staged extension: only code in its folder shares its `vscode` API object. */
async function stageSuite(files) {
  const extension = await stageExtension();
  const tests = join(extension, 'test');
  const mocha = createRequire(import.meta.url).resolve('mocha');
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: root,
    entryPoints: ['test/extension-host/index.ts', ...files],
    entryNames: '[name]',
    outdir: tests,
    bundle: true,
    platform: 'node',
    alias: { mocha },
    external: ['vscode', mocha],
    // project.mjs finds the checkout from its own address.
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(join(root, 'scripts/lib/project.mjs'))) },
  });
  return {
    extension,
    workspace: copySamples(scratchFolder()),
    runner: join(tests, 'index.js'),
    report: join(tests, 'report.json'),
  };
}

function printReport(path) {
  const { lines, ...tally } = readJson(path);
  console.log(lines.join('\n'));
  return tally;
}

export async function runInBrowserBuild(files) {
  const { extension, workspace, runner, report } = await stageSuite(files);
  const server = await startServer({ release: 'oldest' });
  let browser;
  try {
    browser = await launchChromium();
    const page = await browser.newPage();
    const payload = JSON.stringify([
      ['extensionDevelopmentPath', server.remoteUri(extension)],
      ['extensionTestsPath', server.remoteUri(runner)],
    ]);
    await page.goto(server.url(workspace, { payload }), { timeout: 180_000 });
    await until('the report of the extension host', () => existsSync(report), 600_000);
    return printReport(report);
  } finally {
    await browser?.close();
    await server.stop();
  }
}

export async function runInDesktop(files) {
  const { extension, workspace, runner, report } = await stageSuite(files);
  const { downloadAndUnzipVSCode, runTests } = await import('@vscode/test-electron');
  const reportedPath = await downloadAndUnzipVSCode({
    cachePath: join(cacheFolder, 'desktop'),
    extensionDevelopmentPath: extension,
  });
  await runTests({
    vscodeExecutablePath: desktopExecutable(process.platform, reportedPath, (path) =>
      readFileSync(path, 'utf8'),
    ),
    extensionDevelopmentPath: extension,
    extensionTestsPath: runner,
    launchArgs: [workspace, ...createProfile(scratchFolder())],
  });
  return printReport(report);
}
