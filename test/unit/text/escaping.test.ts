import assert from 'node:assert/strict';
import { escapeControls, hasControls } from '../../../src/text/escaping';

describe('control characters', () => {
  const characters = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));

  it('are escaped where Unicode calls them controls, surrogates, bidirectional controls or separators', () => {
    assert.deepEqual(
      characters.filter((character) => escapeControls(character) !== character),
      characters.filter((character) => /[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}]/u.test(character)),
    );
  });

  it('are found where Unicode calls them controls', () => {
    assert.deepEqual(
      characters.filter(hasControls),
      characters.filter((character) => /\p{Cc}/u.test(character)),
    );
  });
});
