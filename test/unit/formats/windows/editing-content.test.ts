import assert from 'node:assert/strict';
import { stringBlock, versionInfo } from '../../../../scripts/samples/windows-templates';
import { replaceText } from '../../../../src/model/editing/content-edits';
import { addFile, replaceFromFile } from '../../../../src/model/editing/file-edits';
import { copyResources, insertCopies } from '../../../../src/model/editing/insertion';
import { type Bytes, concat, littleEndian, toBytes } from '../../../builders/bytes';
import { buildWindows, buildWindows16 } from '../../../builders/windows';
import {
  BLACK_AND_WHITE,
  dib,
  groupOf,
  ICON,
  ICON_FILE,
  longs,
  words,
} from '../../../builders/windows-fixtures';
import { assertSameBytes, find, identitiesOf, open } from '../../../support/editing';
import { accepted, reasonOf, saved } from '../../../support/edits';

const file = (bytes: Bytes, name = 'a') => ({ name, bytes: toBytes(bytes) });
const bitmapFile = (pixelsOffset: number, ...parts: Bytes[]) =>
  file(concat('BM', longs(0, 0, 14 + pixelsOffset), ...parts));

for (const [bits, build] of [
  [32, buildWindows],
  [16, buildWindows16],
] as const) {
  describe(`Windows text edits, ${bits}-bit`, () => {
    const type = (bytes: Uint8Array, editKey: string, text: string) => {
      const container = open(bytes);
      return replaceText(container, container.resources[0]!, editKey, text);
    };
    const strings = (...texts: string[]) =>
      build([{ type: 6, id: 1, data: concat(stringBlock(texts, bits), 'end') }]);
    const version = (First: string, Last: string, minor = 2) =>
      build([{ type: 16, id: 1, data: versionInfo(1, minor, { First, Last }, bits) }]);

    it('changes one string of a block', () => {
      assertSameBytes(saved(type(strings('a', 'b', 'c'), '1', 'Grüße\n')), strings('a', 'Grüße\n', 'c'));
      assertSameBytes(saved(type(strings('a', 'b'), '0', '')), strings('', 'b'));
    });

    it('lays out a version string of any length as a compiler does, also where there was no value', () => {
      for (const from of ['', 'a', 'ab', 'abc']) {
        for (const to of ['é', 'xy', 'xyz', 'wxyz', 'a longer one']) {
          assertSameBytes(saved(type(version(from, from), '0.0.0', to)), version(to, from), `${from} ${to}`);
          assertSameBytes(saved(type(version(from, from), '0.0.1', to)), version(from, to), `${from} ${to}`);
        }
      }
    });

    it('changes the two version numbers', () => {
      const once = saved(type(version('a', 'b'), 'file', '1.7'));
      assertSameBytes(saved(type(once, 'product', '1, 7, 0, 0')), version('a', 'b', 7));
    });

    it('refuses what cannot be stored', () => {
      for (const number of ['', '1.2.3.4.5', '65536', '1.x', '-1', '1..2'])
        assert.match(reasonOf(type(version('a', 'b'), 'file', number)), /up to four numbers/);
      assert.match(reasonOf(type(version('a', 'b'), '0.0.0', 'a\0')), /NUL/);
      assert.match(reasonOf(type(version('a', 'b'), '0.0.0', 'a'.repeat(65500))), /too long/);
      assert.match(reasonOf(type(version('a', 'b'), '1.0', 'a')), /no longer/);
      assert.match(reasonOf(type(strings('a'), '0', 'a'.repeat(bits === 32 ? 65536 : 256))), /too long/);
      assert.match(
        reasonOf(type(strings('a'), '0', bits === 32 ? '\ud800' : '温')),
        /half of|cannot be stored/,
      );
      assert.match(reasonOf(type(strings('a'), '16', 'a')), /no longer/);
    });
  });
}

