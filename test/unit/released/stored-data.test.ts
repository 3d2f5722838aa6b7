import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { decodeBackup } from '../../../src/model/history/backup-format';
import { isOpened, openFile } from '../../../src/model/opening/open-file';
import { findCodePage, isCodePage } from '../../../src/text/code-pages';
import { parseViewState } from '../../../webview/app/view-state';
import { readReleased, readReleasedJson, withoutAdditions } from '../../support/released';

describe('what the release stored', () => {
  it('opens as a backup, with its one edit and the hash of the file on disk', () => {
    const onDisk = readReleased('files/weather-ppc.rsrc');
    const { bytes, diskHash } = decodeBackup(new Uint8Array(readReleased('hot-exit.backup')));
    assert.equal(diskHash, createHash('sha256').update(onDisk).digest('hex'));
    assert.deepEqual(bytes, new Uint8Array(readReleased('hot-exit.backup').subarray(-onDisk.length)));
    const opened = openFile(bytes);
    assert.ok(isOpened(opened));
    assert.equal(opened.container.resources.find(({ name }) => name === 'forecast')?.id, 7);
  });

  for (const name of ['view-state-cell.json', 'view-state-text.json']) {
    it(`is read whole from ${name}`, () => {
      const stored = readReleasedJson(name);
      assert.deepEqual(withoutAdditions(parseViewState(readReleasedJson(name)), stored), stored);
    });
  }

  it('names code pages that the workspace state and --encoding still take', () => {
    const ids =
      `utf-8 windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256
      windows-1257 windows-1258 windows-874 gbk big5 shift_jis euc-kr macintosh cp437 cp850 cp866`.split(
        /\s+/,
      );
    assert.deepEqual(ids.filter(isCodePage).map(findCodePage), ids);
  });
});
