import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest, root } from '../../../scripts/lib/project.mjs';
import * as library from '../../../src/api';
import { buildPe } from '../../builders/pe';
import { buildCoff } from '../../builders/read-only-files';
import { readReleased, releasedInputs, releasedListings, withoutAdditions } from '../../support/released';

const { compare, create, open, ResfileError } = library;
const input = (name: string) => readFileSync(join(releasedInputs, name));
const declarations = (text: string) =>
  text
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .split('\n')
    .map((line) => line.trim().replace(/;$/, ''))
    .filter(Boolean);

describe('the released library', () => {
  it('keeps its exports, and the paths that the package offers', () => {
    assert.deepEqual(
      Object.keys(library)
        .filter((name) => name !== 'default')
        .sort(),
      ['ResfileError', 'compare', 'create', 'open'],
    );
    assert.deepEqual(Object.keys(manifest.exports), ['.', './dist/resfile.js', './package.json']);
    assert.equal(manifest.main, './dist/extension.js');
  });

  it('keeps every line of its declarations, in their order', () => {
    const present = declarations(readFileSync(join(root, 'src/api/public.d.ts'), 'utf8'));
    let next = 0;
    for (const line of declarations(readReleased('library-declarations.txt').toString())) {
      next = present.indexOf(line, next) + 1;
      assert.ok(next > 0, line);
    }
  });

  it('lists what the released command did', () => {
    for (const { file, format, resources } of releasedListings()) {
      const opened = open(input(file), { encoding: 'windows-1251' });
      const released = { format, resources: resources.map(({ preview, ...listed }) => listed) };
      assert.deepEqual(withoutAdditions(opened, released), released);
    }
  });

  const windows = () => open(input('weather.res'));
  const program = (options) => open(buildPe([{ type: 10, id: 1, data: 'a' }], options));
  const spoilt = () => open(input('station.res').fill(0xff, 2000, 3000));
  const failures: [string, () => unknown][] = [
    ['unrecognized', () => open(Buffer.from('These are only words.'))],
    ['damaged', () => open(input('weather.res').subarray(0, 100))],
    ['damaged', () => spoilt().payload({ index: 2 })],
    ['unsupported', () => open(Buffer.from('RSRC\0\0\0\x02LVINLBVW'.padEnd(64, '\0')))],
    ['not-found', () => windows().find('nothing')],
    ['not-found', () => windows().find({ index: 999 })],
    ['not-found', () => windows().payload({ index: 0 }, { block: 0 })],
    ['ambiguous', () => windows().find('1')],
    ['read-only', () => open(buildCoff([{ type: 10, id: 1, data: 'a' }])).edit('1', { id: 2 })],
    ['signed', () => program({ certificates: 'signature' }).edit('1', { id: 2 })],
    ['refused', () => windows().edit({ index: 0 }, { id: 70000 })],
    ['refused', () => windows().draw()],
    ['invalid-argument', () => open('weather.res' as any)],
    ['invalid-argument', () => open(input('weather.res'), { encoding: 'klingon' })],
    ['invalid-argument', () => create('pe' as any)],
    ['invalid-argument', () => compare(windows(), undefined as any)],
    ['invalid-argument', () => windows().find(1 as any)],
    ['invalid-argument', () => windows().find(null as any)],
    ['invalid-argument', () => windows().edit({ index: 0 }, { ID: 5 } as any)],
    ['invalid-argument', () => windows().edit({ index: 0 }, { id: '5' } as any)],
    ['invalid-argument', () => windows().edit({ index: 0 }, { language: 'Klingon' })],
    ['invalid-argument', () => windows().set({ ProductName: 5 } as any)],
  ];
  it('keeps the codes of its errors', () => {
    for (const [code, fail] of failures)
      assert.throws(
        fail,
        (error: any) => {
          assert.deepEqual(
            [error.constructor, error.name, error.code],
            [ResfileError, 'ResfileError', code],
            `${fail}`,
          );
          return true;
        },
        `${fail}`,
      );
  });
});
