import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import type { BeosLayout, BeosResource } from '../../../../src/formats/beos/container/layout';
import { FIRST_NEW_KEY } from '../../../../src/formats/contract/editing';
import type { Container, Resource } from '../../../../src/formats/contract/format';
import { deleteResources, replacePayload, replaceText } from '../../../../src/model/editing/content-edits';
import { addFile, replaceFromFile } from '../../../../src/model/editing/file-edits';
import { changeIdentities } from '../../../../src/model/editing/identity-edit';
import { copyResources, insertCopies } from '../../../../src/model/editing/insertion';
import { decodeResource } from '../../../../src/model/resources/decoding';
import { serializeVerified } from '../../../../src/model/saving/serialize';
import { previewLines } from '../../../../src/previews/preview-kinds';
import { buildBeos, buildBeosSection, buildPef, PPC_PREFIX } from '../../../builders/beos';
import { bigEndian, ByteBuilder, type ByteOrder, type Bytes, concat, roundUp } from '../../../builders/bytes';
import { ODD_FILES } from '../../../fuzz/odd-files';
import { BYTE_ORDERS } from '../../../support/beos-decoding';
import { runCli } from '../../../support/cli';
import { corpusFiles, describeCorpus, readCorpusFile } from '../../../support/corpus';
import { assertSameBytes, open } from '../../../support/editing';
import { accepted, editableTexts, reasonOf, saved } from '../../../support/edits';
import { scratchFile } from '../../../support/scratch';
import { requireTool } from '../../../support/tools';

const three = [
  { type: 'DATA', id: 5, name: 'first', data: 'abc' },
  { type: 'DATA', id: 7, data: '' },
  { type: 'MORE', id: -9, name: 'café', data: 'xy' },
];
const newFile = { name: 'né.bin', bytes: concat('new') };
const added = { type: 'RAWT', id: 1, name: 'né.bin', data: 'new' };
const PNG = bigEndian().bytes('\x89PNG\r\n\x1a\n').u32(13).bytes('IHDR').u32(1, 1).finish();

const pasteAll = (into: Container, from: Container) =>
  insertCopies(into, copyResources(from, from.resources), 'newId');

function alone(type: string, data: Bytes, byteOrder: ByteOrder = 'little', name?: string, id = 1) {
  const container = open(buildBeos([{ type, id, name, data }], { byteOrder }));
  return [container, container.resources[0]!] as const;
}

function record(order: ByteOrder, numbers: number[], short = 'Short\0junk', long = 'Long') {
  return new ByteBuilder(order)
    .u32(...numbers)
    .bytes(short)
    .padTo(84)
    .bytes(long)
    .padTo(340)
    .finish();
}

