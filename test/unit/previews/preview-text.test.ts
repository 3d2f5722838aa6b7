import assert from 'node:assert/strict';
import { shortened } from '../../../src/previews/preview-text';

describe('The text of a preview', () => {
  it('is never cut inside a character', () => {
    assert.deepEqual(
      [5, 4, 3].map((longest) => shortened('a😀bc', longest)),
      ['a😀bc', 'a😀…', 'a…'],
    );
  });
});
