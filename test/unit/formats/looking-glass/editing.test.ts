import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { Container } from '../../../../src/formats/contract/format';
import { deleteResources, replacePayload, replaceText } from '../../../../src/model/editing/content-edits';
import { addFile, replaceFromFile } from '../../../../src/model/editing/file-edits';
import { changeIdentities } from '../../../../src/model/editing/identity-edit';
import { copyResources, insertCopies } from '../../../../src/model/editing/insertion';
import { type Opened, openFile } from '../../../../src/model/opening/open-file';
import { decodeResource } from '../../../../src/model/resources/decoding';
import { payloadOf } from '../../../../src/model/resources/payload';
import { allWarnings, usedResources } from '../../../../src/model/resources/references';
import { bigEndian, type Bytes, concat, littleEndian } from '../../../builders/bytes';
import { buildLookingGlass as build, type LookingGlassResource } from '../../../builders/looking-glass';
import { runCli } from '../../../support/cli';
import { corpusFiles, describeCorpus, readCorpusFile } from '../../../support/corpus';
import { assertSameBytes, open } from '../../../support/editing';
import { accepted, editableTexts, reasonOf, saved } from '../../../support/edits';
import { scratchFile } from '../../../support/scratch';

const LARGEST = 0xffffff;

const file = (bytes: Bytes, name = 'file.bin') => ({ name, bytes: concat(bytes) });
const clip = (id: number, framesId: number, compressed = false) => ({
  type: 4,
  id,
  compressed,
  blocks: [littleEndian().u16(1, 1, framesId, 0, 0, 0, 0).u8(4, 0, 0, 50, 0, 12, 1).finish()],
});
const frames = (id: number, content = 'frames') => ({ type: 2, id, blocks: [content] });

function first(...resources: LookingGlassResource[]) {
  const container = open(build(resources));
  return [container, container.resources[0]!] as const;
}

function renumber(container: Container, ids: Record<number, number>) {
  const moving = container.resources.filter(({ id }) => id! in ids);
  return changeIdentities(container, new Map(moving.map(({ key, id }) => [key, { id: ids[id!] }])));
}

describe('Looking Glass editing: references', () => {
  it('follows frames that swap ids, also in a compressed clip that moves itself', () => {
    const container = open(build([frames(50), frames(51), clip(60, 50), clip(61, 51, true), clip(62, 99)]));
    const edited = renumber(container, { 50: 51, 51: 50, 61: 70 });
    assertSameBytes(
      saved(edited),
      build([frames(51), frames(50), clip(60, 51), clip(70, 50, true), clip(62, 99)]),
    );
    assert.deepEqual(
      accepted(edited).followed.map(({ id }) => id),
      [60],
    );
    assert.deepEqual(allWarnings(container), [
      'Video clip 62 refers to Bitmap 99, which is not in this file.',
    ]);
  });

  it('follows only the duplicate that the game uses', () => {
    const container = open(build([frames(50), frames(50), clip(60, 50)]));
    const followed = (key: number) =>
      accepted(changeIdentities(container, new Map([[key, { id: 9 }]]))).followed;
    assert.deepEqual([followed(0).length, followed(1).length], [0, 1]);
  });

  it('pastes a clip with its frames, under free ids', () => {
    const [source, script] = first(clip(60, 50, true), frames(50, 'theirs'));
    const present = [frames(50, 'ours'), clip(60, 50)];
    const pasted = insertCopies(open(build(present)), copyResources(source, [script]), 'newId');
    const container = open(saved(pasted));
    const used = container.resources.flatMap((resource) => usedResources(container, resource));
    assert.deepEqual(
      used.map((each) => Buffer.from(payloadOf(container, each, 0)).toString()),
      ['ours', 'theirs'],
    );
  });

  it('follows on the command line, unless told not to', () => {
    for (const [flags, framesId] of [
      [[], 9],
      [['--alone'], 50],
    ] as const) {
      const path = scratchFile('clips.res', build([frames(50), clip(60, 50)]));
      const { status, stderr } = runCli(['edit', path, '--index', '0', '--id', '9', '--in-place', ...flags]);
      assert.equal(status, 0);
      assert.equal(stderr.includes('Also updated Video clip 60.'), framesId === 9);
      assertSameBytes(readFileSync(path), build([frames(9), clip(60, framesId)]));
    }
  });

  it('warns of ids that the game looks up', () => {
    const cautions = (from: number, to: number) =>
      accepted(renumber(first({ type: 0, id: from, data: '' })[0], { [from]: to })).cautions.join('|');
    assert.equal(cautions(700, 900), 'System Shock looks for “Game palette” only under id 700 (0x02BC).');
    assert.equal(cautions(900, 700), 'System Shock will take id 700 (0x02BC) for “Game palette”.');
    assert.match(cautions(700, 0x8000), /Game palette.*, and Shockolate.* hangs/);
    assert.equal(cautions(900, 0x7fff), '');
    const [container, palette] = first({ type: 0, id: 700, data: '' });
    assert.match(accepted(deleteResources(container, [palette])).cautions[0]!, /Game palette/);
  });
});

