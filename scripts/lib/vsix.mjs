import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildBundles } from './bundles.mjs';
import { manifest, root, vsixName } from './project.mjs';
import { scratchFolder } from './scratch.mjs';

const besideBundles = ['package.json', '.vscodeignore', 'README.md', 'CHANGELOG.md', 'LICENSE', 'media'];

/** Builds the extension in a scratch folder, where nothing can be stale, and returns that folder. */
export async function stageExtension() {
  const stage = scratchFolder();
  await buildBundles(join(stage, 'dist'));
  for (const name of besideBundles.filter((name) => existsSync(join(root, name)))) {
    cpSync(join(root, name), join(stage, name), { recursive: true });
  }
  return stage;
}

/** Builds the .vsix into a folder and returns its path. */
export async function buildVsix(folder) {
  const stage = await stageExtension();
  mkdirSync(folder, { recursive: true });
  const packagePath = join(folder, vsixName);
  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({
    cwd: stage,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    // Without a repository to point them at, rewriting fails on the README's relative links.
    rewriteRelativeLinks: 'repository' in manifest,
  });
  return packagePath;
}
