import assert from 'node:assert/strict';
import { formText } from '../../../../src/formats/windows/delphi/form-text';
import { type Bytes, concat } from '../../../builders/bytes';
import { FORM_VALUES, formOf, short } from '../../../builders/delphi-forms';
import { buildWindows } from '../../../builders/windows';
import { longs } from '../../../builders/windows-fixtures';
import { decodeAll, previewOf } from '../../../support/windows/decoding';

const decode = (data: Bytes, name = 'TMAIN', language = 0) =>
  decodeAll(buildWindows([{ type: 10, name, language, data }]))[0];
const exported = (data: Bytes) =>
  Buffer.from(decode(data).toFile!().bytes).toString().replaceAll('\r\n', '\n');
const read = (form: Uint8Array) =>
  formText(form, { isFreePascal: false, codePage: 'windows-1252', isReadable: true });

describe('Delphi and Lazarus data', () => {
  it('exports every type of value', () => {
    for (const [value, text] of FORM_VALUES)
      assert.equal(exported(formOf(value)), `object Main: TMain\n  P = ${text}\nend\n`);
  });

  it('tells inherited, inline, placed and unnamed objects', () => {
    assert.equal(
      exported('TPF0\xF1\x01A\x01a\0\xF6\x02\x03\x01B\x01b\0\0\x01C\0\0\0\0'),
      'inherited a: A\n  inline b: B [3]\n  end\n  object C\n  end\nend\n',
    );
  });

  it('shows letters, from UTF-8 or from the code page of the language', () => {
    const { text } = previewOf(
      decode(formOf('\x06\x02\xC4\xE0', '\x06\x03\xC3\xA4\n'), 'TMAIN', 0x419),
      'text',
    );
    assert.equal(text, "object Main: TMain\n  P = 'Да'\n  P = 'ä'#10\nend\n");
  });

  it('reads type 21 as a string in a form of Lazarus', () => {
    const form = concat('TPF0\x01A\0\x01P\x15', longs(2), 'o\0k\0', short('LCLVersion'), '\x06\x013\0\0');
    assert.equal(decode(form).toFile!().extension, 'lfm');
    assert.match(exported(form), /P = 'ok'/);
  });

  it('names the fault of a form that is cut short, unknown, too deep or too large', () => {
    const whole = formOf(...FORM_VALUES.map(([value]) => value));
    for (let length = 4; length < whole.length; length++)
      assert.throws(() => read(whole.subarray(0, length)), { code: 'damaged' });
    assert.throws(() => read(formOf('\x63')), /type 99/);
    for (const deep of [formOf('\x01'.repeat(9999)), concat('TPF0', '\x01A\0\0'.repeat(9999))])
      assert.throws(() => read(deep), /100 levels/);
    assert.throws(() => read(formOf('\x01'.repeat(99) + '\x09'.repeat(400_000))), /too large/);
  });

  it('reads platforms, units and the edition by their names, if they fit', () => {
    assert.equal(decode(longs(0x80001001), 'PLATFORMTARGETS').label, '0x80001001: Win32, OSX64, 0x80000000');
    assert.equal(decode('\x01\0\0', 'PLATFORMTARGETS').preview.kind, 'bytes');
    const info = decode(concat(longs(0x40000004, 1), '\x07rtl\0', longs(1), '\x01\x07Shed\0'), 'PACKAGEINFO');
    assert.deepEqual(
      previewOf(info, 'tree').nodes.flatMap(({ value, children }) => children ?? value),
      [
        'Package',
        '0x40000004 (run time only)',
        { label: 'rtl' },
        { label: 'Shed', value: '0x01 (main unit)' },
      ],
    );
    assert.equal(decode(longs(0, 0xffffffff), 'PACKAGEINFO').preview.kind, 'bytes');
    assert.equal(
      decode(Buffer.from('263D4F38C28237B8F3244203179B3A83', 'hex'), 'DVCLAL').label,
      'Enterprise edition',
    );
  });
});
