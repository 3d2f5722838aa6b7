import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { deleteResources, replacePayload } from '../../../../src/model/editing/content-edits';
import { addFile } from '../../../../src/model/editing/file-edits';
import { changeIdentities, type IdentityChange } from '../../../../src/model/editing/identity-edit';
import { allWarnings } from '../../../../src/model/resources/references';
import { concat } from '../../../builders/bytes';
import { buildWindows, buildWindows16, type WindowsResource } from '../../../builders/windows';
import {
  dialog16Of,
  dialogOf,
  fontDirectoryOf,
  fontOf,
  groupOf,
  ICON,
  words,
} from '../../../builders/windows-fixtures';
import { runCli } from '../../../support/cli';
import { assertSameBytes, find, identitiesOf, open } from '../../../support/editing';
import { accepted, reasonOf, saved } from '../../../support/edits';
import { scratchFile } from '../../../support/scratch';

const [ENGLISH, GERMAN] = [0x409, 0x407];
const [SS_ICON, SS_BITMAP] = [3, 0x0e];

type Identifier = number | string;
const named = (identifier: Identifier) =>
  typeof identifier === 'number' ? { id: identifier } : { name: identifier };
const entry = (
  type: Identifier,
  identifier: Identifier,
  data: WindowsResource['data'] = 'x',
  language = 0,
) => ({
  type,
  ...named(identifier),
  data,
  language,
});

/** `requests` are by index. */
function change(bytes: Uint8Array, requests: Record<number, IdentityChange>, alone = false) {
  const byKey = Object.entries(requests).map(([index, request]) => [Number(index), request] as const);
  return changeIdentities(open(bytes), new Map(byKey), { alone });
}

