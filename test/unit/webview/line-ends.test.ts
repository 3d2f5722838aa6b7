import assert from 'node:assert/strict';
import fc from 'fast-check';
import { restoreLineEnds } from '../../../webview/previews/text-edit/line-ends';

const asTextAreaHasIt = (text) => text.replace(/\r\n?/g, '\n');

describe('line ends of text that was edited in a text area', () => {
  it('stay as they were around the edit, and new ones are of the first kind', () => {
    assert.equal(restoreLineEnds('a\r\nb\nc\rd', 'a\nB\nc\nd'), 'a\r\nB\nc\rd');
    assert.equal(restoreLineEnds('a\rb', 'a\nb\nc'), 'a\rb\rc');
    assert.equal(restoreLineEnds('a', 'a\nb'), 'a\nb');
  });

  it('give back untouched text exactly, and never change what was typed', () => {
    const text = (...ends) => fc.string({ unit: fc.constantFrom('a', 'b', ...ends), maxLength: 8 });
    fc.assert(
      fc.property(text('\r\n', '\n', '\r'), text('\r\n', '\n'), text('\n'), (mixed, original, typed) => {
        assert.equal(restoreLineEnds(mixed, asTextAreaHasIt(mixed)), mixed);
        assert.equal(asTextAreaHasIt(restoreLineEnds(original, typed)), typed);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
