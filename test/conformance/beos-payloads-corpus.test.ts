import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pictureFile } from '../../src/media/picture-file';
import { decodeResource } from '../../src/model/resources/decoding';
import { previewOf } from '../support/beos-decoding';
import { corpusFiles, describeCorpus, readCorpusFile } from '../support/corpus';
import { open } from '../support/editing';
import { scratchFile } from '../support/scratch';
import { requireTool } from '../support/tools';

function decodeAll(file: string, bytes: Uint8Array) {
  const contents = open(bytes);
  return contents.resources.map((resource) => ({
    file,
    resource,
    ...decodeResource({ contents }, resource),
  }));
}

describe('BeOS samples', () => {
  it('all decode', () => {
    const folder = join(__dirname, '../../samples/beos');
    const all = readdirSync(folder).flatMap((file) => decodeAll(file, readFileSync(join(folder, file))));
    assert.ok(all.length > 0);
    assert.deepEqual(
      all.filter(({ preview }) => preview.kind === 'bytes'),
      [],
    );
  });
});

describeCorpus('BeOS payloads of the corpus', () => {
  let all: ReturnType<typeof decodeAll>;
  before(() => {
    all = corpusFiles('beos').flatMap((file) => decodeAll(file, readCorpusFile('beos', file)));
  });

  function tally(keys: string[]) {
    const counts: Record<string, number> = {};
    for (const key of keys) counts[key] = (counts[key] ?? 0) + 1;
    return counts;
  }

  it('all decode, but for kinds that have no decoder', () => {
    const failures = all.filter(({ problem }) => problem);
    assert.deepEqual(
      failures.map(({ file, resource, problem }) => `${file} ${resource.type} ${resource.id}: ${problem}`),
      [],
    );
    const undecoded = all
      .filter(({ preview }) => preview.kind === 'bytes')
      .map(({ resource }) => resource.type);
    assert.deepEqual(tally(undecoded), { APPI: 3, PICT: 10, RAWT: 1, blog: 2, rgbx: 2, sfx1: 2, slog: 2 });
    assert.equal(all.length, 1357);
  });

  it('hold messages of every form', () => {
    const forms = all.flatMap(({ facts = [] }) => facts.filter(({ label }) => label === 'Message'));
    assert.deepEqual(tally(forms.map(({ value }) => value)), {
      'R5, little-endian': 396,
      'R5, big-endian': 15,
      'Dano, little-endian': 6,
      'Haiku, little-endian': 7,
    });
  });

  it('read a big-endian version in a little-endian file', () => {
    const version = all.find(
      ({ file, resource }) => file === 'resourcer-resource.rsrc' && resource.type === 'APPV',
    );
    assert.match(version!.label, /^3\.0\.0 final/);
  });

  it('export translator bitmaps with the pixels that ImageMagick reads from the stored rows', function () {
    const convert = requireTool(this, 'convert');
    const bitmaps = all.filter(({ facts }) => facts?.length === 1 && facts[0]!.value === 'B_RGBA32');
    assert.ok(bitmaps.length > 0);
    for (const bitmap of bitmaps) {
      const { picture } = previewOf('image', bitmap);
      const rows = scratchFile('rows', bitmap.resource.stored.subarray(32));
      const exported = scratchFile('exported.png', pictureFile(picture).bytes);
      const pixelsOf = (...input: string[]) =>
        convert([...input, '-depth', '8', 'txt:-']).match(/#[0-9A-F]{8}/g);
      const expected = pixelsOf('-size', `${picture.width}x${picture.height}`, '-depth', '8', `bgra:${rows}`);
      assert.equal(expected?.length, picture.width * picture.height);
      assert.deepEqual(pixelsOf(exported), expected);
    }
  });
});