describe('Windows references', () => {
  for (const [width, build, dialog] of [
    ['32-bit', buildWindows, dialogOf],
    ['16-bit', buildWindows16, dialog16Of],
  ] as const) {
    it(`${width}: a dialog follows its menu and pictures between ids and names of any length`, () => {
      const file = (menu: Identifier, icon: Identifier, bitmap: Identifier) => {
        const statics = [
          { style: SS_ICON, text: icon },
          { style: 0, text: 'AB' },
          { style: SS_BITMAP, text: bitmap },
        ];
        return build([
          entry(4, menu),
          entry(14, icon),
          entry(2, bitmap),
          entry(5, 1, concat(dialog(menu, statics), 'end')),
        ]);
      };
      const identifiers = [7, 'A', 'AB', 'ÄBC'];
      for (const from of identifiers) {
        const start = file(from, from, from);
        for (const to of identifiers) {
          assertSameBytes(saved(change(start, { 0: named(to) })), file(to, from, from));
          assertSameBytes(saved(change(start, { 1: named(to), 2: named(to) })), file(from, to, to));
        }
      }
    });

    it(`${width}: members of a group swap ids`, () => {
      const file = (a: number, b: number) =>
        build([
          entry(3, a, 'a'),
          entry(3, b, 'b'),
          entry(14, 1, concat(groupOf(a, b), 'junk')),
          entry(12, 1, groupOf(1)),
        ]);
      const edited = accepted(change(file(1, 2), { 0: { id: 2 }, 1: { id: 1 } }));
      assertSameBytes(saved(edited), file(2, 1));
      assert.deepEqual([identitiesOf(edited.followed), edited.cautions], [['14 1'], []]);
    });
  }

  it('keeps the spelling #12, and finds a name in any letter case', () => {
    const file = (menu: number, icon: string, text = icon) =>
      buildWindows([
        entry(4, menu),
        entry(14, icon),
        entry(5, 1, dialogOf(`#${menu}`, [{ style: SS_ICON, text }])),
      ]);
    assertSameBytes(
      saved(change(file(9, 'APP', 'App'), { 0: { id: 10 }, 1: { name: 'LOGO' } })),
      file(10, 'LOGO'),
    );
  });

  it('follows a member into the groups that use it, whatever their language', () => {
    const file = (english: number) =>
      buildWindows([
        entry(3, english, 'a', ENGLISH),
        entry(3, 1, 'b', GERMAN),
        entry(14, 1, groupOf(english), 0x40c),
        entry(14, 1, groupOf(1), GERMAN),
      ]);
    assertSameBytes(saved(change(file(1), { 0: { id: 5 } })), file(5));
  });

  it('renames a dialog with its data and layout, whichever is edited, and every language that shares them', () => {
    const file = (identifier: Identifier) =>
      buildWindows([
        entry(5, identifier, dialogOf('', []), ENGLISH),
        entry(5, identifier, dialogOf('', []), GERMAN),
        entry(240, identifier),
        entry('AFX_DIALOG_LAYOUT', identifier),
        entry(4, 100),
      ]);
    for (const index of [0, 1, 2, 3])
      assertSameBytes(saved(change(file(100), { [index]: { name: 'ABOUT' } })), file('ABOUT'));
    assert.match(
      reasonOf(change(file(100), { 0: { id: 1 }, 2: { id: 2 } })),
      /Dialog 100 and Dialog data 100 belong together/,
    );
  });

  it('takes a toolbar’s bitmap along, and so a dialog that shows it', () => {
    const file = (id: number) =>
      buildWindows([
        entry(241, id),
        entry(2, id),
        entry(5, 1, dialogOf('', [{ style: SS_BITMAP, text: id }])),
        entry(2, 50),
      ]);
    for (const index of [0, 1]) assertSameBytes(saved(change(file(7), { [index]: { id: 8 } })), file(8));
    assert.equal(reasonOf(change(file(7), { 0: { id: 50 } })), 'Bitmap 50 already exists in this language.');
  });

  for (const headerSize of [113, 148]) {
    it(`keeps a font directory with ${headerSize}-byte entries in step with its fonts`, () => {
      const file = (...fonts: [number, string][]) =>
        buildWindows([
          entry(7, 'FONTDIR', fontDirectoryOf(headerSize, ...fonts)),
          ...fonts.map(([id, face]) => entry(8, id, fontOf(face))),
        ]);
      const start = file([1, 'Sans'], [2, 'Serif']);
      const container = open(start);
      const first = find(container, 8, 1);
      assertSameBytes(saved(change(start, { 2: { id: 9 } })), file([1, 'Sans'], [9, 'Serif']));
      assertSameBytes(saved(deleteResources(container, [first])), file([2, 'Serif']));
      assertSameBytes(
        saved(replacePayload(container, first, fontOf('Script'))),
        file([1, 'Script'], [2, 'Serif']),
      );
      assertSameBytes(
        saved(addFile(container, { name: 'a.fnt', bytes: fontOf('Mono') }, 8)),
        file([1, 'Sans'], [2, 'Serif'], [3, 'Mono']),
      );
      assert.match(reasonOf(change(start, { 1: { name: 'A' } })), /^Font 1 cannot have a name/);
    });
  }

  const icons = [entry(3, 1), entry(3, 2), entry(14, 'APP', groupOf(1, 2))];

  it('takes a deleted member out of its group, unless it is the last', () => {
    const container = open(buildWindows(icons));
    const [first, second] = container.resources;
    const edited = accepted(deleteResources(container, [first!]));
    assertSameBytes(saved(edited), buildWindows([entry(3, 2), entry(14, 'APP', groupOf(2))]));
    assert.deepEqual(edited.cautions, []);
    assert.match(
      accepted(deleteResources(container, [first!, second!])).cautions[0]!,
      /APP will no longer find Icon 1/,
    );
    assertSameBytes(saved(deleteResources(container, container.resources)), buildWindows([]));
  });

  it('describes a replaced member anew in its group', () => {
    const container = open(buildWindows(icons));
    const edited = accepted(replacePayload(container, find(container, 3, 2), ICON));
    assertSameBytes(
      edited.followed[0]!.stored,
      concat(groupOf(1, 2).subarray(0, 20), [4, 1, 2, 0], words(1, 1, ICON.length, 0, 2)),
    );
  });

  it('refuses a name for a member of a group, and the last resource of a 16-bit file', () => {
    assert.equal(
      reasonOf(change(buildWindows(icons), { 0: { name: 'A' } })),
      'Icon 1 cannot have a name, because Icon group APP lists it by its id.',
    );
    const container = open(buildWindows16([entry(10, 1)]));
    assert.match(reasonOf(deleteResources(container, container.resources)), /at least one resource/);
  });

  it('refuses an edit after which the file would not be recognised', () => {
    const damagedMarker = buildWindows([entry(10, 1)]).with(14, 9);
    for (const bytes of [damagedMarker, buildWindows16([entry(10, 1), entry('\r\n', 1)])]) {
      const container = open(bytes);
      assert.match(
        reasonOf(deleteResources(container, container.resources.slice(0, 1))),
        /no longer be known/,
      );
    }
  });

  it('warns of dangling references, but not of Windows’ own icons or a dialog without data', () => {
    const statics = ['GONE', 32515, ''].map((text) => ({ style: SS_ICON, text }));
    assert.deepEqual(
      allWarnings(open(buildWindows([entry(5, 1, dialogOf(4, statics)), entry(14, 1, 'cut')]))),
      [
        'Dialog 1 refers to Menu 4, which is not in this file.',
        'Dialog 1 refers to Icon group GONE, which is not in this file.',
      ],
    );
  });

  it('leaves an OS/2 file’s payloads alone', () => {
    const file = (id: number) => buildWindows16([entry(3, id), entry(14, 1, groupOf(1)), entry(2, 1, 'BM')]);
    assertSameBytes(saved(change(file(1), { 0: { id: 2 } })), file(2));
  });

  it('is followed by resfile edit, unless --alone', () => {
    const edit = (...flags: string[]) => {
      const path = scratchFile('a.res', buildWindows(icons));
      const { stderr } = runCli(['edit', path, '--index', '0', '--id', '7', '--in-place', ...flags]);
      return { stderr, bytes: readFileSync(path) };
    };
    const [followed, alone] = [edit(), edit('--alone')];
    assertSameBytes(
      followed.bytes,
      buildWindows([entry(3, 7), entry(3, 2), entry(14, 'APP', groupOf(7, 2))]),
    );
    assert.match(followed.stderr, /Also updated Icon group APP\.\n$/);
    assertSameBytes(alone.bytes, buildWindows(icons.with(0, entry(3, 7))));
    assert.match(alone.stderr, /warning: Icon group APP will no longer find Icon 1\.\n$/);
  });
});

