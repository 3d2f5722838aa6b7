import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { diffLines } from 'diff';
import fc from 'fast-check';
import { root } from '../../../scripts/lib/project.mjs';
import { stringBlock } from '../../../scripts/samples/windows-templates';
import { changedLines } from '../../../src/model/comparison/changed-lines';
import { compareFiles } from '../../../src/model/comparison/compare';
import { changedPictures } from '../../../src/model/comparison/pictures';
import { shortForm } from '../../../src/model/comparison/short-form';
import { comparedTexts } from '../../../src/model/comparison/texts';
import { fileParagraphs, isFileText } from '../../../src/model/exporting/file-text';
import { buildBeos, PPC_PREFIX } from '../../builders/beos';
import { bigEndian, concat, littleEndian } from '../../builders/bytes';
import { buildLabview } from '../../builders/labview';
import { buildLookingGlass } from '../../builders/looking-glass';
import { buildFork } from '../../builders/mac';
import { buildWindows } from '../../builders/windows';
import { RENAMES } from '../../support/comparing';
import { corpusFiles, describeCorpus, readCorpusFile } from '../../support/corpus';
import { edit, open } from '../../support/editing';

const labviewSample = (name) => new Uint8Array(readFileSync(join(root, 'samples/labview', name)));
const read = (bytes) => ({ bytes, container: open(bytes) });
const compare = (before, after) => compareFiles(read(before), read(after));
const short = (before, after) => [...shortForm(compare(before, after))].flat();
const textOf = (bytes) => [...fileParagraphs({ contents: open(bytes) }, bytes.length)].flat().join('\n');

function difference(before: string, after: string) {
  return diffLines(`${before}\n`, `${after}\n`)
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => value.match(/.+/g)?.map((line) => (added ? '+' : '-') + line) ?? []);
}

function sideBySide(before, after) {
  const texts = comparedTexts({ bytes: before }, { bytes: after });
  return difference(texts.before, texts.after);
}

/** `raw({ 1: 'a' })` is a file with raw data 1, whose payload is `a`. */
const raw = (payloads: Record<number, string>) =>
  buildWindows(Object.entries(payloads).map(([id, data]) => ({ type: 10, id: Number(id), data })));
const keys = (before, after) =>
  compare(before, after).changes.map(
    ({ kind, before, after }) => `${kind} ${before?.id ?? ''}>${after?.id ?? ''}`,
  );

