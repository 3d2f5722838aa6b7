import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { glyphById, PALETTES } from '../../../src/formats/labview/drawing/glyphs/glyphs';
import { PRIMITIVE_NAMES } from '../../../src/formats/labview/vi/diagram/primitives';
import { corpusPath, describeCorpus } from '../../support/corpus';

/** Sets and maps. The survey measured them to their last terminal, but LabVIEW's pictures show them square. */
const FULL_SIZE = [2452, 2456, 2457, 2458];

/** The functions of the survey, commonest first. */
function surveyedFunctions() {
  const [header, ...rows] = readFileSync(corpusPath('../specs/labview-heap/primitives.tsv'), 'utf8')
    .trim()
    .split('\n')
    .map((row) => row.split('\t'));
  return rows
    .map((row) => {
      const column = (name: string) => Number(row[header!.indexOf(name)]);
      return { id: column('id'), count: column('all'), width: column('width'), height: column('height') };
    })
    .sort((one, other) => other.count - one.count);
}

describe('LabVIEW glyphs', () => {
  const entries = PALETTES.flatMap((palette) => Object.entries(palette));

  it('can all be drawn', () => {
    for (const [name, make] of entries)
      assert.doesNotMatch(JSON.stringify(make()), /NaN|undefined|null/, name);
  });

  it('each belong to a function, and to one palette', () => {
    const names = entries.map(([name]) => name);
    const known = Object.values(PRIMITIVE_NAMES);
    assert.deepEqual(
      names.filter((name, index) => !known.includes(name) || names.indexOf(name) !== index),
      [],
    );
  });
});

describeCorpus('LabVIEW glyphs against the survey of functions', () => {
  it('cover the hundred commonest functions', () => {
    const commonest = surveyedFunctions().slice(0, 100);
    assert.equal(commonest.filter(({ id }) => glyphById(id)).length, 100);
  });

  it('cover 99% of all uses of a function', () => {
    const uses = (list: { count: number }[]) => list.reduce((sum, { count }) => sum + count, 0);
    const all = surveyedFunctions();
    assert.ok(uses(all.filter(({ id }) => glyphById(id))) / uses(all) >= 0.99);
  });

  it('have the size that LabVIEW gives the function, so that wires meet them', () => {
    for (const { id, width, height } of surveyedFunctions()) {
      const glyph = glyphById(id);
      const isFullSize = FULL_SIZE.includes(id);
      if (glyph && width)
        assert.deepEqual([glyph.width, glyph.height], [width, isFullSize ? 32 : height], PRIMITIVE_NAMES[id]);
    }
  });
});
