import assert from 'node:assert/strict';
import { parseMessage } from '../../../../src/formats/beos/payloads/message/message';
import { cellText } from '../../../../src/previews/kinds/table';
import { danoMessage, haikuMessage, r5Message } from '../../../builders/beos-messages';
import { ByteBuilder, type ByteOrder, concat, littleEndian } from '../../../builders/bytes';
import { BYTE_ORDERS, decode, previewOf } from '../../../support/beos-decoding';

describe('BeOS values', () => {
  const cases: [type: string, bigEndianWords: string, label: string][] = [
    ['BYTE', 'ff 7f', '-1, 127'],
    ['UBYT', 'ff', '255'],
    ['BOOL', '00 01 02', 'false, true, true (2)'],
    ['CHAR', '41 0a', "'A', 0x0A"],
    ['SHRT', 'fffe', '-2'],
    ['USHT', 'fffe', '65534'],
    ['LONG', '80000000', '-2147483648'],
    ['ULNG', '80000000', '2147483648'],
    ['LLNG', '8000000000000001', '-9223372036854775807'],
    ['ULLG', 'fffffffffffffffe', '18446744073709551614'],
    ['OFFT', '0020000000000001', '9007199254740993'],
    ['SIZT', '0000000100000000', '4294967296'],
    ['SSZT', 'fffffffe', '-2'],
    ['PNTR', '8000a0b0', '0x8000A0B0'],
    ['TIME', '3b9aca00', '2001-09-09 01:46:40 UTC'],
    ['FLOT', '3dcccccd 80000000 7fc00000 ff800000', '0.1, -0, NaN, -Infinity'],
    ['DBLE', '400921fb54442d18', '3.141592653589793'],
    ['BPNT', '3fc00000 c0000000', '(1.5, -2)'],
    ['RECT', '00000000 3f800000 40000000 40400000', '(0, 1, 2, 3)'],
    ['RGBC', '11 22 33 ff 44 55 66 80', '#112233, #44556680'],
  ];
  for (const [type, text, label] of cases) {
    it(`reads ${type} in both byte orders`, () => {
      const words = text.split(' ').map((word) => Buffer.from(word, 'hex'));
      assert.equal(decode(type, concat(...words), 'big').label, label);
      assert.equal(decode(type, concat(...words.map((word) => word.reverse()))).label, label);
    });
  }

  it('numbers the rows of an array', () => {
    assert.deepEqual(decode('SHRT', [1, 0, 0xff, 0xff]).preview, {
      kind: 'table',
      columns: ['Index', 'Value', 'Hex'],
      rows: [
        ['0', '1', '0x0001'],
        ['1', '-1', '0xFFFF'],
      ],
    });
  });

  it('gives a colour a swatch, even one that starts like a JPEG', () => {
    const picture = { width: 1, height: 1, encoding: 'rgba', bytes: Uint8Array.of(255, 216, 255, 255) };
    assert.deepEqual(previewOf('table', decode('RGBC', picture.bytes)).rows, [
      [{ text: '#FFD8FF', picture }, '255', '216', '255', '255'],
    ]);
  });

  it('refuses part of a value, and too many values', () => {
    assert.equal(decode('LONG', [1, 2, 3]).problem, 'values of 4 bytes cannot fill 3 bytes');
    assert.equal(decode('BYTE', new Uint8Array(100_001)).problem, 'there are more than 100,000 values');
  });

  it('reads strings as UTF-8, even those that start like a bitmap', () => {
    assert.equal(previewOf('text', decode('CSTR', Buffer.from('bits at 21 °C\0'))).text, 'bits at 21 °C');
    assert.deepEqual(decode('MIMS', 'a\0bc').facts, [{ label: 'After the string', value: '2 bytes: 62 63' }]);
  });

  it('shows text of any other type, and leaves the rest to the hex view', () => {
    assert.equal(decode('note', 'Some words').label, 'Some words');
    assert.deepEqual(decode('PICT', [1, 0, 2]), { label: '', preview: { kind: 'bytes' } });
    assert.equal(decode('PNG ', 'Some words').problem, 'the data does not start like a PNG image');
  });

  it('names launch flags', () => {
    assert.equal(decode('APPF', [0, 0, 0, 6], 'big').label, 'Exclusive launch, background');
    assert.equal(decode('APPF', [9, 0, 0, 0]).label, 'Multiple launch, argv only');
  });
});

