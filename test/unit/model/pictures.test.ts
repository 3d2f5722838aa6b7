import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Container, Resource, ResourceType } from '../../../src/formats/contract/format';
import { fitted } from '../../../src/media/importing/scaling';
import type { Picture } from '../../../src/media/media-types';
import { pictureFile } from '../../../src/media/picture-file';
import { sizeText } from '../../../src/media/pixels';
import { readWav, soundOf } from '../../../src/media/wav';
import { describeSeveral } from '../../../src/model/editing/apply-changes';
import { addFile, replaceFromFile } from '../../../src/model/editing/file-edits';
import { decodeResource } from '../../../src/model/resources/decoding';
import { buildBeos } from '../../builders/beos';
import { bigEndian, concat, littleEndian } from '../../builders/bytes';
import { buildLabview } from '../../builders/labview';
import { buildLookingGlass } from '../../builders/looking-glass';
import { buildFork, sound } from '../../builders/mac';
import { buildWindows, buildWindows16 } from '../../builders/windows';
import { runCli } from '../../support/cli';
import { assertSameBytes, find, open } from '../../support/editing';
import { accepted, reasonOf, saved } from '../../support/edits';
import { painted, visiblePixels } from '../../support/pictures';
import { scratchFile } from '../../support/scratch';

const [CLEAR, BLACK, WHITE, RED] = [0, 0x000000ff, 0xffffffff, 0xff0000ff];
const png = (picture: Picture) => ({ name: 'a.png', bytes: pictureFile(picture).bytes });
const filled = (side: number, colour: number) => png(painted(side, side, () => colour));

function shown(contents: Container, resource: Resource) {
  const { preview } = decodeResource({ contents }, resource);
  if (preview.kind === 'imageSet') return preview.pictures;
  return preview.kind === 'image' ? [preview.picture] : assert.fail('it is no picture');
}

const windows = () => buildWindows([{ type: 10, id: 1, data: 'x' }]);
const windows16 = () => buildWindows16([{ type: 10, id: 1, data: 'x' }]);
const mac = () => buildFork([]);
const beos = () => buildBeos([{ type: 'RAWT', id: 1, data: 'x' }]);
const MONO = [BLACK, WHITE];
const MASKED = [...MONO, CLEAR];
const ANY = [...MASKED, 0x123456ff, 0x123457ff, RED];

const TARGETS: [() => Uint8Array, ResourceType, width: number, height: number, colours: number[]][] = [
  [windows, 2, 13, 5, [...ANY, 0x10203040]],
  [windows, 14, 32, 32, [...ANY, 0x10203040]],
  [windows, 12, 32, 32, ANY],
  [windows16, 14, 32, 32, ANY],
  [windows16, 3, 16, 16, ANY],
  [windows16, 1, 32, 32, MASKED],
  [mac, 'icm#', 16, 12, MASKED],
  [mac, 'CURS', 16, 16, MASKED],
  [mac, 'SICN', 16, 16, MONO],
  [mac, 'PAT#', 8, 8, MONO],
  [mac, 'cicn', 19, 7, ANY],
  [mac, 'crsr', 16, 16, ANY],
  [mac, 'ppat', 32, 32, [...MONO, 0x123456ff]],
  [mac, 'icns', 32, 32, [...ANY, 0x10203040]],
  [mac, 'PICT', 70, 3, [...MONO, 0x123456ff]],
  [mac, 'PICT', 1, 3, [...MONO, 0x123456ff]],
  [beos, 'MICN', 16, 16, [...MASKED, RED]],
  [beos, 'CURS', 16, 16, MASKED],
  [beos, 'bits', 9, 4, [...ANY, 0x10203040]],
];

