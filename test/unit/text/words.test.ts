import assert from 'node:assert/strict';
import { sniffText } from '../../../src/previews/sniff';
import { encodeText } from '../../../src/text/code-pages';

const SENTENCES = [
  ['windows-1251', 'Не удалось открыть файл.'],
  ['cp866', 'Файл не найден'],
  ['windows-1250', 'Příliš žluťoučký kůň'],
  ['windows-1253', 'Το αρχείο δεν βρέθηκε.'],
  ['windows-1255', 'הקובץ לא נמצא'],
  ['windows-1256', 'الملف غير موجود'],
  ['windows-874', 'ไม่พบแฟ้มข้อมูล'],
  ['gbk', '无法打开文件。'],
  ['big5', '無法開啟檔案。'],
  ['shift_jis', 'ファイルを開けません。'],
  ['euc-kr', '파일을 열 수 없습니다.'],
] as const;

describe('The guess that a payload is text', () => {
  for (const [codePage, text] of SENTENCES) {
    it(`takes words in ${codePage}, but no fill and no ramp`, () => {
      assert.equal(sniffText(encodeText(text, codePage)!, codePage)?.label, text);
      assert.equal(sniffText(new Uint8Array(16).fill(0xcc), codePage), undefined);
      assert.equal(
        sniffText(
          Uint8Array.from({ length: 16 }, (_, step) => 0xe0 + step),
          codePage,
        ),
        undefined,
      );
    });
  }

  it('takes UTF-16 without a mark only where that is usual', () => {
    const bytes = Buffer.from('542130/.+', 'utf16le');
    assert.equal(sniffText(bytes, 'macintosh'), undefined);
    assert.equal(sniffText(bytes, 'windows-1252', 'txt', { expectsUtf16: true })?.label, '542130/.+');
  });

  it('does not take a first number of -2 for a byte order mark', () => {
    assert.equal(sniffText(Buffer.from('fffe004e004f00500051', 'hex'), 'macintosh'), undefined);
  });
});
