import assert from 'node:assert/strict';
import { sampleGlyphs } from '../../../src/media/font-sample';
import { summarizeResource } from '../../../src/model/resources/decoding';
import { isOpened, openFile } from '../../../src/model/opening/open-file';
import { concat } from '../../builders/bytes';
import { buildFork } from '../../builders/mac';

describe('the thumbnail of a font', () => {
  it('shows A and B, or else the first glyphs that it has', () => {
    assert.deepEqual(sampleGlyphs(0x3f, [5, 5, 5, 5, 5]), [2, 3]);
    assert.deepEqual(sampleGlyphs(0x30, [0, 5, 0, 5, 5]), [1, 3]);
    assert.deepEqual(sampleGlyphs(0x41, [0, 0]), []);
  });

  it('is cut from the strip, and is left out if the table of glyphs is missing', () => {
    const words = (...values: number[]) => values.flatMap((value) => [value >> 8, value & 0xff]);
    const font = words(0, 0x40, 0x43, 3, 0, 0, 3, 1, 0, 1, 0, 0, 1, 0b1110_1101_1100_0000);
    const opened = openFile(
      buildFork([
        { type: 'NFNT', id: 1, data: concat(font, words(0, 3, 5, 8, 10)) },
        { type: 'NFNT', id: 2, data: concat(font) },
      ]),
    );
    assert.ok(isOpened(opened));
    const contents = opened.container;
    const [whole, cut] = contents.resources.map((resource) => summarizeResource({ contents }, resource));
    const ink = [...whole!.picture!.bytes].filter((_, at) => at % 4 === 0).map((red) => Number(red === 0));
    assert.deepEqual(ink, [0, 1, 1, 0, 1]);
    assert.deepEqual([cut!.label, cut!.picture], ['Bitmap font, 1 pixel high', undefined]);
  });
});
