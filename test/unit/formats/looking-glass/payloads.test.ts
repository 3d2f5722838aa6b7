import assert from 'node:assert/strict';
import { payloadOf } from '../../../../src/model/resources/payload';
import { type Bytes, concat, littleEndian } from '../../../builders/bytes';
import { buildLookingGlass, type LookingGlassResource } from '../../../builders/looking-glass';
import { factOf, openArchive, previewOf } from '../../../support/looking-glass';

const open = (...resources: LookingGlassResource[]) => openArchive(buildLookingGlass(resources));
const decodeAlone = (type: number, data: Bytes) => open({ type, id: 9, data }).decode(9);
const flatPalette = (level: number) => new Uint8Array(768).fill(level);
const companion = (source: string, level: number) => ({ source, payload: flatPalette(level) });
const END_OF_RUNS = [0x80, 0, 0];

function bitmap(
  kind: number,
  width: number,
  height: number,
  data: Bytes,
  { stride = width, paletteOffset = 0 } = {},
) {
  const header = littleEndian().u32(0).u8(kind, 0).u16(0, width, height, stride).padTo(0x18);
  return header.u32(paletteOffset).bytes(data).finish();
}

function reds({ bytes }: { bytes: Uint8Array }) {
  return [...bytes.filter((_, at) => at % 4 === 0)];
}

