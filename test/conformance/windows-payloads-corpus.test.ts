import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Picture } from '../../src/media/media-types';
import { corpusFiles, describeCorpus, readCorpusFile } from '../support/corpus';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';
import { decodeAll, previewOf } from '../support/windows/decoding';

const KNOWN_TYPES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 14, 15, 16, 17, 21, 22, 23, 24, 240, 241];

/** Pixels that either side leaves transparent match whatever their colour. */
function differs(ours: Picture, theirs: Uint8Array, tolerance: number) {
  for (let at = 0; at < ours.bytes.length; at += 4) {
    if (ours.bytes[at + 3] === 0 && theirs[at + 3] === 0) continue;
    // Outside tools leave a cursor's inverting pixels transparent.
    if (ours.hotspot && theirs[at + 3] === 0 && theirs[at] === 0xff && ours.bytes[at] === 0x80) continue;
    for (let byte = at; byte < at + 4; byte++) {
      if (!(Math.abs(ours.bytes[byte]! - theirs[byte]!) <= tolerance)) return true;
    }
  }
  return false;
}

/** The names of the pictures whose files ImageMagick reads otherwise. */
function mismatches(
  context: Mocha.Context,
  cwd: string,
  cases: { name: string; file: string; picture: Picture; tolerance?: number }[],
) {
  requireTool(context, 'convert')([...cases.map(({ file }) => file), '-depth', '8', 'rgba:all'], { cwd });
  const all = readFileSync(join(cwd, 'all'));
  let offset = 0;
  const different = cases.filter(({ picture, tolerance = 0 }) =>
    differs(picture, all.subarray(offset, (offset += picture.bytes.length)), tolerance),
  );
  assert.equal(offset, all.length);
  return different.map(({ name }) => name);
}

describeCorpus('Windows payloads of the corpus', () => {
  let all: (ReturnType<typeof decodeAll>[number] & { name: string })[];
  before(() => {
    all = ['windows', 'windows-made'].flatMap((folder) =>
      corpusFiles(folder).flatMap((file) =>
        decodeAll(readCorpusFile(folder, file)).map((decoded) => {
          const { type, id, name } = decoded.resource;
          return { ...decoded, name: `${file} ${type} ${id ?? name}` };
        }),
      ),
    );
  });

  it('decode, but for stubs in a compiler test', () => {
    const known = all.filter(({ resource }) => KNOWN_TYPES.includes(resource.type as number));
    const undrawn = all.filter(
      (decoded) => decoded.problem || (known.includes(decoded) && decoded.preview.kind === 'bytes'),
    );
    assert.deepEqual(
      undrawn.map(({ name }) => name),
      ['1 1', '12 CUR1', '21 ANICUR1', '3 2', '14 ICO1', '22 ANIICO1', '11 MSGTBL1'].map(
        (key) => `resinator-reference.res ${key}`,
      ),
    );
    assert.ok(undrawn.length <= known.length / 100, `${undrawn.length} of ${known.length}`);
  });

  it('export bitmaps that ImageMagick reads to the same pixels', function () {
    const cwd = scratchFolder();
    const cases = all
      .filter(({ resource }) => resource.type === 2)
      .map((decoded, index) => ({
        name: decoded.name,
        file: scratchFile(`${index}.bmp`, decoded.toFile!().bytes, cwd),
        picture: previewOf(decoded, 'image').picture,
        // Channels of 5 or 6 bits can be widened in several ways.
        tolerance: decoded.label.endsWith('16-bit') ? 7 : 0,
      }));
    assert.ok(cases.length > 300);
    assert.deepEqual(mismatches(this, cwd, cases), []);
  });

  it('export icons, cursors and groups that icotool reads to the same pixels', function () {
    const cwd = scratchFolder();
    const icons = all.filter(
      ({ resource, problem }) => [1, 3, 12, 14].includes(resource.type as number) && !problem,
    );
    const files = icons.map(({ toFile }, index) =>
      scratchFile(`${index}.${toFile!().extension}`, toFile!().bytes, cwd),
    );
    requireTool(this, 'icotool')(['-x', ...files], { cwd });
    const extracted = readdirSync(cwd);
    const cases = icons.flatMap((decoded, index) => {
      const { name, preview } = decoded;
      const pictures = preview.kind === 'image' ? [preview.picture] : previewOf(decoded, 'imageSet').pictures;
      return pictures.flatMap((picture, member) => {
        const file = extracted.find((file) =>
          file.startsWith(`${index}_${member + 1}_${picture.width}x${picture.height}x`),
        );
        assert.ok(file, name);
        if (picture.encoding === 'rgba') return { name, file, picture };
        assert.ok(readFileSync(join(cwd, file)).equals(picture.bytes), name);
        return [];
      });
    });
    assert.ok(cases.length > 400);
    // These have 32 bits and an alpha of 0 throughout. We use their mask; icotool leaves them blank.
    assert.deepEqual(
      mismatches(this, cwd, cases),
      ['asyncpro-a407_d.res', 'jcl-jclrepositoryexpert.res'].flatMap((file) => [
        `${file} 3 1`,
        `${file} 14 MAINICON`,
      ]),
    );
  });

  it('are not looked for in an OS/2 file', () => {
    const previews = decodeAll(readCorpusFile('foreign', 'os2-pm.res')).map(
      ({ preview, problem }) => problem ?? preview.kind,
    );
    assert.deepEqual([...new Set(previews)], ['bytes']);
  });
});
