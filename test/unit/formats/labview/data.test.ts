import assert from 'node:assert/strict';
import fc from 'fast-check';
import { attempt, FormatError } from '../../../../src/binary/format-error';
import { parseNestedType, parseTypeTable } from '../../../../src/formats/labview/data/descriptor';
import { extendedText } from '../../../../src/formats/labview/data/extended-float';
import { typeText, TypeTrees } from '../../../../src/formats/labview/data/type-text';
import type { TreeNode } from '../../../../src/previews/preview';
import { previewLines } from '../../../../src/previews/preview-kinds';
import { bigEndian } from '../../../builders/bytes';
import { open } from '../../../support/editing';
import { fromHex, sampleBytes } from '../../../support/labview/files';

const vi = open(sampleBytes('Read Temperature.vi'));
const interpreter = vi.format.interpreter!;
const nested = (digits: string) => parseNestedType(fromHex(digits), 'windows-1252');
const treeLines = (digits: string) =>
  previewLines({ kind: 'tree', nodes: [new TypeTrees().treeOf(nested(digits))] });
const leaves = ({ value, children }: TreeNode): unknown => children?.map(leaves) ?? value;

/** Bytes follow the value, and must be left. */
function valueOf(descriptor: string, data: string, order?: 'little') {
  const { nodes, byteLength } = interpreter.interpret(
    vi,
    fromHex(descriptor),
    fromHex(`${data} EEEE`),
    order,
  );
  assert.equal(byteLength, fromHex(data).length);
  return leaves(nodes[0]!);
}

const STRING = '0008 0030 FFFF FFFF';
const PATH = '0008 0032 FFFF FFFF';
const RADIO = '0016 0015 0003 02616D 02666D 09666D2073746572656F';
const VARIANT_OF_U8 = '1500 8000 0000 0001 0005 0005 00 0001 0000';
const SPEED = '000E 001A 0002 0002 FFFF 0003 0001';

describe('LabVIEW type descriptors', () => {
  it('name every scalar', () => {
    const codes = '01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 21'.split(' ');
    const names = codes.map((code) => typeText(nested(`0004 12${code}`)));
    assert.equal(names.join(' '), 'I8 I16 I32 I64 U8 U16 U32 U64 SGL DBL EXT CSG CDB CXT Boolean');
    const blobs = ['30', '32', '33'].map((code) => typeText(nested(`0008 00${code} FFFF FFFF`)));
    assert.deepEqual(blobs, ['String', 'Path', 'Picture']);
  });

  for (const [digits, ...lines] of [
    [RADIO, 'Enum U8', '  0: am', '  1: fm', '  2: fm stereo'],
    [SPEED, 'DBL in m/s'],
    ['000E 0040 0001 FFFF FFFF 0004 000A', '1D array of DBL'],
    ['0012 0040 0002 FFFF FFFF FFFF FFFF 0004 0021', '2D array of Boolean'],
    ['000E 0050 0002 0004 0002 0004 0007', 'Cluster of 2', '  [0]: I16', '  [1]: U32'],
    [
      '0028 0040 0001 FFFF FFFF 001E 0050 0001 0018 0040 0001 FFFF FFFF 000E 0050 0002 0004 000A 0004 0003',
      '1D array of Cluster of 1',
      '  Element: Cluster of 1',
      '    [0]: 1D array of Cluster of 2',
      '      Element: Cluster of 2',
      '        [0]: DBL',
      '        [1]: I32',
    ],
  ]) {
    it(`read the application note's ${lines[0]}`, () => assert.deepEqual(treeLines(digits!), lines));
  }

  it('read labels and compound units', () => {
    assert.deepEqual(treeLines('0008 000A 0266 7300'), ['fs: DBL']);
    assert.deepEqual(treeLines('0016 0019 0004 0003 0002 0004 0001 0002 FFFD 0005 FFFF'), [
      'SGL in m^2·kg/(s^3·A)',
    ]);
  });

  it('lose nothing else to an unknown code', () => {
    assert.deepEqual(treeLines('0010 0050 0002 0006 00EE 1234 0004 0021').slice(1), [
      '  [0]: Unknown type 0xEE',
      '  [1]: Boolean',
    ]);
  });

  it('survive a cycle and a bad index in a table', () => {
    const table = fromHex('00000002 0008 0050 0001 0000 0008 0050 0001 0009 0001 0000');
    const [cycle, broken] = parseTypeTable(table, 'windows-1252').types;
    assert.equal(new TypeTrees().treeOf(cycle!).children![0]!.note, 'contains itself');
    assert.match(typeText(broken!), /^Damaged type 0x50 .*no type 9/);
    assert.throws(() => interpreter.interpret(vi, table, new Uint8Array(9)), /nesting/);
  });

  it('do not expand a table that doubles 60 times', () => {
    const table = bigEndian().u32(61).u16(4, 0);
    for (let index = 0; index < 60; index++) table.u16(10, 0x50, 2, index, index);
    const bytes = table.u16(1, 60).finish();
    const tree = new TypeTrees().treeOf(parseTypeTable(bytes, 'windows-1252').listed[0]!);
    assert.ok(previewLines({ kind: 'tree', nodes: [tree] }).length < 6000);
    const { nodes } = interpreter.interpret(vi, bytes, new Uint8Array(0));
    assert.ok(previewLines({ kind: 'tree', nodes }).length < 21_000);
  });
});

