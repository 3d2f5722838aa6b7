import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addFile } from '../../../src/model/editing/file-edits';
import { readRevision } from '../../../src/model/history/revision';
import { emptyFileOf, NEW_FILE_FORMATS, newFileFormatFor } from '../../../src/model/opening/new-file';
import { assertSameBytes, open } from '../../support/editing';
import { saved } from '../../support/edits';
import { scratchFile } from '../../support/scratch';
import { requireTool } from '../../support/tools';

describe('a new file', () => {
  const data = { name: 'notes.bin', bytes: new TextEncoder().encode('Rain later') };

  for (const [id, size, type] of [
    ['win32', 32, 10],
    ['beos', 1984, 'RAWT'],
    ['mac', 286, 'DATA'],
  ] as const) {
    it(`of the format ${id} has ${size} bytes, can be edited, and takes a resource`, () => {
      const bytes = emptyFileOf(id)!;
      const container = open(bytes);
      assert.deepEqual([bytes.length, container.format.id, container.resources], [size, id, []]);
      assert.equal(readRevision(bytes).parsed.lockReason, undefined);
      const { resources } = open(saved(addFile(container, data, type)));
      assert.equal(resources.length, 1);
      assertSameBytes(resources[0].stored, data.bytes);
    });
  }

  it('has no other format, and takes one only from an extension that leaves no doubt', () => {
    assert.deepEqual(
      NEW_FILE_FORMATS.map(({ id }) => id),
      ['win32', 'beos', 'mac'],
    );
    assert.equal(emptyFileOf('pe'), undefined);
    assert.deepEqual(
      ['a.RES', 'a.dfont', 'a.rsrc', 'res'].map((name) => newFileFormatFor(name)?.id),
      ['win32', 'mac', undefined, undefined],
    );
  });

  it('for Windows is taken by llvm-cvtres, and after an addition by windres too', function () {
    const [cvtres, windres] = [
      requireTool(this, 'llvm-cvtres'),
      requireTool(this, 'x86_64-w64-mingw32-windres'),
    ];
    function objectFrom(path: string) {
      const cwd = dirname(path);
      cvtres(['/machine:x64', '/out:new.obj', 'new.res'], { cwd });
      return readFileSync(join(cwd, 'new.obj'), 'latin1');
    }
    const empty = emptyFileOf('win32')!;
    assert.match(objectFrom(scratchFile('new.res', empty)), /\.rsrc\$01/);
    const filled = scratchFile('new.res', saved(addFile(open(empty), data, 10)));
    assert.match(objectFrom(filled), /Rain later/);
    assert.match(windres(['-i', filled, '-O', 'rc']), /RCDATA/);
  });
});
