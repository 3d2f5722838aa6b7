import assert from 'node:assert/strict';
import fc from 'fast-check';
import { concatBytes } from '../../../../src/binary/bytes';
import { Refusal } from '../../../../src/formats/contract/refusal';
import { maskZip } from '../../../../src/formats/labview/payloads/packing';
import { deleteResources } from '../../../../src/model/editing/content-edits';
import { copyResources, insertCopies } from '../../../../src/model/editing/insertion';
import { exportFiles } from '../../../../src/model/exporting/export';
import { bytesOutsideResources, fileParagraphs } from '../../../../src/model/exporting/file-text';
import { isOpened, openFile } from '../../../../src/model/opening/open-file';
import { decodeResource } from '../../../../src/model/resources/decoding';
import { MemberOpener } from '../../../../src/model/resources/members';
import { refuseEditing, serializeVerified } from '../../../../src/model/saving/serialize';
import { concat, littleEndian } from '../../../builders/bytes';
import { buildLabview } from '../../../builders/labview';
import { buildCoff, buildNe, buildPackedLibrary, buildZip } from '../../../builders/read-only-files';
import { buildWindows, buildWindows16 } from '../../../builders/windows';
import { exerciseFile } from '../../../fuzz/exercise';
import { mutate, mutations } from '../../../fuzz/mutations';
import { READ_ONLY_FILES } from '../../../fuzz/read-only-files';
import { readOnlySeeds } from '../../../fuzz/seeds';
import { assertSameBytes, find, identitiesOf, open } from '../../../support/editing';

function failureOf(bytes: Uint8Array) {
  const result = openFile(bytes);
  return isOpened(result) ? assert.fail('it opens') : result;
}

describe('read-only formats', () => {
  for (const [name, bytes] of Object.entries(READ_ONLY_FILES)) {
    it(`${name}: refuses edits with its reason, and is written as it was`, () => {
      const container = open(bytes);
      const reason = refuseEditing({ container, warnings: [] }, bytes)!;
      assert.match(reason, /read-only/);
      assert.deepEqual(deleteResources(container, container.resources.slice(0, 1)), new Refusal(reason));
      assertSameBytes(concatBytes(container.format.write(container)), bytes);
      for (const resource of container.resources)
        assert.equal(decodeResource({ contents: container }, resource).problem, undefined);
    });
  }

  for (const [name, empty] of [
    ['NE, program', buildWindows16([{ type: 10, id: 1, data: 'x' }])],
    ['COFF, icon', buildWindows([{ type: 10, id: 1, data: 'x' }])],
  ] as const) {
    it(`${name}: an icon group is copied to a .res with its icon`, () => {
      const source = open(READ_ONLY_FILES[name]!);
      const edited = insertCopies(open(empty), copyResources(source, [find(source, 14)]), 'newId');
      if (edited instanceof Refusal) assert.fail(edited.reason);
      const saved = open(serializeVerified(edited.container));
      assert.deepEqual(identitiesOf(saved.resources).sort(), ['10 1', '14 APP', '3 1']);
    });
  }

  it('survive mutations', () => {
    const seeds = readOnlySeeds();
    assert.equal(seeds.length, Object.keys(READ_ONLY_FILES).length);
    const property = fc.property(fc.constantFrom(...seeds), mutations, (seed, steps) => {
      exerciseFile(mutate(seed, steps));
    });
    fc.assert(property, { seed: 20, numRuns: Number(process.env.RESFILE_RUNS ?? 300) });
  });
});

