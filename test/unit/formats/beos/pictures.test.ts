import assert from 'node:assert/strict';
import type { Outcome } from '../../../../src/model/resources/decoding';
import { r5Message } from '../../../builders/beos-messages';
import { bigEndian, ByteBuilder, type Bytes, concat } from '../../../builders/bytes';
import { BYTE_ORDERS, decode, previewOf } from '../../../support/beos-decoding';

function pixelsOf(outcome: Outcome) {
  return Buffer.from(previewOf('image', outcome).picture.bytes).toString('hex').match(/.{8}/g)!;
}

describe('BeOS bitmaps', () => {
  /** One pixel wide and two high, in rows of five bytes. */
  const translatorBitmap = (colourSpace: number, top: Bytes, bottom: Bytes, right = 3) =>
    bigEndian()
      .bytes('bits')
      .f32(3, 7, right, 8)
      .u32(5, colourSpace, 10)
      .bytes(top)
      .padTo(37)
      .bytes(bottom)
      .padTo(42)
      .finish();

  const cases: [name: string, code: number, stored: string, shown: string][] = [
    ['B_GRAY1', 1, '80 7f', '000000ff ffffffff'],
    ['B_GRAY8', 2, '40 ff', '404040ff ffffffff'],
    ['B_CMAP8', 4, '2a ff', 'ff0000ff 00000000'],
    ['B_RGB24', 3, '010203 ff0000', '030201ff 0000ffff'],
    ['B_RGB16', 5, '00f8 e007', 'ff0000ff 00ff00ff'],
    ['B_RGB15', 0x10, '007c 1f02', 'ff0000ff 0084ffff'],
    ['B_RGBA15', 0x2010, '00fc e003', 'ff0000ff 00ff0000'],
    ['B_RGB32', 8, '01020300 77747700', '030201ff 00000000'],
    ['B_RGBA32', 0x2008, '01020380 777477ff', '03020180 777477ff'],
  ];
  for (const [name, code, stored, shown] of cases) {
    it(`draws ${name}`, () => {
      const [top, bottom] = stored.split(' ').map((pixel) => Buffer.from(pixel, 'hex')) as [Buffer, Buffer];
      const outcome = decode('RAWT', translatorBitmap(code, top, bottom));
      assert.equal(pixelsOf(outcome).join(' '), shown);
      assert.deepEqual(outcome.facts, [{ label: 'Colour space', value: name }]);
      if (top.length === 1) return;
      const swapped = decode('RAWT', translatorBitmap(code | 0x1000, top.reverse(), bottom.reverse()));
      assert.equal(pixelsOf(swapped).join(' '), shown);
    });
  }

  it('says why a bitmap cannot be drawn', () => {
    const problem = (code: number, right?: number) =>
      decode('bits', translatorBitmap(code, [], [], right)).problem;
    assert.equal(problem(0x4000), 'the bitmap has the unknown colour space 0x4000');
    assert.equal(problem(8, 4), 'there are too few bytes for 2×2 pixels');
    assert.equal(problem(8, NaN), "the picture's size is not in whole numbers");
  });

  for (const order of BYTE_ORDERS) {
    it(`draws a ${order}-endian archive under any type`, () => {
      const numbers = () => new ByteBuilder(order);
      const archive = r5Message(order, '\0\0\0\0', [
        { name: 'class', type: 'CSTR', items: ['BBitmap\0'] },
        { name: '_frame', type: 'RECT', items: [numbers().f32(0, 0, 1, 0).finish()] },
        { name: '_cspace', type: 'LONG', items: [numbers().u32(4).finish()] },
        { name: '_rowbytes', type: 'LONG', items: [numbers().u32(4).finish()] },
        { name: '_data', type: 'RAWT', items: [[32, 63, 0, 0]] },
      ]);
      const outcome = decode('ICON', archive);
      assert.equal(outcome.label, '2×1, 256 colours');
      assert.deepEqual(pixelsOf(outcome), ['0000ffff', 'ffffffff']);
    });
  }

  it('sizes an icon by its bytes', () => {
    const outcome = decode(
      'ICON',
      Uint8Array.from({ length: 256 }, (_, index) => index),
    );
    assert.equal(outcome.label, '16×16, 256 colours');
    assert.deepEqual(
      [31, 62, 152, 254, 255].map((index) => pixelsOf(outcome)[index]),
      ['f8f8f8ff', '009833ff', 'e68600ff', 'ffffcbff', '00000000'],
    );
    assert.equal(decode('MICN', [0]).problem, 'the icon has 1 byte, not 256 or 1,024');
  });

  it('draws a cursor with its hotspot', () => {
    const outcome = decode('CURS', bigEndian().u8(16, 1, 3, 5, 0x80).padTo(36).u8(0xc0).padTo(68).finish());
    assert.deepEqual(pixelsOf(outcome).slice(0, 3), ['000000ff', 'ffffffff', '00000000']);
    assert.deepEqual(previewOf('image', outcome).picture.hotspot, { x: 5, y: 3 });
  });
});