describe('a picture from a file', () => {
  for (const [build, type, width, height, colours] of TARGETS)
    it(`comes back exactly from ${build.name} ${type} of ${width}×${height}, added and then replaced`, () => {
      const pictures = fc
        .array(fc.constantFrom(...colours), { minLength: 37, maxLength: 37 })
        .map((pixels) => painted(width, height, (x, y) => pixels[(y * width + x) % pixels.length]!));
      const property = fc.property(pictures, pictures, (first, second) => {
        let container = open(build());
        for (const picture of [first, second]) {
          const old = container.resources.find((each) => each.type === type);
          const edited = accepted(
            old ? replaceFromFile(container, old, png(picture)) : addFile(container, png(picture), type),
          );
          assert.equal(edited.losses, undefined);
          container = open(saved(edited));
          const stored = shown(container, find(container, type)).findLast((each) => each.width === width)!;
          assertSameBytes(visiblePixels(stored), picture.bytes);
        }
      });
      fc.assert(property, { seed: 18, numRuns: 4 });
    });

  it('is scaled by the mean of what is visible, and keeps its shape', () => {
    const stripes = painted(4, 2, (x) => [BLACK, WHITE, RED, 0x00ff0000][x]!);
    assert.deepEqual(
      [...fitted(stripes, { width: 2, height: 3 }).bytes.subarray(4, 20)],
      [0, 0, 0, 0, 128, 128, 128, 255, 255, 0, 0, 128, 0, 0, 0, 0],
    );
  });

  it('becomes a VI’s icon at every depth, and says what is lost', () => {
    const sizes = { ICON: 128, icl4: 512, icl8: 1024 };
    const vi = open(
      buildLabview(
        Object.entries(sizes).map(([type, size]) => ({ type, id: 0, data: new Uint8Array(size) })),
      ),
    );
    const edited = accepted(replaceFromFile(vi, find(vi, 'icl8'), filled(64, 0x010101ff)));
    assert.ok(open(saved(edited)).resources.every(({ stored }) => stored.every((byte) => byte === 0xff)));
    assert.equal(describeSeveral(vi, edited.followed), 'Icon 0 (1-bit) and Icon 0 (4-bit)');
    assert.deepEqual(edited.cautions, [
      'The picture’s size changes from 64×64 to 32×32.',
      'Colours are lost: the nearest that the resource can hold is used for 1,024 of 1,024 pixels.',
    ]);
    assert.match(
      accepted(replaceFromFile(vi, find(vi, 'ICON'), filled(32, CLEAR))).losses!.join(),
      /^Transparency is lost/,
    );
  });

  it('makes the command warn of what is lost', () => {
    const file = scratchFile('a.rsrc', buildBeos([{ type: 'MICN', id: 1, data: new Uint8Array(256) }]));
    const { status, stderr } = runCli([
      'replace',
      file,
      scratchFile('a.png', filled(20, RED).bytes),
      '--index',
      '0',
      '--in-place',
    ]);
    assert.deepEqual(
      [status, stderr],
      [0, `resfile: ${file}: warning: The picture’s size changes from 20×20 to 16×16.\n`],
    );
  });

  it('puts a Mac icon’s mask into its sibling, whose image stays', () => {
    const file = open(
      buildFork([
        { type: 'ics8', id: 128, data: new Uint8Array(256) },
        { type: 'ics#', id: 128, data: new Uint8Array(64).fill(0x55) },
      ]),
    );
    const edited = replaceFromFile(
      file,
      find(file, 'ics8'),
      png(painted(16, 16, (x) => (x < 8 ? RED : CLEAR))),
    );
    assert.equal(
      Buffer.from(find(open(saved(edited)), 'ics#').stored).toString('hex'),
      '55'.repeat(32) + 'ff00'.repeat(16),
    );
  });

  it('is matched to the palette that another file lends', () => {
    const payload = new Uint8Array(768);
    payload[3 * 77] = 0xff;
    const file = open(buildLookingGlass([]));
    const edited = accepted(
      addFile(file, filled(2, RED), 2, { companions: { nearbyCompanion: { source: '', payload } } }),
    );
    assert.deepEqual(
      [[...edited.subjects[0]!.stored.subarray(-4)], edited.losses],
      [[77, 77, 77, 77], undefined],
    );
    assert.match(accepted(addFile(file, filled(2, RED), 2)).losses!.join(), /No palette was found/);
  });
});

describe('a picture for an icon suite', () => {
  it('is made only for known elements, and no larger than a real icon', () => {
    const header = bigEndian().bytes('\x89PNG\r\n\x1A\n').u32(13).bytes('IHDR').u32(8192, 64).finish();
    const suite = bigEndian().bytes('icns').u32(72).bytes('ic10').u32(32).bytes(header, 'junk').u32(32);
    const file = open(buildFork([{ type: 'icns', id: 128, data: suite.bytes(header).finish() }]));
    const { container, subjects, losses } = accepted(
      replaceFromFile(file, find(file, 'icns'), filled(8, RED)),
    );
    assert.deepEqual(shown(container, subjects[0]!).map(sizeText), ['1024×8']);
    assert.match(losses!.join(), /removed: junk/);
  });
});

