import { littleEndian } from '../../test/builders/bytes';
import { buildLookingGlass } from '../../test/builders/looking-glass';
import { LANDSCAPE, PAINTS, PALETTE, rain, WEATHER_SYMBOLS } from './artwork';
import { channels, type Drawing, place, range, rectangle, render } from './drawing';
import { font, rawBitmap, runLengthBitmap } from './looking-glass-images';
import { stationModel } from './looking-glass-model';

const TYPE = { palette: 0, text: 1, bitmap: 2, font: 3, clip: 4, sound: 7, model: 15, archive: 48 };
const CLIP = { width: 80, height: 50, framesId: 0x0a40, frameCount: 8, millisecondsPerFrame: 80 };

/** Code page 437, where F8 is the degree sign. */
const MESSAGES = [
  'Hilltop station online.',
  'Outside: 21\xf8C, wind from the west.',
  'Pressure is falling.\nExpect showers by evening.',
  'Rain gauge full. Please empty it.',
  'Thunderstorm warning: stay off the mast.',
];

function rainFrames(): Uint8Array[] {
  const sky: Drawing = [{ paint: PAINTS.sky, figures: [rectangle(0, 0, 103, 64)] }];
  return range(CLIP.frameCount)
    .map((frame) => render([...sky, ...place(rain(2 * frame), 19, 0)], CLIP.width, CLIP.height, 1))
    .map((picture, frame, pictures) => runLengthBitmap(picture, pictures[frame - 1]));
}

function rainClip(): Uint8Array {
  const header = littleEndian().u16(CLIP.width, CLIP.height, CLIP.framesId).padTo(0x0e);
  return header
    .u8(4, 0, CLIP.frameCount - 1)
    .u16(CLIP.millisecondsPerFrame)
    .u8(0x0c, 1)
    .finish();
}

/** A VOC file of three fading notes at 10,000 samples a second. Triangle waves need no inexact sine. */
function chime(): Uint8Array {
  const [rate, noteLength, version] = [10_000, 2500, 0x010a];
  const samples = [523, 659, 784].flatMap((hertz) =>
    range(noteLength).map((time) => {
      const wave = 4 * Math.abs((((time * hertz) / rate) % 1) - 0.5) - 1;
      return Math.round(128 + 80 * wave * Math.min(time / 50, 1 - time / noteLength));
    }),
  );
  const header = littleEndian()
    .bytes('Creative Voice File\x1a')
    .u16(0x1a, version, ~version + 0x1234);
  return header
    .u8(1)
    .u24(samples.length + 2)
    .u8(256 - 1_000_000 / rate, 0)
    .bytes(samples)
    .u8(0)
    .finish();
}

function station(): Uint8Array {
  const symbols = WEATHER_SYMBOLS.map((symbol) => runLengthBitmap(render(symbol, 48, 48, 1)));
  return buildLookingGlass(
    [
      { type: TYPE.palette, id: 0x02bc, data: PALETTE.flatMap(channels) },
      { type: TYPE.text, id: 0x0871, blocks: MESSAGES.map((message) => `${message}\0`) },
      {
        type: TYPE.bitmap,
        id: 0x026c,
        compressed: true,
        blocks: [rawBitmap(render(LANDSCAPE, 320, 200, 1))],
      },
      { type: TYPE.bitmap, id: 0x0550, blocks: symbols },
      { type: TYPE.font, id: 0x025a, data: font() },
      { type: TYPE.sound, id: 0x00c9, data: chime() },
      { type: TYPE.model, id: 0x08fc, gap: [0, 0], blocks: [stationModel()] },
      { type: TYPE.bitmap, id: CLIP.framesId, compressed: true, blocks: rainFrames() },
      { type: TYPE.clip, id: 0x0a4c, blocks: [rainClip()] },
    ],
    { comment: 'Hilltop weather station: pictures, words and sounds' },
  );
}

const MAP_SIZE = 64;
const TILE = { solid: 0, open: 1, openSouthEast: 2, openSouthWest: 3, openNorthWest: 4, openNorthEast: 5 };

/** An eight-sided hall with a room on each side, joined by corridors and a ring. North is towards higher rows. */
function tileAt(x: number, y: number): number {
  const ring = Math.max(Math.abs(x - 31.5), Math.abs(y - 31.5));
  const isCorridor = ring < 22 && Math.min(Math.abs(x - 31.5), Math.abs(y - 31.5)) < 1;
  if (isCorridor || (ring > 13 && ring < 15)) return TILE.open;
  const rooms = [
    [32, 32, 9],
    [32, 9, 6],
    [32, 55, 6],
    [9, 32, 6],
    [55, 32, 6],
  ] as const;
  for (const [centreX, centreY, radius] of rooms) {
    const [east, north] = [x + 0.5 - centreX, y + 0.5 - centreY];
    const beyondCorner = Math.abs(east) + Math.abs(north) - Math.round(1.45 * radius);
    if (Math.max(Math.abs(east), Math.abs(north)) > radius || beyondCorner > 0) continue;
    if (beyondCorner < 0) return TILE.open;
    if (north > 0) return east > 0 ? TILE.openSouthWest : TILE.openSouthEast;
    return east > 0 ? TILE.openNorthWest : TILE.openNorthEast;
  }
  return TILE.solid;
}

function archive(): Uint8Array {
  const tiles = littleEndian();
  for (const y of range(MAP_SIZE)) for (const x of range(MAP_SIZE)) tiles.u8(tileAt(x, y)).fill(15);
  const levelOne = 4100;
  return buildLookingGlass([
    { type: TYPE.archive, id: 4000, data: 'Hilltop Weather Station\0' },
    { type: TYPE.archive, id: levelOne + 2, data: littleEndian().u32(11).finish() },
    { type: TYPE.archive, id: levelOne + 3, data: littleEndian().u32(27).finish() },
    {
      type: TYPE.archive,
      id: levelOne + 4,
      data: littleEndian().u32(MAP_SIZE, MAP_SIZE, 6, 6, 3).padTo(58).finish(),
    },
    { type: TYPE.archive, id: levelOne + 5, compressed: true, data: tiles.finish() },
  ]);
}

export function lookingGlassSamples(): Record<string, Uint8Array> {
  return { 'station.res': station(), 'archive.dat': archive() };
}
