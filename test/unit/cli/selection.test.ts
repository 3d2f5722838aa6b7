import assert from 'node:assert/strict';
import { parseSelection } from '../../../src/cli/selection';
import { buildWindows } from '../../builders/windows';
import { open } from '../../support/editing';

describe('--resource', () => {
  const entries = [
    [14, 'MAINICON'],
    [5, 100],
    [10, 'SPLASH'],
    [2, 'SPLASH'],
    [10, 'abc'],
    [10, 'ABC'],
    [10, 'GRÖßE'],
    [10, 'E\u0301T'],
    [10, '#7'],
    [10, 7],
    ['RT_RCDATA', 7],
    ['PNG', 'LOGO'],
    [24, 1],
  ] as const;
  const indexOf = (resource: string) => {
    const contents = open(
      buildWindows(
        entries.map(([type, own]) => ({ type, [typeof own === 'number' ? 'id' : 'name']: own, data: '' })),
      ),
    );
    return contents.resources.indexOf(parseSelection({ resource })!('a.res', contents));
  };

  for (const [typed, index] of Object.entries({
    mainicon: 0,
    'RT_GROUP_ICON:MainIcon': 0,
    '#100': 1,
    '#5:#100:0': 1,
    'RCDATA:SPLASH': 2,
    'RT_RCDATA:splash': 2,
    abc: 4,
    ABC: 5,
    'RCDATA:abc': 4,
    größe: 6,
    '\xC9T': 7,
    '#7': 8,
    'RCDATA:7': 9,
    'RT_RCDATA:7': 10,
    'png:logo': 11,
    'RT_MANIFEST:1': 12,
  })) {
    it(`finds ${typed}`, () => {
      assert.equal(indexOf(typed), index);
    });
  }

  it('does not guess', () => {
    assert.throws(() => indexOf('Abc'), /index 4.*index 5/);
    assert.throws(() => indexOf('GRÖSSE'), /No resource matches/);
  });

  it('names the language of each resource that matches', () => {
    const contents = open(
      buildWindows([0x409, 0x407].map((language) => ({ type: 6, id: 7, language, data: '' }))),
    );
    assert.throws(
      () => parseSelection({ resource: '6:7' })!('a.res', contents),
      /String table \(6\) 7 en-US at index 0; String table \(6\) 7 de-DE at index 1\./,
    );
  });
});
