import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installDependencies } from '../dependencies.mjs';
import { root } from '../project.mjs';
import { scratchFolder } from '../scratch.mjs';
import { buildLibrary } from './library.mjs';
import { thirdPartyNotices } from './notices.mjs';

const node = { platform: 'node', format: 'cjs', target: 'node20' };
const browser = { platform: 'browser', target: 'es2022' };

/** fast-png builds its tables as it loads, which a command that touches no picture should not wait for. */
const pngOnDemand = {
  name: 'png-on-demand',
  setup({ onResolve, onLoad }) {
    const forward = (name) => `export const ${name} = (...args) => require('fast-png').${name}(...args);`;
    onResolve({ filter: /^fast-png$/, namespace: 'file' }, ({ path }) => ({ path, namespace: 'on-demand' }));
    onLoad({ filter: /.*/, namespace: 'on-demand' }, () => ({
      contents: ['encode', 'decode'].map(forward).join('\n'),
      resolveDir: root,
    }));
  },
};

/** With `splitting`, what is imported on demand goes into files of its own, and so costs nothing at the start. */
const bundles = {
  extension: { ...node, entry: 'src/extension/main-node.ts', external: ['vscode'], splitting: true },
  'extension-web': { ...browser, entry: 'src/extension/main-web.ts', format: 'cjs', external: ['vscode'] },
  resfile: {
    ...node,
    entryPoints: { resfile: 'src/cli/launcher.ts', 'resfile-program/main': 'src/cli/main.ts' },
    supported: { 'dynamic-import': false },
    plugins: [pngOnDemand],
  },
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
  // V8 would take the compiled code of an older program for that of a new one of the same length.
  if (names.includes('resfile')) rmSync(join(folder, 'resfile-program'), { recursive: true, force: true });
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
    if (!debug) await storeCompiledCommand(esbuild, folder);
  }
  if (bundleNames.every((name) => names.includes(name))) {
    const notices = thirdPartyNotices(results.map((result) => result.metafile));
    writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), notices);
  }
}

async function storeCompiledCommand({ build }, folder) {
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
  execFileSync(process.execPath, [outfile, folder, join(root, 'samples'), scratch], { stdio: 'pipe' });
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