describe('BeOS vector icons', () => {
  const RED = [3, 255, 0, 0];
  /** Closed and without curves: (0, 0), (10, 0), (10, 20). */
  const TRIANGLE = [10, 3, 32, 32, 42, 32, 42, 52];
  const floats = (...values: (0 | 1 | 2 | -3)[]) =>
    values.flatMap((value) => [{ 0: 0, 1: 0x40, 2: 0x42, '-3': 0xc3 }[value], 0, 0]);
  /** From the flags on, for a shape of the first style and path. */
  const shape = (...rest: number[]) => [10, 0, 1, 0, ...rest];
  const icon = (shapes: number[][], path = TRIANGLE, style = RED) =>
    decode('VICN', concat('ncif', [1], style, [1], path, [shapes.length], ...shapes));
  const svgOf = (outcome: Outcome) =>
    Buffer.from(outcome.toFile?.().bytes ?? assert.fail(outcome.problem)).toString();

  it('exports one SVG file', () => {
    const outcome = icon([shape(0)]);
    assert.equal(outcome.toFile!().extension, 'svg');
    assert.equal(
      svgOf(outcome),
      '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="0 0 64 64">\n' +
        '<path d="M0 0L10 0L10 20L0 0Z" fill="#ff0000"/>\n</svg>\n',
    );
  });

  it('shows each size with its own shapes', () => {
    const { pictures } = previewOf('imageSet', icon([shape(8, 0, 32), shape(8, 0, 16), shape(8, 127, 255)]));
    const shapeCounts = pictures.map(({ width, bytes }) => [
      width,
      Buffer.from(bytes).toString().split('<path').length - 1,
    ]);
    assert.deepEqual(shapeCounts, [
      [16, 2],
      [32, 1],
      [64, 0],
      [128, 1],
    ]);
  });

  it('follows path commands and long coordinates', () => {
    const path = [4, 4, 0b11_01_00_10, 33, 34, 0xb3, 0x33, 40, 50, 51, 52, 53, 54, 55];
    assert.match(svgOf(icon([shape(0)], path)), /d="M1 2L0.5 2L0.5 8C0.5 8 20 21 18 19"/);
  });

  it('sorts the stops of a gradient', () => {
    const svg = svgOf(
      icon([shape(0)], TRIANGLE, [2, 1, 18, 2, ...floats(2, 0, 0, 1, -3, 0), 255, 0, 51, 0, 16, 255]),
    );
    assert.match(svg, /<radialGradient id="style0" .*gradientTransform="matrix\(2 0 0 1 -3 0\)"/);
    assert.match(
      svg,
      /offset="0" stop-color="#101010"\/>\n<stop offset="1" stop-color="#000000" stop-opacity="0.2"/,
    );
    assert.match(svg, /fill="url\(#style0\)"/);
  });

  const shapes: [string, number[], RegExp][] = [
    ['a translation', [32, 35, 30], /transform="matrix\(1 0 0 1 3 -2\)"/],
    [
      'a stroke',
      [16, 1, 23, 132, 0x12, 4],
      /fill="none" stroke="#ff0000" stroke-width="4" stroke-linejoin="round" stroke-linecap="square"/,
    ],
    [
      'a growing contour',
      [16, 1, 21, 130, 3, 4],
      /fill="#ff0000" stroke="#ff0000" stroke-width="2" stroke-linejoin="bevel"/,
    ],
    [
      'a shrinking contour',
      [16, 1, 21, 126, 0, 4],
      /<mask id="inner0".*stroke="#000" stroke-width="2".*mask="url\(#inner0\)"/s,
    ],
    ['an affine transformer', [16, 1, 20, ...floats(2, 0, 0, 1, 0, -3)], /d="M0 -3L20 -3L20 17/],
    ['a perspective', [16, 1, 22, ...floats(1, 0, 0, 0, 1, 0, 0, 0, 2)], /d="M0 0L5 0L5 10/],
    ['what follows an unknown transformer', [16, 2, 99, 1, 0, 7, 23, 129, 0, 4], /stroke-width="1"/],
  ];
  for (const [name, rest, expected] of shapes) {
    it(`draws ${name}`, () => assert.match(svgOf(icon([shape(...rest)])), expected));
  }

  it('says why an icon cannot be drawn', () => {
    assert.equal(icon([[10, 0, 1, 1, 0]]).problem, 'a shape uses path 1, which the icon lacks');
    assert.equal(
      icon([shape(16, 1, 22, ...Array(27).fill(0))]).problem,
      'a transformer moves a point to infinity',
    );
    const repeats = [10, 0, 255, ...Array(255).fill(0), 0];
    assert.equal(icon(Array(30).fill(repeats)).problem, 'there are more than 20,000 points to draw');
  });
});
