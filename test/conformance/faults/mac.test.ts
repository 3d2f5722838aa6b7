import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { unpackRuns } from '../../../src/formats/mac/container/wrappers/binhex-runs';
import { readText } from '../../../src/formats/mac/container/wrappers/binhex-text';
import { exportFiles } from '../../../src/model/exporting/export';
import { decodeResource } from '../../../src/model/resources/decoding';
import { serializeVerified } from '../../../src/model/saving/serialize';
import { describeFaults, faultsPath, readFaultFile } from '../../support/corpus';
import { assertSameBytes, edit, find, open } from '../../support/editing';
import { scratchFile } from '../../support/scratch';
import { requireTool } from '../../support/tools';

const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

function decode(file: string, type: string, id?: number): any {
  const contents = open(readFaultFile(file));
  const resource = find(contents, type, id);
  const [exported] = exportFiles({ contents }, [{ resource }], false);
  return { ...decodeResource({ contents }, resource), resource, exported };
}

describeFaults('Mac files that were once misread', () => {
  it('opens BinHex, and restores it after any edit and its inverse', () => {
    const bytes = readFaultFile('nethack-mrecover.hqx');
    const container = open(bytes);
    assert.equal(container.resources.length, 29);
    const { packed } = readText(bytes, bytes.indexOf(0x3a) + 1);
    const fork = unpackRuns(packed, 37 + 3167).bytes.subarray(37);
    assert.equal(sha256(fork), '4370fba73235c28af3178514f2a613f0d3d7c8690b5695af01e11c9c9d04689e');
    assertSameBytes(serializeVerified(container), bytes);
    container.resources.forEach(({ id }, index) => {
      const edited = edit(bytes, index, { id: 9999 });
      assertSameBytes(edit(edited.bytes, edited.index, { id }).bytes, bytes);
    });
  });

  for (const [file, rate, count, hash] of [
    [
      'bugdom-lawn-sounds.rsrc',
      44100,
      23104,
      'b71b7b99cb1d570e5cc622b77718404d44e4c9767fd7faccb23ec159074c21c3',
    ],
    [
      'bugdom-forest-sounds.rsrc',
      22050,
      14954,
      '5ff38130066b0f97b8f2b8c263def421d831669d77becbf0c95cd5a69eac5d87',
    ],
  ] as const) {
    it(`plays ${file} as ffmpeg does`, () => {
      const wav = Buffer.from(decode(file, 'snd ', 10000).preview.sound.wav);
      assert.deepEqual(
        [wav.readUInt16LE(22), wav.readUInt32LE(24), wav.readUInt32LE(40)],
        [1, rate, 2 * count],
      );
      assert.equal(sha256(wav.subarray(44)), hash);
    });
  }

  it('exports MACE as the AIFF-C file from which ffmpeg gets the right 13,818 samples', () => {
    const { label, exported } = decode('glider-demo-house.rsrc', 'snd ', 3011);
    assert.equal(label, '0.62 s, 22255 Hz, 8-bit mono, MACE 6:1');
    assert.match(exported.name, /\.aifc$/);
    assert.equal(sha256(exported.bytes), '793da800bc457c802129d586e98f355e665ff8cd48f11c4fa99ecb64facd95dd');
  });

  for (const [file, type, id, width, height] of [
    ['nethack-nhrsrc', 'ppat', 128, 64, 64],
    ['nethack-nhrsrc', 'FONT', 19337, 1008, 11],
    ['boe-bladesofexile', 'ppat', 201, 8, 8],
  ] as const) {
    it(`draws ${type} ${id} of ${file}`, function () {
      const { picture } = decode(`${file}.rsrc`, type, id).preview;
      assert.deepEqual([picture.width, picture.height], [width, height]);
      const expected = faultsPath('expected', `${file}-${type}-${id}.png`);
      const pixels = scratchFile('expected.rgba', '');
      requireTool(this, 'convert')([expected, '-depth', '8', `rgba:${pixels}`]);
      assertSameBytes(picture.bytes, readFileSync(pixels));
    });
  }

  for (const file of ['nethack-nhrsrc.rsrc', 'boe-bladesofexile.rsrc']) {
    it(`lists the dialog colours of ${file}`, () => {
      const { preview, resource } = decode(file, 'dctb');
      assert.equal(preview.rows.length, resource.size / 8 - 1);
      assert.equal(preview.rows[0][0], 'Content');
      assert.deepEqual(
        [...preview.rows[0][1].picture.bytes],
        [...[10, 12, 14].map((at) => resource.stored[at]), 255],
      );
    });
  }

  it('shows a signature without its length byte', () => {
    assert.match(decode('nethack-nhrsrc.rsrc', 'nh31', 0).preview.text, /^©Stichting/);
  });

  it('exports an outline font unchanged', () => {
    const { exported, resource } = decode('boe-bladesofexile.rsrc', 'sfnt', 2961);
    assert.match(exported.name, /\.ttf$/);
    assert.equal(exported.bytes.length, 44432);
    assertSameBytes(exported.bytes, resource.stored);
  });

  it('draws pictures that have a QuickTime matte', () => {
    const pictures = [137, 138].map((id) => decode('cromag-application.rsrc', 'PICT', id).preview.picture);
    assert.deepEqual(
      pictures.map(({ width, height }) => `${width}×${height}`),
      ['89×21', '118×23'],
    );
    // The pixels are one colour: only the matte makes letters of them.
    for (const { bytes } of pictures) {
      const alphas = new Set(bytes.filter((_, index) => index % 4 === 3));
      assert.ok(alphas.has(0) && alphas.has(255));
    }
  });

  it('shows and exports the JPEG in a picture', () => {
    const { preview, exported } = decode('pict-jpeg.rsrc', 'PICT');
    assert.equal(preview.picture.encoding, 'image/jpeg');
    assert.match(Buffer.from(exported.bytes).toString('hex'), /^ffd8ff.*ffd9$/);
  });
});