describe('BeOS editing: the layout', () => {
  const carriers = {
    x86: {},
    'x86, big-endian': { byteOrder: 'big' },
    'x86, no checksum': { checksum: 'missing' },
    PPC: { prefix: PPC_PREFIX },
    PEF: { prefix: buildPef(), byteOrder: 'big' },
  } as const;
  for (const [title, options] of Object.entries(carriers)) {
    it(`adds, resizes and deletes in ${title}`, () => {
      const container = open(buildBeos(three, options));
      assertSameBytes(saved(addFile(container, newFile, 'RAWT')), buildBeos([...three, added], options));
      for (const [at, resource] of container.resources.entries()) {
        for (const data of ['', 'ABC', 'much longer']) {
          assertSameBytes(
            saved(replacePayload(container, resource, concat(data))),
            buildBeos(three.with(at, { ...three[at]!, data }), options),
          );
        }
        assertSameBytes(
          saved(deleteResources(container, [resource])),
          buildBeos(three.toSpliced(at, 1), options),
        );
      }
      assertSameBytes(saved(deleteResources(container, container.resources)), buildBeos([], options));
    });
  }

  it('grows the index section at the 118th resource, and shrinks it again', () => {
    const many = Array.from({ length: 117 }, (_, id) => ({ type: 'DATA', id, data: `#${id}` }));
    const grown = saved(addFile(open(buildBeos(many)), newFile, 'RAWT'));
    assert.equal(Buffer.from(grown).readUInt32LE(4 + 12), 0x44 + 2 * 0x600);
    assertSameBytes(grown, buildBeos([...many, added]));
    const reread = open(grown);
    assertSameBytes(saved(deleteResources(reread, reread.resources.slice(-1))), buildBeos(many));
  });

  it('keeps unused header words and trailing bytes', () => {
    const stale = (bytes: Uint8Array) => concat(bytes.fill(0xaa, 0x14, 0x48).fill(0xbb, 0x60, 0xc0), 'end');
    const edited = addFile(open(stale(buildBeos(three))), newFile, 'RAWT');
    assertSameBytes(saved(edited), stale(buildBeos([...three, added])));
  });

  it('drops a wrong count, and an info that a new index entry would bring to life', () => {
    const odd = buildBeos(three, { declaredCount: 1, extraInfos: [{ type: 'MORE', id: 77, index: 4 }] });
    assertSameBytes(saved(addFile(open(odd), newFile, 'RAWT')), buildBeos([...three, added]));
  });

  it('changes only one of two resources that share their bytes', () => {
    const bytes = buildBeos([three[0]!, { ...three[2]!, data: 'xyz' }]);
    const container = open(bytes.copyWithin(4 + 0xc8 + 12, 4 + 0xc8, 4 + 0xc8 + 4));
    const { resources } = open(saved(replacePayload(container, container.resources[0]!, concat('ABC'))));
    assert.deepEqual(
      resources.map(({ stored }) => Buffer.from(stored).toString()),
      ['ABC', 'abc'],
    );
  });

  it('gives a PEF executable its first resource', () => {
    const prefix = buildPef();
    assertSameBytes(
      saved(addFile(open(prefix), newFile, 'RAWT')),
      buildBeos([added], { prefix, byteOrder: 'big' }),
    );
  });

  for (const [title, flags, alignment] of [
    ['ELF32', ['-m32', '-nostdlib', '-static', '-Wl,-e,main'], 4096],
    ['ELF64', [], 8],
  ] as const) {
    it(`gives an ${title} executable its first resource`, function () {
      if (process.platform !== 'linux' || process.arch !== 'x64') this.skip();
      const path = scratchFile('program', '');
      requireTool(this, 'cc')([...flags, '-x', 'c', '-', '-o', path], {
        input: 'int main(void) { return 0; }',
      });
      const program = readFileSync(path);
      const padding = new Uint8Array(roundUp(program.length, alignment) - program.length);
      const bytes = saved(addFile(open(program), newFile, 'RAWT'));
      assertSameBytes(bytes, concat(program, padding, buildBeosSection([added])));
      writeFileSync(path, bytes);
      if (title === 'ELF64') execFileSync(path);
    });
  }

  it('refuses more resources than Haiku reads', () => {
    const full = open(buildBeos(Array.from({ length: 9999 }, (_, id) => ({ type: 'DATA', id, data: '' }))));
    const { container } = accepted(addFile(full, newFile, 'RAWT'));
    assert.match(reasonOf(addFile(container, newFile, 'RAWT')), /more than 10,000 resources/);
  });

  it('stores any series of edits of an odd file', () => {
    const files = Object.entries(ODD_FILES).filter(([name]) => name.startsWith('BeOS'));
    const step = fc.record({ kind: fc.nat(2), at: fc.nat(), bytes: fc.uint8Array(), reopens: fc.boolean() });
    const property = fc.property(fc.constantFrom(...files), fc.array(step), ([, file], steps) => {
      let container = open(file);
      let expected = container.resources.map(({ stored }) => stored);
      for (const { kind, at, bytes, reopens } of steps) {
        const position = at % expected.length;
        const resource = container.resources[position];
        let edited;
        if (!resource || kind === 0) {
          [edited, expected] = [addFile(container, { name: 'n', bytes }, 'DATA'), [...expected, bytes]];
        } else if (kind === 1) {
          [edited, expected] = [replacePayload(container, resource, bytes), expected.with(position, bytes)];
        } else {
          [edited, expected] = [deleteResources(container, [resource]), expected.toSpliced(position, 1)];
        }
        const reread = open(saved(edited));
        assert.deepEqual(
          reread.resources.map(({ stored }) => stored),
          expected,
        );
        container = reopens ? reread : accepted(edited).container;
      }
    });
    fc.assert(property, { seed: 6, numRuns: 150 });
  });
});

