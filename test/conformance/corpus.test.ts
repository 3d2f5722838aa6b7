import assert from 'node:assert/strict';
import { decodeLzw, encodeLzw } from '../../src/binary/compression/lzw';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { nameOf } from '../../src/model/resources/naming';
import { serializeVerified } from '../../src/model/saving/serialize';
import { runCli } from '../support/cli';
import { corpusFiles, describeCorpus, expectedListings, readCorpusFile } from '../support/corpus';
import { assertSameBytes, edit, open } from '../support/editing';

/** The expected listings are not in file order. */
function comparable(resources: Record<string, unknown>[]) {
  const fields = [
    'type',
    'id',
    'name',
    'nameHex',
    'language',
    'compound',
    'compressed',
    'size',
    'sha256',
    'blocks',
  ];
  return resources.map((resource) => JSON.stringify(resource, fields)).sort();
}

function checkEdits(file: string, bytes: Uint8Array, index: number) {
  const container = open(bytes);
  const { format, resources } = container;
  const resource = resources[index]!;
  // An edit cannot bring back a duplicate that the file came with.
  if (file === 'duplicates.res') return;
  const taken = new Set(resources.map(({ id }) => id));
  for (let id of resource.id === null ? [] : [3, Math.min(65000, format.ids.maximum - 500)]) {
    while (taken.has(id)) id++;
    const there = edit(bytes, index, { id });
    assert.equal(open(there.bytes).resources[there.index]!.id, id);
    assert.equal(there.bytes.length, bytes.length);
    if (format.id === 'labview') {
      const dataEnd = Buffer.from(bytes).readUInt32BE(16);
      assertSameBytes(there.bytes.subarray(0, dataEnd), bytes.subarray(0, dataEnd), 'in the data');
      const ascends = (list: typeof resources) =>
        list
          .filter(({ type }) => type === resource.type)
          .every((each, at, all) => at === 0 || all[at - 1]!.id! <= each.id!);
      if (ascends(resources)) assert.ok(ascends(open(there.bytes).resources));
    } else {
      const changed = bytes.filter((byte, at) => byte !== there.bytes[at]).length;
      assert.ok(changed <= (format.id === 'beos' ? 8 : 2), `${changed} bytes changed`);
    }
    assertSameBytes(
      edit(there.bytes, there.index, { id: resource.id! }).bytes,
      bytes,
      `after id ${id} at ${index}`,
    );
  }
  for (const name of format.names ? ['q', 'A much longer Name than most'] : []) {
    const there = edit(bytes, index, { name });
    assert.equal(open(there.bytes).resources[index]!.name, name);
    const back =
      format.names?.replacesId && resource.id !== null
        ? { id: resource.id }
        : { name: nameOf(container, resource) ?? '' };
    const restored = edit(there.bytes, index, back).bytes;
    // This file declares a header size of 54 for 56 bytes, which a rename corrects.
    const corrected = file.startsWith('fpc-ptcres')
      ? bytes.map((byte, at) => (byte === 54 && restored[at] === 56 ? 56 : byte))
      : bytes;
    assertSameBytes(restored, corrected, `after the name ${name} at ${index}`);
  }
}

for (const folder of ['labview', 'windows', 'windows-made', 'beos', 'mac', 'looking-glass']) {
  describeCorpus(`corpus: ${folder}`, () => {
    const listings = expectedListings(folder);
    it('lists as expected', () => {
      const lines = runCli(['list', '--json', ...listings.map(({ path }) => path)])
        .stdout.trim()
        .split('\n');
      assert.equal(lines.length, listings.length);
      for (const [at, expected] of listings.entries()) {
        const actual = JSON.parse(lines[at]!);
        assert.equal(actual.format, expected.format, expected.file);
        assert.deepEqual(comparable(actual.resources), comparable(expected.resources), expected.file);
      }
    });
    for (const { file } of listings) {
      it(`${file} survives a save, and edits and their reversal`, () => {
        const bytes = readCorpusFile(folder, file);
        const container = open(bytes);
        assertSameBytes(serializeVerified(container), bytes);
        const count = container.resources.length;
        for (const index of new Set(count ? [0, count >> 1, count - 1] : [])) checkEdits(file, bytes, index);
      });
    }
  });
}

describeCorpus('corpus: LZW', () => {
  it('encodes every stream as it was stored', () => {
    let streams = 0;
    for (const { file, resources } of expectedListings('looking-glass')) {
      for (const [index, { id, stored, size }] of open(
        readCorpusFile('looking-glass', file),
      ).resources.entries()) {
        const { compressed, compound } = resources.find((each: { id: number }) => each.id === id);
        if (!compressed) continue;
        const table = compound ? 6 + 4 * Buffer.from(stored).readUInt16LE() : 0;
        // Empty data has no canonical stream.
        if (size === table) continue;
        const plain = new Uint8Array(size - table);
        decodeLzw(stored.subarray(table), plain);
        assertSameBytes(encodeLzw(plain), stored.subarray(table), `in ${file} at ${index}`);
        streams++;
      }
    }
    assert.ok(streams > 0);
  });
});

describeCorpus('corpus: foreign files', () => {
  const descriptions: Record<string, RegExp> = {
    autocad: /AutoCAD/,
    gerber: /Gerber/,
    gltf: /glTF/,
    godot: /Godot/,
    grads: /GrADS/,
    icu: /ICU/,
    rescript: /ReScript/,
    shelx: /SHELX/,
    sqlloader: /SQL/,
    utf16: /UTF-16/,
    valve: /Valve/,
    vb6: /Visual Basic/,
    vimscript: /Vim/,
    watcom: /Watcom/,
  };
  // An OS/2 file has the layout of a 16-bit Windows one, and a COFF object opens read-only.
  for (const file of corpusFiles('foreign').filter(
    (name) => !['os2-pm.res', 'coff-object.res'].includes(name),
  )) {
    it(`says what ${file} is`, () => {
      const result = openFile(readCorpusFile('foreign', file));
      assert.ok(!isOpened(result));
      assert.match(result.explanation, descriptions[file.split(/[-.]/)[0]!]!);
    });
  }
});
