import assert from 'node:assert/strict';
import { isOpened, openFile } from '../../../../src/model/opening/open-file';
import { serializeVerified } from '../../../../src/model/saving/serialize';
import { buildBeos } from '../../../builders/beos';
import { assertSameBytes } from '../../../support/editing';

describe('BeOS entries that cannot be shown', () => {
  it('get a warning, and are saved unchanged', () => {
    const file = Buffer.from(
      buildBeos([
        { type: 'RAWT', id: 9, data: 'first' },
        { type: 'RAWT', id: 2, data: 'second' },
      ]),
    );
    // Swapping the first info's id and index keeps the checksum.
    const info = 4 + file.readUInt32LE(4 + 0xbc) + 4;
    file.writeUInt32LE(1, info);
    file.writeUInt32LE(9, info + 4);
    const opened = openFile(file);
    assert.ok(isOpened(opened));
    assert.deepEqual(
      opened.container.resources.map(({ id }) => id),
      [2],
    );
    assert.match(opened.warnings.join('\n'), /1 piece of data \(5 bytes\).*\n.*1 resource of the info table/);
    assertSameBytes(serializeVerified(opened.container), file);
  });
});