describe('Looking Glass editing: content', () => {
  it('stores any series of edits as the builder would, with deleted entries and the comment', () => {
    const bytes = fc.uint8Array({ max: 3, minLength: 1, maxLength: 40 });
    const step = fc.record({ kind: fc.nat(2), at: fc.nat(), block: fc.nat(2), bytes, reopens: fc.boolean() });
    const options = { comment: 'Hello', beforeDirectory: 'left', trailer: 'end' };
    const property = fc.property(fc.array(step), (steps) => {
      let entries: LookingGlassResource[] = [
        { type: 1, id: 0, data: 'gone!' },
        { type: 48, id: 5, blocks: ['aaaaaaaa', '', 'b'], gap: 'xx', compressed: true, flags: 8 },
        { type: 48, id: 7, blocks: ['one', 'two', ''] },
        { type: 48, id: 0, data: 'gone too', compressed: true },
        { type: 48, id: 9, data: 'ababababab', compressed: true },
      ];
      let container = open(build(entries, options));
      for (const { kind, at, block, bytes: data, reopens } of steps) {
        const resource = container.resources[at % container.resources.length];
        const position = entries.findIndex(({ id }) => id === resource?.id);
        const entry = entries[position]!;
        let edited;
        if (!resource || kind === 0) {
          edited = addFile(container, file(data), 49);
          entries = [...entries, { type: 49, id: accepted(edited).subjects[0]!.id!, data }];
        } else if (kind === 1) {
          edited = deleteResources(container, [resource]);
          entries = entries.toSpliced(position, 1);
        } else if ('blocks' in entry) {
          edited = replacePayload(container, resource, data, block);
          entries = entries.with(position, { ...entry, blocks: entry.blocks.with(block, data) });
        } else {
          edited = replacePayload(container, resource, data);
          entries = entries.with(position, { ...entry, data });
        }
        assertSameBytes(saved(edited), build(entries, options));
        container = reopens ? open(saved(edited)) : accepted(edited).container;
      }
    });
    fc.assert(property, { seed: 6, numRuns: 150 });
  });

  it('replaces a whole compound, compressed as it was', () => {
    const [, donor] = first({ type: 48, id: 9, blocks: ['x', 'yy'] });
    const compound = first({ type: 48, id: 5, blocks: ['a', 'b', 'c'], compressed: true });
    const expected = build([{ type: 48, id: 5, blocks: ['x', 'yy'], compressed: true }]);
    assertSameBytes(saved(replaceFromFile(...compound, file(donor.stored))), expected);
    assert.match(
      reasonOf(replacePayload(...compound, concat('no table'))),
      /must start with its block table/,
    );
    assert.match(reasonOf(replaceFromFile(...compound, file('no table'))), /3 blocks.*Replace one block/);
    assert.match(reasonOf(replacePayload(...compound, concat('x'), 3)), /no block 3/);
  });

  it('stores emptied data plain', () => {
    const flat = first({ type: 48, id: 5, data: 'a', compressed: true });
    assertSameBytes(saved(replacePayload(...flat, concat(''))), build([{ type: 48, id: 5, data: '' }]));
    const compound = first({ type: 48, id: 5, blocks: ['a'], compressed: true });
    assertSameBytes(
      saved(replacePayload(...compound, concat(''), 0)),
      build([{ type: 48, id: 5, blocks: [''] }]),
    );
  });

  it('wraps a file in a block where the game expects one', () => {
    const [empty] = first();
    const text = file(Buffer.from('\uFEFFné\r\n'), 'a.txt');
    assert.equal(empty.format.editing!.suggestType(text), 1);
    assertSameBytes(saved(addFile(empty, text, 1)), build([{ type: 1, id: 0x2000, blocks: ['n\x82\n\0'] }]));
    const model = first({ type: 15, id: 5, blocks: ['old'], gap: 'sc', compressed: true });
    assertSameBytes(
      saved(replaceFromFile(...model, file('newer'), { as: 'raw' })),
      build([{ type: 15, id: 5, blocks: ['newer'], gap: 'sc', compressed: true }]),
    );
    const png = bigEndian().bytes('\x89PNG\r\n\x1a\n').u32(13).bytes('IHDR').u32(1, 1).finish();
    assert.match(reasonOf(addFile(empty, file(png), 2)), /cut short/);
    assert.equal(empty.format.editing!.parseType(' 0x30 '), 48);
    assert.match(reasonOf(empty.format.editing!.parseType('256')), /0 to 255/);
  });

  it('moves private palettes with their blocks', () => {
    const palette = littleEndian().u16(1, 1).bytes('rgb').finish();
    const bitmap = (width: number, paletteOffset: number, tail: Bytes = '') =>
      littleEndian()
        .u32(0)
        .u16(2, 0, width, 1, width)
        .padTo(0x18)
        .u32(paletteOffset)
        .fill(width, 1)
        .bytes(tail)
        .finish();
    // The second block borrows the palette of the first.
    const blocks = (width: number) => [
      bitmap(width, 18 + 28 + width, palette),
      bitmap(1, 18 + 28 + width),
      bitmap(1, 18 + (28 + width + 7) + 29 + 29, palette),
    ];
    const set = first({ type: 2, id: 5, blocks: blocks(1) });
    const edited = replacePayload(...set, bitmap(9, 1234, palette), 0);
    assertSameBytes(saved(edited), build([{ type: 2, id: 5, blocks: blocks(9) }]));
    assert.match(reasonOf(replacePayload(...set, bitmap(9, 0), 0)), /Block 1 uses the private palette/);
    assert.match(reasonOf(replacePayload(...set, bitmap(9, 1234), 2)), /holds none/);
  });
});

