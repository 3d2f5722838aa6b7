/**
 * A PNG is its signature, then chunks of u32 length, tag, data and CRC. It is unpacked here and not by the library
 * that writes ours, so that no more is inflated than the header's size allows.
 */
import { ByteReader } from '../../binary/byte-reader';
import { concatBytes, NO_BYTES } from '../../binary/bytes';
import { inflateZlib } from '../../binary/compression/zlib';
import { crc32 } from '../../binary/crc32';
import { damaged } from '../../binary/format-error';
import { unitsToString } from '../../text/code-units';
import { PNG_SIGNATURE } from '../encoded-pictures';
import type { Picture } from '../media-types';
import { blankPicture, checkImageSize } from '../pixels';

const INDEXED = 3;
/** From what each byte of a row is guessed. */
const FILTER = { none: 0, left: 1, up: 2, average: 3, paeth: 4 };
/** By colour type. */
const FORMS: Readonly<Record<number, { channels: number; depths: readonly number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** The first column and row of each pass, and its steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]] as const;
const SEVEN_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

export function readPng(file: Uint8Array): Picture {
  const chunk = readChunks(file);
  const header = new ByteReader(chunk('IHDR'), 'big').begin('the PNG header');
  const [width, height, depth, colourType] = [header.u32(), header.u32(), header.u8(), header.u8()];
  checkImageSize(width, height);
  const form = FORMS[colourType];
  if (!form?.depths.includes(depth)) throw damaged(`no PNG has colour type ${colourType} at ${depth} bits`);
  const pixelBits = form.channels * depth;
  const passes = (header.skip(2).u8() ? [...SEVEN_PASSES] : [...ONE_PASS])
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, across, down]) => {
      const rowSize = Math.ceil((Math.ceil((width - left) / across) * pixelBits) / 8);
      return { left, top, across, down, rowSize, size: Math.ceil((height - top) / down) * (1 + rowSize) };
    });
  const rows = new ByteReader(
    inflateZlib(
      chunk('IDAT'),
      passes.reduce((sum, { size }) => sum + size, 0),
    ),
    'big',
  );

  const picture = blankPicture(width, height);
  const pixels = new DataView(picture.bytes.buffer);
  const colourAt =
    colourType === INDEXED
      ? indexedColours(depth, chunk('PLTE'), chunk('tRNS'))
      : directColours(depth, form.channels, chunk('tRNS'));
  for (const { left, top, across, down, rowSize } of passes) {
    let row: Uint8Array = new Uint8Array(rowSize);
    for (let y = top; y < height; y += down) {
      row = unfiltered(rows.u8(), rows.bytes(rowSize), row, Math.ceil(pixelBits / 8));
      for (let x = left, at = 0; x < width; x += across)
        pixels.setInt32((y * width + x) * 4, colourAt(row, at++));
    }
  }
  return picture;
}

/** Gives the data of all the chunks with a tag, joined. */
function readChunks(file: Uint8Array): (tag: string) => Uint8Array {
  const reader = new ByteReader(file, 'big').begin('a PNG chunk', PNG_SIGNATURE.length);
  const chunks = new Map<string, Uint8Array[]>(['IHDR', 'PLTE', 'tRNS', 'IDAT'].map((tag) => [tag, []]));
  for (;;) {
    const length = reader.remaining >= 4 ? reader.u32() : Infinity;
    if (length + 8 > reader.remaining) throw damaged('the PNG file is cut short');
    const tagged = reader.bytes(4 + length);
    const [tag, checksum] = [unitsToString(tagged.subarray(0, 4)), reader.u32()];
    if (tag === 'IEND') return (wanted) => concatBytes(chunks.get(wanted) ?? [NO_BYTES]);
    if (chunks.has(tag) && crc32([tagged]) !== checksum)
      throw damaged(`the PNG’s ${tag} chunk has a wrong checksum`);
    chunks.get(tag)?.push(tagged.subarray(4));
  }
}

function unfiltered(filter: number, stored: Uint8Array, above: Uint8Array, step: number): Uint8Array {
  if (filter > FILTER.paeth) throw damaged(`a row of the PNG has the unknown filter ${filter}`);
  if (filter === FILTER.none) return stored;
  const row = new Uint8Array(stored.length);
  for (let at = 0; at < row.length; at++) {
    const left = at < step ? 0 : row[at - step]!;
    const up = above[at]!;
    let guess: number;
    if (filter === FILTER.left) guess = left;
    else if (filter === FILTER.up) guess = up;
    else if (filter === FILTER.average) guess = (left + up) >> 1;
    else guess = paeth(left, up, at < step ? 0 : above[at - step]!);
    row[at] = stored[at]! + guess;
  }
  return row;
}

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  return fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner;
}

/** Gives 0xRRGGBBAA. */
type ColourAt = (row: Uint8Array, pixel: number) => number;

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return (row[2 * index]! << 8) | row[2 * index + 1]!;
  const bit = index * depth;
  return (row[bit >>> 3]! >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

function indexedColours(depth: number, triples: Uint8Array, alphas: Uint8Array): ColourAt {
  return (row, pixel) => {
    const index = sampleAt(row, pixel, depth);
    const at = 3 * index;
    if (at + 3 > triples.length) throw damaged(`the PNG’s palette has no colour ${index}`);
    return (
      (triples[at]! << 24) | (triples[at + 1]! << 16) | (triples[at + 2]! << 8) | (alphas[index] ?? 0xff)
    );
  };
}

/** `key` is the one colour that is transparent, where there is no alpha channel. */
function directColours(depth: number, channels: number, key: Uint8Array): ColourAt {
  const scale = 0xff / (2 ** depth - 1);
  const colourChannels = channels < 3 ? 1 : 3;
  return (row, pixel) => {
    let colour = 0;
    let isKey = key.length === 2 * channels;
    for (let channel = 0; channel < 3; channel++) {
      const sample = sampleAt(row, pixel * channels + (channel % colourChannels), depth);
      isKey &&= sample === sampleAt(key, channel % colourChannels, 16);
      colour = (colour << 8) | Math.round(sample * scale);
    }
    if (channels === colourChannels) return (colour << 8) | (isKey ? 0 : 0xff);
    return (colour << 8) | Math.round(sampleAt(row, pixel * channels + colourChannels, depth) * scale);
  };
}
