import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildBundles } from './bundles.mjs';
import { manifest, root, vsixName } from './project.mjs';

const besideBundles = ['package.json', '.vscodeignore', 'README.md', 'CHANGELOG.md', 'LICENSE', 'media'];

/** Builds and packages in a staging folder, so that nothing stale ships. Returns the path of the .vsix. */
export async function buildVsix(folder) {
  const stage = mkdtempSync(join(tmpdir(), 'resfile-package-'));
  try {
    await buildBundles(join(stage, 'dist'));
    for (const name of besideBundles.filter((name) => existsSync(join(root, name)))) {
      cpSync(join(root, name), join(stage, name), { recursive: true });
    }
    mkdirSync(folder, { recursive: true });
    const packagePath = join(folder, vsixName);
    const { createVSIX } = await import('@vscode/vsce');
    await createVSIX({
      cwd: stage,
      packagePath,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: 'repository' in manifest,
    });
    return packagePath;
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
