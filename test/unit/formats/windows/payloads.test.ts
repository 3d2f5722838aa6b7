import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { win32Format } from '../../../../src/formats/windows/format';
import type { WindowsResource as StoredResource } from '../../../../src/formats/windows/resource';
import { parseDialog } from '../../../../src/formats/windows/structures/dialogs/dialog-template';
import { parseIconGroup } from '../../../../src/formats/windows/structures/icon-group';
import type { Picture } from '../../../../src/media/media-types';
import { type Bytes, concat, littleEndian } from '../../../builders/bytes';
import { buildWindows, buildWindows16, wideString, type WindowsResource } from '../../../builders/windows';
import {
  BLACK_AND_WHITE,
  dialogOf,
  dib,
  groupOf,
  ICON,
  ICON_FILE,
  longs,
  words,
} from '../../../builders/windows-fixtures';
import { scratchFile } from '../../../support/scratch';
import { requireTool } from '../../../support/tools';
import { decodeAll, previewOf } from '../../../support/windows/decoding';

const decode = (...resources: WindowsResource[]) => decodeAll(buildWindows(resources));
const decodeOne = (type: number | string, data: Bytes) => decode({ type, id: 1, data })[0]!;
const chunk = (tag: string, data: Uint8Array) => concat(tag, longs(data.length), data);
const pixelsOf = ({ bytes }: Picture) => Buffer.from(bytes).toString('hex').match(/.{8}/g)!.join(' ');

