import assert from 'node:assert/strict';
import { readsAsWords } from '../../../../src/formats/labview/text/text-guess';
import { encodeText } from '../../../../src/text/code-pages';

describe('bytes in default data that may be text', () => {
  it('are numbers if they hold a decimal fraction, even beside words', () => {
    const words = encodeText('Температура воздуха в комнате', 'windows-1251')!;
    const fraction = Buffer.alloc(8);
    fraction.writeDoubleBE(21.2);
    assert.equal(readsAsWords(words), true);
    assert.equal(readsAsWords(Buffer.concat([words, fraction])), false);
  });
});
