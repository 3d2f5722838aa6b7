import { type Bytes, concat } from './bytes';
import { longs } from './windows-fixtures';

export const short = (text: string) => concat(String.fromCharCode(text.length), text);
const hex = (digits: string) => new Uint8Array(Buffer.from(digits, 'hex'));
const tagged = (tag: number, ...data: Bytes[]) => concat(String.fromCharCode(tag), ...data);

/** A form whose properties are all named `P`. */
export function formOf(...values: Bytes[]) {
  return concat(
    'TPF0',
    short('TMain'),
    short('Main'),
    ...values.map((value) => concat(short('P'), value)),
    '\0\0',
  );
}

/** Each value, with its text in a form file. */
export const FORM_VALUES: [Bytes, string][] = [
  [tagged(0), 'Null'],
  [tagged(1, '\x02\x01\x06\x01a\x01\0\0'), "(\n    1\n    'a'\n    ())"],
  [tagged(2, '\xFF'), '-1'],
  [tagged(3, hex('0080')), '-32768'],
  [tagged(4, hex('ffffff7f')), '2147483647'],
  [tagged(5, hex('00000000000000c0ffbf')), '-1.5'],
  [tagged(5, hex('cdccccccccccccccfb3f')), '0.1'],
  [tagged(5, hex('00000000000000c80540')), '100.0'],
  [tagged(5, hex('fffffffffffffffffe3f')), '1.0'],
  [tagged(5, hex('fffffffffffffffffe7f')), '1.18973149535723177E4932'],
  [tagged(6, short("it's\r\xE4")), "'it''s'#13#228"],
  [tagged(6, short('')), "''"],
  [tagged(7, short('clRed')), 'clRed'],
  [tagged(8), 'False'],
  [tagged(9), 'True'],
  [tagged(10, longs(33), '\xAB'.repeat(33)), `{\n    ${'AB'.repeat(32)}\n    AB}`],
  [tagged(11, short('a'), short('b'), '\0'), '[a, b]'],
  [tagged(12, longs(65), 'x'.repeat(65)), `'${'x'.repeat(64)}' +\n    'x'`],
  [tagged(13), 'nil'],
  [tagged(14, '\x01\x01Q\x09\0\0'), '<\n    item\n      Q = True\n    end>'],
  [tagged(14, '\x02\x05\x01\0\0'), '<\n    item [5]\n    end>'],
  [tagged(15, hex('cdcccc3d')), '0.1s'],
  [tagged(16, longs(12345, 0)), '12345c'],
  [tagged(17, hex('0000000010f9e540')), '45000.5d'],
  [tagged(18, longs(2), hex('2f046100')), "#1071'a'"],
  [tagged(19, hex('0000000000000080')), '-9223372036854775808'],
  [tagged(20, longs(3), hex('d0af61')), "#1071'a'"],
  [tagged(21, hex('0000000000000440')), '2.5'],
  [tagged(22, hex('ffffffffffffffff')), '18446744073709551615'],
];