describe('a sound from a file', () => {
  const frames = Int16Array.from({ length: 400 }, (_, at) => (at % 2 ? 0x1000 : 0x3000));
  const stereo = {
    name: 'a.wav',
    bytes: soundOf([new Uint8Array(frames.buffer)], { sampleRate: 44_444, channels: 2, bitsPerSample: 16 })
      .wav,
  };
  function played(bytes: Uint8Array) {
    const contents = open(bytes);
    const { preview } = decodeResource({ contents }, contents.resources[0]!);
    return preview.kind === 'audio' ? preview.sound.wav : assert.fail('it is no sound');
  }

  it('is added to a Mac file as it is, and replaces a sound in that sound’s form', () => {
    assertSameBytes(played(saved(addFile(open(mac()), stereo, 'snd '))), stereo.bytes);
    const file = open(buildFork([{ type: 'snd ', id: 128, data: sound(11_025, 'abc') }]));
    assertSameBytes(
      saved(replaceFromFile(file, find(file, 'snd '), stereo)),
      buildFork([{ type: 'snd ', id: 128, data: sound(44_444, new Uint8Array(200).fill(0xa0)) }]),
    );
  });

  it('gets the game’s rate, and says what is lost', () => {
    const edited = accepted(addFile(open(buildLookingGlass([])), stereo, 7));
    assertSameBytes(readWav(played(saved(edited)))!.data, new Uint8Array(100).fill(0xa0));
    assert.deepEqual(edited.losses, [
      'The sample rate changes from 44444 Hz to 22222 Hz.',
      'The samples are reduced from 16 to 8 bits.',
      'The 2 channels are mixed into one.',
    ]);
  });

  it('takes work in proportion to its size, whatever rate and channels it claims', () => {
    const channels = 65_535;
    for (const [sampleRate, frameCount, length] of [
      [1, 20, 222_220],
      [0xffff_ffff, 1, 1],
    ] as const) {
      const data = new Uint8Array(channels * frameCount).fill(0xa0);
      const bytes = Buffer.from(soundOf([data], { sampleRate: 1, channels, bitsPerSample: 8 }).wav);
      bytes.writeUInt32LE(sampleRate, 24);
      const edited = addFile(open(buildLookingGlass([])), { name: 'a.wav', bytes }, 7);
      assertSameBytes(readWav(played(saved(edited)))!.data, new Uint8Array(length).fill(0xa0));
    }
  });

  it('is refused if it is compressed', () => {
    assert.match(
      reasonOf(addFile(open(mac()), { ...stereo, bytes: stereo.bytes.with(20, 2) }, 'snd ')),
      /compressed/,
    );
  });
});

describe('a picture in place of a crafted cursor group', () => {
  /** The members are only the start of a PNG, which is all that it takes to claim a size. */
  function replacedSizes(count: number, side: number) {
    const header = bigEndian()
      .bytes('\x89PNG\r\n\x1A\n')
      .u32(13)
      .bytes('IHDR')
      .u32(side, side)
      .u8(8, 6, 0, 0, 0)
      .u32(0);
    const data = concat([0, 0, 0, 0], header.finish());
    const members = Array.from({ length: count }, (_, index) => ({ type: 1, id: index + 1, data }));
    const list = littleEndian().u16(0, 2, count);
    for (const { id } of members) list.fill(12).u16(id);
    const container = open(buildWindows([...members, { type: 12, id: 1, data: list.finish() }]));
    const { container: edited } = accepted(
      replaceFromFile(container, container.resources.at(-1)!, filled(8, RED)),
    );
    return shown(
      edited,
      edited.resources.find(({ type }) => type === 12)!,
    ).map(({ width }) => width);
  }

  it('is not scaled to a size that no cursor has', () => {
    assert.deepEqual([replacedSizes(1, 256), replacedSizes(1, 8000)], [[256], [32]]);
  });

  it('is not scaled thousands of times', () => {
    assert.deepEqual(replacedSizes(3000, 16), Array(32).fill(16));
  });
});