describe('Looking Glass editing: limits', () => {
  it('fills the size field, and refuses a byte more', () => {
    const flat = first({ type: 48, id: 5, data: 'a', compressed: true });
    assert.equal(open(saved(replacePayload(...flat, new Uint8Array(LARGEST)))).resources[0]!.size, LARGEST);
    const tooLong = new Uint8Array(LARGEST + 1);
    assert.match(reasonOf(replacePayload(...flat, tooLong)), /16,777,216 bytes, and its 16 MB size field/);
    assert.match(reasonOf(addFile(flat[0], { name: 'a', bytes: tooLong }, 48)), /16 MB/);
    assert.match(
      reasonOf(replacePayload(...first({ type: 48, id: 5, blocks: ['a'] }), tooLong.subarray(10), 0)),
      /16 MB/,
    );
  });

  it('stores data plain if only its compressed form is too long', () => {
    let seed = 1;
    const noise = new Uint32Array(3_000_000).map(() => (seed = (seed * 48271) % 0x7fffffff));
    const payload = new Uint8Array(noise.buffer);
    const edited = replacePayload(...first({ type: 48, id: 5, data: 'a', compressed: true }), payload);
    assertSameBytes(open(saved(edited)).resources[0]!.stored, payload);
  });

  it('counts deleted entries against the directory', () => {
    const [almostFull] = first(...Array<LookingGlassResource>(0xfffe).fill({ type: 0, id: 0, data: '' }));
    const full = open(saved(addFile(almostFull, file('a'), 48)));
    assert.match(reasonOf(addFile(full, file('a'), 48)), /at most 65,535 entries/);
  });

  it('refuses to rewrite imploded data', () => {
    const imploded = first({ type: 1, id: 5, data: 'abc', flags: 0x20 });
    assert.match(reasonOf(replacePayload(...imploded, concat('x'))), /implode/);
    assert.match(reasonOf(replaceText(...imploded, '0', 'x')), /implode/);
  });

  it('changes only the id of a movie that overflows its size field', () => {
    const bytes = build([{ type: 17, id: 5, data: 'MOVI' }], {
      beforeDirectory: new Uint8Array(LARGEST + 1),
    });
    const { container, warnings } = openFile(bytes) as Opened;
    assert.match(warnings.join(), /Only its start is shown/);
    assert.match(reasonOf(addFile(container, file('a'), 48)), /only ids can be changed/);
    assert.match(reasonOf(replacePayload(container, container.resources[0]!, concat('a'))), /only ids/);
    assert.equal(accepted(renumber(container, { 5: 6 })).subjects[0]!.id, 6);
  });
});