describe('BeOS editing: pasting between byte orders', () => {
  const payloads = (order: ByteOrder) => {
    const builder = () => new ByteBuilder(order);
    const wide = concat(order === 'big' ? '12345678' : '87654321');
    return Object.entries({
      SHRT: builder().u16(1, 0x203).finish(),
      LONG: builder().u32(42).finish(),
      RECT: builder().u32(1, 2, 3, 4).finish(),
      SIZT: builder().u32(9).finish(),
      APPF: builder().u32(5).finish(),
      LLNG: wide,
      DBLE: wide,
      APPV: concat(record(order, [1, 2, 3, 4, 5]), record(order, [6, 7, 8, 1, 9])),
      RGBC: 'rgba',
      MINE: 'opaque',
    }).map(([type, data]) => ({ type, id: 1, data }));
  };
  for (const [from, to] of [BYTE_ORDERS, BYTE_ORDERS.toReversed()]) {
    it(`swaps numbers from ${from} to ${to}`, () => {
      const source = open(buildBeos(payloads(from), { byteOrder: from }));
      const pasted = pasteAll(open(buildBeos([], { byteOrder: to })), source);
      assertSameBytes(saved(pasted), buildBeos(payloads(to), { byteOrder: to }));
    });
  }

  it('leaves a version that is in the right order already', () => {
    const data = record('big', [3, 0, 0, 5, 0]);
    const { subjects } = accepted(
      pasteAll(open(buildBeos([], { byteOrder: 'big' })), alone('APPV', data)[0]),
    );
    assertSameBytes(subjects[0]!.stored, data);
  });

  it('refuses what it cannot swap', () => {
    for (const [type, size, reason] of [
      ['LONG', 6, /big-endian file, because numbers of 4 bytes cannot fill 6 bytes/],
      ['SIZT', 8, /32 or of 64 bits/],
      ['APPV', 341, /records of 340 bytes/],
      ['MSNG', 24, /messenger/],
    ] as const) {
      const [source] = alone(type, new Uint8Array(size));
      assert.match(reasonOf(pasteAll(open(buildBeos([], { byteOrder: 'big' })), source)), reason);
      assert.equal(accepted(pasteAll(open(buildBeos([])), source)).subjects.length, 1);
    }
  });
});

describe('BeOS editing: text', () => {
  const retype = ([container, resource]: readonly [Container, Resource], position: number, text: string) =>
    replaceText(container, resource, editableTexts(container, resource)[position]!.editKey, text);
  const payloadAfter = (...edit: Parameters<typeof retype>) =>
    open(saved(retype(...edit))).resources[0]!.stored;

  it('changes a string, and keeps what follows it', () => {
    assertSameBytes(payloadAfter(alone('CSTR', 'old\0rest'), 0, 'né\n'), Buffer.from('né\n\0rest'));
    assertSameBytes(payloadAfter(alone('MIMS', ''), 0, 'a/b'), concat('a/b\0'));
  });

  it('never saves a stand-in for unreadable bytes', () => {
    const string = alone('CSTR', '\xa9 Be\0');
    assert.equal(accepted(retype(string, 0, '\uFFFD Be')).container, string[0]);
    assert.match(reasonOf(retype(string, 0, '\uFFFD Be Inc.')), /could not be read/);
    assert.match(reasonOf(retype(string, 0, 'a\0b')), /NUL/);
    assert.match(reasonOf(retype(string, 0, '\uD800')), /cannot be stored in UTF-8/);
  });

  for (const [order, fileOrder] of [
    ['little', 'little'],
    ['big', 'big'],
    ['big', 'little'],
  ] as const) {
    it(`changes each field of a ${order}-endian version in a ${fileOrder}-endian file`, () => {
      const old = record(order, [1, 2, 3, 2, 7]);
      const version = alone('APPV', concat(old, old), fileOrder);
      for (const [field, [text, expected]] of Object.entries({
        ' 10.0.65535': record(order, [10, 0, 65535, 2, 7]),
        'Golden master': record(order, [1, 2, 3, 4, 7]),
        '4294967295': record(order, [1, 2, 3, 2, 0xffffffff]),
        Sé: record(order, [1, 2, 3, 2, 7], 'S\xc3\xa9\0\0\0junk'),
        ['L'.repeat(255)]: record(order, [1, 2, 3, 2, 7], undefined, 'L'.repeat(255)),
      }).entries()) {
        assertSameBytes(payloadAfter(version, field, text), concat(expected, old));
        assertSameBytes(payloadAfter(version, 5 + field, text), concat(old, expected));
      }
    });
  }

  it('refuses what a version cannot hold', () => {
    const version = alone('APPV', record('little', [1, 2, 3, 2, 7]));
    for (const [field, text, reason] of [
      [0, '1.2', /three numbers/],
      [0, '1.2.65536', /up to 65,535/],
      [1, 'gold', /one of: development, alpha/],
      [2, '4294967296', /0 to 4,294,967,295/],
      [3, 'é'.repeat(32), /64 bytes, and 63 is the most/],
      [4, 'x'.repeat(256), /255 is the most/],
    ] as const) {
      assert.match(reasonOf(retype(version, field, text)), reason);
    }
    assert.match(reasonOf(replaceText(...version, 'system.short', 'x')), /cannot be edited/);
  });
});

