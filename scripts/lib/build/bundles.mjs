import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installDependencies } from '../dependencies.mjs';
import { manifest, root } from '../project.mjs';
import { scratchFolder } from '../scratch.mjs';
import { buildCommandParts } from './command-parts.mjs';
import { buildLibrary } from './library.mjs';
import { thirdPartyNotices } from './notices.mjs';

const node = { platform: 'node', format: 'cjs', target: 'node20' };
const browser = { platform: 'browser', target: 'es2022' };

/** Of the manifest, the extension reads only which files its editors take. The menus would weigh on every window's start. */
const editorsOfManifest = {
  name: 'editors-of-manifest',
  setup({ onLoad }) {
    const contents = JSON.stringify({ contributes: { customEditors: manifest.contributes.customEditors } });
    onLoad({ filter: /package\.json$/ }, ({ path }) =>
      path === join(root, 'package.json') ? { contents, loader: 'json' } : undefined,
    );
  },
};

/** With `splitting`, what is imported on demand goes into files of its own, and so costs nothing at the start. */
const bundles = {
  extension: {
    ...node,
    entryPoints: {
      extension: 'src/extension/main-node.ts',
      'scan-worker': 'src/extension/project/worker/node-main.ts',
    },
    external: ['vscode'],
    splitting: true,
    plugins: [editorsOfManifest],
  },
  'extension-web': { ...browser, entry: 'src/extension/main-web.ts', format: 'cjs', external: ['vscode'] },
  resfile: { ...node, entry: 'src/cli/launcher.ts', build: buildCommand },
  library: { ...browser, entry: 'src/api/index.ts', format: 'esm', build: buildLibrary },
  webview: {
    ...browser,
    entry: 'webview/main.tsx',
    format: 'iife',
    loader: { '.ttf': 'file' },
    assetNames: '[name]',
  },
};

export const bundleNames = Object.keys(bundles);

/** Builds the named bundles (all by default) into a folder. `debug` gives readable code with source maps. */
export async function buildBundles(folder = join(root, 'dist'), { names = bundleNames, debug = false } = {}) {
  installDependencies();
  const esbuild = await import('esbuild');
  const results = await Promise.all(
    names.map((name) => {
      if (!bundleNames.includes(name)) throw new Error(`The bundles are ${bundleNames.join(', ')}.`);
      const { entry, splitting, build, ...ownOptions } = bundles[name];
      const options = {
        absWorkingDir: root,
        entryPoints: { [name]: entry },
        outdir: folder,
        bundle: true,
        minify: !debug,
        sourcemap: debug && 'inline',
        metafile: true,
        legalComments: 'none',
        logLevel: 'warning',
        ...ownOptions,
      };
      if (build) return build(esbuild, options);
      return splitting && !debug ? buildInChunks(esbuild, name, options) : esbuild.build(options);
    }),
  );
  if (names.includes('resfile')) {
    chmodSync(join(folder, 'resfile.js'), 0o755);
    if (!debug) await storeCompiledCommand(esbuild, folder, results[names.indexOf('resfile')].buildId);
  }
  if (bundleNames.every((name) => names.includes(name))) {
    const notices = thirdPartyNotices(results.map((result) => result.metafile));
    writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), notices);
  }
}

/** For debugging it is one plain bundle, since the parts have no source maps. */
async function buildCommand(esbuild, options) {
  const outdir = join(options.outdir, 'resfile-program');
  rmSync(outdir, { recursive: true, force: true });
  if (options.sourcemap) {
    const banner = { js: '#!/usr/bin/env node' };
    return esbuild.build({ ...options, entryPoints: { resfile: 'src/cli/main.ts' }, banner });
  }
  const result = await buildCommandParts(esbuild, { ...options, outdir });
  await esbuild.build({ ...options, define: { BUILD_ID: JSON.stringify(result.buildId) } });
  return result;
}

async function storeCompiledCommand({ build }, folder, buildId) {
  const scratch = scratchFolder();
  const outfile = join(scratch, 'warm-up.js');
  await build({
    ...node,
    absWorkingDir: root,
    entryPoints: ['scripts/lib/build/warm-up.ts'],
    bundle: true,
    outfile,
    logLevel: 'warning',
  });
  execFileSync(process.execPath, [outfile, folder, buildId, join(root, 'samples'), scratch], {
    stdio: 'pipe',
  });
}

/** esbuild splits only ES modules, and VS Code gives its API only to `require`, so each chunk is then converted. */
async function buildInChunks({ build, transform }, name, options) {
  const { outdir, platform, format, target, minify } = options;
  const chunked = {
    format: 'esm',
    splitting: true,
    chunkNames: `${name}-chunks/[name]-[hash]`,
    write: false,
  };
  const result = await build({ ...options, ...chunked });
  rmSync(join(outdir, `${name}-chunks`), { recursive: true, force: true });
  for (const { path, text } of result.outputFiles) {
    const { code } = await transform(text, {
      platform,
      format,
      target,
      minify,
      supported: { 'dynamic-import': false },
    });
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
  return result;
}