describe('Looking Glass editing: text', () => {
  const strings = (last: string) => ({ type: 1, id: 5, blocks: ['one\0', '', last], compressed: true });
  const table = first(strings('a\x01b\x02c\n\0junk'));

  it('shows control codes so that they survive an edit', () => {
    const shown = { editKey: '2', text: 'a↵b\xADc\n' };
    assert.deepEqual(editableTexts(...table), [{ editKey: '0', text: 'one' }, shown]);
    assert.deepEqual(editableTexts(...table, 2), [shown]);
    const edited = replaceText(...table, '2', `Ü${shown.text}ß`);
    assertSameBytes(saved(edited), build([strings('\x9aa\x01b\x02c\n\xe1\0junk')]));
  });

  it('keeps an emptied string apart from an empty block', () => {
    assertSameBytes(saved(replaceText(...first(strings('x')), '2', '')), build([strings('\0')]));
  });

  it('edits a flat text', () => {
    const edited = replaceText(...first({ type: 1, id: 5, data: 'a\0' }), '0', 'bc');
    assertSameBytes(saved(edited), build([{ type: 1, id: 5, data: 'bc\0' }]));
  });

  it('uses the chosen code page, and refuses what it lacks', () => {
    const [container, resource] = table;
    assert.equal(
      reasonOf(replaceText(container, resource, '2', 'a€')),
      '“€” cannot be stored in DOS (CP 437).',
    );
    const edited = replaceText({ ...container, codePage: 'cp866' }, resource, '2', 'Я');
    assertSameBytes(saved(edited), build([strings('\x9f\0junk')]));
    const [other, hyphen] = first(strings('\xf0\0'));
    assert.match(
      reasonOf(replaceText({ ...other, codePage: 'cp850' }, hyphen, '2', '\xAD!')),
      /control code/,
    );
    assert.match(reasonOf(replaceText(container, resource, '3', 'a')), /no block 3/);
  });
});