describe('comparing two files', () => {
  describe('matches resources', () => {
    const cases: [string, Record<number, string>, Record<number, string>, string[]][] = [
      ['that are the same', { 1: 'a' }, { 1: 'a' }, []],
      [
        'added, removed and changed',
        { 1: 'a', 2: 'b' },
        { 2: 'c', 3: 'd' },
        ['removed 1>', 'changed 2>2', 'added >3'],
      ],
      ['whose ids are swapped', { 1: 'a', 2: 'b' }, { 1: 'b', 2: 'a' }, ['renumbered 1>2', 'renumbered 2>1']],
      ['whose ids are shifted', { 1: 'a', 2: 'b' }, { 2: 'a', 3: 'b' }, ['renumbered 1>2', 'renumbered 2>3']],
      ['copied and then edited', { 1: 'a' }, { 1: 'b', 2: 'a' }, ['changed 1>1', 'added >2']],
      ['with one payload', { 1: 'a', 2: 'a', 3: 'a' }, { 1: 'a', 3: 'a', 4: 'a' }, ['renumbered 2>4']],
    ];
    for (const [title, before, after, expected] of cases)
      it(title, () => assert.deepEqual(keys(raw(before), raw(after)), expected));

    it('that share a key', () => {
      const twins = (...payloads) => buildWindows(payloads.map((data) => ({ type: 10, id: 1, data })));
      assert.deepEqual(short(twins('a', 'b', 'c'), twins('b', 'c')), [
        'removed    Raw data (10) 1 Neutral: 1 byte',
      ]);
    });

    it('by name or id where the payload has changed too', () => {
      const file = (id, name, data) => buildBeos([{ type: 'RAWT', id, name, data }]);
      assert.deepEqual(keys(file(1, 'x', 'a'), file(2, 'x', 'b')), ['renumbered 1>2']);
      assert.deepEqual(keys(file(1, 'x', 'a'), file(1, 'y', 'b')), ['renamed 1>1']);
    });

    it('each exactly once, whatever the files', () => {
      const resource = fc.record({
        type: fc.constant(10),
        id: fc.nat(3),
        language: fc.nat(1),
        data: fc.constantFrom('a', 'b', 'c'),
      });
      const files = fc.array(resource, { maxLength: 6 }).map((resources) => buildWindows(resources));
      const property = fc.property(files, files, (oldBytes, newBytes) => {
        const { before, after, changes, alignedResources } = compare(oldBytes, newBytes);
        const untouched = (side, { resources }) =>
          resources
            .filter((each) => !changes.some((change) => change[side] === each))
            .map(({ id, language, stored }) => [id, language, ...stored].join())
            .sort();
        assert.deepEqual(untouched('before', before), untouched('after', after));
        assert.deepEqual(
          alignedResources.toSorted((a, b) => a.key - b.key),
          after.resources,
        );
      });
      fc.assert(property, { seed: 7, numRuns: 300 });
    });

    it('by the ten thousand, with one payload and every id new', () => {
      const many = (first) =>
        buildLabview(
          Array.from({ length: 10_000 }, (_, index) => ({ type: 'TEST', id: first + index, data: 'x' })),
        );
      const { changes } = compare(many(0), many(100_000));
      assert.equal(changes.filter(({ kind }) => kind === 'renumbered').length, 10_000);
    });
  });

  describe('sees one change', () => {
    for (const { file, before, after, headings } of RENAMES) {
      it(`in a rename in ${file}`, () => {
        assert.equal(short(before, after).length, 1);
        assert.deepEqual(sideBySide(before, after), [`-${headings[0]}`, `+${headings[1]}`]);
      });
    }

    it('where a new id moves the resource in the file', () => {
      const { before } = RENAMES[0]!;
      const { bytes, index } = edit(before, 0, { id: 99 });
      assert.equal(index, 2);
      assert.deepEqual(short(before, bytes), ['renumbered TEST 10 → 99']);
      assert.deepEqual(sideBySide(before, bytes), ['-TEST 10', '+TEST 99']);
    });

    it('where a rename changes the guessed code page', () => {
      const [before, after] = ['caf\xC3\xA9', 'plain'].map((name) =>
        buildLabview([
          { type: 'TEST', id: 1, name, data: '' },
          { type: 'STRG', id: 0, data: bigEndian().u32(4).bytes('20\xB0C').finish() },
        ]),
      );
      assert.notEqual(open(before).codePage, open(after).codePage);
      assert.deepEqual(short(before, after), ['renamed    TEST 1 "café" (utf-8) → 1 "plain"']);
      assert.deepEqual(sideBySide(before, after), ['-TEST 1 "café" (utf-8)', '+TEST 1 "plain"']);
    });

    it('where a VI’s own name changes', () => {
      const before = labviewSample('Units.ctl');
      const { bytes } = edit(before, 0, { name: 'Scales.ctl' });
      assert.deepEqual(short(before, bytes), [
        'renamed    Save record (LVSR) 0 "Units.ctl" → 0 "Scales.ctl"',
      ]);
      assert.equal(difference(textOf(before), textOf(bytes)).length, 2);
    });
  });

  describe('shows decoded content', () => {
    it('such as one string of a table', () => {
      const table = (text) =>
        buildWindows([{ type: 6, id: 1, data: stringBlock(['Sun', text, 'Snow'], 32) }]);
      assert.deepEqual(short(table('Rain'), table('Hail')), [
        'changed    String table (6) 1 Neutral',
        '  - 1 | Rain',
        '  + 1 | Hail',
      ]);
    });

    it('such as a terminal, which changes in a resource other than the pane', () => {
      const before = labviewSample('Read Temperature.vi');
      const { resources } = open(before);
      const types = resources.find(({ type }) => type === 'VCTP')!;
      const unpacked = Buffer.from(inflateSync(types.stored.subarray(4)));
      unpacked.write('SENSOR', unpacked.indexOf('sensor'));
      const data = concat(types.stored.subarray(0, 4), deflateSync(unpacked));
      const rebuilt = (replacement) =>
        buildLabview(
          resources.map((each: any) => ({
            ...each,
            name: each.name ?? undefined,
            data: each === types ? replacement : each.stored,
          })),
        );
      const lines = short(rebuilt(types.stored), rebuilt(data)).join('\n');
      assert.match(lines, /^changed {4}Overview\n[^]*^ {2}\+ .*SENSOR.*required/m);
    });

    it('in a few lines, however much has changed', () => {
      const text = (word) =>
        raw({ 1: Array.from({ length: 3000 }, (_, index) => `${word} ${index}\n`).join('') });
      const lines = short(text('old'), text('new'));
      assert.deepEqual([lines.length, lines[1], lines[9]], [18, '  - old 0', '  + new 0']);
      assert.equal(lines.at(-1), '  … and 5,984 more lines');
    });

    it('under the line that it belongs to', () => {
      const [removed] = changedLines(['File', '  Open', 'Edit', '  Cut'], ['File', '  Open', 'Edit']);
      assert.deepEqual(removed, { sign: '-', text: '  Cut', parent: 'Edit' });
    });

    it('and the pictures that differ', () => {
      const pictures = (...colours) =>
        buildWindows(colours.map((colour, id) => ({ type: 2, id, data: onePixelBitmap(colour) })));
      const changes = [
        ...changedPictures(compare(pictures(0x0000ff, 0xff0000), pictures(0x0000ff, 0x00ff00, 0xffffff))),
      ];
      assert.deepEqual(
        changes.map(({ subject, before, after }) => [subject, before?.bytes.join(), after?.bytes.join()]),
        [
          ['Bitmap (2) 1 Neutral', '255,0,0,255', '0,255,0,255'],
          ['Bitmap (2) 2 Neutral', undefined, '255,255,255,255'],
        ],
      );
    });
  });

  describe('takes a library’s members one by one', () => {
    const member = (title) => buildLabview([{ type: 'TITL', id: 0, data: concat([title.length], title) }]);
    const library = (...members) => buildLabview(members, { fileType: 'LVAR' });
    const plain = (id, name, data) => ({ type: 'UCRF', id, name, data });
    const zipped = (id, name, file) => ({
      type: 'ZCRF',
      id,
      name,
      data: bigEndian().u32(file.length).bytes(deflateSync(file)).finish(),
    });
    const before = library(plain(2, 'A.vi', member('One')), plain(3, 'B.vi', member('Two')));

    it('in both forms', () => {
      const after = library(plain(2, 'A.vi', member('One')), plain(3, 'B.vi', member('Six')));
      assert.deepEqual(short(before, after), [
        'changed    Member (UCRF) 3 "B.vi"',
        '  changed    Overview',
        '      Overview: VI',
        '    -   Window title: Two',
        '    +   Window title: Six',
        '  changed    Window title (TITL) 0',
        '    - Two',
        '    + Six',
      ]);
      assert.deepEqual(
        sideBySide(before, after).filter((line) => /title/.test(line)),
        ['-    Window title: Two', '+    Window title: Six'],
      );
    });

    it('however they are packed', () => {
      const after = library(plain(2, 'A.vi', member('One')), zipped(3, 'B.vi', member('Two')));
      assert.match(
        short(before, after).join('\n'),
        /^changed +Member \(UCRF\) 3 .* \(ZCRF\) 3 "B.vi": the same content, packed differently$/,
      );
    });

    it('only so deep, and only so many bytes', () => {
      let bomb = library({ type: 'TEST', id: 1, data: new Uint8Array(4_000_000) });
      for (let level = 0; level < 3; level++)
        bomb = library(...[2, 3, 4].map((id) => zipped(id, `${id}.llb`, bomb)));
      assert.equal(textOf(bomb).match(/TEST 1/g)?.length, 4);
      let deep = member('Core');
      for (let level = 0; level < 100; level++) deep = library(plain(2, 'Inner.llb', deep));
      assert.equal(textOf(deep).match(/Inner\.llb/g)?.length, 5);
    });
  });

  describe('loses no difference', () => {
    const named = (name) => buildBeos([{ type: 'RAWT', id: 1, name, data: 'a' }]);
    const windows = (fields) => buildWindows([{ type: 10, id: 1, data: 'a', ...fields }]);
    const game = (fields) => buildLookingGlass([{ type: 48, id: 3, data: 'a', ...fields }]);
    const mac = (attributes) => buildFork([{ type: 'TEST', id: 1, data: 'a', attributes }]);
    const vi = (options, name = 'x') => buildLabview([{ type: 'TEST', id: 1, name, data: 'a' }], options);
    const cases: Record<string, [Uint8Array, Uint8Array]> = {
      'line ends': [raw({ 1: 'one\r\ntwo' }), raw({ 1: 'one\ntwo' })],
      'names that are not UTF-8': [named(Uint8Array.of(0xfe)), named(Uint8Array.of(0xff))],
      'names that are escaped alike': [named('a\n'), named('a\\n')],
      'one name in two code pages': [vi({}, '\xE9'), vi({}, '\xC3\xA9')],
      ...Object.fromEntries(
        ['memoryFlags', 'language', 'dataVersion', 'version', 'characteristics'].map((field) => [
          field,
          [windows({}), windows({ [field]: 0x4000 })],
        ]),
      ),
      'an unknown flag': [game({}), game({ flags: 0x80 })],
      compression: [game({}), game({ compressed: true })],
      attributes: [mac(0), mac(0x80)],
      'byte order': [
        named('a'),
        buildBeos([{ type: 'RAWT', id: 1, name: 'a', data: 'a' }], { prefix: PPC_PREFIX }),
      ],
      'a creator code, beside a rename': [vi({}), vi({ creator: 'OTHR' }, 'y')],
    };
    for (const [title, [before, after]] of Object.entries(cases)) {
      it(`in ${title}`, () => {
        assert.match(short(before, after)[0]!, /^(changed|renamed) /);
        const printed = (bytes) => comparedTexts({ bytes }, { bytes }).before;
        assert.notEqual(printed(before), printed(after));
        assert.notDeepEqual(sideBySide(before, after), []);
      });
    }

    it('in bytes that a changed header field could hide', () => {
      const lines = short(windows({ data: 'one\r\n' }), windows({ data: 'one\n', version: 2 }));
      assert.deepEqual(lines, ['changed    Raw data (10) 1 Neutral: 5 → 4 bytes', '  + Version: 2']);
    });
  });

  it('says just that where only padding, order or other bytes differ', () => {
    const resources = ['a', 'b'].map((data, id) => ({ type: 'TEST', id, data }));
    const before = buildLabview(resources);
    const cases = [
      [buildLabview(resources, { padding: 7 }), 'Only the layout or padding differs.'],
      [buildLabview(resources, { dataOrder: [1, 0] }), 'Only the layout or padding differs.'],
      [buildLabview(resources.toReversed()), 'Only their order differs.'],
    ] as const;
    for (const [after, remark] of cases) {
      assert.deepEqual(short(before, after), [`The resources are the same. ${remark}`]);
      assert.deepEqual(sideBySide(before, after), [`+The resources are the same. ${remark}`]);
    }
    assert.match(
      short(before, buildLabview(resources, { trailer: 'more' })).join(),
      /other bytes outside them/,
    );
  });

  it('knows its own text from a file', () => {
    const { before } = RENAMES[0]!;
    const samples = [Buffer.from(textOf(before)), before, Buffer.from('let a = 1\n')];
    assert.deepEqual(samples.map(isFileText), [true, false, false]);
  });
});

function onePixelBitmap(colour: number) {
  return littleEndian().u32(40, 1, 1).u16(1, 24).padTo(40).u32(colour).finish();
}

describeCorpus('comparing corpus files', () => {
  for (const folder of ['labview', 'windows', 'beos', 'mac', 'looking-glass']) {
    it(`sees one change in a rename of the last resource of each ${folder} file`, () => {
      for (const name of corpusFiles(folder)) {
        const before = readCorpusFile(folder, name);
        const { resources, format } = open(before);
        if (resources.length === 0) continue;
        const { bytes } = edit(
          before,
          resources.length - 1,
          format.names ? { name: 'A NEW NAME' } : { id: 65_000 },
        );
        assert.match(short(before, bytes).join('\n'), /^(renamed|renumbered) .*$/, name);
      }
    });
  }
});