describe('BeOS editing: files and cautions', () => {
  it('suggests a type by content', () => {
    const { editing } = open(buildBeos([])).format;
    const files = { a: PNG, b: 'ncif\0\0\0', c: '1BOF', 'd.txt': 'Hi', e: 'Hi' };
    assert.deepEqual(
      Object.entries(files).map(([name, bytes]) => editing!.suggestType({ name, bytes: concat(bytes) })),
      ['PNG ', 'VICN', 'MSGG', 'CSTR', 'RAWT'],
    );
  });

  it('ends a string from a file with a NUL, and refuses half a PNG as an icon', () => {
    const edited = replaceFromFile(...alone('CSTR', 'a\0', 'little', 'kept'), newFile);
    assertSameBytes(saved(edited), buildBeos([{ type: 'CSTR', id: 1, name: 'kept', data: 'new\0' }]));
    assert.match(reasonOf(replaceFromFile(...alone('ICON', ''), { name: 'a.png', bytes: PNG })), /cut short/);
  });

  it('warns when Haiku would lose an entry, and only then', () => {
    const signature = 'Haiku finds the signature only as id 1 under the name BEOS:APP_SIG.';
    for (const [type, name, id, change, expected] of [
      ['MIMS', 'BEOS:APP_SIG', 1, { id: 2 }, signature],
      ['MIMS', 'BEOS:APP_SIG', 1, { name: '' }, signature],
      ['MIMS', 'other', 5, { name: 'BEOS:APP_SIG' }, signature],
      ['MIMS', 'BEOS:APP_SIG', 0, { id: 1 }, undefined],
      ['MIMS', 'BEOS:APP_SIG', 1, 'delete', 'Haiku will no longer find the signature.'],
      ['MIMS', 'BEOS:APP_SIG', 0, 'delete', undefined],
      ['VICN', 'BEOS:ICON', 101, { id: 5 }, undefined],
      [
        'VICN',
        'BEOS:ICON',
        101,
        { name: 'x' },
        'Haiku finds the application’s vector icon only under the name BEOS:ICON.',
      ],
      [
        'MICN',
        'BEOS:M:text/x',
        0,
        { name: 'x' },
        'Haiku finds the icon of this document type only under the name BEOS:M:text/x.',
      ],
      ['CADA', 'de', 9, { name: 'x' }, 'Haiku finds translations only under the code of their language.'],
      ['DATA', 'BEOS:APP_SIG', 1, { id: 2 }, undefined],
    ] as const) {
      const [container, resource] = alone(type, '', 'little', name, id);
      const edited =
        change === 'delete'
          ? deleteResources(container, [resource])
          : changeIdentities(container, new Map([[0, change]]));
      assert.deepEqual(accepted(edited).cautions, expected ? [expected] : []);
    }
  });

  it('warns on the command line, and saves', () => {
    const build = (id: number) => buildBeos([{ type: 'MIMS', id, name: 'BEOS:APP_SIG', data: 'a/b\0' }]);
    for (const flags of [[], ['--alone']]) {
      const path = scratchFile('app.rsrc', build(1));
      const { status, stderr } = runCli(['edit', path, '--index', '0', '--id', '2', '--in-place', ...flags]);
      assert.equal(status, 0);
      assert.match(stderr, /warning: Haiku finds the signature only as id 1/);
      assertSameBytes(readFileSync(path), build(2));
    }
  });
});

