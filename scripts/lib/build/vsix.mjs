import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest, root, vsixName } from '../project.mjs';
import { scratchFolder } from '../scratch.mjs';
import { buildBundles } from './bundles.mjs';

const besideBundles = ['.vscodeignore', 'README.md', 'CHANGELOG.md', 'LICENSE', 'media'];
const checkoutOnly = ['bin', 'exports', 'types', 'scripts', 'devDependencies'];

/** Builds the extension in a scratch folder, where nothing can be stale, and returns that folder. */
export async function stageExtension(manifestChanges = {}) {
  const stage = scratchFolder();
  await buildBundles(join(stage, 'dist'));
  for (const name of besideBundles) cpSync(join(root, name), join(stage, name), { recursive: true });
  const fields = Object.entries({ ...manifest, ...manifestChanges }).filter(
    ([field]) => !checkoutOnly.includes(field),
  );
  writeFileSync(join(stage, 'package.json'), JSON.stringify(Object.fromEntries(fields), null, 2));
  return stage;
}

/**
 * Builds the .vsix into a folder and returns its path. `release` has the publisher and the repository.
 * vsce points the README's links at GitHub and GitLab by itself, and at `release.filesUrl` for another host.
 */
export async function buildVsix(folder, release) {
  const stage = await stageExtension(
    release && { publisher: release.publisher, repository: { type: 'git', url: release.repository } },
  );
  mkdirSync(folder, { recursive: true });
  const packagePath = join(folder, vsixName);
  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({
    cwd: stage,
    packagePath,
    dependencies: false,
    allowMissingRepository: !release,
    rewriteRelativeLinks: Boolean(release),
    baseContentUrl: release?.filesUrl,
    baseImagesUrl: release?.filesUrl,
  });
  return packagePath;
}
