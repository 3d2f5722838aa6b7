import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { macSamples } from '../../../../scripts/samples/mac';
import type { Picture } from '../../../../src/media/media-types';
import { decodeResource } from '../../../../src/model/resources/decoding';
import { contentLines } from '../../../../src/model/exporting/file-text';
import { bigEndian, type Bytes, concat } from '../../../builders/bytes';
import * as mac from '../../../builders/mac';
import { corpusFiles, describeCorpus, readCorpusFile } from '../../../support/corpus';
import { scratchFile } from '../../../support/scratch';
import { requireTool } from '../../../support/tools';
import { assertSameBytes, open } from '../../../support/editing';

const [RED, BLUE, BLACK, WHITE, CLEAR] = ['ff0000ff', '0000ffff', '000000ff', 'ffffffff', '00000000'];
const BOX = [10, 20, 100, 30] as const;

/** The first resource, decoded, with the others beside it. */
function decode(type: string, data: Bytes, ...others: mac.MacResource[]) {
  const contents = open(mac.buildFork([{ type, id: 128, data }, ...others]));
  const resource = contents.resources[0]!;
  const outcome: any = decodeResource({ contents }, resource);
  return { ...outcome, lines: contentLines(outcome) };
}

function pixel({ bytes, width }: Picture, x: number, y = 0) {
  return Buffer.from(bytes).toString('hex', (y * width + x) * 4, (y * width + x + 1) * 4);
}

const sides = (picture: Picture) => [
  pixel(picture, 0),
  pixel(picture, picture.width - 1, picture.height - 1),
];
const rarer = (type: string) =>
  mac.rarerResources().flatMap((each) => (each.type === type ? decode(type, each.data) : []));

function decodeAll(bytes: Uint8Array) {
  const contents = open(bytes);
  return contents.resources.map((resource) => ({ resource, ...decodeResource({ contents }, resource) }));
}

/** ImageMagick's reading of a PICT, as RGBA. */
function readWithImageMagick(context: Mocha.Context, payload: Uint8Array) {
  const path = scratchFile('picture.pict', concat(new Uint8Array(512), payload));
  requireTool(context, 'convert')([path, '-alpha', 'opaque', '-depth', '8', `rgba:${path}.rgba`]);
  return readFileSync(`${path}.rgba`);
}

