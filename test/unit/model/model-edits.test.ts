import assert from 'node:assert/strict';
import type { Container, Resource } from '../../../src/formats/contract/format';
import { renumbering, replacingInNames } from '../../../src/model/editing/bulk-edits';
import { changeIdentities } from '../../../src/model/editing/identity-edit';
import {
  clashesOf,
  type ClashPolicy,
  copyResources,
  insertCopies,
} from '../../../src/model/editing/insertion';
import { rowsAsText } from '../../../src/model/exporting/rows-as-text';
import { buildBeos } from '../../builders/beos';
import { buildWindows, buildWindows16, type WindowsResource } from '../../builders/windows';
import { groupOf } from '../../builders/windows-fixtures';
import { assertSameBytes, find, identitiesOf, open } from '../../support/editing';
import { accepted, reasonOf, saved } from '../../support/edits';

const windows = (...resources: WindowsResource[]) => open(buildWindows(resources));
const raw = (id: number, data = 'x', language = 0) => ({ type: 10, id, data, language });
const duplicate = (container: Container, chosen: readonly Resource[] = container.resources) =>
  accepted(insertCopies(container, copyResources(container, chosen), 'newId')).subjects;

describe('pasting', () => {
  const paste = (from: Container, to: Container, policy: ClashPolicy, chosen = from.resources) =>
    insertCopies(to, copyResources(from, chosen), policy);

  const [source, destination] = [windows(raw(1, 'new'), raw(2, 'free')), windows(raw(1, 'old'), raw(3))];
  for (const [policy, expected] of [
    ['newId', [raw(1, 'old'), raw(3), raw(4, 'new'), raw(2, 'free')]],
    ['replace', [raw(1, 'new'), raw(3), raw(2, 'free')]],
    ['skip', [raw(1, 'old'), raw(3), raw(2, 'free')]],
  ] as const) {
    it(`settles a clash by ${policy}`, () => {
      assert.deepEqual(identitiesOf(clashesOf(destination, copyResources(source, source.resources))), [
        '10 1',
      ]);
      assertSameBytes(saved(paste(source, destination, policy)), buildWindows(expected));
    });
  }

  const grouped = (data: string, group = 9) => [
    { type: 3, id: 1, data },
    { type: 14, id: group, data: groupOf(1) },
  ];

  it('brings parts along under free ids, and leaves those of a skipped whole behind', () => {
    const [from, to] = [windows(...grouped('new')), windows(...grouped('old'))];
    const expected = [
      ...grouped('old'),
      { type: 14, id: 10, data: groupOf(2) },
      { type: 3, id: 2, data: 'new' },
    ];
    assertSameBytes(saved(paste(from, to, 'newId', [find(from, 14)])), buildWindows(expected));
    assertSameBytes(saved(paste(from, to, 'replace')), buildWindows(grouped('new')));
    assert.equal(accepted(paste(from, to, 'skip')).container, to);
    assert.deepEqual(clashesOf(windows(...grouped('old', 8)), copyResources(from, from.resources)), []);
  });

  it('keeps a group whole whose member is replaced by one of another language', () => {
    const from = windows(...grouped('new').with(0, { ...raw(1, 'new', 7), type: 3 }));
    const { container, cautions } = accepted(paste(from, windows(...grouped('old')), 'replace'));
    assertSameBytes(find(container, 14).stored, groupOf(1));
    assert.deepEqual([container.resources.map(({ language }) => language), cautions], [[0, 7], []]);
  });

  it('changes nothing where a resource replaces its equal', () => {
    const file = windows(...grouped('same'));
    assert.equal(accepted(paste(file, file, 'replace')).container, file);
  });

  it('takes another language for a translation, not a clash', () => {
    const from = windows(raw(1, 'de', 7), raw(1, 'new'));
    assertSameBytes(
      saved(paste(from, destination, 'skip')),
      buildWindows([raw(1, 'old'), raw(3), raw(1, 'de', 7)]),
    );
  });

  it('treats a toolbar and its bitmap as one', () => {
    const toolbar = (id: number) => [241, 2].map((type) => ({ type, id, data: 'new' }));
    const bitmaps = [5, 6].map((id) => ({ type: 2, id, data: 'old' }));
    const [from, to] = [windows(...toolbar(5)), windows(...bitmaps)];
    assert.deepEqual(identitiesOf(clashesOf(to, copyResources(from, [find(from, 241)]))), ['2 5']);
    assertSameBytes(saved(paste(from, to, 'newId')), buildWindows([...bitmaps, ...toolbar(7)]));
    assertSameBytes(
      saved(paste(from, to, 'replace')),
      buildWindows([toolbar(5)[1]!, bitmaps[1]!, toolbar(5)[0]!]),
    );
    assert.equal(accepted(paste(from, to, 'skip')).container, to);
  });

  it('parts two resources that had one id, and replaces the first of two', () => {
    const twins = windows(raw(1, 'a'), raw(1, 'b'));
    assertSameBytes(saved(paste(twins, windows(), 'skip')), buildWindows([raw(1, 'a'), raw(2, 'b')]));
    assertSameBytes(
      saved(paste(windows(raw(1, 'c')), twins, 'replace')),
      buildWindows([raw(1, 'c'), raw(1, 'b')]),
    );
  });

  it('compares and stores names in the code page of the destination', () => {
    const named = (name: string) => open(buildWindows16([{ type: 10, name, data: 'x' }]));
    const [from, to] = [named('É'), { ...named('\x90'), codePage: 'cp850' as const }];
    assert.equal(clashesOf(to, copyResources(from, from.resources)).length, 1);
    assert.deepEqual(identitiesOf(accepted(paste(from, to, 'newId')).subjects), ['10 \x90_2']);
    assert.match(
      reasonOf(paste(from, { ...to, codePage: 'windows-1251' }, 'newId')),
      /^Raw data É: “É” cannot be stored/,
    );
    assert.match(reasonOf(paste(from, windows(), 'newId')), /16-bit .* cannot go into a 32-bit/);
  });
});