describe('BeOS versions', () => {
  const record = (order: ByteOrder, ...numbers: number[]) =>
    new ByteBuilder(order)
      .u32(...numbers)
      .bytes('Short\0junk')
      .padTo(84)
      .bytes('Long')
      .padTo(340)
      .finish();

  it('shows both records, cut at their NULs', () => {
    const outcome = decode('APPV', concat(record('big', 1, 2, 3, 2, 7), record('big', 5, 0, 0, 5, 0)), 'big');
    assert.equal(outcome.label, '1.2.3 beta, Short');
    assert.deepEqual(
      previewOf('table', outcome).rows.map((row) => row.map(cellText)),
      [
        ['Version', '1.2.3', '5.0.0'],
        ['Variety', 'beta', 'final'],
        ['Internal', '7', '0'],
        ['Short description', 'Short', 'Short'],
        ['Long description', 'Long', 'Long'],
      ],
    );
  });

  it('hides a system record of stale memory', () => {
    const payload = concat(record('little', 1, 0, 0, 5, 0), record('little', 1844, 1846, 1848, 1850, 1852));
    assert.deepEqual(previewOf('table', decode('APPV', payload)).columns, ['Field', 'Application']);
  });

  it('notices a record in the other byte order', () => {
    const { label, facts } = decode('APPV', record('big', 3, 0, 0, 5, 0));
    assert.equal(label, '3.0.0 final, Short');
    assert.deepEqual(facts, [{ label: 'Byte order', value: 'big-endian, unlike the file' }]);
  });
});

describe('BeOS messages', () => {
  for (const [form, build] of Object.entries({ R5: r5Message, Dano: danoMessage, Haiku: haikuMessage })) {
    for (const order of BYTE_ORDERS) {
      const number = (value: number) => new ByteBuilder(order).u32(value).finish();
      const inner = r5Message('big', 'innr', [{ name: 'deep', type: 'CSTR', items: ['needle\0'] }]);
      const payload = build(order, 'test', [
        { name: 'types', type: 'CSTR', items: ['text/plain\0', 'a\0'] },
        { name: 'sizes', type: 'LONG', items: [number(-5), number(6)] },
        { name: 'child', type: 'MSGG', items: [inner] },
        { name: 'data', type: 'RAWT', items: [new Uint8Array(1024)] },
      ]);

      it(`shows a ${order}-endian ${form} message as a tree`, () => {
        const outcome = decode('MSGG', payload);
        const items = (...values: string[]) => values.map((value, index) => ({ label: `[${index}]`, value }));
        assert.equal(outcome.label, 'types: text/plain, a');
        assert.deepEqual(outcome.facts, [{ label: 'Message', value: `${form}, ${order}-endian` }]);
        assert.deepEqual(previewOf('tree', outcome).nodes, [
          { label: 'what', value: "'test'", note: 'Message code' },
          { label: 'types', note: 'String, 2 items', children: items('text/plain', 'a') },
          { label: 'sizes', note: '32-bit integer, 2 items', children: items('-5', '6') },
          {
            label: 'child',
            note: 'Message',
            value: "what 'innr'",
            children: [{ label: 'deep', note: 'String', value: 'needle' }],
          },
          { label: 'data', note: 'Raw data', value: '1,024 bytes, SHA-256 5f70bf18a0860070…' },
        ]);
      });

      it(`knows where the items of a ${order}-endian ${form} message lie`, () => {
        const { bytes, offset } = parseMessage(payload).fields[2]!.items[0]!;
        assert.equal(
          parseMessage(bytes, offset).fields[0]!.items[0]!.offset,
          Buffer.from(payload).indexOf('needle'),
        );
      });
    }

    it(`refuses a ${form} message that is cut short or nested too deeply`, () => {
      let payload = build('little', 'test', []);
      assert.match(decode('MSGG', payload.subarray(0, -1)).problem!, /past the end/);
      for (let depth = 0; depth < 64; depth++)
        payload = build('little', 'test', [{ name: 'a', type: 'MSGG', items: [payload] }]);
      assert.match(decode('MSGG', payload).problem!, /nesting limit/);
    });
  }

  it('refuses fields that share their data', () => {
    const header = littleEndian().bytes('HMF1').padTo(36).u32(6, 2, 5).padTo(68);
    const field = littleEndian().u16(3, 2).fourCharacterCode('LONG').u32(1, 4, 0, -1).finish();
    assert.equal(
      decode('MSGG', header.bytes(field, field, 'a\0abcd').finish()).problem,
      'the fields of the message overlap',
    );
  });

  it('refuses a count of items that take no room', () => {
    const payload = haikuMessage('little', 'test', [{ name: 'a', type: 'LONG', items: ['', '', ''] }]);
    assert.equal(decode('MSGG', payload).problem, '3 items of one size cannot fill 0 bytes');
  });
});