describe('Windows payloads', () => {
  it('all decode in the samples', () => {
    const folder = join(__dirname, '../../../../samples/windows');
    const all = readdirSync(folder).flatMap((name) => decodeAll(readFileSync(join(folder, name))));
    assert.ok(all.length > 20);
    assert.deepEqual(
      all.flatMap(({ problem }) => problem ?? []),
      [],
    );
  });

  describe('bitmaps', () => {
    const pixels = (data: Bytes) => pixelsOf(previewOf(decodeOne(2, data), 'image').picture);

    it('expand RLE4 runs, literals and moves', () => {
      const runs = [3, 0x10, 0, 0, 0, 2, 0, 0, 0, 3, 0x01, 0x10, 0, 1];
      assert.equal(
        pixels(dib(3, 2, 4, 2, 2, BLACK_AND_WHITE, runs)),
        '000000ff ffffffff ffffffff ffffffff 000000ff ffffffff',
      );
    });

    it('follow bit fields and a top-down order', () => {
      assert.equal(
        pixels(dib(1, -2, 16, 3, 0, longs(0xf800, 0x7e0, 0x1f), longs(0xf800, 0x7e0))),
        'ff0000ff 00ff00ff',
      );
    });

    it('refuse a size that their bytes cannot fill', () => {
      for (const [depth, compression] of [
        [8, 1],
        [8, 0],
        [32, 0],
      ] as const) {
        assert.match(
          decodeOne(2, dib(8000, 8000, depth, compression, 2, BLACK_AND_WHITE, [0, 1])).problem!,
          /too few bytes/,
        );
      }
    });
  });

  describe('icons and cursors', () => {
    it('apply the mask, and show what a cursor inverts', () => {
      assert.equal(
        pixelsOf(previewOf(decodeOne(3, ICON), 'image').picture),
        '000000ff ffffffff 00000000 00000000',
      );
      const cursor = previewOf(decodeOne(1, concat(words(3, 0), ICON)), 'image').picture;
      assert.equal(pixelsOf(cursor), '000000ff ffffffff 00000000 808080ff');
    });

    it('export the hotspot where icotool finds it', function () {
      const { extension, bytes } = decodeOne(1, concat(words(3, 1), ICON)).toFile!();
      const listing = requireTool(this, 'icotool')(['-l', scratchFile(`pointer.${extension}`, bytes)]);
      assert.match(listing, /--cursor .*--hotspot-x=3 --hotspot-y=1/);
    });

    it('take members of their own language, once each, and name those missing', () => {
      const wide = dib(8, 2, 1, 0, 0, BLACK_AND_WHITE, longs(0, 0));
      const [group] = decode(
        { type: 14, id: 1, language: 1031, data: groupOf(5, 5, 6) },
        { type: 3, id: 5, language: 1033, data: wide },
        { type: 3, id: 5, language: 1031, data: ICON },
      );
      assert.deepEqual(group!.toFile!(), { extension: 'ico', bytes: ICON_FILE });
      assert.deepEqual(group!.facts![1], { label: 'Left out', value: 'icon 6 is not in this file' });
    });

    it('play an animation in the order and at the rates of its steps', () => {
      const header = chunk('anih', longs(36, 1, 3, 0, 0, 0, 0, 6, 3));
      const frames = chunk('LIST', concat('fram', chunk('icon', ICON_FILE)));
      const animation = (...steps: number[]) =>
        decodeOne(
          22,
          chunk(
            'RIFF',
            concat('ACON', header, chunk('rate', longs(30, 60, 30)), chunk('seq ', longs(...steps)), frames),
          ),
        );
      const { frameSeconds, seconds } = previewOf(animation(0, 0, 0), 'frames');
      assert.deepEqual([frameSeconds, seconds], [[0, 0.5, 1.5], 2]);
      assert.equal(animation(0, 0, 0).frameAt!(2).width, 4);
      assert.equal(animation(0, 1, 0).problem, 'the animation lacks a frame');
    });
  });

  describe('dialogs', () => {
    it('show the icons and bitmaps that they name, in any case', () => {
      const [dialog] = decode(
        {
          type: 5,
          id: 1,
          data: dialogOf('', [
            { style: 3, text: 'leaf' },
            { style: 0xe, text: 7 },
            { style: 3, text: 8 },
          ]),
        },
        { type: 14, name: 'LEAF', data: groupOf(1) },
        { type: 3, id: 1, data: ICON },
        { type: 2, id: 7, data: ICON },
      );
      assert.deepEqual(
        previewOf(dialog, 'dialog').controls.map(({ width, picture }) => [width, picture?.height]),
        [
          [32, 1],
          [4, 2],
          [32, undefined],
        ],
      );
    });

    it('stop repeating one large picture', () => {
      const [dialog] = decode(
        { type: 5, id: 1, data: dialogOf('', Array(500).fill({ style: 0xe, text: 7 })) },
        { type: 2, id: 7, data: dib(1024, 1024, 8, 1, 2, BLACK_AND_WHITE, [0, 1]) },
      );
      assert.equal(previewOf(dialog, 'dialog').controls.filter(({ picture }) => picture).length, 2);
    });

    it('are read from a 16-bit file in its code page', () => {
      const header = concat(longs(0xc00040), [1], words(0, 0, 40, 16), '\0\0\xC4\xE0\0', words(8), 'Helv\0');
      const data = concat(header, words(4, 0, 20, 8, 2), longs(0x50000001), [0x80], '&\xCD\xE5\xF2\0\0');
      const { title, width, controls } = previewOf(
        decodeAll(buildWindows16([{ type: 5, id: 1, data }]), 'windows-1251')[0],
        'dialog',
      );
      assert.deepEqual([title, width, controls[0]!.text, controls[0]!.role], ['Да', 70, 'Нет', 'button']);
    });
  });

  it('say where the names of other resources lie', () => {
    const sourceOf = (type: number, stored: Uint8Array) => {
      const resource: StoredResource = {
        key: 0,
        type,
        id: 1,
        name: null,
        size: stored.length,
        stored,
        memoryFlags: 0,
      };
      return {
        resource,
        contents: { format: win32Format, resources: [resource], codePage: 'windows-1252' as const },
      };
    };
    const { menu, controls } = parseDialog(sourceOf(5, dialogOf('TOP', [{ style: 3, text: 9 }])));
    assert.deepEqual(menu, { value: 'TOP', offset: 18, length: 8 });
    assert.deepEqual(controls[0]!.text, { value: 9, offset: 54, length: 4 });
    assert.deepEqual(parseIconGroup(sourceOf(14, groupOf(4, 5))).members[1], {
      value: 5,
      offset: 32,
      length: 2,
    });
  });

  it('limit how deep a menu nests', () => {
    assert.match(
      decodeOne(4, concat(words(0, 0), ...Array(100).fill(words(0x10, 0)))).problem!,
      /nesting limit/,
    );
  });

  it('read ANSI messages in the code page of their language', () => {
    const data = concat(longs(1, 7, 8, 16), words(8, 0), '\xC4\xE0\r\n', words(8, 1), wideString('é'));
    assert.deepEqual(previewOf(decode({ type: 11, id: 1, language: 0x419, data })[0], 'table').rows, [
      ['0x00000007', { text: 'Да', editKey: '0.text' }],
      ['0x00000008', { text: 'é', editKey: '1.text' }],
    ]);
  });

  it('refuse message blocks that share their entries', () => {
    const data = concat(longs(2, 1, 1, 28, 2, 2, 28), words(8, 0), 'abc\0');
    assert.equal(decodeOne(11, data).problem, 'the message blocks overlap');
  });

  it('cut the buttons of a toolbar from its bitmap', () => {
    const [toolbar] = decode(
      { type: 241, id: 3, data: words(1, 2, 1, 4, 50, 0, 51, 52) },
      { type: 2, id: 3, data: dib(4, 1, 1, 0, 0, BLACK_AND_WHITE, [0x70, 0, 0, 0]) },
    );
    assert.deepEqual(
      previewOf(toolbar, 'table').rows.map(([button, command]) => [
        typeof button === 'object' ? pixelsOf(button.picture!) : button,
        command,
      ]),
      [
        ['000000ff ffffffff', '50'],
        ['Separator', ''],
        ['ffffffff ffffffff', '51'],
        ['3', '52'],
      ],
    );
  });

  it('draw the glyphs of a font, and list it in a directory of either size', () => {
    const header = littleEndian()
      .u16(0x200)
      .padTo(68)
      .u16(10)
      .padTo(83)
      .u16(700)
      .padTo(88)
      .u16(2)
      .padTo(95)
      .u8(32, 32)
      .padTo(105)
      .u32(126, 0)
      .finish();
    const font = decodeOne(8, concat(header, [0, 0, 0, 0, 0], words(9, 122), [0x80, 0, 0, 0x80], 'Dots\0'));
    const { picture } = previewOf(font, 'image');
    const inked = pixelsOf(picture)
      .split(' ')
      .flatMap((pixel, at) =>
        pixel === '000000ff' ? [[at % picture.width, Math.floor(at / picture.width)]] : [],
      );
    assert.deepEqual(
      [font.label, font.toFile!().extension, inked],
      [
        'Dots, 10 pt',
        'fnt',
        [
          [2, 2],
          [10, 3],
        ],
      ],
    );
    const { width, height } = font.thumbnail!()!;
    assert.deepEqual([width, height], [13, 2]);
    for (const extra of [0, 35]) {
      const directory = decodeOne(7, concat(words(1, 4), header, new Uint8Array(extra), '\0Dots\0'));
      assert.deepEqual(previewOf(directory, 'table').rows, [
        ['4', 'Dots', '10', '2', 'weight 700', 'ANSI', '', ''],
      ]);
    }
  });

  it('list dialog data, the name table and the included header', () => {
    const init = decodeOne(240, concat(words(9, 0x403), longs(4), 'One\0', words(0)));
    assert.deepEqual(previewOf(init, 'table').rows, [['9', 'CB_ADDSTRING', 'One']]);
    const [names] = decodeAll(
      buildWindows16([{ type: 15, id: 1, data: concat(words(11, 5, 0x8002), '\0BOX\0', words(0)) }]),
    );
    assert.deepEqual(previewOf(names, 'table').rows, [['5', 'Dialog', '2', 'BOX']]);
    assert.equal(decodeOne(17, 'a.h\0').label, 'a.h');
  });

  it('go by content for raw data and custom types', () => {
    const cases: [number | string, Bytes, string][] = [
      [10, ICON_FILE, 'imageSet ico 4×1, 2 colours'],
      ['SKIN', concat('BM', longs(0, 0, 62), ICON), 'image bmp 4×2, 2 colours'],
      [10, 'TPF0\x05TMain\x04Main\0\0', 'text dfm Delphi form Main: TMain'],
      ['TYPELIB', 'MSFT\x02\0\x01\0', 'bytes tlb Type library'],
      ['AVI', 'RIFF\0\0\0\0AVI ', 'bytes avi AVI video'],
      [8, '\0\x01\0\0\0\x0A\0\x80\0\x03\0\x20OS/2', 'bytes ttf TrueType font'],
      [23, '<title>Help</title>', 'text html Help'],
      [24, '<assembly><assemblyIdentity name="Shed"/></assembly>', 'text manifest Shed'],
      [10, words(0, 1, 1, 7), 'bytes undefined '],
    ];
    for (const [type, data, expected] of cases) {
      const { preview, toFile, label } = decodeOne(type, data);
      assert.equal(`${preview.kind} ${toFile?.().extension} ${label}`, expected);
    }
  });
});
