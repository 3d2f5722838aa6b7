/**
 * Builds the command so that a run reads only the files that hold the modules it uses.
 * The modules of a folder share a file, which is called a part. src/cli/compiled-program.ts runs them.
 */
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';
import { linkModules } from './lazy-imports.mjs';

const MAIN = 'src/cli/main.ts';

/** The first that matches the start of a module's path names its part. */
const PART_RULES = [
  /^src\/(cli\/commands\/[^/.]+)/,
  // Every run asks each format whether the file is its own.
  /^src\/(formats)\/(?:[^/]+\/)?[^/]+$/,
  /^src\/(formats)\/(?!labview\/vi\/).*(?:format|container\/layout|containers\/res\d\d[\w-]*|reasons)\.ts$/,
  /^src\/(formats\/windows\/editing\/[^/]+)\//,
  /^src\/(formats\/[^/]+\/[^/]+)\//,
  /^src\/(binary\/compression|cli\/page|model\/[^/]+|previews\/scene)\//,
  /^src\/([^/]+)\//,
];

/** Gives the `buildId` by which the launcher tells its own parts and stored code from those of another version. */
export async function buildCommandParts(esbuild, options) {
  const { outdir, target, minify } = options;
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const { code: modules, outsideUses } = await linkModules(esbuild, { main: MAIN, target, read, idOf });
  /** The names that are taken of each package. */
  const packages = new Map();
  for (const { from, name } of outsideUses.filter(({ from }) => !isBuiltIn(from)))
    packages.set(from, new Set(packages.get(from)).add(name));

  const metafile = { outputs: {} };
  for (const [from, names] of packages) {
    const list = [...names].sort().join(', ');
    const stdin = { contents: `import { ${list} } from '${from}'; result = { ${list} };`, resolveDir: root };
    const built = await esbuild.build({
      ...options,
      entryPoints: undefined,
      stdin,
      format: 'iife',
      write: false,
    });
    modules.set(from, `const require = __use; let result; ${built.outputFiles[0].text} return result;`);
    metafile.outputs[from] = Object.values(built.metafile.outputs)[0];
  }

  const parts = new Map();
  for (const path of [...modules.keys()].sort()) {
    const definition = `__definitions[${idOf(path)}] = () => {\n${modules.get(path)}\n};\n`;
    parts.set(partOf(path), (parts.get(partOf(path)) ?? '"use strict";\n') + definition);
  }
  const scripts = await Promise.all(
    [...parts].map(async ([part, text]) => {
      const { code } = await esbuild.transform(text, { target, minify });
      return [part, `(function (__definitions, __use, __standIn) {${code}})\n`];
    }),
  );
  const buildId = createHash('sha256').update(scripts.flat().join('\0')).digest('hex');
  mkdirSync(outdir, { recursive: true });
  for (const [part, script] of scripts) writeFileSync(join(outdir, part), `// ${buildId}\n${script}`);
  return { metafile, buildId };
}

const isBuiltIn = (from) => from.startsWith('node:');

function partOf(from) {
  const name = PART_RULES.map((rule) => rule.exec(from)?.[1]).find(Boolean) ?? `package/${from}`;
  return `${name.replace(/@|\.\/|\.js$/g, '').replaceAll('/', '.')}.js`;
}

/** As a literal: `"binary.js#src/binary/bytes.ts"`, or `"node:fs"`. */
function idOf(from) {
  return JSON.stringify(isBuiltIn(from) ? from : `${partOf(from)}#${from}`);
}
