import assert from 'node:assert/strict';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { decodeResource } from '../../src/model/resources/decoding';
import { representativePicture } from '../../src/previews/thumbnail';
import { corpusFiles, describeCorpus, readCorpusFile } from '../support/corpus';

describeCorpus('a cheap summary', () => {
  it('has the label and pixels of the full decode', () => {
    let compared = 0;
    for (const name of corpusFiles('looking-glass')) {
      const opened = openFile(readCorpusFile('looking-glass', name));
      if (!isOpened(opened)) continue;
      const context = { contents: opened.container };
      for (const resource of opened.container.resources) {
        const summary = opened.container.format.summarize(resource, context);
        if (!summary) continue;
        const decoded = decodeResource(context, resource);
        assert.equal(summary.label, decoded.label, name);
        assert.deepEqual(summary.picture.bytes, representativePicture(decoded).bytes, name);
        compared++;
      }
    }
    assert.ok(compared > 0);
  });
});