describe('16-bit programs', () => {
  const program = (data: string) => buildNe([{ type: 'TEXT', name: 'A', data, memoryFlags: 0x1030 }]);

  it('list names, flags and padded sizes', () => {
    const { stored, ...fields } = open(program('abc')).resources[0]!;
    assert.deepEqual(fields, { key: 0, type: 'TEXT', id: null, name: 'A', size: 16, memoryFlags: 0x1030 });
    assertSameBytes(stored, concat('abc'.padEnd(16, '\0')));
  });

  it('may have no resources', () => {
    assert.deepEqual(open(buildNe([])).resources, []);
  });

  it('may lack the last padding, but no more', () => {
    const bytes = program('x'.repeat(35));
    assert.equal(open(bytes.subarray(0, -13)).resources[0]!.size, 35);
    assert.match(failureOf(bytes.subarray(0, -16)).explanation, /16 bytes past the end.*cut short/);
  });

  it('keep resources apart from the rest in a comparison', () => {
    const outside = (bytes: Uint8Array) => bytesOutsideResources(open(bytes));
    assert.deepEqual(outside(program('a')), outside(program('b'.repeat(40))));
    assert.notDeepEqual(outside(program('a')), outside(program('a').with(2, 1)));
  });

  const withHeader = (signature: string) =>
    littleEndian().bytes('MZ').padTo(0x3c).u32(0x40).bytes(signature).fill(80).finish();
  for (const [title, bytes, explanation] of [
    ['OS/2', buildNe([], { system: 1 }), /made for OS\/2/],
    ['LE', withHeader('LE'), /LE executable/],
    ['LX', withHeader('LX'), /LX executable/],
    ['DOS', withHeader('\0\0'), /DOS program/],
  ] as const) {
    it(`say why a program for ${title} does not open`, () => {
      assert.match(failureOf(bytes).explanation, explanation);
    });
  }
});

describe('COFF objects', () => {
  const bytes = buildCoff([{ type: 10, id: 1, data: 'abc' }]);

  it('are not known by their machine alone', () => {
    assert.equal(failureOf(bytes.with(21, 0x78)).code, 'unrecognized');
    assert.equal(open(buildWindows16([{ type: 'L\xe9', id: 1, data: bytes }])).format.id, 'win16');
  });

  it('are damaged without a relocation', () => {
    assert.match(failureOf(bytes.with(52, 0)).explanation, /a resource has no relocation/);
  });
});

describe('programs that LabVIEW built', () => {
  const vi = buildLabview([{ type: 'DATA', id: 77, data: 'abc' }]);
  const library = (type: string, data: Uint8Array) =>
    buildLabview([{ type, id: 1, name: 'Main.vi', data }], { fileType: 'LVAR' });
  const programOf = (data: Uint8Array) => open(buildWindows([{ type: 10, id: 2, data }]));
  const zip = buildZip({ 'Main.vi': vi, 'lib/': '', 'lib/Sub.vi': vi });
  const archived = library('LVzp', maskZip(zip));

  for (const [title, payload, names] of [
    ['members', library('UCRF', vi), ['Main.vi']],
    ['an archive', archived, ['Main.vi', 'Sub.vi']],
  ] as const) {
    it(`show and export their VIs from ${title}`, () => {
      const program = programOf(payload);
      const contents = new MemberOpener(0).open(program, program.resources[0]!, 0)!.container;
      const sources = contents.resources.map((resource) => ({ resource }));
      const files = [...exportFiles({ contents }, sources, false)];
      assert.deepEqual(
        files.map(({ name }) => name),
        names,
      );
      for (const { bytes } of files) assertSameBytes(bytes, vi);
      const lines = [...fileParagraphs({ contents: program }, payload.length)].flat();
      assert.equal(lines.filter((line) => /DATA\b.* 77/.test(line)).length, names.length);
    });
  }

  it('export the library as it is, and its archive as a ZIP file', () => {
    for (const [contents, ending, bytes] of [
      [programOf(archived), /\.llb$/, archived],
      [open(archived), /\.zip$/, zip],
    ] as const) {
      const [file] = exportFiles({ contents }, [{ resource: contents.resources[0]! }], false);
      assert.match(file!.name, ending);
      assertSameBytes(file!.bytes, bytes);
    }
  });

  it('show the version and the members of a packed library', () => {
    const contents = programOf(buildPackedLibrary(['Add.vi']));
    const { label, preview } = decodeResource({ contents }, contents.resources[0]!);
    assert.equal(label, 'Packed library, LabVIEW 2020 (20.0), 1 member');
    assert.deepEqual(preview.kind === 'table' && preview.rows, [['Tools.lvlib:Add.vi', 'Add.vi']]);
  });
});