describe('Mac payloads', () => {
  it('reads text as MacRoman, with CR for a new line', () => {
    assert.deepEqual(decode('STR ', mac.pascal('caf\x8e')).lines, ['café']);
    assert.deepEqual(decode('TEXT', '21\xa1\rrain').lines, ['21°', 'rain']);
    assert.deepEqual(decode('STR#', mac.stringList('', '\xb9')).lines, ['Index | Text', '1', '2 | π']);
    assert.deepEqual(rarer('utxt')[0].lines, ['温', 'A']);
    assert.deepEqual(rarer('TMPL')[0].lines, ['Kind | Label', 'OCNT | Count', 'PSTR | Name']);
  });

  it('spells versions as the Finder does', () => {
    for (const [numbers, text] of [
      [[0, 0x40, 0x20, 2], '0.4d2'],
      [[0x10, 0x21, 0x80, 0], '10.2.1'],
      [[7, 0, 0x60, 12], '7.0b12'],
    ] as const)
      assert.equal(decode('vers', mac.version([...numbers], '', '')).label, text);
  });

  it('masks a colour icon with the 1-bit icon of the same id and size', () => {
    const leftColumn = concat(new Uint8Array(32), '\x80\0'.repeat(16));
    const mask = { type: 'ics#', id: 128, data: leftColumn };
    const red = new Uint8Array(256).fill(35);
    assert.deepEqual(sides(decode('ics8', red, mask).preview.picture), [RED, CLEAR]);
    assert.deepEqual(sides(decode('ics#', leftColumn).preview.picture), [WHITE, CLEAR]);
    assert.deepEqual(sides(decode('ics#', new Uint8Array(64)).preview.picture), [WHITE, WHITE]);
    const alone = decode('ics4', new Uint8Array(128).fill(0x3f), { ...mask, id: 129 });
    assert.deepEqual(sides(alone.preview.picture), ['dd0000ff', BLACK]);
    assert.equal(alone.label, '16×16, 16 colours, no mask');
  });

  it('draws cursors with their hotspots', () => {
    const plain = decode('CURS', concat('\xa0\0'.repeat(16), '\xc0\0'.repeat(16), [0, 3, 0, 5])).preview
      .picture;
    assert.deepEqual(
      [0, 1, 2, 3].map((x) => pixel(plain, x)),
      [BLACK, WHITE, BLACK, CLEAR],
    );
    const colour = rarer('crsr')[0].preview.picture;
    assert.deepEqual([pixel(colour, 0), pixel(colour, 9)], [RED, BLUE]);
    for (const { hotspot } of [plain, colour]) assert.deepEqual(hotspot, { x: 5, y: 3 });
  });

  it('draws colour icons, suites, small icons and patterns', () => {
    assert.deepEqual(sides(rarer('cicn')[0].preview.picture), [RED, CLEAR]);
    assert.deepEqual(rarer('icns')[0].preview.pictures.map(sides), [[RED, 'ff000000']]);
    assert.deepEqual(rarer('SICN')[0].preview.pictures.map(sides), [
      [BLACK, WHITE],
      [BLACK, WHITE],
    ]);
    assert.deepEqual(rarer('PAT#')[0].preview.pictures.map(sides), [
      [BLACK, WHITE],
      [WHITE, BLACK],
    ]);
  });

  it('shows a PNG inside an icon suite, and exports the suite whole', () => {
    const png = concat('\x89PNG\r\n\x1a\n', bigEndian().u32(13).bytes('IHDR').u32(256, 256).finish());
    const suite = bigEndian().bytes('icns').u32(40).bytes('ic08').u32(32).bytes(png).finish();
    const { preview, toFile } = decode('icns', suite);
    assert.equal(preview.pictures[0].caption, '256×256, PNG');
    assertSameBytes(toFile().bytes, suite);
  });

  it('draws pictures of direct colour in each packing, and joins bands', () => {
    assert.deepEqual(
      rarer('PICT').map(({ preview }) => sides(preview.picture)),
      Array(4).fill([RED, BLUE]),
    );
    const band = (colour: number, top: number) => mac.packedPixels([Array(8).fill(0)], [colour], top);
    const bands = (top: number) => decode('PICT', mac.picture(8, 2, band(0xff0000, 0), band(0xff, top)));
    assert.deepEqual(sides(bands(1).preview.picture), [RED, BLUE]);
    assert.equal(bands(30000).preview.kind, 'bytes');
  });

  it('exports a drawing, which it cannot show, as a PICT file', () => {
    const drawing = mac.picture(40, 30, concat([0, 0x51], mac.bounds(BOX)));
    const { label, toFile } = decode('PICT', drawing);
    assert.equal(label, '40×30, QuickDraw drawing');
    assertSameBytes(toFile().bytes, concat(new Uint8Array(512), drawing));
  });

  it('draws the sample’s picture as ImageMagick does', function () {
    const { resource, preview }: any = decodeAll(macSamples()['weather.rsrc']!).find(
      (each) => each.resource.type === 'PICT',
    );
    assertSameBytes(preview.picture.bytes, readWithImageMagick(this, resource.stored));
  });

  it('reads the pictures that ImageMagick writes', function () {
    const convert = requireTool(this, 'convert');
    const path = scratchFile('written.pict', '');
    for (const options of ['-type TrueColor', '-resize 300x -type TrueColor', '-colors 16 -type Palette']) {
      convert(['rose:', ...options.split(' '), '-depth', '8', `${path}.png`]);
      convert([`${path}.png`, path]);
      convert([`${path}.png`, '-depth', '8', `rgba:${path}.rgba`]);
      const { preview, problem } = decode('PICT', readFileSync(path).subarray(512));
      assert.equal(problem, undefined);
      assertSameBytes(preview.picture.bytes, readFileSync(`${path}.rgba`), options);
    }
  });

  it('turns 8-bit and 16-bit sounds into WAV', () => {
    const plain = mac.sound(8000, [1, 2, 3, 4]);
    assert.deepEqual([...decode('snd ', plain).preview.sound.wav.subarray(44)], [1, 2, 3, 4]);
    const header = bigEndian()
      .u32(0, 2, 8000 * 0x10000, 0, 0)
      .u8(0xff, 60)
      .u32(1)
      .fill(22)
      .u16(16)
      .fill(14);
    const extended = decode('snd ', concat(plain.subarray(0, 20), header.finish(), [1, 2, 3, 4]));
    assert.match(extended.label, /8000 Hz, 16-bit stereo/);
    assert.deepEqual([...extended.preview.sound.wav.subarray(44)], [2, 1, 4, 3]);
  });

  it('shows a menu bar with the keys, marks and states of its items', () => {
    const items = [
      { text: 'Open', key: 'O', mark: 0x12 },
      { text: '-' },
      { text: 'More', key: '\x1b', mark: 200, icon: 1, style: 3, disabled: true },
    ];
    const menu = { type: 'MENU', id: 128, data: mac.menu(128, '\x14', items) };
    assert.deepEqual(decode('MBAR', mac.idList(128, 129), menu).lines, [
      'Apple (MENU 128)',
      '  Open (⌘O, checked)',
      '  --------',
      '  More (submenu 200, icon 257, bold, italic, disabled)',
      'MENU 129 (disabled)',
    ]);
  });

  it('draws a dialog with its items, their controls and their icons', () => {
    const items = mac.itemList(
      [mac.ITEM.button, BOX, 'Yes'],
      [mac.ITEM.control, BOX, 7],
      [mac.ITEM.icon, BOX, 8],
    );
    const others = [
      { type: 'DITL', id: 300, data: items },
      { type: 'CNTL', id: 7, data: mac.popUpControl(BOX, 1, 'Unit:') },
      { type: 'ICON', id: 8, data: new Uint8Array(128) },
    ];
    const { preview, lines } = decode('DLOG', mac.dialog([5, 6, 200, 90], 300, 'Ask'), ...others);
    assert.deepEqual([preview.title, preview.width, preview.height], ['Ask', 200, 90]);
    assert.deepEqual(
      preview.controls.map(({ role, text, picture }) => [role, text, picture?.width]),
      [
        ['button', 'Yes', undefined],
        ['comboBox', 'Unit:', undefined],
        ['picture', '', 32],
      ],
    );
    assert.ok(lines.includes('1 | Button | Yes | 10 | 20 | 100 | 30 | yes'));
    assert.equal(decode('ALRT', mac.alert(BOX, 300), ...others).preview.controls[0].isDefault, true);
    assert.ok(decode('ALRT', mac.alert(BOX, 300)).lines.includes('Items: DITL 300 (not in this file)'));
  });

  it('does not decode a compressed resource', () => {
    const fork = mac.buildFork([{ type: 'TEXT', id: 1, attributes: 1, data: '\xa8\x9f\x65\x72packed' }]);
    assert.deepEqual(
      decodeAll(fork).map(({ label, preview }) => [label, preview.kind]),
      [['Compressed', 'bytes']],
    );
  });

  it('names the fault of a payload that claims more than it holds', () => {
    const huge = concat([0, 0x98], mac.pixelMap(2000, 2000, 8), mac.colourTable([0]), new Uint8Array(18));
    for (const [type, data, problem] of [
      ['STR#', [0xff, 0xff, 0], /past the end/],
      ['DITL', [0x7f, 0xff], /more than 512 items/],
      ['icl8', [0], /too few bytes/],
      ['PICT', mac.picture(2000, 2000, huge), /past the end/],
    ] as const)
      assert.match(decode(type, data).problem, problem);
  });
});

