import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Container } from '../../../src/formats/contract/format';
import { Refusal } from '../../../src/formats/contract/refusal';
import { deleteResources } from '../../../src/model/editing/content-edits';
import { addFile, replaceFromFile } from '../../../src/model/editing/file-edits';
import { setValues } from '../../../src/model/editing/set-values';
import { exportFiles } from '../../../src/model/exporting/export';
import { buildBeos } from '../../builders/beos';
import { buildLabview } from '../../builders/labview';
import { buildFork, stringList } from '../../builders/mac';
import { buildWindows, buildWindows16 } from '../../builders/windows';
import { assertSameBytes, open } from '../../support/editing';
import { accepted, editableTexts, reasonOf, saved } from '../../support/edits';
import { asCsv, RESAVINGS } from '../../support/labview/resaved';

const slots = (texts: readonly string[]) => Array.from({ length: 16 }, (_, slot) => texts[slot] ?? '');
const strings32 = (...texts: string[]) =>
  buildWindows([
    {
      type: 6,
      id: 2,
      data: Buffer.from(
        slots(texts)
          .map((text) => String.fromCharCode(text.length) + text)
          .join(''),
        'utf16le',
      ),
    },
  ]);
const counted = (texts: readonly string[]) =>
  texts.map((text) => String.fromCharCode(text.length) + text).join('');
const strings16 = (...texts: string[]) => buildWindows16([{ type: 6, id: 2, data: counted(slots(texts)) }]);

const exportOf = (contents: Container) =>
  [...exportFiles({ contents }, [{ resource: contents.resources[0]! }], false)][0]!;
const textOf = (file: Uint8Array) => new TextDecoder().decode(exportOf(open(file)).bytes);

function giveBack(file: Uint8Array, content: string | Uint8Array, name = 'a.txt') {
  const container = open(file);
  return replaceFromFile(container, container.resources[0]!, { name, bytes: Buffer.from(content) });
}

