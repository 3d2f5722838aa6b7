import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import type { Container, Resource } from '../../../../src/formats/contract/format';
import { Refusal } from '../../../../src/formats/contract/refusal';
import { directoryOf } from '../../../../src/formats/labview/library/directory';
import { dropZeros, maskZip } from '../../../../src/formats/labview/payloads/packing';
import type { Edited } from '../../../../src/model/editing/apply-changes';
import { deleteResources, replacePayload, replaceText } from '../../../../src/model/editing/content-edits';
import { addFile, replaceFromFile } from '../../../../src/model/editing/file-edits';
import { changeIdentities, type IdentityChange } from '../../../../src/model/editing/identity-edit';
import { type ClashPolicy, copyResources, insertCopies } from '../../../../src/model/editing/insertion';
import { allWarnings, partsOf, usedResources } from '../../../../src/model/resources/references';
import { serializeVerified } from '../../../../src/model/saving/serialize';
import { concat } from '../../../builders/bytes';
import { runCli } from '../../../support/cli';
import { describeCorpus, readCorpusFile } from '../../../support/corpus';
import { assertSameBytes, open } from '../../../support/editing';
import { accepted } from '../../../support/edits';
import {
  decode,
  fileOf,
  find,
  labviewCorpus,
  membersOf,
  ofType,
  openCorpusFile,
  overviewOf,
  sampleBytes,
} from '../../../support/labview/files';
import { scratchFile, scratchFolder } from '../../../support/scratch';

type Outcome = Edited | Refusal;

const bytesOf = (outcome: Outcome) => serializeVerified(accepted(outcome).container);
const saved = (outcome: Outcome) => open(bytesOf(outcome));
const reasonOf = (outcome: Outcome) => (outcome instanceof Refusal ? outcome.reason : 'accepted');
const cautionOf = (outcome: Outcome) => accepted(outcome).cautions.join('|');
const change = (container: Container, { key }: Resource, request: IdentityChange) =>
  changeIdentities(container, new Map([[key, request]]));
const paste = (into: Container, from: Container, chosen: Resource, policy: ClashPolicy = 'newId') =>
  insertCopies(into, copyResources(from, [chosen]), policy);
const deleteWhole = (container: Container, member: Resource) =>
  deleteResources(container, [member, ...partsOf(container, [member])]);
const named = (library: Container, name: string) =>
  membersOf(library).find((member) => member.name === name)!;
const latin1 = ({ stored }: Resource) => Buffer.from(stored).toString('latin1');

/** The directory, the palettes and the siblings all agree with the members, and each type's ids ascend in one run. */
function assertConsistent(library: Container) {
  const members = membersOf(library).sort((left, right) => left.id! - right.id!);
  assert.deepEqual(
    [...directoryOf(library).values()].map(({ id, name }) => [id, name.text]),
    members.map(({ id, name }) => [id, name]),
  );
  assert.deepEqual(allWarnings(library), []);
  for (const { type, id, name } of library.resources) {
    if (id! <= 0 || type === 'PALM' || type === 'STR ') continue;
    const member = members.find((each) => each.id === id);
    assert.ok(member && (name ?? member.name) === member.name, `${type} ${id}`);
  }
  for (const palette of ofType(library, 'PLM2')) {
    const { preview } = decode(library, find(library, 'CPST', palette.id!));
    const listed = preview.kind === 'table' ? preview.rows.flatMap((row) => row[1] || []) : [];
    assert.deepEqual(
      usedResources(library, palette).map(({ name }) => name),
      listed,
    );
  }
  library.resources.forEach(({ type, id }, index) => {
    const previous = library.resources.slice(0, index).findLastIndex((other) => other.type === type);
    assert.ok(
      previous < 0 || (previous === index - 1 && library.resources[previous]!.id! < id!),
      `${type} ${id}`,
    );
  });
}