describe('LabVIEW flattened data', () => {
  const examples: [string, string, unknown][] = [
    ['0004 0003', 'FFFF FFED', '-19'],
    ['0004 000A', '3FD0 0000 0000 0000', '0.25'],
    ['0004 0021', '00', 'FALSE'],
    ['0004 0021', '7F', 'TRUE'],
    [STRING, '0000 0003 4142 43', '"ABC"'],
    [PATH, '5054 4830 0000 000B 0000 0002 0163 0466 696C 65', 'c:/file'],
    ['0012 0040 0002 FFFF FFFF FFFF FFFF 0004 0001', '0000 0002 0000 0003 0102 0304 0506', [...'123456']],
    ['000E 0040 0001 FFFF FFFF 0004 0021', '0000 0004 0100 0101', ['TRUE', 'FALSE', 'TRUE', 'TRUE']],
    ['000E 0050 0002 0004 0002 0004 0003', '0004 0000 000C', ['4', '12']],
    [`0012 0050 0002 ${STRING} 0004 0002`, '0000 0003 4142 4300 04', ['"ABC"', '4']],
    ['0018 0050 0003 0004 0002 000A 0050 0001 0004 0002 0004 0002', '0007 0008 0009', ['7', ['8'], '9']],
  ];
  const others: typeof examples = [
    ['0004 0004', '8000 0000 0000 0001', '-9223372036854775807'],
    ['0004 0008', 'FFFF FFFF FFFF FFFF', '18446744073709551615'],
    ['0004 0009', '3DCC CCCD', '0.1'],
    ['0004 000B', '3FFB 9999 9999 9999 9999 9999 9999 999A', '0.1'],
    ['0004 000B', '4000 921F B544 42D1 8469 898C C517 01B8', '3.1415926535897932384626433832795028'],
    ['0004 000B', 'FFFF 0000 0000 0000 0000 0000 0000 0000', '-Infinity'],
    ['0004 000C', '3F80 0000 C000 0000', '1 - 2i'],
    ['0004 000E', `3FFF ${'00'.repeat(14)} 4000 ${'00'.repeat(14)}`, '1 + 2i'],
    [RADIO, '02', 'fm stereo (2)'],
    [RADIO, '03', '3'],
    [SPEED, '4004 0000 0000 0000', '2.5 m/s'],
    [PATH, '5054 4830 0000 0000 0000 0000', '(empty)'],
    [PATH, '5054 4830 0000 0007 0001 0002 00 0161', '../a'],
    ['0008 0033 FFFF FFFF', '0000 0002 0A0B', '0A0B'],
    ['0006 0054 0006', '0000 0000 7C25 B080 8000 0000 0000 0000', '1970-01-01 00:00:00.5 UTC'],
    ['000C 005F 0351 0008 0000 0004', 'FFFF FFFF FFFF FFE8', '-1.5'],
    ['0006 0070 000E', '0000 0004 434F 4D31', '"COM1"'],
    ['0006 0070 001E', '0000 0000', 'LabVIEW Object, default value'],
    [
      '0006 0070 001E',
      '0000 0001 0402 4142 0000 0000 0001 0000 0000 0002 0000 0001 07',
      'AB, 1 byte of private data',
    ],
    ['0008 0073 0004 0005', '0000 0002 0709', ['7', '9']],
    [`0012 0074 0002 ${STRING} 0004 0005`, '0000 0001 0000 0001 41 07', [['"A"', '7']]],
    ['0004 0053', `${VARIANT_OF_U8} 07 0000 0001 0000 0001 41 ${VARIANT_OF_U8} 09 0000 0000`, ['7', ['9']]],
    [
      '0006 0054 0002',
      `${'00'.repeat(16)} 3FD0 0000 0000 0000 0000 0001 FFFE ${'00'.repeat(9)} 0000 000C 0004 0000 0000 0000`,
      ['1904-01-01 00:00:00 UTC', '0.25', ['-2'], ['FALSE', '0', '""'], '(empty)'],
    ],
  ];
  for (const [descriptor, data, expected] of [...examples, ...others]) {
    it(`reads ${JSON.stringify(expected)}`, () => assert.deepEqual(valueOf(descriptor, data), expected));
  }

  it('reads little-endian numbers and lengths', () => {
    assert.equal(valueOf('0004 0003', 'EDFF FFFF', 'little'), '-19');
    assert.equal(valueOf('0004 000A', '0000 0000 0000 D03F', 'little'), '0.25');
    assert.equal(valueOf(STRING, '0300 0000 4142 43', 'little'), '"ABC"');
    assert.equal(
      valueOf('0006 0054 0006', '0000 0000 0000 0080 80B0 257C 0000 0000', 'little'),
      '1970-01-01 00:00:00.5 UTC',
    );
  });

  it('counts the last dimension fastest', () => {
    const [descriptor, data] = examples[6]!;
    const { nodes } = interpreter.interpret(vi, fromHex(descriptor), fromHex(data));
    assert.equal(nodes[0]!.children!.find(({ value }) => value === '4')!.label, '[1, 0]');
  });

  it('gives an extended float the value of the double that it was widened from', () => {
    const normal = fc.tuple(fc.bigInt(1n, 2046n), fc.bigInt(0n, 2n ** 52n - 1n));
    const property = fc.property(normal, ([exponent, fraction]) => {
      const double = new Float64Array(BigUint64Array.of((exponent << 52n) | fraction).buffer)[0];
      assert.equal(Number(extendedText(((exponent + 15360n) << 112n) | (fraction << 60n))), double);
    });
    fc.assert(property, { seed: 5 });
  });

  it('guesses no value of unknown size, and believes no count', () => {
    assert.throws(
      () => valueOf('0004 0084', '0000 0000'),
      /size of a value of type “External data” is not known/,
    );
    assert.throws(() => valueOf('000E 0040 0001 FFFF FFFF 0004 000A', '7FFF FFFF'), /past the end/);
  });

  it("reads bytes as one of the file's own types", () => {
    const index = interpreter.types(vi).indexOf('units: Enum U16 (Units.ctl)');
    assert.equal(interpreter.interpret(vi, index, fromHex('0002')).nodes[0]!.value, 'Kelvin (2)');
  });

  it('fails only with a FormatError, whatever is pasted', () => {
    const body = fc.uint8Array({ maxLength: 24, max: 5 });
    const property = fc.property(fc.nat(255), body, fc.uint8Array({ maxLength: 40 }), (code, rest, data) => {
      const descriptor = bigEndian()
        .u16(rest.length + 4, code)
        .bytes(rest)
        .finish();
      const result = attempt(() => interpreter.interpret(vi, descriptor, data));
      assert.ok(result instanceof FormatError || result.byteLength <= data.length);
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });
});
