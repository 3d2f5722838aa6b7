import assert from 'node:assert/strict';
import { extname } from 'node:path';
import { manifest } from '../../../scripts/lib/project.mjs';
import { HEAD_SIZE } from '../../../src/formats/contract/format';
import { isOpened, openFile } from '../../../src/model/opening/open-file';
import { recognizeHead } from '../../../src/model/opening/recognition';
import { corpusFiles, describeCorpus, readCorpusFile } from '../../support/corpus';

describeCorpus('recognizing the files of other programs', () => {
  it('takes none for ours but the COFF object and the OS/2 file, which has the layout of a 16-bit Windows file', () => {
    const taken = corpusFiles('foreign').filter((name) => {
      const bytes = readCorpusFile('foreign', name);
      const recognition = recognizeHead(bytes.subarray(0, HEAD_SIZE), bytes.length, extname(name).slice(1));
      return recognition === 'certain' || (recognition === 'possible' && isOpened(openFile(bytes)));
    });
    assert.deepEqual(taken, ['coff-object.res', 'os2-pm.res']);
  });

  it('claims none by its extension', () => {
    const claimed = manifest.contributes.customEditors
      .filter(({ priority }) => priority !== 'option')
      .flatMap(({ selector }) => selector.flatMap(({ filenamePattern }) => filenamePattern.match(/\w+/g)));
    assert.ok(claimed.includes('vi'));
    assert.deepEqual(
      corpusFiles('foreign').filter((name) => claimed.includes(extname(name).slice(1))),
      [],
    );
  });
});