describe('editing a LabVIEW library', () => {
  const library = open(sampleBytes('Weather Station.llb'));
  const [plain, compressed] = [find(library, 'UCRF', 2), find(library, 'CPRF', 3)];

  it('moves the whole member, whichever of its resources is changed', () => {
    const request = { id: 40, name: 'Scale.vi' };
    const bytes = bytesOf(change(library, compressed, request));
    assertConsistent(open(bytes));
    assertSameBytes(find(open(bytes), 'STRG', 40).stored, find(library, 'STRG', 3).stored);
    assertSameBytes(bytesOf(change(library, find(library, 'icl8', 3), request)), bytes);
  });

  it('lets members swap ids', () => {
    const requests = new Map([
      [plain.key, { id: 3 }],
      [compressed.key, { id: 2 }],
    ]);
    const swapped = saved(changeIdentities(library, requests));
    assertConsistent(swapped);
    assertSameBytes(find(swapped, 'icl8', 3).stored, find(library, 'icl8', 2).stored);
  });

  it('refuses what would make it contradict itself', () => {
    const icon = find(library, 'ICON', 3);
    const vi = open(sampleBytes('Units.ctl'));
    for (const [outcome, reason] of [
      [change(library, plain, { id: 3 }), /“Convert Units.vi” has the id 3/],
      [change(library, plain, { id: -1 }), /keeps for its directory/],
      [change(library, plain, { name: 'units.CTL' }), /already has a member named/],
      [change(library, plain, { name: '' }), /needs a name/],
      [
        changeIdentities(
          library,
          new Map([
            [compressed.key, { id: 8 }],
            [icon.key, { id: 9 }],
          ]),
        ),
        /one id and one name/,
      ],
      [deleteResources(library, [plain]), /must be deleted with it/],
      [deleteResources(library, [find(library, 'ADir')]), /needs its directory/],
      [paste(library, library, find(library, 'ADir')), /cannot be added/],
      [paste(library, library, icon), /duplicate the member itself/],
      [paste(vi, library, plain), /Only a library/],
      [replacePayload(library, compressed, concat('no VI')), /must be a sound VI/],
      [
        addFile(library, { name: 'Units.ctl', bytes: sampleBytes('Units.ctl') }, 'UCRF'),
        /already has a member/,
      ],
    ] as const) {
      assert.match(reasonOf(outcome), reason);
    }
  });

  it('warns that callers keep the old name, and of nothing for a new id', () => {
    assert.match(cautionOf(change(library, plain, { name: 'Other.vi' })), /still look for its old name/);
    assert.equal(cautionOf(change(library, plain, { id: 9 })), '');
  });

  it('compresses a replaced member again, and updates its kind and its copies', () => {
    const control = { name: 'x.ctl', bytes: sampleBytes('Units.ctl') };
    const result = saved(replaceFromFile(library, compressed, control));
    assertSameBytes(find(result, 'CPRF', 3).stored, find(library, 'CPRF', 4).stored);
    assertSameBytes(find(result, 'icl8', 3).stored, find(library, 'icl8', 4).stored);
    assert.equal(directoryOf(result).get(3)!.fileType, 'LVCC');
    assertConsistent(result);
  });

  it('marks a directory entry whose member is gone', () => {
    const alone = changeIdentities(library, new Map([[plain.key, { id: 9 }]]), { alone: true });
    assert.match(allWarnings(saved(alone)).join(), /directory 0 refers to Member 2/);
  });

  it('follows on the command line, unless told not to', () => {
    const [input, output] = [
      scratchFile('a.llb', sampleBytes('Weather Station.llb')),
      join(scratchFolder(), 'b.llb'),
    ];
    const edit = (...more: string[]) =>
      runCli(['edit', input, '--resource', 'UCRF:2', '--id', '7', '-o', output, ...more]);
    assert.match(edit().stderr, /Also updated/);
    assertSameBytes(readFileSync(output), bytesOf(change(library, plain, { id: 7 })));
    edit('--alone');
    assert.deepEqual(
      open(readFileSync(output))
        .resources.filter(({ id }) => id === 7)
        .map(({ type }) => type),
      ['UCRF'],
    );
  });
});

