import assert from 'node:assert/strict';
import fc from 'fast-check';
import { crc32 } from 'node:zlib';
import { open, ResfileError } from '../../../src/api';
import { mutate, mutations } from '../../fuzz/mutations';
import { ownSeeds } from '../../fuzz/seeds';

/** A PNG's checksums would stop nearly every change before it reached the decoder. */
function withValidChecksums(bytes: Uint8Array) {
  const png = Buffer.from(bytes);
  for (let at = 8; at + 12 <= png.length;) {
    const end = at + 8 + png.readUInt32BE(at);
    if (end + 4 > png.length) break;
    png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return png;
}

describe('an export that is damaged and given back', () => {
  it('is refused with a reason, or gives a file that opens', () => {
    const exports = ownSeeds().flatMap(({ name, bytes }) => {
      const file = open(bytes);
      const resources = /\.\w+$/.test(name) ? file.resources : [];
      return resources.flatMap((resource) =>
        file
          .extract(resource)
          .filter((each) => /\.(png|bmp|ico|cur|wav|txt)$/.test(each.name))
          .slice(0, 1)
          .map((exported) => ({ file, resource, exported })),
      );
    });
    const outcomes = new Set<string>();
    const property = fc.property(fc.noBias(fc.nat(exports.length - 1)), mutations, (index, steps) => {
      const { file, resource, exported } = exports[index]!;
      const whole = [{ offset: 0, length: exported.bytes.length || 1 }];
      const damaged = mutate({ bytes: exported.bytes, structure: whole, payloads: whole }, steps);
      const content = exported.name.endsWith('.png') ? withValidChecksums(damaged) : damaged;
      try {
        open(file.replace(resource, content, { fileName: exported.name }).toBytes());
        outcomes.add('stored');
      } catch (error) {
        if (!(error instanceof ResfileError) || error.code !== 'refused') throw error;
        assert.doesNotMatch(error.message, /\b(undefined|NaN)\b/);
        outcomes.add('refused');
      }
    });
    fc.assert(property, { seed: 18, numRuns: 500 });
    assert.deepEqual([...outcomes].sort(), ['refused', 'stored']);
  });
});
