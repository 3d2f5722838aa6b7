import assert from 'node:assert/strict';
import type { Container } from '../../../src/formats/contract/format';
import { exportFiles } from '../../../src/model/exporting/export';
import { fileParagraphs } from '../../../src/model/exporting/file-text';
import { decodeResource } from '../../../src/model/resources/decoding';
import { payloadSearcher } from '../../../src/model/resources/search';
import { indexScene } from '../../../src/previews/scene/queries';
import { describeCorpus } from '../../support/corpus';
import { assertSameBytes } from '../../support/editing';
import { find, ofType, openCorpusFile } from '../../support/labview/files';

function withPassword(vi: Container) {
  const stored = new Uint8Array(find(vi, 'BDPW').size).fill(1);
  return {
    ...vi,
    resources: vi.resources.map((each) => (each.type === 'BDPW' ? { ...each, stored } : each)),
  };
}

const holdersOf = (contents: Container, text: string) =>
  contents.resources.filter(payloadSearcher({ contents }, text));

/** The first line of the longest text that the diagram shows. */
function longestText(vi: Container) {
  const texts = [...indexScene(vi.format.drawings!.draw(vi, 'diagram')).values()].map(
    ({ object }) => object.text ?? '',
  );
  return texts.map((text) => text.split(/[\r\n]/)[0]!.trim()).sort((a, b) => b.length - a.length)[0]!;
}

describeCorpus('A VI with a password', () => {
  for (const name of [
    'vitester-lv8_2-error-cluster-from-error-code-jki-ri.vi',
    'iconed-lv12_0-keep-applylib-in-memory-password.vi',
  ])
    it(`does not draw, unpack or convert the diagram of ${name}`, () => {
      const contents = withPassword(openCorpusFile(name));
      const [resource] = ofType(contents, 'BDHb', 'BDHc');
      assert.throws(() => contents.format.drawings!.draw(contents, 'diagram'));
      assert.equal(decodeResource({ contents }, resource!).unpacked, undefined);
      const [exported] = exportFiles({ contents }, [{ resource: resource! }], false);
      assertSameBytes(exported!.bytes, resource!.stored);
    });

  it('hides the texts of an old diagram from the search and the listing, and not those of the panel', () => {
    const plain = openCorpusFile('vitester-lv8_2-error-cluster-from-error-code-jki-ri.vi');
    const [text, closed] = [longestText(plain), withPassword(plain)];
    assert.ok(holdersOf(plain, text).some(({ type }) => type === 'TRec'));
    assert.deepEqual(holdersOf(closed, text), []);
    assert.ok(![...fileParagraphs({ contents: closed }, 0)].join().includes(text));
    assert.ok(holdersOf(closed, 'error out').some(({ type }) => type === 'TRec'));
  });
});