describe('editing a VI', () => {
  const vi = open(sampleBytes('Read Temperature.vi'));

  it('refuses to change what the checksums cover', () => {
    for (const type of ['BDPW', 'LVSR', 'CONP', 'VCTP']) {
      const block = find(vi, type);
      for (const outcome of [
        replacePayload(vi, block, concat('x')),
        deleteResources(vi, [block]),
        paste(vi, vi, block),
      ]) {
        assert.match(reasonOf(outcome), /password record holds/, type);
      }
    }
  });

  it('warns of what cannot be followed', () => {
    assert.match(cautionOf(change(vi, find(vi, 'LVSR'), { id: 1 })), /looks up its own blocks by id/);
    assert.match(cautionOf(change(vi, find(vi, 'LVSR'), { name: 'b.vi' })), /only a copy of the file name/);
    assert.match(cautionOf(deleteResources(vi, [find(vi, 'LIvi')])), /may not load/);
    assert.equal(cautionOf(deleteResources(vi, [find(vi, 'STRG')])), '');
  });

  it('edits the description and the title, and refuses text that cannot be stored', () => {
    const described = saved(replaceText(vi, find(vi, 'STRG'), 'text', 'Größe\r\nzwei'));
    assert.equal(latin1(find(described, 'STRG')), '\0\0\0\x0BGr\xF6\xDFe\r\nzwei');
    assert.equal(latin1(find(saved(replaceText(vi, find(vi, 'TITL'), 'text', 'Hi')), 'TITL')), '\x02Hi');
    assert.match(reasonOf(replaceText(vi, find(vi, 'STRG'), 'text', '温')), /cannot be stored in Western/);
    assert.match(reasonOf(replaceText(vi, find(vi, 'TITL'), 'text', 'x'.repeat(256))), /too long/);
  });

  it('compresses a payload again, and only once', () => {
    const data = find(vi, 'DFDS');
    const plain = concat(
      inflateSync(data.stored.subarray(4)).toString('latin1').replace('hilltop', 'valleys'),
    );
    const result = saved(replacePayload(vi, data, plain));
    const { stored } = find(result, 'DFDS');
    assertSameBytes(inflateSync(stored.subarray(4)), plain);
    assert.ok(overviewOf(result).lines.includes('sensor: "valleys/air" (String)'));
    assertSameBytes(find(saved(replacePayload(vi, data, stored)), 'DFDS').stored, stored);
    assert.match(
      reasonOf(replaceFromFile(vi, data, { name: 'a.bin', bytes: stored.subarray(0, -3) })),
      /zlib data is broken/,
    );
  });

  it('refuses an icon of the wrong size, and puts a new resource beside its type', () => {
    assert.match(
      reasonOf(replaceFromFile(vi, find(vi, 'icl8'), { name: 'a.bin', bytes: new Uint8Array(5) })),
      /5 bytes instead of 1024/,
    );
    const record = { name: 'v.bin', bytes: find(vi, 'vers', 4).stored };
    const { resources } = saved(addFile(vi, record, 'vers'));
    assert.deepEqual(
      resources.slice(1, 3).map(({ type, id }) => `${type} ${id}`),
      ['vers 0', 'vers 4'],
    );
  });
});

