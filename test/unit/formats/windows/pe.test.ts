import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Container } from '../../../../src/formats/contract/format';
import { Refusal } from '../../../../src/formats/contract/refusal';
import { readHeaders } from '../../../../src/formats/windows/containers/pe/headers';
import { compareFiles } from '../../../../src/model/comparison/compare';
import { applyChanges, type Edited } from '../../../../src/model/editing/apply-changes';
import { copyResources, insertCopies } from '../../../../src/model/editing/insertion';
import { type OpenFailure, openFile } from '../../../../src/model/opening/open-file';
import { payloadOf } from '../../../../src/model/resources/payload';
import { serializeVerified } from '../../../../src/model/saving/serialize';
import { type Bytes, littleEndian, toBytes } from '../../../builders/bytes';
import { buildPe, peChecksum, type PeOptions, RELOCATIONS } from '../../../builders/pe';
import { buildWindows, type WindowsResource } from '../../../builders/windows';
import { assertSameBytes, edit, identitiesOf, open } from '../../../support/editing';

const RESOURCES: WindowsResource[] = [
  { type: 'TEXT', name: 'ABOUT', data: 'about' },
  { type: 10, name: 'B', data: 'named' },
  { type: 10, id: 1, language: 1031, data: 'eins' },
  { type: 10, id: 1, language: 1033, data: 'one' },
  { type: 10, id: 7, data: 'the seventh' },
  { type: 300, id: 1, data: 'last' },
];
const FIXED = [{ name: '.idata', data: 'imports', directory: 1 }];
const DWARF = { name: '/4', data: 'dwarf', flags: 0x42000040 };
const LARGE = 'x'.repeat(9000);

const anyOptions: fc.Arbitrary<PeOptions> = fc.record({
  is64Bit: fc.boolean(),
  after: fc.constantFrom([], [RELOCATIONS], [RELOCATIONS, DWARF]),
  debugData: fc.constantFrom(undefined, 'RSDS'),
  symbols: fc.boolean(),
  overlay: fc.constantFrom(undefined, 'PK\x03\x04 odd!!'),
  checksum: fc.constantFrom<'valid' | number>('valid', 0, 12),
  depthFirst: fc.boolean(),
  payloadAlignment: fc.constantFrom<4 | 8>(4, 8),
  padsWithText: fc.boolean(),
});
const anyIndex = fc.nat(RESOURCES.length - 1);
const check = (property): void => fc.assert(property, { seed: 17, numRuns: 60 });

function saved(edited: Edited | Refusal) {
  if (edited instanceof Refusal) assert.fail(edited.reason);
  return serializeVerified(edited.container);
}

function replace(bytes: Uint8Array, index: number, data: Bytes) {
  const container = open(bytes);
  const before = container.resources[index]!;
  const after = { ...before, size: data.length, stored: toBytes(data) };
  return applyChanges(container, [{ before, after }], { alone: true });
}

function paste(bytes: Uint8Array, source: Uint8Array) {
  const donor = open(source);
  return insertCopies(open(bytes), copyResources(donor, donor.resources), 'replace');
}

function remove(bytes: Uint8Array, { type, id = null, name = null, language = 0 }: WindowsResource) {
  const container = open(bytes);
  const before = container.resources.find(
    (each) => each.type === type && each.id === id && each.name === name && each.language === language,
  );
  return applyChanges(container, [{ before }]);
}

function reasonOf(edited: Edited | Refusal) {
  return edited instanceof Refusal ? edited.reason : assert.fail('the edit was made');
}

function withWords(bytes: Uint8Array, offset: number, ...words: number[]) {
  const changed = bytes.slice();
  changed.set(
    littleEndian()
      .u32(...words)
      .finish(),
    offset,
  );
  return changed;
}

const sectionNames = (bytes: Uint8Array) => readHeaders(bytes).sections.map(({ name }) => name);
const textsOf = ({ resources }: Container) => resources.map(({ stored }) => Buffer.from(stored).toString());
const rootOf = (bytes: Uint8Array) => readHeaders(bytes).sections[2]!.offset;
const entryOf = (bytes: Uint8Array, index: number) =>
  rootOf(bytes) + (open(bytes).layout as any).tree.leaves[index].offset;

