import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { structure } from '../../../scripts/lint/structure.mjs';
import { scratchFolder } from '../../support/scratch';

/** What the rules say of a.ts, in a folder that holds these files. */
function complaintsAbout(files: Record<string, string>) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const config = {
    files: ['*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { structure },
    rules: { 'structure/no-import-circle': 'error', 'structure/small-folders': 'error' },
  };
  return new Linter({ cwd }).verify(files['a.ts'], config, join(cwd, 'a.ts')).map(({ message }) => message);
}

describe('the lint rules for the shape of the tree', () => {
  const chain = { 'a.ts': "import type { B } from './b';", 'b.ts': "void import('./c');", 'c.ts': '' };

  it('find a circle, through types and dynamic imports too', () => {
    assert.deepEqual(complaintsAbout(chain), []);
    assert.deepEqual(complaintsAbout({ ...chain, 'c.ts': "export * from './a';" }), [
      'This import closes a circle: b.ts → c.ts → a.ts.',
    ]);
  });

  it('allow 20 files in a folder, and not 21', () => {
    const others = (length) => Object.fromEntries(Array.from({ length }, (_, index) => [`${index}.ts`, '']));
    assert.deepEqual(complaintsAbout({ 'a.ts': '', ...others(19) }), []);
    assert.match(complaintsAbout({ 'a.ts': '', ...others(20) })[0], /21 source files/);
  });
});