describe('duplicating', () => {
  it('keeps languages together, and numbers names before their extension', () => {
    const file = windows(
      raw(1, 'a', 7),
      raw(1, 'b', 9),
      ...['A.HTM', 'A_2.HTM'].map((name) => ({ type: 23, name, data: '' })),
    );
    assert.deepEqual(identitiesOf(duplicate(file)), ['10 2', '10 2', '23 A_3.HTM', '23 A_2_2.HTM']);
  });

  it('goes round to the low ids, and says when none is left', () => {
    assert.deepEqual(identitiesOf(duplicate(windows(raw(65535), raw(65534), raw(1)))), [
      '10 2',
      '10 3',
      '10 4',
    ]);
    const one = windows(raw(1));
    const full = {
      ...one,
      resources: Array.from({ length: 65536 }, (_, id) => ({ ...one.resources[0]!, key: id, id })),
    };
    assert.equal(
      reasonOf(insertCopies(full, copyResources(one, one.resources), 'newId')),
      'There is no free id left.',
    );
  });

  it('gives a new id and a new name where a resource has both', () => {
    const copies = duplicate(
      open(buildBeos([1, 2].map((id) => ({ type: 'DATA', id, name: 'n', data: 'x' })))),
    );
    assert.deepEqual(
      copies.map(({ id, name }) => `${id} ${name}`),
      ['3 n_2', '4 n_3'],
    );
  });
});