describe('reading a PE file', () => {
  const bytes = buildPe(RESOURCES);
  const failureOf = (damaged: Uint8Array) => (openFile(damaged) as OpenFailure).explanation;

  it('lists both widths, also where the header lies beyond the first 512 bytes', () => {
    for (const options of [{ is64Bit: false }, { headerOffset: 2000 }]) {
      const container = open(buildPe(RESOURCES, options));
      assert.equal(container.format.id, 'pe');
      assert.deepEqual(identitiesOf(container.resources), [
        'TEXT ABOUT',
        '10 B',
        '10 1',
        '10 1',
        '10 7',
        '300 1',
      ]);
      assert.deepEqual(
        textsOf(container),
        RESOURCES.map(({ data }) => data),
      );
    }
  });

  it('lists the rest beside a payload that lies nowhere, and neither edits nor lends that', () => {
    const odd = withWords(bytes, entryOf(bytes, 1), 0x7fff0000, 0xffffffff);
    const container = open(odd);
    assert.deepEqual(textsOf(container), RESOURCES.map(({ data }) => data).with(1, ''));
    assert.throws(() => payloadOf(container, container.resources[1]!), /does not hold its data/);
    assertSameBytes(serializeVerified(container), odd);
    assert.match(reasonOf(replace(odd, 0, 'other')), /packed/);
    assert.match(reasonOf(paste(buildWindows([]), odd)), /does not hold its data/);
  });

  it('refuses a cycle, a short tree and a count that the file cannot hold', () => {
    assert.match(failureOf(withWords(bytes, rootOf(bytes) + 20, 0x80000000)), /reached twice/);
    assert.match(failureOf(withWords(bytes, rootOf(bytes) + 20, 0)), /fewer than three levels/);
    assert.match(failureOf(withWords(bytes, rootOf(bytes) + 12, 0xffffffff)), /table runs .* past the end/);
  });
});

