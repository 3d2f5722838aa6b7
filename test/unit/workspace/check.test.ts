import assert from 'node:assert/strict';
import { open } from '../../../src/api';
import type { CheckOptions } from '../../../src/api/public';
import { labviewFormat } from '../../../src/formats/labview/format';
import { isOpened, type Opened } from '../../../src/model/opening/open-file';
import { checkFile } from '../../../src/workspace/check';
import { openQuickly } from '../../../src/workspace/quick-open';
import { parseVersionLimit, RULES } from '../../../src/workspace/rules';
import { bigEndian } from '../../builders/bytes';
import { buildLabview } from '../../builders/labview';
import { buildLookingGlass } from '../../builders/looking-glass';
import { buildAppleFile, buildFork } from '../../builders/mac';
import { buildPe } from '../../builders/pe';
import { buildPackedLibrary } from '../../builders/read-only-files';
import { BREAKPOINTS, DEBUGGING, type ProjectVi, projectVi } from '../../builders/vi/project-file';
import { libraryOf } from '../../support/labview/changed-vi';

const found = (bytes: Uint8Array, options?: CheckOptions) =>
  open(bytes)
    .check(options)
    .map(({ member, rule }) => (member === null ? rule : `${member} ${rule}`));

describe('checking a file', () => {
  it('takes a version as users type it', () => {
    const passes = (maxVersion: string | number, major: number, minor = 0) =>
      found(projectVi({ major, minor }), { maxVersion }).length === 0;
    for (const limit of [2020, 20, '20.0', '20.0.1', '2020 SP1', '2020Q1', 'LV2020'])
      assert.deepEqual(
        [passes(limit, 0x20, 3), passes(limit, 0x21), passes(limit, 8, 6)],
        [true, false, true],
        `${limit}`,
      );
    for (const limit of [8.2, '8.20', '8.2.1'])
      assert.deepEqual(
        [passes(limit, 8, 2), passes(limit, 8, 5), passes(limit, 9)],
        [true, false, false],
        `${limit}`,
      );
    assert.deepEqual([passes(8, 8, 6), passes('8.0', 8, 2), passes(2009, 9)], [true, false, true]);
    for (const text of ['', '0', '2000', '2008', '1999', '85', 'LV71', '202', '20200', 'new', '-20', '20x'])
      assert.equal(parseVersionLimit(text), undefined, text);
  });

  it('names each member of a library that has a finding, and goes on after a damaged one', () => {
    const library = libraryOf({
      'Cut.vi': projectVi().subarray(0, 100),
      'Wiped.ctl': new Uint8Array(300).fill(1),
      'Notes.txt': Buffer.from('Only words.'),
      'Old.vi': projectVi(),
      'New.vi': projectVi({ major: 0x23, debuggingFlags: BREAKPOINTS }),
    });
    assert.deepEqual(found(library, { maxVersion: 2020, forbid: ['breakpoints'] }), [
      'Cut.vi damaged',
      'Wiped.ctl damaged',
      'New.vi max-version',
      'New.vi breakpoints',
    ]);
  });

  it('takes the version of a project library in an LLB from the directory, and that of a packed one from its header', () => {
    const directory = bigEndian()
      .u32(0)
      .bytes('adir')
      .u32(2, 0, 0, 1, 2)
      .bytes('LIBR')
      .u32(0x21008000, 0, 0, 0, 0, 0);
    const resources = [
      { type: 'ADir', id: 0, data: directory.bytes('\x07A.lvlib').finish() },
      { type: 'UCRF', id: 2, name: 'A.lvlib', data: '<Library LVVersion="21008000"/>' },
    ];
    assert.deepEqual(found(buildLabview(resources, { fileType: 'LVAR' }), { maxVersion: 2020 }), [
      'A.lvlib max-version',
    ]);
    const packed = buildPe([{ type: 10, id: 2, data: buildPackedLibrary(['A.vi']) }]);
    assert.deepEqual(
      [found(packed, { maxVersion: 2019 }), found(packed, { maxVersion: 2020 })],
      [['max-version'], []],
    );
  });

  it('leaves alone what the user cannot change: a control’s debugging, an instance, and a build’s compiled code', () => {
    const forbid = ['debugging', 'compiled-code'] as const;
    const vi = projectVi({ debuggingFlags: DEBUGGING, payloads: { VICD: 'code' } });
    assert.deepEqual(found(vi, { forbid }), forbid);
    assert.deepEqual(found(projectVi({ debuggingFlags: DEBUGGING, isControl: true }), { forbid }), []);
    assert.deepEqual(found(projectVi({ payloads: { VINS: vi } }), { forbid }), []);
    const program = buildPe([{ type: 10, id: 2, data: libraryOf({ 'Main.vi': vi }) }]);
    assert.deepEqual(found(program, { forbid }), ['Application.llb/Main.vi debugging']);
  });

  it('finds a file that holds compiled code or is not set to separate it, where its version can', () => {
    const messages = (options: ProjectVi) =>
      open(projectVi(options))
        .check({ forbid: ['compiled-code'] })
        .map(({ message }) => message);
    for (const separatesCode of [true, false])
      assert.deepEqual(messages({ separatesCode, payloads: { VICD: 'code' } }), ['Holds compiled code.']);
    assert.deepEqual(messages({ separatesCode: false }), ['Is not set to separate its compiled code.']);
    assert.deepEqual(messages({ separatesCode: true }), []);
    assert.deepEqual(messages({ separatesCode: false, major: 9 }), []);
    assert.deepEqual(messages({ payloads: { LVSR: null } }), []);
  });

  it('finds paths from a drive, the top or another computer, and takes no symbolic root or bare name for one', () => {
    const count = (path: string, kind: 'absolute' | 'network' | 'relative' = 'absolute') =>
      found(projectVi({ links: [{ name: 'A.vi', path, kind }] }), { forbid: ['absolute-paths'] }).length;
    assert.deepEqual(
      [count('C/Work/A.vi'), count('home/A.vi'), count('server/share/A.vi', 'network')],
      [1, 1, 1],
    );
    assert.deepEqual(
      [count('<vilib>/A.vi'), count(''), count('user32.dll'), count('//A.vi', 'relative')],
      [0, 0, 0, 0],
    );
  });

  it('says which rule it cannot judge, and why', () => {
    const messages = (payloads: Record<string, any>, options: CheckOptions) =>
      open(projectVi({ payloads }))
        .check(options)
        .map(({ rule, message }) => `${rule} ${message}`)
        .join('\n');
    const old = { LVSR: null, vers: [5, 0x10, 0x80, 0] };
    assert.match(
      messages(old, { maxVersion: 2020, forbid: ['breakpoints'] }),
      /^unchecked .* breakpoints: .*LabVIEW 5.*$/,
    );
    assert.match(messages({ LVSR: 'x' }, { maxVersion: 2020 }), /^unchecked .* max-version/);
    assert.match(
      messages({ LVSR: '\x20\0\x80\0' }, { forbid: ['debugging'] }),
      /^unchecked .*LVSR cannot be read/,
    );
    assert.match(messages({ BDPW: 'short' }, { forbid: ['password'] }), /^unchecked .*BDPW cannot be read/);
    assert.match(
      messages({ LIvi: '\0\x01LVIN\0\0\0\x02\0\x03' }, { forbid: ['absolute-paths'] }),
      /^unchecked .*declares 2 links/,
    );
  });

  it('finds damage in a file that still opens', () => {
    const program = buildPe([{ type: 10, id: 1, data: 'a' }], {
      after: [{ name: '.data', data: 'x'.repeat(2000) }],
    });
    const signed = buildPe([], { certificates: 'signature'.repeat(9) });
    const fork = buildFork([{ type: 'TEXT', id: 1, data: 'a' }]);
    // The id 10 is a line feed.
    const apple = buildAppleFile([
      [10, 'info'],
      [2, fork],
    ]);
    const converted = Buffer.from(Buffer.from(apple).toString('latin1').replaceAll('\n', '\r\n'), 'latin1');
    const packed = buildLookingGlass([{ type: 0, id: 3, data: 'abc'.repeat(99), compressed: true }]);
    const spoilt = packed.slice().fill(0xff, 130, 150);
    for (const sound of [program, signed, apple, packed]) assert.deepEqual(found(sound), []);
    for (const bytes of [program.subarray(0, -1000), signed.subarray(0, -9), converted, spoilt])
      assert.deepEqual(found(bytes), ['damaged']);
  });

  it('guesses no code page unless a name is not ASCII', () => {
    const guessesFor = (path: string) => {
      const { codePageOf } = labviewFormat;
      let guesses = 0;
      labviewFormat.codePageOf = (resources) => (guesses++, codePageOf(resources));
      try {
        const file = openQuickly(projectVi({ links: [{ path }] }));
        assert.ok(isOpened(file));
        checkFile(file, 1000, { maxVersion: parseVersionLimit('2020'), forbidden: RULES });
      } finally {
        labviewFormat.codePageOf = codePageOf;
      }
      return guesses;
    };
    assert.deepEqual([guessesFor('/Size.vi'), guessesFor('/Größe.vi')], [0, 1]);
    assert.equal({ ...(openQuickly(projectVi()) as Opened).container }.codePage, 'windows-1252');
  });

  it('refuses options of the library that it does not know', () => {
    for (const options of [
      { forbid: ['missing-dependencies'] },
      { forbid: 'password' },
      { maxVersion: 'new' },
      { max: 1 },
    ])
      assert.throws(() => found(projectVi(), options as any), { code: 'invalid-argument' });
  });
});