describe('an edited table that comes back', () => {
  const file = strings32('One', 'Two\r\nlines\r\n', 'Name: ', 'A\tB');
  const changed = strings32('Eins, "1"', 'Two\r\nlines\r\n', 'Name: ', 'A\tB');

  for (const [title, content] of Object.entries({
    'with other rows left out': 'Id | Text\n16 | Eins, "1"\n',
    'without its heading': '16|Eins, "1"',
    'sorted, heading and all': '19 | A\tB\n17 | Two\nlines\n\n16 | Eins, "1"\nId | Text\n',
    'without the spaces at its line ends': 'Id | Text\n16 | Eins, "1"\n18 | Name:\n',
    'from a sheet that split it at tabs':
      'Id | Text\t\r\n"16 | Eins, ""1"""\t\r\n17 | Two\t\r\nlines\t\r\n\t\r\n19 | A\tB\r\n',
    'from a sheet of one column': 'Id | Text\r\n"16 | Eins, ""1"""\r\n',
    'from a sheet that split it at bars': 'Id , Text\r\n16," Eins, ""1"""\r\n',
    'as CSV': 'Id;Text\r\n17;"Two\nlines\n"\r\n16;"Eins, ""1"""\r\n;\r\n',
  })) {
    it(`is taken ${title}`, () => assertSameBytes(saved(giveBack(file, content)), changed));
  }

  it('says what it kept, added and took for a further line', () => {
    const { notes, cautions, container } = accepted(
      giveBack(file, 'Id | Text\n16 | A\nB\n18 | Name:\n19 |\n20 | New'),
    );
    assert.deepEqual(
      editableTexts(container, container.resources[0]!).map(({ text }) => text),
      ['A\nB', 'Two\r\nlines\r\n', 'Name: ', 'New'],
    );
    assert.match(notes!.join('\n'), /Added “20”.*\n.*line 4: Only spaces.*\nKept “17”/);
    assert.match(cautions.join(), /line 3: .*further line of 16/);
  });

  it('drops the apostrophe that keeps a cell from being a formula', () => {
    assertSameBytes(
      saved(giveBack(strings32('a', 'b'), "Id,Text\n16,'=1\n17,'Tis")),
      strings32('=1', "'Tis"),
    );
  });

  it('knows a further line that looks like a row', () => {
    const tricky = strings32('a\n17 | b', 'c');
    assertSameBytes(
      saved(giveBack(tricky, textOf(tricky).replace('| c', '| d'))),
      strings32('a\n17 | b', 'd'),
    );
    assert.match(
      reasonOf(giveBack(tricky, textOf(tricky).replace('| b', '| d'))),
      /line 3: This may be row 17/,
    );
  });

  for (const [content, reason] of [
    ['Id | Text\n16 | a\n16 | b', /line 3: “16” is on line 2 too/],
    ['Id | Text\n16 | a\n40 | b', /line 3: .* has no place for “40”/],
    ['Id | Text\n16 | a\n18 Nom', /line 3: This may be row 18 without/],
    ['Id | Text\nHello\n16 | a', /line 2: This is no row/],
    ['Only words', /line 1: This is no row/],
    ['Id,Text\n16,a,b', /line 2: The row has more cells/],
    ['Id,Text\n17,"a\nb"\n16,"c', /line 4: .*never closed/],
    ['Id,Text\n16,#NAME?', /line 2: .*spreadsheet’s error/],
    [Buffer.from('Id | Text\n16 | a\n18 | \xE9t\xE9', 'latin1'), /line 3: .*Save it as UTF-8/],
  ] as const) {
    it(`is refused as a whole with ${reason.source}`, () => {
      const given = reasonOf(giveBack(file, content));
      assert.match(given, reason);
      assert.match(given, /\. Nothing was replaced\.$/);
    });
  }

  it('changes one message of a message table, which keeps its last line end', () => {
    const messages = (first: string) => {
      const entries = [first, 'b'].map(
        (text) => `${String.fromCharCode(text.length + 7)}\0\0\0${text}\r\n\0`,
      );
      const data = `\x01\0\0\0\x01\0\0\0\x02\0\0\0\x10\0\0\0${entries.join('')}`;
      return buildWindows([{ type: 11, id: 1, data }]);
    };
    const edited = textOf(messages('x')).replace('| x', '| Hallo');
    assertSameBytes(saved(giveBack(messages('x'), edited)), messages('Hallo'));
  });

  it('names the line of a text that cannot be stored', () => {
    assert.match(reasonOf(giveBack(strings16('a', 'b'), '16 | a\n17 | 日本')), /line 2: .*日/);
    assert.match(
      reasonOf(giveBack(strings16('a'), `16 | ${'x'.repeat(256)}`)),
      /line 1: The text is too long/,
    );
  });

  const LISTS: Record<
    string,
    [firstLabel: number, lineEnd: string, build: (...texts: string[]) => Uint8Array]
  > = {
    '32-bit': [16, '\r\n', strings32],
    '16-bit': [16, '\n', strings16],
    Mac: [1, '\r', (...texts) => buildFork([{ type: 'STR#', id: 128, data: stringList(...texts) }])],
    LabVIEW: [
      0,
      '\r\n',
      (...texts) =>
        buildLabview([
          { type: 'STR#', id: 0, data: `\0${String.fromCharCode(texts.length)}${counted(texts)}` },
        ]),
    ],
  };
  for (const [title, [firstLabel, lineEnd, build]] of Object.entries(LISTS)) {
    it(`gives the ${title} list that would be built from the new texts, however it is saved`, () => {
      const line = fc
        .array(fc.constantFrom('a', 'Z', ' ', '"', ',', ';', '\t', '|', '\\n', '%s', '='), { maxLength: 6 })
        .map((parts) => `w${parts.join('')}w`);
      const pair = fc.array(fc.tuple(line, line), { minLength: 1, maxLength: 3 });
      const property = fc.property(
        fc.array(fc.tuple(pair, fc.boolean()), { minLength: 1, maxLength: 8 }),
        fc.constantFrom(...Object.values(RESAVINGS)),
        fc.constantFrom('|', ',', ';', '\t'),
        (entries, save, separator) => {
          const before = entries.map(([lines]) => lines.map(([old]) => old).join(lineEnd));
          const after = entries.map(([lines, isChanged]) =>
            lines.map((each) => each[Number(isChanged)]).join(lineEnd),
          );
          const rows = after.map((text, index) => [String(firstLabel + index), text]).reverse();
          const heading = textOf(build(...before))
            .split('\n')[0]!
            .split(' | ');
          const content = separator === '|' ? textOf(build(...after)) : asCsv([heading, ...rows], separator);
          assertSameBytes(
            open(saved(giveBack(build(...before), save(content)))).resources[0]!.stored,
            open(build(...after)).resources[0]!.stored,
          );
        },
      );
      fc.assert(property, { seed: 18, numRuns: 60 });
    });
  }
});