describe('saving a PE file', () => {
  it('gives what a linker would have made of a resized payload', () => {
    check(
      fc.property(anyOptions, anyIndex, fc.nat(9000), (anyLayout, index, size) => {
        const options: PeOptions = { ...anyLayout, payloadAlignment: 8, padsWithText: false };
        const data = 'x'.repeat(size);
        const expected = buildPe(RESOURCES.with(index, { ...RESOURCES[index]!, data }), options);
        assertSameBytes(saved(replace(buildPe(RESOURCES, options), index, data)), expected);
      }),
    );
  });

  it('is undone by the inverse change of size, whatever follows the resources', () => {
    check(
      fc.property(anyOptions, fc.boolean(), anyIndex, fc.nat(9000), (options, isFixed, index, size) => {
        const bytes = buildPe(RESOURCES, isFixed ? { ...options, after: FIXED } : options);
        const edited = saved(replace(bytes, index, 'x'.repeat(size)));
        const { checksum } = options;
        assert.equal(readHeaders(edited).checksum, checksum === 'valid' ? peChecksum(edited) : checksum);
        assertSameBytes(saved(replace(edited, index, RESOURCES[index]!.data)), bytes);
      }),
    );
  });

  it('keeps the rows sorted through a new id or name, and is undone by the old one', () => {
    const identities = fc.constantFrom({ id: 0 }, { id: 900 }, { name: 'A' }, { name: 'LONGER THAN ANY' });
    check(
      fc.property(anyOptions, anyIndex, identities, (options, index, identity) => {
        const bytes = buildPe(RESOURCES, options);
        const { id, name, ...rest } = RESOURCES[index]!;
        const edited = edit(bytes, index, identity);
        const expected = buildPe(RESOURCES.with(index, { ...rest, ...identity }));
        assert.deepEqual(identitiesOf(open(edited.bytes).resources), identitiesOf(open(expected).resources));
        assertSameBytes(edit(edited.bytes, edited.index, name ? { name } : { id }).bytes, bytes);
      }),
    );
  });

  it('puts a name back between those of the types, in a tree that is stored depth first', () => {
    const bytes = buildPe([{ type: 'FIRST', name: 'ONE', data: 'x' }, ...RESOURCES], { depthFirst: true });
    const numbered = edit(bytes, 0, { id: 1 });
    assertSameBytes(edit(numbered.bytes, numbered.index, { name: 'ONE' }).bytes, bytes);
  });

  it('is undone by deleting what was added, also where that took a new section', () => {
    const newcomers = fc.record({
      type: fc.constantFrom<number | string>(10, 11, 'NEW'),
      language: fc.constantFrom(7, 2000),
      data: fc.constantFrom('', 'odd', LARGE),
    });
    const identities = fc.constantFrom({ id: 1 }, { id: 5 }, { name: 'A' });
    check(
      fc.property(anyOptions, fc.boolean(), newcomers, identities, (options, isEmpty, fields, identity) => {
        const bytes = buildPe(isEmpty ? undefined : RESOURCES, options);
        const added = saved(paste(bytes, buildWindows([{ ...fields, ...identity }])));
        assert.equal(open(added).resources.length, isEmpty ? 1 : RESOURCES.length + 1);
        assertSameBytes(saved(remove(added, { ...fields, ...identity })), bytes);
      }),
    );
  });

  it('adds a section rather than move one that code depends on', () => {
    const bytes = buildPe(RESOURCES, { after: FIXED });
    assert.deepEqual(sectionNames(saved(replace(bytes, 0, 'x'.repeat(900)))), sectionNames(bytes));
    const grown = saved(replace(bytes, 0, LARGE));
    assert.deepEqual(sectionNames(grown), ['.text', '.rdata', '.oldrsrc', '.idata', '.rsrc']);
    assert.deepEqual(readHeaders(grown).sections[3], readHeaders(bytes).sections[3]);
  });

  it('leaves no hole before such a section, and uses the room again', () => {
    const bytes = buildPe(RESOURCES.with(0, { ...RESOURCES[0]!, data: LARGE }), { after: FIXED });
    const shrunk = saved(replace(bytes, 0, 'small'));
    assert.deepEqual(readHeaders(shrunk), readHeaders(bytes));
    assertSameBytes(saved(replace(shrunk, 0, LARGE)), bytes);
  });

  it('changes only one of two resources that share a payload or an entry', () => {
    const bytes = buildPe(RESOURCES);
    const view = Buffer.from(bytes);
    const [first, second] = [entryOf(bytes, 2), entryOf(bytes, 3)];
    const row = view.indexOf(
      littleEndian()
        .u32(1033, second - rootOf(bytes))
        .finish(),
    );
    for (const shared of [
      withWords(bytes, second, view.readUInt32LE(first), 4),
      withWords(bytes, row + 4, first - rootOf(bytes)),
    ]) {
      assert.deepEqual(textsOf(open(saved(replace(shared, 2, 'zwei')))).slice(2, 4), ['zwei', 'eins']);
      assertSameBytes(saved(replace(saved(replace(shared, 0, LARGE)), 0, 'about')), shared);
    }
  });

  it('keeps a dangling signature until an edit, which clears it', () => {
    const bytes = buildPe(RESOURCES);
    const dangling = withWords(bytes, readHeaders(bytes).directories[4]!.fieldOffset, rootOf(bytes) + 8, 64);
    assertSameBytes(serializeVerified(open(dangling)), dangling);
    assertSameBytes(saved(replace(dangling, 0, LARGE)), saved(replace(bytes, 0, LARGE)));
  });

  it('refuses at the edit what it could not write', () => {
    const full = buildPe(undefined, { fullHeaders: true });
    assert.match(reasonOf(paste(full, buildWindows(RESOURCES))), /no room/);
    const bytes = buildPe(RESOURCES);
    const overlapping = withWords(
      bytes,
      readHeaders(bytes).sections[3]!.headerOffset + 16,
      16,
      rootOf(bytes) + 480,
    );
    assert.match(reasonOf(replace(overlapping, 0, LARGE)), /another section overlaps/);
    assert.equal(textsOf(open(saved(replace(overlapping, 0, 'ABOUT'))))[0], 'ABOUT');
  });

  it('catches a writer that changes any byte of the other sections or of what follows them', () => {
    const bytes = buildPe(RESOURCES, { symbols: true, debugData: 'RSDS', overlay: 'o'.repeat(200_000) });
    const { container } = replace(bytes, 0, LARGE) as Edited;
    const honest = serializeVerified(container);
    const { offset, sections, directories, symbolOffset } = readHeaders(honest);
    const [text, rdata, , reloc] = sections;
    const places = [
      2,
      offset + 12,
      offset + 40,
      directories[5]!.fieldOffset,
      reloc!.headerOffset + 13,
      reloc!.headerOffset + 20,
    ];
    places.push(text!.offset, rdata!.offset + 24, reloc!.offset, symbolOffset, honest.length - 100_000);
    for (const place of places) {
      const format = { ...container.format, write: () => [honest.with(place, honest[place]! ^ 0x10)] };
      assert.throws(() => serializeVerified({ ...container, format }), /failed its check/, String(place));
    }
  });
});

describe('a PE file beside other files', () => {
  const bytes = buildPe(RESOURCES, { checksum: 'valid', symbols: true, debugData: 'RSDS', overlay: 'end' });
  const compare = (before: Uint8Array, after: Uint8Array) =>
    compareFiles({ bytes: before, container: open(before) }, { bytes: after, container: open(after) });

  it('lends its resources to a .res, and then compares equal with that', () => {
    const res = saved(paste(buildWindows([]), bytes));
    assertSameBytes(res, buildWindows(RESOURCES));
    assert.deepEqual(compare(res, bytes).changes, []);
  });

  it('differs outside the resources where code has changed, and not where only they have', () => {
    assert.equal(compare(bytes, saved(replace(bytes, 0, LARGE))).differsOutsideResources, false);
    const bare = buildPe(undefined);
    assert.equal(compare(bare, saved(paste(bare, bytes))).differsOutsideResources, false);
    assert.equal(
      compare(bytes, bytes.with(readHeaders(bytes).sections[0]!.offset, 0x90)).differsOutsideResources,
      true,
    );
  });
});