describeCorpus('corpus: BeOS editing', () => {
  const files = corpusFiles('beos').map((name) => {
    const bytes = readCorpusFile('beos', name);
    return { name, bytes, container: open(bytes) as Container<BeosResource, BeosLayout> };
  });
  const listed = ({ resources }: Pick<Container, 'resources'>) =>
    resources.map(({ key, ...fields }) => fields);

  it('builds from nothing the very files that have Haiku’s layout', () => {
    const same = files.filter(({ bytes, container }) => {
      const { prefix, byteOrder } = container.layout;
      const empty = { ...open(buildBeos([], { prefix, byteOrder })), resources: [] };
      const resources = container.resources.map((resource) => ({
        ...resource,
        key: FIRST_NEW_KEY + resource.key,
      }));
      return Buffer.compare(serializeVerified({ ...empty, resources }), bytes) === 0;
    });
    assert.equal(same.length, 94);
  });

  it('duplicates, resizes and deletes, and the opposite edit restores a file with a sound index', () => {
    let restored = 0;
    for (const { name, bytes, container } of files) {
      const { resources, layout } = container;
      const at = resources.length >> 1;
      const resource = resources[at];
      if (!resource) continue;
      const before = listed(container);
      assert.deepEqual(listed(open(saved(deleteResources(container, [resource])))), before.toSpliced(at, 1));

      const stored = concat(resource.stored, 'more');
      const resized = open(saved(replacePayload(container, resource, stored)));
      assert.deepEqual(listed(resized), before.with(at, { ...before[at]!, stored, size: stored.length }));
      const doubled = open(saved(insertCopies(container, copyResources(container, [resource]), 'newId')));
      assert.deepEqual(listed(doubled).slice(0, -1), before);
      assertSameBytes(doubled.resources.at(-1)!.stored, resource.stored);

      const count = new DataView(bytes.buffer).getUint32(layout.start + 4, layout.byteOrder === 'little');
      if (count !== resources.length || layout.section!.index.length !== count) continue;
      assertSameBytes(saved(replacePayload(resized, resized.resources[at]!, resource.stored)), bytes, name);
      assertSameBytes(saved(deleteResources(doubled, doubled.resources.slice(-1))), bytes, name);
      restored++;
    }
    assert.equal(restored, 98);
  });

  it('shows the same values after a paste into the other byte order', () => {
    const shown = (contents: Container) =>
      contents.resources
        .filter(({ type }) => ['APPF', 'APPV', 'BPNT', 'LONG', 'MSGG', 'RGBC'].includes(type as string))
        .map((resource) => previewLines(decodeResource({ contents }, resource).preview));
    for (const { name, container } of files) {
      const empty = open(
        buildBeos([], { byteOrder: container.layout.byteOrder === 'big' ? 'little' : 'big' }),
      );
      assert.deepEqual(shown(open(saved(pasteAll(empty, container)))), shown(container), name);
    }
  });

  it('retypes every text to no effect, and changes each alone', () => {
    const samples: Record<string, string> = { numbers: '9.8.7', variety: 'gamma', internal: '654' };
    let count = 0;
    for (const { name, bytes, container } of files) {
      for (const resource of container.resources.filter(({ type }) =>
        ['APPV', 'CSTR', 'MIMS'].includes(type),
      )) {
        const texts = editableTexts(container, resource);
        for (const [at, { editKey, text }] of texts.entries()) {
          assert.equal(accepted(replaceText(container, resource, editKey, text)).container, container, name);
          const typed = samples[editKey.split('.')[1] ?? ''] ?? 'Né';
          const result = saved(replaceText(container, resource, editKey, typed));
          const reread = open(result);
          assert.deepEqual(
            editableTexts(reread, reread.resources[resource.key]!),
            texts.with(at, { editKey, text: typed }),
            name,
          );
          if (resource.type === 'APPV') {
            const start = resource.stored.byteOffset;
            assertSameBytes(result.subarray(0, start), bytes.subarray(0, start), name);
            assertSameBytes(
              result.subarray(start + resource.size),
              bytes.subarray(start + resource.size),
              name,
            );
          }
          count++;
        }
      }
    }
    assert.ok(count > 800, `only ${count} texts`);
  });
});