describeCorpus('editing the LabVIEW corpus', () => {
  const files = labviewCorpus();
  const libraries = files.filter(({ container }) => membersOf(container).length > 0);

  for (const { name, bytes, container } of libraries) {
    const all = (library: Container, request: (member: Resource) => IdentityChange) =>
      changeIdentities(library, new Map(membersOf(library).map((member) => [member.key, request(member)])));

    it(`renumbers and renames every member of ${name}, and back`, () => {
      assertConsistent(container);
      const mirrored = saved(all(container, ({ id }) => ({ id: 500 - id! })));
      assertConsistent(mirrored);
      for (const member of membersOf(container)) {
        const payloads = (library: Container) =>
          usedResources(library, named(library, member.name!)).map(latin1);
        assert.deepEqual(payloads(mirrored), payloads(container));
      }
      assertSameBytes(bytesOf(all(mirrored, ({ id }) => ({ id: 500 - id! }))), bytes);

      const renamed = saved(all(container, (member) => ({ name: `New ${member.name}` })));
      assertConsistent(renamed);
      for (const list of ofType(renamed, 'STR#')) assert.match(latin1(list), /New /);
      assertSameBytes(bytesOf(all(renamed, (member) => ({ name: member.name!.slice(4) }))), bytes);
    });

    it(`duplicates, adds and deletes members of ${name}`, () => {
      const member = membersOf(container).at(-1)!;
      const file = { name: 'Units.ctl', bytes: sampleBytes('Units.ctl') };
      for (const [outcome, newName, content] of [
        [
          paste(container, container, member),
          member.name!.replace(/\.\w+$/, '_2$&'),
          fileOf(container, member),
        ],
        [addFile(container, file, 'CPRF'), file.name, file.bytes],
      ] as const) {
        const grown = saved(outcome);
        assertConsistent(grown);
        const newcomer = named(grown, newName);
        assertSameBytes(fileOf(grown, newcomer), content);
        assert.equal(
          directoryOf(grown).get(newcomer.id)!.version.major,
          overviewOf(open(content)).json.majorVersion,
        );
        // A palette that was empty has been given a number of columns.
        const payloads = ({ resources }: Container) =>
          resources.map((each) => latin1(each).slice(each.type === 'PLM2' ? 2 : 0));
        assert.deepEqual(payloads(saved(deleteWhole(grown, newcomer))), payloads(container));
      }
      assertConsistent(saved(deleteWhole(container, membersOf(container)[0]!)));
    });
  }

  it('pastes a member over one that is stored otherwise, or beside it, or not at all', () => {
    const [source, target] = [
      openCorpusFile('openg-update-openg-tags.llb'),
      openCorpusFile('pico-picolog1000.llb'),
    ];
    const member = find(source, 'CPRF', 1);
    for (const [policy, count, id] of [
      ['replace', 2, 1],
      ['newId', 3, 3],
      ['skip', 2, undefined],
    ] as const) {
      const result = saved(paste(target, source, member, policy));
      assertConsistent(result);
      assert.deepEqual([membersOf(result).length, ofType(result, 'CPRF')[0]?.id], [count, id]);
    }
  });

  it('adds a project library, and refuses an id that a palette cannot hold', () => {
    const [source, empty] = [
      openCorpusFile('csm-gobject.llb'),
      openCorpusFile('pylabview-empty-libfile.llb'),
    ];
    const file = { name: 'a.lvlib', bytes: fileOf(source, find(source, 'UCRF', 2)) };
    const { fileType, version } = directoryOf(saved(addFile(empty, file, 'UCRF'))).get(1)!;
    assert.deepEqual([fileType, version], ['LIBR', directoryOf(source).get(2)!.version]);
    assert.match(reasonOf(change(source, find(source, 'UCRF', 3), { id: 40_000 })), /16-bit id/);
  });

  it('packs members and archives to the bytes that LabVIEW wrote', () => {
    const library = openCorpusFile('openg-update-openg-tags.llb');
    for (const member of membersOf(library))
      assertSameBytes(dropZeros(fileOf(library, member)), member.stored);
    const application = openCorpusFile('pylabview-blank-project1-extr-from-exe-lv14f1.llb');
    const archive = find(application, 'LVzp');
    assertSameBytes(maskZip(fileOf(application, archive)), archive.stored);
  });

  it('changes no byte for the same text or the same unpacked payload, and no other payload for a new text', () => {
    for (const { container } of files.filter((file) => ofType(file.container, 'LVSR').length > 0)) {
      for (const block of ofType(container, 'STRG', 'TITL')) {
        const { preview } = decode(container, block);
        assert.ok(preview.kind === 'text' && preview.editKey);
        assert.equal(
          accepted(replaceText(container, block, preview.editKey, preview.text)).container,
          container,
        );
        const result = saved(replaceText(container, block, preview.editKey, 'Typed'));
        const changed = result.resources.filter(({ key, stored }) =>
          Buffer.compare(stored, container.resources[key]!.stored),
        );
        assert.deepEqual(
          changed.map((resource) => [resource.key, decode(result, resource).label]),
          [[block.key, 'Typed']],
        );
      }
      for (const heap of ofType(container, 'FPHb')) {
        assert.equal(
          accepted(replacePayload(container, heap, inflateSync(heap.stored.subarray(4)))).container,
          container,
        );
      }
    }
  });

  it('converts a pasted text to the code page of its new file', () => {
    const source = openCorpusFile('book-lv18_0-uninit.vi');
    const target = open(readCorpusFile('labview', 'pylavi-lv21_0-empty.vi'));
    const title = find(source, 'TITL');
    const result = saved(paste({ ...target, codePage: 'utf-8' }, source, title));
    assert.equal(Buffer.from(find(result, 'TITL').stored.subarray(1)).toString(), '反初始化');
    assert.match(reasonOf(paste(target, source, title)), /cannot be stored/);
  });

  it('warns about numbered items, palettes and panel files', () => {
    for (const [name, type, caution] of [
      ['openg-lv6_0-array-dim-s-from-td.vi', 'DSIM', /may refer to this item as 11/],
      ['csm-advance.mnu', 'icl8', /all the resources with the id -1/],
      ['ate-standardprotocoleditor.uir', 'cTRl', /LabWindows/],
    ] as const) {
      const container = openCorpusFile(name);
      assert.match(cautionOf(change(container, ofType(container, type)[0]!, { id: 999 })), caution);
    }
  });
});
