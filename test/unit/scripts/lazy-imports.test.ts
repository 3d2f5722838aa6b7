import assert from 'node:assert/strict';
import { runInThisContext } from 'node:vm';
import * as esbuild from 'esbuild';
import { linkModules } from '../../../scripts/lib/build/lazy-imports.mjs';

const FOLDER = 'src/formats/x/';

/** Links `main.ts` and the other modules, and gives its `result`. A stand-in shows as a text. */
async function resultOf(sources: Record<string, string>): Promise<unknown> {
  const main = `${FOLDER}main.ts`;
  const read = (path: string) => sources[path.slice(FOLDER.length, -'.ts'.length)];
  const { code } = await linkModules(esbuild, { main, target: 'node20', read, idOf: JSON.stringify });
  const use = (id: string) =>
    runInThisContext(`(__use, __standIn) => { 'use strict'; ${code.get(id)} }`)(
      use,
      (_: string, name: string) => `stand-in for ${name}`,
    );
  return use(main).result;
}

describe('the linking of the command’s modules', () => {
  it('keeps the meaning of a module with any line ends, and with names that the loader also has', async () => {
    const main = `import {\n  type T,\n  self as own,\n} from './a';
const use = 1, standIn = 2, exports = 3;
export const result = [own(), use, standIn, exports, \`a\nb\`];`;
    const a = 'export function self() { return this; }';
    for (const end of ['\n', '\r\n'])
      assert.deepEqual(await resultOf({ main: main.replaceAll('\n', end), a }), [undefined, 1, 2, 3, 'a\nb']);
  });

  it('gives a format stand-ins only for functions and plain objects', async () => {
    const names = 'text, count, list, map, read, editing';
    const result = await resultOf({
      main: `import { all } from './format';\nexport const result = all;`,
      format: `import { ${names} } from './a';\nexport const all = [${names}];`,
      a: `export const text = 'a';\nexport const count = 0;\nexport const list = [1];\nexport const map = new Map();
export function read() {}\nexport const editing: Editing = {};`,
    });
    assert.deepEqual(result, ['a', 0, [1], new Map(), 'stand-in for read', 'stand-in for editing']);
  });

  const refused: Record<string, [source: string, reason: RegExp]> = {
    'an import for an effect': [`import './b';\nexport const a = 1;`, /does not know/],
    'a re-export': [`export { b as a } from './b';`, /does not know/],
    'a re-export of everything': [`export * from './b';\nexport const a = 1;`, /does not know/],
    'a default export': ['export default 1;\nexport const a = 1;', /does not know/],
    'an import of a computed name': ['export const a = (name) => import(name);', /does not know/],
    'an export of what was imported': [
      `import { b as a } from './b';\nexport { a };`,
      /does not declare “a”/,
    ],
    'a comment among imported names': [
      `import { /* */ b } from './b';\nexport const a = b;`,
      /no plain name/,
    ],
    'an exported variable': ['let a = 1;\nexport { a };', /would not see “a” change/],
    'an effect at the top level': [
      `import { b } from './b';\nb.x = 1;\nexport const a = 1;`,
      /would run only/,
    ],
    'a comparison with what has a stand-in': [
      `import { b } from './b';\nimport { format } from './format';\nexport const a = format.b === b;`,
      /compares “b”/,
    ],
  };
  for (const [what, [a, reason]] of Object.entries(refused)) {
    it(`refuses ${what}`, () =>
      assert.rejects(
        resultOf({
          main: `import { a } from './a';\nexport const result = a;`,
          a,
          b: 'export const b = {};',
          format: `import { b } from './b';\nexport const format = { b };`,
        }),
        reason,
      ));
  }
});