describe('edited version information that comes back', () => {
  const withValues = (values: Record<string, string>) =>
    saved(
      setValues(
        open(buildWindows([])),
        Object.entries(values).map(([label, text]) => ({ label, text })),
      ),
    );
  const file = withValues({ Comments: 'a\r\nb: c', ProductName: 'Old' });
  const text = textOf(file);

  it('takes texts of several lines and new strings, without indentation', () => {
    const edited = text.replace('b: c', 'd: e').replace('Old', 'New\nCompanyName: Us').replace(/^ +/gm, '');
    assertSameBytes(
      saved(giveBack(file, edited)),
      withValues({ Comments: 'a\r\nd: e', ProductName: 'New', CompanyName: 'Us' }),
    );
  });

  it('names the line that it cannot take', () => {
    assert.match(reasonOf(giveBack(file, text.replace('0.0.0.0', 'one'))), /line 1: A version is/);
    assert.match(
      reasonOf(giveBack(file, text.replace(/Flags: .*/, 'Flags: 1'))),
      /line 4: “Flags” cannot be changed/,
    );
    assert.match(
      reasonOf(giveBack(file, text.replace(/ [\dA-F]{8} /i, ' 041104B0 '))),
      /line 8: .*no such table/,
    );
    assert.match(reasonOf(giveBack(file, `${text}ProductName: Twice`)), /is on line 11 too/);
  });
});

describe('an edited text that comes back', () => {
  const wide = (text: string) => Buffer.from(text, 'utf16le');
  const TEXTS: Record<string, (word: string) => Uint8Array> = {
    'a BeOS string with CRLF': (word) => buildBeos([{ type: 'CSTR', id: 1, data: `${word}\r\nend\0` }]),
    'a Mac text': (word) => buildFork([{ type: 'TEXT', id: 128, data: `${word}\rend\r` }]),
    'little-endian Mac Unicode': (word) =>
      buildFork([{ type: 'utxt', id: 128, data: wide(`\uFEFF${word}\nend`) }]),
    'a description with mixed line ends': (word) =>
      buildLabview([{ type: 'STRG', id: 0, data: `\0\0\0${counted([`${word}\r\nand\nend`])}` }]),
    'raw data': (word) => buildWindows([{ type: 10, id: 1, data: `${word}\nend\0` }]),
  };
  for (const [title, build] of Object.entries(TEXTS)) {
    it(`keeps the encoding and the line ends of ${title}`, () => {
      const file = build('Hello');
      for (const save of Object.values(RESAVINGS)) {
        const result = giveBack(
          file,
          save(textOf(file).replace('Hello', 'Bonjour')),
          exportOf(open(file)).name,
        );
        assertSameBytes(
          open(saved(result)).resources[0]!.stored,
          open(build('Bonjour')).resources[0]!.stored,
        );
      }
    });
  }

  it('stores it as it is if something follows a long run of NULs', () => {
    const file = TEXTS['raw data']!('Hello');
    const content = `Hello${'\0'.repeat(1_000_000)}x`;
    const result = accepted(giveBack(file, content, exportOf(open(file)).name));
    assertSameBytes(result.subjects[0]!.stored, Buffer.from(content));
  });

  it('stores a file of another name in raw data as it is', () => {
    const result = accepted(giveBack(TEXTS['raw data']!('Hello'), '\uFEFFa\r\n'));
    assertSameBytes(result.subjects[0]!.stored, Buffer.from('\uFEFFa\r\n'));
  });
});

describe('a file that is added under a given identity', () => {
  it('gets just that identity or is refused as taken, and deleting it restores the file', () => {
    const file = buildWindows([1, 2].map((id) => ({ type: 10, id, language: 1033, data: 'old' })));
    const property = fc.property(
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom(0, 1031, 1033),
      fc.uint8Array(),
      (id, language, bytes) => {
        const result = addFile(open(file), { name: 'a.bin', bytes }, 10, { identity: { id, language } });
        assert.equal(result instanceof Refusal, id <= 2 && language === 1033);
        if (result instanceof Refusal) return;
        const reopened = open(saved(result));
        const added = reopened.resources.find((each) => each.id === id && each.language === language)!;
        assertSameBytes(added.stored, bytes);
        assertSameBytes(saved(deleteResources(reopened, [added])), file);
      },
    );
    fc.assert(property, { seed: 18, numRuns: 50 });
  });
});
