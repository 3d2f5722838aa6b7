import assert from 'node:assert/strict';
import { decodeBackup, encodeBackup } from '../../../src/model/history/backup-format';
import { concat } from '../../builders/bytes';

const HASH = '0123456789abcdef'.repeat(4);
const bytes = concat('\0\n\r\n\xff');

describe('the backup format', () => {
  // Users have such files on their disks. Add cases; never change these.
  for (const [header, diskHash] of [
    [`{"diskHash":"${HASH}","length":5}`, HASH],
    ['{"length":5}', undefined],
    ['{"length":5,"addedLater":[1]}', undefined],
  ] as const) {
    it(`reads version 1 with ${header}`, () => {
      assert.deepEqual(decodeBackup(concat(`resfile backup 1\n${header}\n\0\n\r\n\xff`)), {
        diskHash,
        bytes,
      });
    });
  }

  it('reads what it writes, and refuses every shorter piece of it', () => {
    const backup = encodeBackup({ diskHash: HASH, bytes });
    assert.deepEqual(decodeBackup(backup), { diskHash: HASH, bytes });
    for (const length of backup.keys())
      assert.throws(() => decodeBackup(backup.subarray(0, length)), /not a backup|incomplete/);
  });

  for (const [text, reason] of [
    ['resfile backup 999\n{"length":0}\n', /not a backup that this release knows/],
    ['resfile backup 1\n{"len\n', /header is damaged/],
    ['resfile backup 1\nnull\n', /incomplete/],
  ] as const) {
    it(`refuses ${JSON.stringify(text)}`, () => assert.throws(() => decodeBackup(concat(text)), reason));
  }
});
