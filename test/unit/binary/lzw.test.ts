import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decodeLzw, encodeLzw } from '../../../src/binary/compression/lzw';
import { compressLzw } from '../../builders/looking-glass';
import { assertSameBytes } from '../../support/editing';

describe('LZW bounds', () => {
  it('matches the plain encoder, and fills any part of a buffer without touching the rest', () => {
    const inputs = fc
      .nat(3)
      .chain((max) => fc.uint8Array({ max, minLength: 1, maxLength: 300, size: 'max' }));
    const property = fc.property(inputs, fc.nat(), (input, cut) => {
      const stream = compressLzw(input);
      assertSameBytes(encodeLzw(input), stream);
      const size = input.length - (cut % input.length);
      const buffer = new Uint8Array(size + 12).fill(0xee);
      decodeLzw(stream, buffer.subarray(1, 3 + size), 2);
      assert.deepEqual([...buffer], [0xee, 0xee, 0xee, ...input.subarray(0, size), ...Array(9).fill(0xee)]);
    });
    fc.assert(property, { seed: 9, numRuns: 300 });
  });

  it('reads a last word that ends with the stream, and no word that is cut', () => {
    for (const text of ['A', 'AB', 'ABC', 'ABCD']) {
      const stream = compressLzw(text).subarray(0, Math.ceil((14 * text.length) / 8));
      const output = Buffer.alloc(text.length);
      decodeLzw(stream, output);
      assert.equal(output.toString(), text);
      assert.throws(() => decodeLzw(stream.subarray(0, -1), output), /ends after/);
    }
  });

  it('refuses a code that is not defined yet', () => {
    // 256 at the start; "A" and 257; "A", a reset and 256.
    for (const hex of ['0400', '01041010', '0107ffe04000']) {
      assert.throws(
        () => decodeLzw(Buffer.from(hex, 'hex'), new Uint8Array(9)),
        /code 25[67] before defining/,
      );
    }
  });
});