describe('Windows cautions', () => {
  const languages = [entry(10, 1, 'a', ENGLISH), entry(10, 1, 'b', GERMAN)];
  const frame = [entry(4, 128), entry(9, 128)];
  const groups = [entry(14, 1), entry(14, 2)];
  const german = [entry(3, 2, 'b', GERMAN), entry(3, 1, 'a', ENGLISH), entry(14, 1, groupOf(1), GERMAN)];
  const cases: [WindowsResource[], Record<number, IdentityChange>, RegExp?][] = [
    [[entry(6, 3)], { 0: { id: 4 } }, /^Strings 32 to 47 become 48 to 63/],
    [[entry(6, 3)], { 0: { id: 4097 } }, /from 1 to 4096/],
    [[entry(6, 3)], { 0: { name: 'A' } }, /from 1 to 4096/],
    [[entry(6, 3)], { 0: { language: GERMAN } }],
    [[entry(10, 1)], { 0: { name: 'Straße' } }, /lower-case.* STRAßE\.$/],
    [[entry(10, 1)], { 0: { name: '#5' } }, /starts with #/],
    [[entry(10, 1)], { 0: { name: '5' } }, /is not the id 5/],
    [[entry(10, 1)], { 0: { id: 0 } }, /null pointer/],
    [[entry(10, 1)], { 0: { id: 40000 } }],
    [[entry(10, 1)], { 0: { name: 'A' } }],
    [[entry(3, 1)], { 0: { name: 'A' } }, /only members that have an id/],
    [[entry(24, 1)], { 0: { id: 2 } }, /program’s manifest under id 1/],
    [[entry(16, 1)], { 0: { id: 2 } }, /version information under id 1/],
    [[entry(16, 'VS_VERSION_INFO')], { 0: { id: 1 } }],
    [[entry('TYPELIB', 1)], { 0: { id: 2 } }, /type library 1/],
    [[entry(14, 'MAINICON')], { 0: { name: 'A' } }, /Delphi and Lazarus programs/],
    [[entry(10, 'TFORM1', 'TPF0')], { 0: { name: 'A' } }, /name of its class/],
    [languages, { 0: { id: 2 } }, /other languages/],
    [languages, { 0: { id: 2 }, 1: { id: 2 } }],
    [frame, { 0: { id: 2 } }, /MFC frame/],
    [frame, { 0: { id: 2 }, 1: { id: 2 } }],
    [groups, { 1: { name: 'A' } }, /first icon group, which will now be Icon group A/],
    [groups, { 0: { id: 3 } }, /will now be Icon group 2/],
    [groups, { 1: { id: 3 } }],
    [german, { 0: { id: 1 } }, /^Icon group 1 will use another Icon 1 \(de-DE\)/],
    [german, { 1: { language: 0 } }],
  ];
  for (const [resources, requests, expected] of cases) {
    const title = `${resources.map(({ type, id, name }) => `${type} ${id ?? name}`).join()} ${JSON.stringify(requests)}`;
    it(`${expected ? 'one' : 'none'} for ${title}`, () => {
      const { cautions } = accepted(change(buildWindows(resources), requests));
      assert.equal(cautions.length, expected ? 1 : 0, cautions.join());
      if (expected) assert.match(cautions[0]!, expected);
    });
  }

  it('knows the limits and the name table of a 16-bit file', () => {
    const file = buildWindows16([
      entry(4, 'MAIN'),
      entry(15, 1, concat(words(12, 4, 0x8001), '\0MAIN\0', words(0))),
    ]);
    assert.match(accepted(change(file, { 0: { id: 40000 } })).cautions[0]!, /above 32767/);
    assert.deepEqual(accepted(change(file, { 0: { name: 'B' } })).cautions, [
      'The name table still lists Menu MAIN.',
    ]);
  });
});
