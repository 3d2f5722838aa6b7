/**
 * Links the command's modules so that each is evaluated when one of its exports is first used.
 *
 * A module becomes the body of a function, and each use of an imported name asks for its module:
 * `(name ??= __use(id).name)`. src/cli/compiled-program.ts provides `__use` and `__standIn`.
 * Whatever would then behave otherwise than in the source fails the build.
 */
import { posix } from 'node:path';

/** These name all that a format can do as soon as they are evaluated, so they get stand-ins for it. */
const DESCRIPTION = /^src\/formats\/(?!contract\/|labview\/vi\/).*(format|editing\/editing)\.ts$/;

const IMPORT = /^import (type )?(?:\{([^}]*)\}|\* as (\w+)) from '([^']+)';/gm;
const DYNAMIC_IMPORT = /\bimport\("([^"]+)"\)/g;
const EXPORTS = /^export \{([^}]*)\};\s*$/m;
const TEMPLATE = /`(?:\\[^]|[^\\`])*`/g;
/** In esbuild's output, a line at the margin that neither declares something nor ends a declaration. */
const STATEMENT = /^(?!(?:const|let|var|class|function|async function|export)\b)[\w$(].*/m;

const isOurs = (from) => from.startsWith('src/');

/**
 * The code of `main` and of all that it reaches, by path, and the names that they take of other modules than ours.
 * `read` gives the source at a path, and `idOf` the literal by which `__use` knows a module.
 */
export async function linkModules(esbuild, { main, target, read, idOf }) {
  const modules = new Map();
  const visit = async (path) => {
    if (modules.has(path)) return;
    modules.set(path, undefined);
    const module = await link(esbuild, path, { target, read, idOf });
    modules.set(path, module);
    await Promise.all(module.uses.filter(({ from }) => isOurs(from)).map(({ from }) => visit(from)));
  };
  await visit(main);

  const uses = [...modules.values()].flatMap((module) => module.uses);
  const stoodIn = uses.filter(({ isStandIn }) => isStandIn);
  for (const [path, module] of modules) {
    if (module.statement && path !== main)
      refuse(path, `“${module.statement}” would run only once an export is used`);
    for (const { from, name } of module.uses)
      if (name && isOurs(from) && !modules.get(from).exported.includes(name))
        refuse(path, `${from} does not declare “${name}” itself`);
    for (const { from, name, isStandIn } of module.compared)
      if (!isStandIn && stoodIn.some((each) => each.from === from && each.name === name))
        refuse(path, `it compares “${name}”, for which a format has only a stand-in`);
  }
  return {
    code: new Map([...modules].map(([path, { code }]) => [path, code])),
    outsideUses: uses.filter(({ from }) => !isOurs(from)),
  };
}

function refuse(path, reason) {
  throw new Error(`${path} cannot be part of the command: ${reason}.`);
}

async function link({ transform }, path, { target, read, idOf }) {
  const { text, imports } = takeImports(path, read);
  // esbuild knows which uses of a name mean the import.
  const define = Object.fromEntries(imports.map(({ local }, index) => [local, `__import${index}`]));
  const options = { loader: 'ts', format: 'esm', target, define, sourcefile: path };
  const { code } = await transform(`${text}\nexport {};`, options);

  const exportList = (EXPORTS.exec(code)?.[1].split(',') ?? []).filter((each) => each.trim());
  const exports = exportList.map((each) => each.trim().split(' as '));
  const plainCode = code.replace(EXPORTS, '').replace(DYNAMIC_IMPORT, '').replace(TEMPLATE, '``');
  if (/^(import|export) |\bimport[(.]/m.test(plainCode) || exports.some((names) => names.includes('default')))
    refuse(path, 'it has an import or an export of a form that the build does not know');
  for (const [local] of exports)
    if (new RegExp(`^let ${local}\\b`, 'm').test(plainCode))
      refuse(path, `its importers would not see “${local}” change`);

  const uses = new Set();
  const declarations = new Set();
  const body = code
    .replace(EXPORTS, '')
    .replace(/\b__import(\d+)\b/g, (variable, index) => {
      const { from, name, isStandIn } = imports[index];
      const id = `__id${imports.findIndex((each) => each.from === from)}`;
      uses.add(imports[index]);
      declarations.add(`var ${id} = ${idOf(from)};`).add(`var ${variable};`);
      if (!name) return `__use(${id})`;
      return `(${variable} ??= ${isStandIn ? `__standIn(${id}, "${name}")` : `__use(${id}).${name}`})`;
    })
    .replace(DYNAMIC_IMPORT, (_, specifier) => {
      const from = resolve(path, specifier);
      uses.add({ from });
      return `Promise.resolve(${idOf(from)}).then(__use)`;
    });
  const result = exports.map(([local, name = local]) => `${name}: ${local}`).join(', ');
  return {
    code: `${[...declarations].join('\n')}\n${body}\nreturn {${result}};`,
    uses: [...uses],
    exported: exports.map((names) => names.at(-1)),
    statement: STATEMENT.exec(plainCode)?.[0],
    compared: comparedNames(code).map(
      (name) => imports[/^__import(\d+)$/.exec(name)?.[1]] ?? { from: path, name },
    ),
  };
}

/** The source without its imports, and the values that they name. */
function takeImports(path, read) {
  const imports = [];
  const text = read(path).replace(IMPORT, (_, isType, list = '', whole, specifier) => {
    if (isType) return '';
    const from = resolve(path, specifier);
    if (whole) imports.push({ from, local: whole });
    for (const entry of list.split(',').filter((each) => !/^\s*(type \w+( as \w+)?)?\s*$/.test(each))) {
      const [, name, local = name] =
        /^\s*(\w+)(?: as (\w+))?\s*$/.exec(entry) ?? refuse(path, `“${entry.trim()}” is no plain name`);
      imports.push({ from, name, local, isStandIn: DESCRIPTION.test(path) && canStandIn(from, name, read) });
    }
    return '';
  });
  return { text, imports };
}

function resolve(importer, specifier) {
  if (!specifier.startsWith('.')) return specifier;
  const joined = posix.join(posix.dirname(importer), specifier);
  return joined.endsWith('.json') ? `./${joined}` : `${joined}.ts`;
}

/** A stand-in passes only for a function or a plain object. Constants and classes start with a capital. */
function canStandIn(from, name, read) {
  if (!isOurs(from) || from.endsWith('format.ts') || !/^[a-z]/.test(name)) return false;
  const declaration = `^export (function\\*? ${name}\\b|const ${name}(: [^=]+)? = (\\{|memoize))`;
  return new RegExp(declaration, 'm').test(read(from));
}

/** The names that stand alone on one side of a comparison. */
function comparedNames(code) {
  const operands = /(?:[!=]== |\bcase )(\w+)(?![\w.([]|\?\.)|(?<![\w.])(\w+)(?= [!=]==)/g;
  return [...code.matchAll(operands)].map(([, right, left]) => right ?? left);
}
