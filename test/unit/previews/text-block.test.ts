import assert from 'node:assert/strict';
import fc from 'fast-check';
import { textBlock } from '../../../src/previews/scene/text-block';
import { textWidth } from '../../../src/previews/scene/text-metrics';

const PLAIN = { start: 0, lineHeight: 15, style: { size: 12, colour: '#000000' } };

function set(text: string, width: number, height: number, runs = [PLAIN]) {
  return textBlock({ x: 0, y: 0, width, height }, text, runs, {
    alignment: 'left',
    wraps: true,
    fills: true,
  });
}

const linesOf = (text: string, width: number, height: number) =>
  set(text, width, height).map((line) => line.text);

describe('text in a box', () => {
  it('wraps at spaces, and between ideographs but not before their punctuation', () => {
    assert.deepEqual(linesOf('one two three four', 55, 30), ['one two', 'three four']);
    assert.deepEqual(linesOf('一二三。四', 36, 30), ['一二', '三。四']);
    assert.deepEqual(linesOf('a\r\nb\nc', 40, 45), ['a', 'b', 'c']);
  });

  it('narrows a line that was sized for another font, and leaves out lines below the box', () => {
    assert.deepEqual(linesOf('error in (no error)', 80, 15), ['error in (no error)']);
    assert.deepEqual(linesOf('a\nb\nc\nd', 40, 30), ['a', 'b']);
  });

  it('starts a run where the last one ends', () => {
    const red = { ...PLAIN, start: 3, style: { size: 12, colour: '#ff0000' } };
    const [first, second] = set('abcdef', 200, 15, [PLAIN, red]);
    assert.deepEqual([first!.text, second!.text, second!.colour], ['abc', 'def', '#ff0000']);
    assert.equal(second!.x, textWidth('abc', PLAIN.style));
  });

  it('never passes the right edge', () => {
    const texts = fc.string({ unit: fc.constantFrom('W', 'i', ' ', '-', '\n', '漢', '😀'), maxLength: 80 });
    const property = fc.property(
      texts,
      fc.integer({ min: 12, max: 200 }),
      fc.nat(80),
      (text, width, height) =>
        set(text, width, height).every(
          (line) => line.x + textWidth(line.text, line) * line.stretch! <= width + 1,
        ),
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
