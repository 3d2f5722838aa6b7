import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { HEAD_SIZE } from '../../../../src/formats/contract/format';
import { macFormat } from '../../../../src/formats/mac/format';
import { deleteResources, replacePayload } from '../../../../src/model/editing/content-edits';
import { addFile } from '../../../../src/model/editing/file-edits';
import { isOpened, openFile } from '../../../../src/model/opening/open-file';
import { nameOf } from '../../../../src/model/resources/naming';
import { refuseUnreproducible, serializeVerified } from '../../../../src/model/saving/serialize';
import { concat } from '../../../builders/bytes';
import { buildAppleFile, buildFork, buildMacBinary, MAC_VARIANTS } from '../../../builders/mac';
import { ownSeeds } from '../../../fuzz/seeds';
import { corpusFiles, corpusFolder, describeCorpus, readCorpusFile } from '../../../support/corpus';
import { assertSameBytes, edit, open } from '../../../support/editing';
import { reasonOf, saved } from '../../../support/edits';

const first = { type: 'DATA', id: 5, name: 'first', data: 'abc', attributes: 0x24 };
const second = { type: 'MORE', id: -9, name: 'second', data: 'xy' };
const file = { name: 'new.bin', bytes: concat('new') };
const added = { type: 'DATA', id: 128, data: 'new' };

const recognize = (bytes: Uint8Array) => macFormat.recognize(bytes.subarray(0, HEAD_SIZE), bytes.length);

function failureOf(bytes: Uint8Array) {
  const result = openFile(bytes);
  assert.ok(!isOpened(result), 'it opens');
  return result;
}

