import assert from 'node:assert/strict';
import { encode } from 'fast-png';
import { withClearMargin } from '../../../../src/formats/labview/drawing/decorations/icon-margin';
import { withoutStrayAlpha } from '../../../../src/formats/labview/drawing/decorations/stray-alpha';
import type { Picture } from '../../../../src/media/media-types';

const PIXELS = {
  '#': [0, 0, 0, 255],
  '.': [255, 255, 255, 255],
  b: [0, 0, 0, 0],
  w: [255, 255, 255, 0],
};

/** Letters are black and white with an alpha of 0. */
function picture(...rows: string[]): Picture {
  const bytes = Uint8Array.from([...rows.join('')].flatMap((pixel) => PIXELS[pixel as keyof typeof PIXELS]));
  return { width: rows[0]!.length, height: rows.length, encoding: 'rgba', bytes };
}

function asPng({ width, height, bytes }: Picture): Picture {
  return { width, height, encoding: 'image/png', bytes: encode({ width, height, data: bytes }) };
}

describe('the pictures on a diagram', () => {
  it('clears the margin of a small icon, but not the white inside it', () => {
    assert.deepEqual(withClearMargin(picture('....', '.#.#', '....')), picture('wwww', 'w#.#', 'wwww'));
  });

  it('keeps an icon that is all white', () => {
    assert.deepEqual(withClearMargin(picture('..', '..')), picture('..', '..'));
  });

  it('shows a node’s face of two colours that was saved without any alpha', () => {
    assert.deepEqual(withoutStrayAlpha(asPng(picture('bwb'))), picture('#.#'));
  });

  it('keeps the transparency of a picture of which something shows', () => {
    const stored = asPng(picture('bw#'));
    assert.equal(withoutStrayAlpha(stored), stored);
  });
});
