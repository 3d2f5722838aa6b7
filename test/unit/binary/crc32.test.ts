import assert from 'node:assert/strict';
import { crc32 as nodeCrc32 } from 'node:zlib';
import { crc32 } from '../../../src/binary/crc32';

describe('the CRC-32', () => {
  it('equals that of Node, wherever the bytes are divided', () => {
    const bytes = Uint8Array.from({ length: 301 }, (_, index) => index * 151);
    for (let cut = 0; cut <= bytes.length; cut++)
      assert.equal(crc32([bytes.subarray(0, cut), bytes.subarray(cut)]), nodeCrc32(bytes));
  });
});