describeCorpus('corpus: Looking Glass editing', () => {
  const files = corpusFiles('looking-glass').map((name) => {
    const bytes = readCorpusFile('looking-glass', name);
    return { name, bytes, container: open(bytes) };
  });
  const listed = ({ resources }: Container) => resources.map(({ key, ...fields }) => fields);
  /** Stale padding goes with a change of size, and an empty stream is stored plain. */
  const isReversible = (name: string) => !/stale-padding|empties-lzw/.test(name);

  it('keeps every clip’s frames through renumbering, and back', () => {
    const used = (container: Container) =>
      container.resources.flatMap((each) => usedResources(container, each));
    const withClips = files.filter(({ container }) => used(container).length > 0);
    assert.ok(withClips.length > 0);
    for (const { bytes, container } of withClips) {
      const pairs = used(container).map(({ id }) => [id!, id! + 20000]);
      const moved = open(saved(renumber(container, Object.fromEntries(pairs))));
      assert.deepEqual(
        used(moved),
        used(container).map((each) => ({ ...each, id: each.id! + 20000 })),
      );
      assertSameBytes(
        saved(renumber(moved, Object.fromEntries(pairs.map((pair) => pair.toReversed())))),
        bytes,
      );
    }
  });

  it('replaces, duplicates, pastes and deletes, and compresses as the original writer did', () => {
    const [empty] = first();
    for (const { name, bytes, container } of files) {
      const before = listed(container);
      const pasted = insertCopies(empty, copyResources(container, container.resources), 'newId');
      assert.deepEqual(listed(open(saved(pasted))), before, name);
      for (const [at, resource] of container.resources.slice(0, 8).entries()) {
        assert.deepEqual(
          listed(open(saved(deleteResources(container, [resource])))),
          before.toSpliced(at, 1),
        );
        const doubled = open(saved(insertCopies(container, copyResources(container, [resource]), 'newId')));
        assertSameBytes(saved(deleteResources(doubled, doubled.resources.slice(before.length))), bytes, name);

        const blocks = container.format.blocks!(resource);
        if (blocks?.length === 0) continue;
        const block = blocks && blocks.length - 1;
        const original = payloadOf(container, resource, block);
        const changed = open(saved(replacePayload(container, resource, concat('new'), block)));
        assertSameBytes(payloadOf(changed, changed.resources[at]!, block), concat('new'), name);
        assert.deepEqual(listed(changed).toSpliced(at, 1), before.toSpliced(at, 1));
        if (isReversible(name))
          assertSameBytes(
            saved(replacePayload(changed, changed.resources[at]!, original, block)),
            bytes,
            name,
          );
      }
    }
  });

  it('keeps the colours of bitmaps with private palettes, wherever their blocks go', () => {
    const { container } = files.find(({ name }) => name === 'go-bitmaps-private-palette.res')!;
    const preview = (contents: Container, key: number, block: number) =>
      decodeResource({ contents }, contents.resources[key]!, block).preview;
    const places = container.resources.flatMap((resource) =>
      container.format.blocks!(resource)!.map((_, block) => ({ resource, block })),
    );
    assert.ok(places.length > container.resources.length);
    for (const to of places) {
      for (const from of places) {
        const bitmap = payloadOf(container, from.resource, from.block);
        const edited = open(saved(replacePayload(container, to.resource, bitmap, to.block)));
        for (const place of places) {
          const source = place === to ? from : place;
          assert.deepEqual(
            preview(edited, place.resource.key, place.block),
            preview(container, source.resource.key, source.block),
          );
        }
      }
    }
  });

  it('retypes text to no effect, and changes each string alone', () => {
    let count = 0;
    for (const { name, bytes, container } of files) {
      for (const resource of container.resources.filter(({ type }) => type === 1)) {
        const texts = editableTexts(container, resource);
        for (const [at, { editKey, text }] of texts.slice(0, 12).entries()) {
          assert.equal(accepted(replaceText(container, resource, editKey, text)).container, container);
          const reread = open(saved(replaceText(container, resource, editKey, `é${text}`)));
          const edited = reread.resources[resource.key]!;
          assert.deepEqual(editableTexts(reread, edited), texts.with(at, { editKey, text: `é${text}` }));
          if (isReversible(name))
            assertSameBytes(saved(replaceText(reread, edited, editKey, text)), bytes, name);
          count++;
        }
      }
    }
    assert.ok(count > 50, `only ${count} strings`);
  });
});
