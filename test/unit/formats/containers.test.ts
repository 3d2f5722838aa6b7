import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { decodeLzw, encodeLzw } from '../../../src/binary/compression/lzw';
import { isOpened, openFile } from '../../../src/model/opening/open-file';
import { buildBeos, buildBeosSection, buildPef, PPC_PREFIX } from '../../builders/beos';
import { concat, roundUp } from '../../builders/bytes';
import { buildLabview } from '../../builders/labview';
import { buildLookingGlass, compressLzw } from '../../builders/looking-glass';
import { MAC_VARIANTS } from '../../builders/mac';
import { buildWindows, buildWindows16 } from '../../builders/windows';
import { assertSameBytes, edit, open } from '../../support/editing';
import { scratchFile } from '../../support/scratch';
import { requireTool } from '../../support/tools';

type Identity = { id?: number; name?: string };
const other = { type: 'MORE', id: 9, name: 'other', data: 'xy' };
const pair = (identity: Identity) => [
  { type: 'DATA', id: 5, name: 'first', data: 'abc', unusedWord: 7, ...identity },
  other,
];
const windows = (identity: Identity) => [
  { type: 10, id: 5, data: 'abc', version: 3, characteristics: 4, dataVersion: 5, ...identity },
  { type: 'PNG', id: 9, data: 'x' },
];
const unpadded = (identity: Identity) => buildWindows(windows(identity), { omitLastPadding: true });
const tail = buildWindows([{ type: 6, id: 1, data: 'z' }]);
const info = { type: 'MORE', id: 77, name: 'extra' };

const files: Record<string, (identity: Identity) => Uint8Array> = {
  'Windows, 16-bit': (identity) => buildWindows16(windows(identity)),
  'Windows, odd padding': (identity) => buildWindows(windows(identity), { padding: 0xaa }),
  'Windows, no last padding': unpadded,
  'Windows, concatenated': (identity) => concat(buildWindows(windows(identity)), tail),
  'Windows, concatenated without padding': (identity) => concat(unpadded(identity), tail),
  'BeOS, dead entry': (identity) => buildBeos([...pair(identity), { ...other, id: 1, omitInfo: true }]),
};
for (const options of [
  { gap: 'gap!' },
  { padding: 0xaa },
  { dataOrder: [1, 0] },
  { nameOrder: [1, 0] },
  { unusedMetadata: 'leftover' },
  { trailer: 'end' },
  ...['LVCC', 'LVAR', 'LMNU', 'LVSB'].map((fileType) => ({ fileType })),
])
  files[`LabVIEW ${JSON.stringify(options)}`] = (identity) => buildLabview(pair(identity), options);
for (const [title, options] of Object.entries({
  x86: {},
  PPC: { prefix: PPC_PREFIX },
  'big-endian x86': { byteOrder: 'big' },
  PEF: { prefix: buildPef(), byteOrder: 'big' },
  'odd prefix': { prefix: 'RSy!' },
  'wrong count': { declaredCount: 1 },
  'no checksum': { checksum: 'missing' },
  'index named twice': { extraInfos: [{ ...info, index: 2 }] },
  'index out of range': { extraInfos: [{ ...info, index: 50 }] },
} as const))
  files[`BeOS, ${title}`] = (identity) => buildBeos(pair(identity), options);
for (const [title, build] of Object.entries(MAC_VARIANTS)) files[title] = (identity) => build(pair(identity));

describe('an edited file equals one that was built that way', () => {
  for (const [title, build] of Object.entries(files)) {
    it(title, () => {
      for (const change of [{ id: 300 }, { name: 'x' }, { name: 'A longer Name' }])
        assertSameBytes(edit(build({}), 0, change).bytes, build(change), JSON.stringify(change));
    });
  }

  it('Looking Glass, with a comment, a deleted entry and unused bytes', () => {
    const build = (id: number) =>
      buildLookingGlass(
        [
          { type: 1, id: 0, data: 'gone!' },
          { type: 1, id, blocks: ['aaaa', 'b'], gap: 'xx', compressed: true },
        ],
        { comment: 'Hello', padding: 0xaa, beforeDirectory: 'left', trailer: 'end' },
      );
    assert.equal(open(build(5)).resources.length, 1);
    assertSameBytes(edit(build(5), 0, { id: 300 }).bytes, build(300));
  });
});