describe('Mac containers', () => {
  for (const [title, build] of Object.entries(MAC_VARIANTS)) {
    it(`${title}: a resized payload, and a resource added and deleted, change nothing else`, () => {
      const bytes = build([first, second]);
      const container = open(bytes);
      const data = 'x'.repeat(300);
      const resized = saved(replacePayload(container, container.resources[0]!, concat(data)));
      assertSameBytes(resized, build([{ ...first, data }, second]));
      for (const [type, index] of [
        ['DATA', 1],
        ['NEW ', 2],
      ] as const) {
        const larger = open(saved(addFile(container, file, type)));
        assertSameBytes(larger.resources[index]!.stored, file.bytes);
        assertSameBytes(saved(deleteResources(larger, [larger.resources[index]!])), bytes);
      }
    });
  }

  it('puts a removed name back in its place', () => {
    const bytes = buildFork([first, second]);
    const nameless = edit(bytes, 0, { name: '' }).bytes;
    assertSameBytes(nameless, buildFork([{ ...first, name: undefined }, second]));
    assertSameBytes(edit(nameless, 0, { name: 'first' }).bytes, bytes);
  });

  it('takes an empty name for none, and keeps its byte', () => {
    const build = (id: number) => buildFork([{ ...first, id, name: '' }, second]);
    assert.equal(open(build(1)).resources[0]!.name, null);
    assertSameBytes(edit(build(1), 0, { id: 2 }).bytes, build(2));
    assertSameBytes(edit(edit(build(1), 0, { name: 'a' }).bytes, 0, { name: '' }).bytes, build(1));
  });

  it('mends an offset of the names that leads nowhere, but only for the first name', () => {
    const build = (id: number) => buildFork([{ ...added, id }], { namesOffset: 0xffff });
    assertSameBytes(edit(build(1), 0, { id: 2 }).bytes, build(2));
    assertSameBytes(edit(build(1), 0, { name: 'a' }).bytes, buildFork([{ ...added, id: 1, name: 'a' }]));
  });

  it('leaves an empty fork when all is deleted', () => {
    const container = open(buildFork([first, second]));
    assertSameBytes(saved(deleteResources(container, container.resources)), buildFork([]));
  });

  it('makes a fork in a wrapper whose fork has no bytes', () => {
    for (const wrap of [
      (fork: Uint8Array | string) => buildMacBinary(fork, { dataFork: 'data' }),
      (fork: Uint8Array | string) => buildMacBinary(fork, { dataFork: 'data', version: 1 }),
      (fork: Uint8Array | string) =>
        buildAppleFile([
          [2, fork],
          [1, 'data'],
        ]),
    ]) {
      assertSameBytes(serializeVerified(open(wrap(''))), wrap(''));
      assertSameBytes(saved(addFile(open(wrap('')), file, 'DATA')), wrap(buildFork([added])));
    }
  });

  it('opens an AppleDouble file without a fork, and refuses to add to it', () => {
    const bytes = buildAppleFile([[9, 'TEXTttxt']]);
    assertSameBytes(serializeVerified(open(bytes)), bytes);
    assert.match(reasonOf(addFile(open(bytes), file, 'DATA')), /no place for a resource fork/);
  });

  it('says so when the fork is of the Apple IIgs', () => {
    const { code, explanation } = failureOf(buildAppleFile([[2, '\0\0\0\0\x8c'.padEnd(200, '\0')]]));
    assert.equal(code, 'unsupported');
    assert.match(explanation, /Apple IIgs/);
  });

  it('refuses a fork that overlaps another entry', () => {
    const bytes = Buffer.from(
      buildAppleFile([
        [9, 'TEXTttxt'],
        [2, buildFork([first])],
      ]),
    );
    bytes.writeUInt32BE(9, 34);
    assert.match(failureOf(bytes).explanation, /overlaps another part/);
  });

  it('warns of a wrong MacBinary CRC, and corrects it along with the length', () => {
    const build = (name: string) => buildMacBinary(buildFork([{ ...first, name }]));
    const bytes = build('a').with(124, 0).with(125, 1);
    const result = openFile(bytes);
    assert.ok(isOpened(result));
    assert.match(result.warnings[0]!, /CRC/);
    assert.equal(refuseUnreproducible(result.container, bytes), undefined);
    assertSameBytes(edit(bytes, 0, { name: 'ab' }).bytes, build('ab'));
  });

  it('keeps stale MacBinary padding through any rename and its inverse', () => {
    const fork = buildFork([first]);
    const bytes = buildMacBinary(fork).fill(0xaa, 128 + fork.length);
    for (let length = 1; length < 256; length += 3) {
      const renamed = edit(bytes, 0, { name: 'n'.repeat(length) }).bytes;
      assert.equal(renamed.length % 128, 0);
      assertSameBytes(edit(renamed, 0, { name: 'first' }).bytes, bytes);
    }
  });

  it('refuses what the fields of a fork cannot hold', () => {
    const numbered = (count: number, name?: string) =>
      Array.from({ length: count }, (_, id) => ({ ...added, id, name }));
    assert.match(reasonOf(addFile(open(buildFork(numbered(5458))), file, 'DATA')), /no room for 5,459/);
    const named = buildFork([...numbered(256, 'n'.repeat(255)), { ...added, id: 999 }]);
    assert.throws(() => edit(named, 256, { name: 'n' }), /64 KiB/);

    const empty = open(buildFork([]));
    const room = 0xffffff - buildFork([{ ...added, data: '' }]).length;
    const add = (size: number) => addFile(empty, { ...file, bytes: new Uint8Array(size) }, 'DATA');
    assert.equal(saved(add(room)).length, 0xffffff);
    assert.match(reasonOf(add(room + 1)), /16 MiB/);
  });

  it('claims no file of another format, and none that merely starts like a fork', () => {
    for (const { name, bytes } of ownSeeds().filter(({ format }) => format.id !== 'mac'))
      assert.equal(recognize(bytes), undefined, name);
    const windowsIcon = '\0\0\x01\0\x01\0\x10\x10\0\0\x01\0\x20\0\x68\x04\0\0\x16';
    for (const start of [
      '',
      windowsIcon,
      '\0\x01\0\0\0\x0b\0\x80\0\x03\0\x30OS/2',
      '\0\x01A',
      '\0\0\0\x18ftypmp42',
    ])
      assert.equal(recognize(concat(start.padEnd(4096, '\0'))), undefined, JSON.stringify(start));
  });
});

describeCorpus('corpus: Mac containers', () => {
  it('claims no file of another folder', () => {
    const folders = readdirSync(corpusFolder).filter((folder) => folder !== 'mac');
    assert.ok(folders.includes('foreign') && folders.includes('damaged'));
    for (const folder of folders) {
      for (const name of corpusFiles(folder))
        assert.equal(recognize(readCorpusFile(folder, name)), undefined, name);
    }
  });

  it('restores the bytes when a name is changed, saved and changed back', () => {
    for (const name of corpusFiles('mac')) {
      const bytes = readCorpusFile('mac', name);
      const container = open(bytes);
      for (const resource of container.resources.slice(0, 25)) {
        const renamed = edit(bytes, resource.key, { name: 'Ünique' }).bytes;
        const restored = edit(renamed, resource.key, { name: nameOf(container, resource) ?? '' }).bytes;
        assertSameBytes(restored, bytes, `in ${name} at ${resource.key}`);
      }
    }
  });

  it('names the wrapper of each file', () => {
    for (const name of corpusFiles('mac')) {
      const container = open(readCorpusFile('mac', name));
      const wrapper = /appledouble|macbinary/.exec(name)?.[0] ?? 'raw';
      assert.match(container.format.title(container), new RegExp(wrapper, 'i'), name);
    }
  });
});
