import assert from 'node:assert/strict';
import { isOpened, openFile } from '../../../../src/model/opening/open-file';
import { type BinHexOptions, buildBinHex } from '../../../builders/binhex';
import { concat } from '../../../builders/bytes';
import { buildFork } from '../../../builders/mac';
import { assertSameBytes, edit, open } from '../../../support/editing';

const data = concat('aaabbbbccccc\x90\x90\x90\x90', new Uint8Array(700), 'Some text. '.repeat(20));
const build = (name: string, options?: BinHexOptions) =>
  buildBinHex(buildFork([{ type: 'DATA', id: 128, name, data }]), options);

function messagesOf(text: string) {
  const result = openFile(concat(text));
  return isOpened(result) ? result.warnings.join() : result.explanation;
}

describe('BinHex', () => {
  const styles: Record<string, BinHexOptions> = {
    'CR line ends': { lineEnd: '\r', dataFork: 'data\x90' },
    'CR LF and longer lines': { lineEnd: '\r\n', width: 76, shortestRun: 4 },
    'a long mail around it': { before: 'Received: by post\n'.repeat(500), after: ':\n-- \nBye: me\n' },
    'a colon on its own line': { after: '\n:', shortestRun: 5 },
  };
  for (const [title, options] of Object.entries(styles)) {
    it(`keeps ${title} through a rename and its inverse`, () => {
      const bytes = build('first', options);
      for (let length = 1; length < 200; length += 7) {
        const name = 'no'.repeat(length).slice(0, length);
        const renamed = edit(bytes, 0, { name }).bytes;
        assertSameBytes(renamed, build(name, options));
        assertSameBytes(edit(renamed, 0, { name: 'first' }).bytes, bytes);
      }
    });
  }

  it('opens a file without a resource fork', () => {
    assert.equal(open(buildBinHex('', { dataFork: 'archive' })).resources.length, 0);
  });

  for (const lineEnd of ['\n', '\r\n']) {
    it(`names damage, and does not blame ${JSON.stringify(lineEnd)} for it`, () => {
      const text = Buffer.from(build('first', { lineEnd, before: ' '.repeat(600) + lineEnd })).toString();
      const start = text.indexOf(':');
      const changed = (at: number, digit: string) => text.slice(0, at) + digit + text.slice(at + 1);
      assert.match(messagesOf(text.slice(0, -40)), /no closing colon.*cut short\.$/);
      assert.match(messagesOf(`${text.slice(0, -40)}:`), /shorter than its header says\.$/);
      assert.match(messagesOf(changed(start + 9, '7')), /0x37 is no BinHex character\.$/);
      assert.match(messagesOf(changed(start + 4, 'r')), /CRC of the BinHex header is wrong\.$/);
      const spoiled = changed(start + 200, 'a');
      assert.match(messagesOf(spoiled), /^The CRC of the resource fork is wrong[^.]*\.$/);
      const edited = edit(concat(spoiled), 0, { id: 129 }).bytes;
      assert.equal(messagesOf(Buffer.from(edited).toString()), messagesOf(spoiled));
      assert.match(messagesOf(text + text), /further BinHex files/);
    });
  }

  it('leaves text that only mentions the marker', () => {
    assert.match(
      messagesOf('Look for\n(This file must be converted with BinHex 4.0)\nand a colon: so.\n'),
      /a text file/,
    );
  });
});
