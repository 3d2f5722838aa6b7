// Lint rules for the shape of the tree. The usual rule against circles passes over imports of types, which we count.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const MOST_FILES_IN_A_FOLDER = 20;
const SOURCE_FILE = /\.(tsx?|mjs|cjs)$/;

const importsByFile = new Map();

/** Static and dynamic imports of our own files. */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const candidates = ['.ts', '.tsx'].map((extension) => resolve(dirname(file), fileName + extension));
    const target = fileName.startsWith('.') && candidates.find(existsSync);
    return target ? [{ target, offset: pos }] : [];
  });
}

/** The files through which `start` comes to import `goal`, if it does. */
function pathTo(goal, start, visited) {
  if (start === goal) return [goal];
  if (visited.has(start)) return undefined;
  visited.add(start);
  if (!importsByFile.has(start)) importsByFile.set(start, importsIn(start, readFileSync(start, 'utf8')));
  for (const { target } of importsByFile.get(start)) {
    const rest = pathTo(goal, target, visited);
    if (rest) return [start, ...rest];
  }
  return undefined;
}

const noImportCircle = {
  meta: { schema: [{ type: 'object', properties: { except: { type: 'string' } } }] },
  create: ({ filename, sourceCode, options: [{ except } = {}], cwd, report }) => ({
    Program() {
      for (const { target, offset } of importsIn(filename, sourceCode.text)) {
        const circle = pathTo(filename, target, new Set());
        if (!circle || (except && circle.every((file) => dirname(file) === resolve(cwd, except)))) continue;
        const names = circle.map((file) => relative(cwd, file)).join(' → ');
        report({
          loc: sourceCode.getLocFromIndex(offset),
          message: `This import closes a circle: ${names}.`,
        });
      }
    },
  }),
};

const smallFolders = {
  create: ({ filename, report }) => ({
    Program(node) {
      const count = readdirSync(dirname(filename)).filter((name) => SOURCE_FILE.test(name)).length;
      if (count <= MOST_FILES_IN_A_FOLDER) return;
      report({
        node,
        message: `Its folder has ${count} source files, and ${MOST_FILES_IN_A_FOLDER} is the most.`,
      });
    },
  }),
};

export const structure = { rules: { 'no-import-circle': noImportCircle, 'small-folders': smallFolders } };
