import assert from 'node:assert/strict';
import fc from 'fast-check';
import { concatBytes } from '../../../../src/binary/bytes';
import { isOpened, openFile } from '../../../../src/model/opening/open-file';
import { buildWindows } from '../../../builders/windows';
import { assertSameBytes } from '../../../support/editing';

describe('the entries of a 32-bit .res that are copied', () => {
  const file = buildWindows([
    { type: 10, id: 1, data: 'a' },
    { type: 'PNG', name: 'ODD', data: 'ab' },
    { type: 10, name: 'EVEN', data: 'abc' },
    { type: 'TEXT', id: 4, data: '' },
    { type: 10, id: 5, data: 'abcde' },
  ]);

  it('are the bytes that encoding them gives, whatever oddities lie around them', () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 0x1a, 0x20, 0x24, 0xff)), {
      maxLength: 2,
    });
    let opened = 0;
    const property = fc.property(fc.nat(4), changes, fc.nat(1023), (lostPadding, patches, encoded) => {
      const bytes = concatBytes([file.subarray(0, file.length - (lostPadding & 3)), file]);
      for (const [offset, value] of patches) bytes[32 + (offset % (bytes.length - 32))] = value;
      const result = openFile(bytes);
      if (!isOpened(result)) return;
      opened++;
      const { container } = result;
      // A copy of a resource is encoded.
      for (const mask of [0, encoded, -1]) {
        const resources = container.resources.map((each, index) =>
          mask & (1 << index) ? { ...each } : each,
        );
        assertSameBytes(concatBytes(container.format.write({ ...container, resources })), bytes);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
    assert.ok(opened > 1000);
  });

  it('leave out what was deleted, and take nothing from around a file that lies in a larger buffer', () => {
    const around = new Uint8Array(7).fill(0xee);
    const bytes = concatBytes([around, file.subarray(0, -3), file, around]).subarray(7, -7);
    const result = openFile(bytes);
    assert.ok(isOpened(result));
    const { container } = result;
    const written = (resources: typeof container.resources) =>
      concatBytes(container.format.write({ ...container, resources }));
    for (let kept = 0; kept < 2 ** container.resources.length; kept++) {
      const resources = container.resources.filter((_, index) => kept & (1 << index));
      assertSameBytes(written(resources), written(resources.map((each) => ({ ...each }))));
    }
  });
});