describe('bulk edits', () => {
  const renumber = (file: Container, start: number, chosen = file.resources) =>
    changeIdentities(file, renumbering(chosen, start, file));

  it('renumbers in the order given, through ids that the selection itself holds', () => {
    const file = windows(raw(1, 'a'), raw(2, 'b'), raw(3, 'c'), raw(9));
    const chosen = file.resources.slice(0, 3).toReversed();
    assertSameBytes(
      saved(renumber(file, 2, chosen)),
      buildWindows([raw(4, 'a'), raw(3, 'b'), raw(2, 'c'), raw(9)]),
    );
    assert.match(reasonOf(renumber(file, 8, chosen)), /Raw data 9 already exists/);
    assert.match(reasonOf(renumber(file, 65534, chosen)), /^Raw data 1: An id must be/);
  });

  it('gives one id to languages and to a toolbar with its bitmap, and two to duplicates', () => {
    const file = windows(
      raw(1, 'a', 7),
      raw(1, 'b', 9),
      raw(1, 'c', 9),
      { type: 2, name: 'T', data: '' },
      { type: 241, name: 'T', data: '' },
    );
    assert.deepEqual(identitiesOf(open(saved(renumber(file, 10))).resources), [
      '10 10',
      '10 10',
      '10 11',
      '2 12',
      '241 12',
    ]);
  });

  it('replaces plain text in names', () => {
    const file = windows(...['A.A.', 'a.', 'AB'].map((name) => ({ type: 10, name, data: '' })), raw(1));
    const replace = (text: string, replacement: string) =>
      changeIdentities(file, replacingInNames(file, file.resources, text, replacement));
    assert.deepEqual(identitiesOf(open(saved(replace('A.', '$&'))).resources), [
      '10 $&$&',
      '10 a.',
      '10 AB',
      '10 1',
    ]);
    assert.equal(accepted(replace('', 'X')).container, file);
    assert.match(reasonOf(replace('AB', 'a.')), /already exists/);
    assert.match(reasonOf(replace('AB', '')), /^A resource needs a name or an id/);
  });

  it('changes a language, unless the resource has that one already', () => {
    const file = windows(raw(1, 'a', 7), raw(1, 'b', 9));
    const toLanguage = (container: Container, language: number) =>
      changeIdentities(container, new Map([[0, { language }]]));
    assertSameBytes(saved(toLanguage(file, 12)), buildWindows([raw(1, 'a', 12), raw(1, 'b', 9)]));
    assert.match(reasonOf(toLanguage(file, 9)), /already exists in this language/);
    assert.match(reasonOf(toLanguage(file, 65536)), /from 0 to 65535/);
    assert.match(reasonOf(toLanguage(open(buildWindows16([raw(1)])), 9)), /no languages/);
  });
});

describe('rows as text', () => {
  const nameCell = (name: string) => {
    const file = windows({ type: 10, name, data: '' });
    const lines = rowsAsText(file, file.resources).split(/\r?\n|\r/);
    assert.deepEqual(
      lines.map((line) => line.split('\t').length),
      [6, 6, 1],
    );
    return lines[1]!.split('\t')[3];
  };

  it('has headings, and only the columns of the format', () => {
    const file = windows(raw(5, 'abc', 0x409), { type: 'PNG', name: 'LOGO', data: '' });
    assert.equal(
      rowsAsText(file, file.resources),
      'Type\tKind\tId\tName\tLanguage\tSize\n10\tRaw data\t5\t\ten-US\t3\n"""PNG"""\t\t\tLOGO\tNeutral\t0\n',
    );
    const beos = open(buildBeos([{ type: '=1+1', id: -5, data: 'x' }]));
    assert.equal(rowsAsText(beos, beos.resources), "Type\tKind\tId\tName\tSize\n'=1+1\t\t-5\t\t1\n");
  });

  it('marks as text what a spreadsheet would run or convert', () => {
    for (const name of [
      '=1+1',
      '+A1',
      '-A1',
      '@SUM(A1)',
      '  =1',
      '＝1',
      '007',
      '1E5',
      '3/4',
      '.5',
      '$5',
      '(5)',
      'TRUE',
      'Mar-1',
      'SEPT2',
      '#N/A',
      "'a",
    ])
      assert.equal(nameCell(name), `'${name}`);
    for (const name of ['MAINICON', 'Größe 2.vi', '_A', 'MARKER2', 'A-1']) assert.equal(nameCell(name), name);
  });

  it('lets no name end its cell or its row', () => {
    assert.equal(nameCell('A\t=1\r\n=2'), 'A\\t=1\\r\\n=2');
    assert.equal(nameCell('="A"'), `"'=""A"""`);
    assert.equal(nameCell('"=1'), '"""=1"');
  });
});
