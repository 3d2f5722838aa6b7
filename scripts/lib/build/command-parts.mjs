/**
 * Builds the command so that a run evaluates only the modules that it uses, and reads only the files that hold them.
 *
 * Each module becomes a function, and each use of an imported name asks for its module: `(name ??= use(id).name)`.
 * So a module that is imported for a side effect alone would never run. The modules of a folder share a file, which
 * is called a part. src/cli/compiled-program.ts runs them, and gives them `use` and `standIn`.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../project.mjs';

const MAIN = 'src/cli/main.ts';

/** The first that matches the start of a module's path names its part. */
const PART_RULES = [
  /^src\/(cli\/commands\/[^/.]+)/,
  // Every run asks each format whether the file is its own.
  /^src\/(formats)\/(?:[^/]+\/)?[^/]+$/,
  /^src\/(formats)\/.*(?:format|container\/layout|containers\/res\d\d[\w-]*|reasons)\.ts$/,
  /^src\/(formats\/windows\/editing\/[^/]+)\//,
  /^src\/(formats\/[^/]+\/[^/]+)\//,
  /^src\/(binary\/compression|cli\/page|model\/[^/]+|previews\/scene)\//,
  /^src\/([^/]+)\//,
];

/** These name all that a format can do as soon as they are evaluated, so they get stand-ins for it. */
const DESCRIPTION = /^src\/formats\/.*(format|editing\/editing)\.ts$/;

const IMPORT = /^import (type )?(?:\{([^}]*)\}|\* as (\w+)) from '([^']+)';/gm;
const DYNAMIC_IMPORT = /\bimport\("([^"]+)"\)/g;
const EXPORTS = /^export \{([^}]*)\};\s*$/m;

export async function buildCommandParts(esbuild, options) {
  const { outdir, target, minify } = options;
  const modules = new Map();
  /** The names that are taken of each package. */
  const packages = new Map();
  const visit = async (path) => {
    if (modules.has(path)) return;
    modules.set(path, '');
    const { code, uses } = await link(esbuild, path, target);
    modules.set(path, code);
    for (const { from, name } of uses.filter(({ from }) => isPackage(from)))
      packages.set(from, new Set(packages.get(from)).add(name));
    await Promise.all(uses.filter(({ from }) => isOurs(from)).map(({ from }) => visit(from)));
  };
  await visit(MAIN);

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
    modules.set(from, `const require = use; let result; ${built.outputFiles[0].text} return result;`);
    metafile.outputs[from] = Object.values(built.metafile.outputs)[0];
  }

  const parts = new Map();
  for (const path of [...modules.keys()].sort()) {
    const definition = `exports[${idOf(path)}] = () => {\n${modules.get(path)}\n};\n`;
    parts.set(partOf(path), (parts.get(partOf(path)) ?? '"use strict";\n') + definition);
  }
  mkdirSync(outdir, { recursive: true });
  await Promise.all(
    [...parts].map(async ([part, text]) => {
      writeFileSync(join(outdir, part), (await esbuild.transform(text, { target, minify })).code);
    }),
  );
  return { metafile };
}

const isOurs = (from) => from.startsWith('src/');
const isBuiltIn = (from) => from.startsWith('node:');
const isPackage = (from) => !isOurs(from) && !isBuiltIn(from);

function partOf(from) {
  const name = PART_RULES.map((rule) => rule.exec(from)?.[1]).find(Boolean) ?? `package/${from}`;
  return `${name.replace(/@|\.\/|\.js$/g, '').replaceAll('/', '.')}.js`;
}

/** As a literal: `"binary.js#src/binary/bytes.ts"`, or `"node:fs"`. */
function idOf(from) {
  return JSON.stringify(isBuiltIn(from) ? from : `${partOf(from)}#${from}`);
}

/** The body of a module's function, and what it uses. */
async function link({ transform }, path, target) {
  const resolve = (specifier) => {
    if (!specifier.startsWith('.')) return specifier;
    const joined = posix.join(posix.dirname(path), specifier);
    return joined.endsWith('.json') ? `./${joined}` : `${joined}.ts`;
  };
  const imports = [];
  const text = readFileSync(join(root, path), 'utf8').replace(IMPORT, (_, isType, list, whole, specifier) => {
    const from = resolve(specifier);
    if (whole) imports.push({ from, local: whole });
    for (const entry of isType ? [] : (list?.split(',') ?? [])) {
      const [, name, local = name] = /^\s*(\w+)(?: as (\w+))?\s*$/.exec(entry) ?? [];
      if (name) imports.push({ from, name, local });
    }
    return '';
  });
  // esbuild knows which uses of a name mean the import.
  const define = Object.fromEntries(imports.map(({ local }, index) => [local, `__import${index}`]));
  const transformed = await transform(`${text}\nexport {};`, {
    loader: 'ts',
    format: 'esm',
    target,
    define,
    sourcefile: path,
  });
  if (/^import /m.test(transformed.code) || /^export (let|default) /m.test(text))
    throw new Error(`${path} has an import or an export of a form that the command’s build does not know.`);

  const uses = new Set();
  const declarations = new Set();
  const exported = EXPORTS.exec(transformed.code)?.[1] ?? '';
  const body = transformed.code
    .replace(EXPORTS, '')
    .replace(/\b__import(\d+)\b/g, (variable, index) => {
      const { from, name } = imports[index];
      const id = `__id${imports.findIndex((each) => each.from === from)}`;
      uses.add(imports[index]);
      declarations.add(`var ${id} = ${idOf(from)};`).add(`var ${variable};`);
      if (!name) return `use(${id})`;
      const value = needsStandIn(path, from, name) ? `standIn(${id}, "${name}")` : `use(${id}).${name}`;
      return `(${variable} ??= ${value})`;
    })
    .replace(DYNAMIC_IMPORT, (_, specifier) => {
      uses.add({ from: resolve(specifier) });
      return `Promise.resolve(${idOf(resolve(specifier))}).then(use)`;
    });
  const code = `${[...declarations].join('\n')}\n${body}\nreturn {${exported.replace(/(\w+) as (\w+)/g, '$2: $1')}};`;
  return { code, uses: [...uses] };
}

/** Constants and classes start with a capital. */
function needsStandIn(importer, from, name) {
  return DESCRIPTION.test(importer) && /^[a-z]/.test(name) && !from.endsWith('format.ts');
}