describe('Looking Glass payloads', () => {
  describe('palettes', () => {
    const dot = { type: 2, id: 9, blocks: [bitmap(2, 1, 1, [7])] };
    const gamePalette = { type: 0, id: 0x2bc, data: flatPalette(30) };
    const [chosenCompanion, nearbyCompanion] = [companion('chosen', 20), companion('nearby', 40)];
    const used = (resources: LookingGlassResource[], context = {}) => {
      const outcome = open(...resources).decode(9, undefined, context);
      return [reds(previewOf(outcome, 'image').picture), factOf(outcome, 'Palette'), outcome.usesCompanion];
    };
    const withOwn = (indexes: number[], own: Bytes, paletteOffset = 10 + 0x1c + indexes.length) => ({
      ...dot,
      blocks: [bitmap(2, indexes.length, 1, concat(indexes, own), { paletteOffset })],
    });

    it('are tried in order, and the one used is named', () => {
      const own = withOwn([7], concat([0, 0, 0, 1], flatPalette(10)));
      assert.deepEqual(used([own, gamePalette], { chosenCompanion, nearbyCompanion }), [
        [10],
        'Private',
        false,
      ]);
      assert.deepEqual(used([dot, gamePalette], { chosenCompanion, nearbyCompanion }), [
        [20],
        'chosen',
        true,
      ]);
      assert.deepEqual(used([dot, gamePalette], { nearbyCompanion }), [[30], '0x02BC of this file', true]);
      assert.deepEqual(used([dot], { nearbyCompanion }), [[40], 'nearby', true]);
      assert.deepEqual(used([dot]), [[7], 'Grey ramp, as no palette was found', true]);
    });

    it('fill the gaps of a partial private one, and stand in for one at a wrong offset', () => {
      assert.deepEqual(used([withOwn([6, 7], [7, 0, 1, 0, 99, 0, 0])], { nearbyCompanion }), [
        [40, 99],
        'Partly private; the rest: nearby',
        true,
      ]);
      assert.deepEqual(used([withOwn([7], [], 5000)], { nearbyCompanion }), [[40], 'nearby', true]);
    });

    it('are lent with the game palette first', () => {
      const { contents } = open({ ...gamePalette, id: 3 }, { type: 0, id: 4, data: 'other' }, gamePalette);
      assert.deepEqual(
        contents.format.companion!.candidates(contents).map(({ id }) => id),
        [0x2bc, 3],
      );
    });
  });

  describe('bitmaps', () => {
    it('come in 1-bit, 24-bit and translucent kinds too', () => {
      const drawn = (bytes: Bytes) => reds(previewOf(decodeAlone(2, bytes), 'image').picture);
      assert.deepEqual(drawn(bitmap(1, 3, 1, [0b1010_0000], { stride: 1 })), [255, 0, 255]);
      assert.deepEqual(drawn(bitmap(3, 2, 1, [1, 2, 3, 4, 5, 6], { stride: 6 })), [1, 4]);
      assert.deepEqual(drawn(bitmap(5, 1, 2, [8, 0, 9], { stride: 2 })), [8, 9]);
    });

    it('keep their block numbers beside empty and damaged blocks', () => {
      const outcome = open({
        type: 2,
        id: 9,
        blocks: ['', bitmap(4, 1, 1, [0, 2, 5]), bitmap(2, 1, 1, [7])],
      }).decode(9);
      assert.deepEqual(
        previewOf(outcome, 'imageSet').pictures.map(({ caption }) => caption),
        ['Block 2'],
      );
      assert.equal(factOf(outcome, 'Not decoded'), '1 block (block 1: a run goes past the last pixel)');
      assert.equal(factOf(outcome, 'Empty blocks'), '1 of 3');
    });

    it('are bounded in a set, and still open alone', () => {
      const { decode } = open({ type: 2, id: 9, blocks: Array(50).fill(bitmap(4, 1024, 1024, END_OF_RUNS)) });
      assert.match(factOf(decode(9), 'Pictures shown')!, /^The first 4 of 50/);
      assert.equal(decode(9, 49).label, '1024×1024, run-length');
      assert.match(decodeAlone(2, bitmap(4, 8000, 8000, END_OF_RUNS)).problem!, /over the limit/);
    });
  });

  it('unpacks a compound once for all its blocks, though its palette is compressed too', () => {
    const { contents, resource, decode } = open(
      { type: 2, id: 9, compressed: true, blocks: Array(2).fill(bitmap(2, 1, 1, [7])) },
      { type: 0, id: 0x2bc, compressed: true, data: flatPalette(1) },
    );
    decode(9, 0);
    const { buffer } = payloadOf(contents, resource(9), 0);
    decode(9, 1);
    assert.ok(payloadOf(contents, resource(9), 1).buffer === buffer);
  });

  it('reads text in the chosen code page', () => {
    const { contents, decode } = open({ type: 1, id: 9, blocks: ['\xe0\x02b\0'] });
    assert.equal(decode(9).label, 'αb');
    assert.equal(decode(9, 0, { contents: { ...contents, codePage: 'windows-1252' } }).label, 'àb');
  });

  it('joins the pieces of a message', () => {
    const strings = ['i02 258,4', 'Rain', 'Mast', 'Wet', 'It ra', 'ins.', '', 'Rain.', ''];
    const outcome = open({ type: 1, id: 0x989, blocks: strings.map((text) => `${text}\0`) }).decode(0x989);
    assert.equal(outcome.label, 'Rain');
    assert.deepEqual(
      ['Long text', 'Short text', 'Next message', 'Video mail'].map((label) => factOf(outcome, label)),
      ['It rains.', 'Rain.', '0x098B', '2'],
    );
  });

  it('puts dark glyphs on white and bright ones on black', () => {
    const header = littleEndian()
      .u16(0xcccc)
      .padTo(0x24)
      .u16(65, 65)
      .padTo(0x48)
      .u32(0x54, 0x58)
      .u16(2, 1, 0, 2)
      .finish();
    const corner = (ink: number) => [
      ...previewOf(decodeAlone(3, concat(header, [ink, 0])), 'imageSet').pictures[0]!.bytes.subarray(0, 4),
    ];
    assert.deepEqual(corner(10), [255, 255, 255, 255]);
    assert.deepEqual(corner(200), [0, 0, 0, 255]);
  });

  it('joins the samples and pauses of a sound', () => {
    const voice = littleEndian().bytes('Creative Voice File\x1a').u16(0x1a, 0, 0);
    voice.u8(9).u24(14).u32(10_000).u8(8, 1).u16(0).u32(0).u8(1, 2);
    voice.u8(3).u24(3).u16(2).u8(156).u8(2).u24(1).u8(3, 0);
    const { wav } = previewOf(decodeAlone(7, voice.finish()), 'audio').sound;
    assert.deepEqual([...wav.subarray(44)], [1, 2, 128, 128, 128, 3]);
  });

  it('shows the script of a clip whose frames are elsewhere', () => {
    const script = littleEndian().u16(8, 8, 77).padTo(0x0e).u8(4, 0, 2).u16(50).u8(0x0c, 1);
    assert.deepEqual(previewOf(decodeAlone(4, script.finish()), 'table').rows, [['0', '2', '50']]);
  });

  describe('models', () => {
    const line = () =>
      littleEndian().u16(0x15, 0).u32(0x10000, 0, 0).u16(0x0f, 1, 0).u32(0x8000, -0x10000).u16(2, 0, 1);

    it('move points, and end even if they call themselves', () => {
      const code = line();
      const { points, faces } = previewOf(decodeAlone(15, code.u16(0x14, -code.length, 0).finish()), 'mesh');
      assert.deepEqual(points, [
        [1, 0, 0],
        [1, 0.5, -1],
      ]);
      assert.deepEqual(
        faces.map((face) => face.points),
        [[0, 1]],
      );
    });

    it('say where an unknown opcode stopped them', () => {
      assert.match(factOf(decodeAlone(15, line().u16(0x33).finish()), 'Incomplete')!, /0x33/);
      assert.equal(decodeAlone(15, [0x33, 0]).problem, 'model opcode 0x33 is not known');
    });
  });

  describe('movies', () => {
    function movie(...entries: [tag: number, data: Bytes][]) {
      const all: typeof entries = [...entries, [0, '']];
      const file = littleEndian().bytes('MOVI').u32(all.length).padTo(0x18).u16(4, 4).padTo(0x400);
      let offset = 0x400 + 8 * all.length;
      for (const [tag, data] of all) {
        file.u24(0).u8(tag).u32(offset);
        offset += data.length;
      }
      return decodeAlone(17, file.bytes(...all.map(([, data]) => data)).finish());
    }
    const frame = (...codes: number[]) => concat(new Uint8Array(8), codes, END_OF_RUNS);

    it('clear the screen and change the palette between frames', () => {
      const palette = flatPalette(50).fill(60, 3);
      const { frameAt } = movie([0x21, frame(2, 5, 6)], [0x4c, ''], [0x04, palette], [0x21, frame(1, 5)]);
      assert.deepEqual(
        [1, 0].map((index) => reds(frameAt!(index)).slice(0, 2)),
        [
          [60, 50],
          [5, 6],
        ],
      );
    });

    it('refuse a tile code that leads round in a circle', () => {
      const { frameAt } = movie([0x0d, [3, 0, 0, 0, 0, 0, 0, 1]], [0x79, [3, 0, 0]]);
      assert.throws(() => frameAt!(0), /a tile code has no end/);
    });
  });

  it('labels well-known ids only when the type matches', () => {
    const label = (type: number, id: number) => {
      const { contents, resource } = open({ type, id, data: '' });
      return contents.format.knownAs!(resource(id), contents);
    };
    assert.deepEqual(
      [label(0, 0x2bc), label(1, 0x2bc), label(2, 0x3ea), label(48, 4305), label(2, 4305), label(48, 5605)],
      ['Game palette', undefined, 'Wall texture 2, 128 px', 'Level 3: tile map', undefined, undefined],
    );
  });
});