describe('adding files to Windows resources', () => {
  const empty = open(buildWindows([]));
  const editing = empty.format.editing!;
  const [HEADER, PIXELS] = [dib(1, 1, 1, 0, 0), [0x80, 0, 0, 0]];
  const addedBitmap = (bitmap: ReturnType<typeof file>) =>
    accepted(addFile(empty, bitmap, 2)).subjects[0]!.stored;

  it('suggests a type by content, and else by extension', () => {
    const files = [
      file(ICON_FILE),
      file(ICON_FILE.with(2, 2)),
      bitmapFile(48, HEADER, BLACK_AND_WHITE, PIXELS),
      file('RIFF\0\0\0\0ACON'),
      file('RIFF\n\0\0\0WAVE'),
      file('\x89PNG\r\n', 'a.bmp'),
      file('<?xml?><assembly xmlns="">'),
      file('text', 'A.HTM'),
      file('BMW', 'a.bmp'),
    ];
    assert.deepEqual(
      files.map((each) => editing.suggestType(each)),
      [14, 12, 2, 21, 'WAVE', 'PNG', 24, 23, 10],
    );
  });

  it('reads a typed type', () => {
    const typed = ['10', '0x18', 'icon group', 'rcdata', ' png ', '"12"', '"Icon"'];
    assert.deepEqual(
      typed.map((text) => editing.parseType(text)),
      [10, 24, 14, 10, 'PNG', '12', 'Icon'],
    );
    for (const text of ['', '0', '65536', '-1', '""', 'a\0']) reasonOf(editing.parseType(text));
    assert.match(
      reasonOf(open(buildWindows16([{ type: 1, id: 1, data: '' }])).format.editing!.parseType('é')),
      /ASCII/,
    );
  });

  it('puts a bitmap’s pixels straight after its palette', () => {
    const expected = concat(HEADER, BLACK_AND_WHITE, PIXELS);
    assertSameBytes(addedBitmap(bitmapFile(48, HEADER, BLACK_AND_WHITE, PIXELS)), expected);
    assertSameBytes(addedBitmap(bitmapFile(51, HEADER, BLACK_AND_WHITE, 'gap', PIXELS)), expected);
    assertSameBytes(addedBitmap(file(expected)), expected);
    assertSameBytes(
      addedBitmap(bitmapFile(44, HEADER, [1, 2, 3, 0], PIXELS)),
      concat(HEADER, [1, 2, 3, 0], longs(0), PIXELS),
    );
  });

  it('keeps a bitmap’s colour profile within reach', () => {
    const header = (profile: number) =>
      littleEndian().u32(124, 1, 1).u16(1, 24).padTo(112).u32(profile, 3, 0).finish();
    const expected = concat(header(128), PIXELS, 'icc');
    assertSameBytes(addedBitmap(bitmapFile(127, header(124), 'icc', PIXELS)), expected);
    assertSameBytes(addedBitmap(bitmapFile(127, header(131), 'gap', PIXELS, 'icc')), expected);
  });

  it('refuses a file that is not what the type needs', () => {
    assert.match(reasonOf(addFile(empty, file('text'), 2)), /Choose a PNG or BMP file/);
    assert.match(reasonOf(addFile(empty, file(ICON_FILE), 12)), /Choose a \.cur, PNG or BMP file/);
    assert.match(reasonOf(addFile(empty, file(ICON_FILE.subarray(0, 30)), 14)), /past the end/);
  });

  it('gives members ids that no language has and no group seeks, in the file’s usual language', () => {
    const container = open(
      buildWindows([
        { type: 3, id: 1, data: ICON },
        { type: 14, id: 5, language: 7, data: groupOf(1, 2) },
        { type: 10, id: 1, language: 7, data: '' },
      ]),
    );
    const { subjects } = accepted(addFile(container, file(ICON_FILE), 14));
    assert.deepEqual(identitiesOf(subjects), ['14 6', '3 3']);
    assert.deepEqual(
      subjects.map(({ language }) => language),
      [7, 7],
    );
  });

  it('replaces a group in place, and spares a member that another group uses', () => {
    const container = open(
      buildWindows([
        ...[1, 2, 3].map((id) => ({ type: 3, id, data: 'old' })),
        { type: 14, name: 'A', data: groupOf(2, 1, 3), version: 9 },
        { type: 14, name: 'B', data: groupOf(3) },
      ]),
    );
    const edited = accepted(replaceFromFile(container, find(container, 14, 'A'), file(ICON_FILE)));
    const group = concat(ICON_FILE.subarray(0, 18), words(2));
    const expected = [
      { type: 3, id: 2, data: ICON },
      { type: 3, id: 3, data: 'old' },
      { type: 14, name: 'A', data: group, version: 9 },
      { type: 14, name: 'B', data: groupOf(3) },
    ];
    assertSameBytes(saved(edited), buildWindows(expected));
    assert.deepEqual(edited.cautions, []);
    const shared = accepted(replaceFromFile(container, find(container, 14, 'B'), file(ICON_FILE)));
    assert.deepEqual(identitiesOf(shared.subjects), ['14 B', '3 4']);
  });

  it('pastes between 16-bit files only what reads the same in both', () => {
    const source = open(
      buildWindows16([1, 2].map((id) => ({ type: 6, id, data: stringBlock([id === 1 ? 'a' : 'é'], 16) }))),
    );
    const destination = {
      ...open(buildWindows16([{ type: 10, id: 1, data: '' }])),
      codePage: 'windows-1251' as const,
    };
    const paste = (id: number) =>
      insertCopies(destination, copyResources(source, [find(source, 6, id)]), 'newId');
    accepted(paste(1));
    assert.match(reasonOf(paste(2)), /^String table 2: .* would read differently in Cyrillic/);
  });

  it('offers each language once', () => {
    const languages = editing.languages!();
    assert.equal(new Set(languages.map(({ id }) => id)).size, languages.length);
    assert.equal(languages[0]!.description, 'Neutral, 0');
    assert.equal(languages.find(({ id }) => id === 0x807)?.description, 'German (Switzerland), 2055');
  });
});