describeCorpus('corpus: Mac payloads', () => {
  const all = corpusFiles('mac').flatMap((file) => decodeAll(readCorpusFile('mac', file)));

  it('decodes every resource of a type that has a decoder', () => {
    const known =
      /^(STR.|TEXT|vers|ICN#|ICON|ic[ls].|icns|cicn|MENU|MBAR|DLOG|ALRT|DITL|WIND|CNTL|PICT|snd |TMPL)$/;
    const expected = all.filter(({ resource }) => known.test(String(resource.type)));
    assert.ok(expected.length > 0);
    for (const { resource, preview, problem } of expected)
      assert.notEqual(preview.kind, 'bytes', `${resource.type} ${resource.id}: ${problem}`);
  });

  it('draws each picture at the size of its frame', () => {
    const pictures = all.filter(({ resource }) => resource.type === 'PICT');
    assert.ok(pictures.length > 0);
    for (const { resource, preview } of pictures as any[]) {
      const [top, left, bottom, right] = [2, 4, 6, 8].map((at) =>
        Buffer.from(resource.stored).readInt16BE(at),
      );
      assert.deepEqual([preview.picture.width, preview.picture.height], [right! - left!, bottom! - top!]);
    }
  });
});

describe('The memory needs of a Mac application', () => {
  it('are shown with their flags', () => {
    const { label, preview } = decode('SIZE', bigEndian().u16(0x80).u32(0x100000, 1000).finish());
    assert.equal(label, '1024 KiB, at least 1,000 bytes');
    assert.match(preview.rows[2][1], /32-bit compatible/);
  });
});