describe('LabVIEW', () => {
  it('keeps a block that two resources share', () => {
    const build = (identity: Identity) => {
      const bytes = Buffer.from(buildLabview(pair(identity)));
      const secondEntry = bytes.readUInt32BE(16) + 52 + 4 + 2 * 12 + 20;
      bytes.writeUInt32BE(0, secondEntry + 12);
      return bytes;
    };
    assert.equal(open(build({})).resources[1]!.size, 3);
    assertSameBytes(edit(build({}), 0, { id: 1, name: 'x' }).bytes, build({ id: 1, name: 'x' }));
  });

  for (const [codePage, name, language] of [
    ['utf-8', 'caf\xc3\xa9', 0],
    ['windows-1252', 'caf\xe9', 0],
    ['gbk', '\xce\xc2\xb6\xc8', 0],
    ['shift_jis', '\x82\xa0', 14],
    ['euc-kr', '\xb0\xa1', 23],
  ] as const) {
    it(`guesses ${codePage}, and keeps the name's bytes through a new id`, () => {
      const build = (id: number) =>
        buildLabview([...pair({ id, name }), { type: 'vers', id: 1, data: [0, 0, 0, 0, 0, language] }]);
      assert.equal(open(build(5)).codePage, codePage);
      assertSameBytes(edit(build(5), 0, { id: 6 }).bytes, build(6));
    });
  }
});

describe('BeOS', () => {
  it('refuses a wrong checksum', () => {
    const result = openFile(buildBeos(pair({}), { checksum: 'wrong' }));
    assert.ok(!isOpened(result));
    assert.match(result.explanation, /checksum/);
  });

  it('keeps a payload behind the info table through a rename', () => {
    const bytes = buildBeos([{ ...other, afterInfoTable: true }]);
    const renamed = edit(bytes, 0, { name: 'A longer Name' }).bytes;
    assert.equal(Buffer.from(open(renamed).resources[0]!.stored).toString(), 'xy');
    assertSameBytes(edit(renamed, 0, { name: 'other' }).bytes, bytes);
  });

  for (const [title, flags, alignment] of [
    ['ELF32', ['-m32', '-nostdlib', '-static', '-Wl,-e,main'], 4096],
    ['ELF64', [], 8],
  ] as const) {
    it(`edits resources appended to an ${title} executable`, function () {
      if (process.platform !== 'linux' || process.arch !== 'x64') this.skip();
      const path = scratchFile('program', '');
      requireTool(this, 'cc')([...flags, '-x', 'c', '-', '-o', path], {
        input: 'int main(void) { return 0; }',
      });
      const program = readFileSync(path);
      const padding = new Uint8Array(roundUp(program.length, alignment) - program.length);
      const build = (identity: Identity) => concat(program, padding, buildBeosSection(pair(identity)));
      const { bytes } = edit(build({}), 0, { id: -4, name: 'Renamed' });
      assertSameBytes(bytes, build({ id: -4, name: 'Renamed' }));
      writeFileSync(path, bytes, { mode: 0o755 });
      if (title === 'ELF64') execFileSync(path);
    });
  }
});

describe('LLVM', () => {
  it('shows the new id and name of an edited Windows file', function () {
    const path = scratchFile(
      'edited.res',
      edit(edit(buildWindows(windows({})), 0, { id: 4321 }).bytes, 1, { name: 'RENAMED' }).bytes,
    );
    const readobj = requireTool(this, 'llvm-readobj');
    requireTool(this, 'llvm-cvtres')(['/machine:x64', `/out:${path}.obj`, path]);
    for (const text of [readobj([path]), readobj(['--coff-resources', `${path}.obj`])]) {
      assert.match(text, /\b4321\b/);
      assert.match(text, /RENAMED/);
    }
  });
});

describe('LZW', () => {
  it('unpacks a reset and an end to nothing', () => {
    const output = Uint8Array.of(7);
    decodeLzw(Buffer.from('fffbfff000', 'hex'), output, 1);
    assert.deepEqual([...output], [7]);
  });

  let seed = 1;
  const noise = Array.from({ length: 80000 }, () => (seed = (seed * 48271) % 0x7fffffff) & 255);
  for (const [title, input] of Object.entries({
    'one byte': 'a',
    'a run': 'a'.repeat(999),
    'noise that resets the dictionary': noise,
  })) {
    it(`packs and unpacks ${title}`, () => {
      const output = new Uint8Array(input.length);
      decodeLzw(compressLzw(input), output);
      assertSameBytes(output, concat(input));
      assertSameBytes(encodeLzw(output), compressLzw(input));
    });
  }
});
