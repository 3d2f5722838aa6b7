import assert from 'node:assert/strict';
import { replacingInNames } from '../../../src/model/editing/bulk-edits';
import { replaceText } from '../../../src/model/editing/content-edits';
import { payloadSearcher } from '../../../src/model/resources/search';
import { composed } from '../../../src/text/accents';
import { encodeText, unencodableReason } from '../../../src/text/code-pages';
import { filterEntries } from '../../../webview/rows/filtering';
import { RowStore } from '../../../webview/rows/row-store';
import { buildLabview } from '../../builders/labview';
import { buildWindows } from '../../builders/windows';
import { assertSameBytes, edit, open } from '../../support/editing';
import { accepted, editableTexts } from '../../support/edits';
import { keysOf, labels, row } from '../webview/fixtures';

const JOINED = 'Caf\xE9';
const APART = 'Cafe\u0301';

const named = (...names: string[]) => buildWindows(names.map((name) => ({ type: 10, name, data: '' })));
const utf16 = (text: string) => Buffer.from(text, 'utf16le').toString('latin1');
const strings = (text: string) =>
  buildWindows([{ type: 6, id: 1, data: utf16(String.fromCharCode(text.length) + text + '\0'.repeat(15)) }]);

describe('decomposed accents', () => {
  it('are composed, and nothing else is changed', () => {
    assert.equal(composed(`${APART} \u1112\u1161\u11AB \u304B\u3099`), `${JOINED} \uD55C \u304C`);
    const untouched = '\u2126 \uFA19 \u05D1\u05BC\u05B8';
    assert.equal(composed(untouched), untouched);
  });

  it('are stored as the code page has them', () => {
    assert.deepEqual([...encodeText('e\u0301', 'macintosh')!], [0x8e]);
    for (const form of ['NFC', 'NFD'])
      assert.deepEqual(
        [...encodeText('ệếãặ'.normalize(form), 'windows-1258')!].slice(0, 6),
        [0xea, 0xf2, 0xea, 0xec, 0x61, 0xde],
      );
    assert.match(unencodableReason(`${APART}z\u030C`, 'macintosh'), /^“z\u030C”/);
  });

  it('are composed in a typed name, and kept in one that is not edited', () => {
    assertSameBytes(edit(named('A'), 0, { name: APART }).bytes, named(JOINED));
    assertSameBytes(edit(named(APART), 0, { name: APART }).bytes, named(APART));
    const vi = (name: string) => buildLabview([{ type: 'DATA', id: 1, name, data: '' }]);
    assertSameBytes(edit(vi('a'), 0, { name: APART }).bytes, vi(JOINED));
  });

  it('are composed in a typed text, and kept where the text had them', () => {
    const retyped = (old: string, typed: string) => {
      const file = open(strings(old));
      const { editKey } = editableTexts(file, file.resources[0]!)[0]!;
      return accepted(replaceText(file, file.resources[0]!, editKey, typed)).container.resources[0]!.stored;
    };
    const payload = (text: string) => open(strings(text)).resources[0]!.stored;
    assertSameBytes(retyped('a', APART), payload(JOINED));
    assertSameBytes(retyped(APART, `${APART} u\u0308`), payload(`${APART} \xFC`));
  });

  for (const [form, typed] of Object.entries({ composed: JOINED, decomposed: APART })) {
    it(`are found in either form by ${form} text`, () => {
      const names = open(named(`${JOINED}1`, `${APART}2u\u0308`, 'Cafe'));
      assert.deepEqual(
        [...replacingInNames(names, names.resources, typed, 'x').values()],
        [{ name: 'x1' }, { name: 'x2u\u0308' }],
      );
      assert.equal(replacingInNames(names, names.resources, 'e', 'x').size, 1);

      const rows = new RowStore(
        [JOINED, APART, 'Cafe'].map((name, key) => row(key, { name })),
        labels,
      );
      assert.deepEqual(keysOf(filterEntries(rows, typed)), [0, 1]);

      for (const stored of [JOINED, APART]) {
        const bytes = buildWindows([{ type: 10, id: 1, data: `\0\x01\x02${utf16(stored)}\x01\0\0` }]);
        for (const contents of [open(strings(stored)), open(bytes)])
          assert.ok(payloadSearcher({ contents }, typed)(contents.resources[0]!));
      }
    });
  }
});
