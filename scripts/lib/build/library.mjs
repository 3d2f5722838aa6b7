import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';

/**
 * Node loads index.cjs for both `require` and `import`, and a bundler loads browser.mjs for both,
 * so that no program gets two error classes.
 */
export async function buildLibrary({ build, transform }, options) {
  const folder = join(options.outdir, 'library');
  const result = await build({ ...options, write: false });
  const [{ text }] = result.outputFiles;
  const [{ exports }] = Object.values(result.metafile.outputs);
  const { target, minify } = options;
  const files = {
    'browser.mjs': text,
    'index.cjs': (await transform(text, { format: 'cjs', target, minify })).code,
    'index.mjs': `import library from './index.cjs';\nexport const { ${exports.join(', ')} } = library;\n`,
    'index.d.mts': `export * from './index.cjs';\n`,
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  copyFileSync(join(root, 'src/api/public.d.ts'), join(folder, 'index.d.cts'));
  return result;
}
