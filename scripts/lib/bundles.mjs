import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies } from './dependencies.mjs';
import { thirdPartyNotices } from './notices.mjs';
import { root } from './project.mjs';

const node = { platform: 'node', format: 'cjs', target: 'node20' };
const browser = { platform: 'browser', target: 'es2022' };

const bundles = {
  extension: { ...node, entry: 'src/extension/main-node.ts', external: ['vscode'] },
  'extension-web': { ...browser, entry: 'src/extension/main-web.ts', format: 'cjs', external: ['vscode'] },
  resfile: { ...node, entry: 'src/cli/main.ts', banner: { js: '#!/usr/bin/env node' } },
  webview: {
    ...browser,
    entry: 'webview/main.tsx',
    format: 'iife',
    loader: { '.ttf': 'file' },
    assetNames: '[name]',
  },
};

/** Builds the named bundles (all by default) into a folder. */
export async function buildBundles(folder = join(root, 'dist'), names = Object.keys(bundles)) {
  installDependencies();
  const { build } = await import('esbuild');
  const results = await Promise.all(
    names.map((name) => {
      if (!Object.hasOwn(bundles, name))
        throw new Error(`The bundles are ${Object.keys(bundles).join(', ')}.`);
      const { entry, ...options } = bundles[name];
      return build({
        absWorkingDir: root,
        entryPoints: { [name]: entry },
        outdir: folder,
        bundle: true,
        minify: true,
        metafile: true,
        legalComments: 'none',
        logLevel: 'warning',
        ...options,
      });
    }),
  );
  if (names.includes('resfile')) chmodSync(join(folder, 'resfile.js'), 0o755);
  if (Object.keys(bundles).every((name) => names.includes(name))) {
    const notices = thirdPartyNotices(results.map((result) => result.metafile));
    writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), notices);
  }
}
