/**
 *   000  "MOVI", i32 entry count, i32 size of the index, i32 size of the data, 16.16 seconds, 16.16 frame rate
 *   018  i16 width (0 for sound alone), height, bits per pixel, has a palette, channels, bytes per sample
 *   024  16.16 sample rate
 *   100  palette
 *   400  entries: u24 time in 65,536ths of a second, u8 tag, u32 offset; each one's data ends where the next starts
 *
 * A text entry is a track of four characters, a u32 offset from the entry's start, and a NUL-ended string there.
 */
import { beforeNul, hasSignature } from '../../../../binary/bytes';
import { damaged } from '../../../../binary/format-error';
import { unitsToString } from '../../../../text/code-units';
import { readerOf, readFixed } from '../block';
import type { Size } from '../canvas';
import { PALETTE_SIZE } from '../palette';

export const MOVIE_SIGNATURE = 'MOVI';

/** The low three bits are the kind, and the next four its variant. */
export const TAG = {
  runLengthFrame: 0x21,
  tileFrame: 0x79,
  palette: 0x04,
  clearScreen: 0x4c,
  colourList: 0x05,
  wordTable: 0x0d,
} as const;
export const KIND = { end: 0, frame: 1, sound: 2, text: 3 } as const;

export interface MovieEntry {
  readonly seconds: number;
  readonly tag: number;
  readonly kind: number;
  /** From the start of the movie. */
  readonly offset: number;
  readonly data: Uint8Array;
}

export interface Movie extends Size {
  readonly seconds: number;
  readonly channels: number;
  readonly bytesPerSample: number;
  readonly sampleRate: number;
  readonly palette?: Uint8Array;
  readonly entries: readonly MovieEntry[];
}

export function parseMovie(bytes: Uint8Array): Movie {
  if (!hasSignature(bytes, MOVIE_SIGNATURE)) throw damaged('the movie does not start with MOVI');
  const reader = readerOf(bytes, 'the movie header').skip(4);
  const count = reader.i32();
  const seconds = readFixed(reader.seek(0x10));
  const [width, height, hasPalette] = [reader.seek(0x18).i16(), reader.i16(), reader.skip(2).i16()];
  // Unsigned, so that 44,100 Hz fits.
  const [channels, bytesPerSample, sampleRate] = [reader.i16(), reader.i16(), reader.u32() / 0x10000];
  const palette = hasPalette ? reader.seek(0x100).bytes(PALETTE_SIZE) : undefined;

  reader.begin('the index of the movie', 0x400).need(8 * count);
  const content = readerOf(bytes, 'an entry of the movie');
  const entries: MovieEntry[] = [];
  for (let index = 1; index < count; index++) {
    const [time, tag, offset] = [reader.u24(), reader.u8() & 0x7f, reader.u32()];
    const kind = tag & 7;
    if (kind === KIND.end) break;
    const end = reader.skip(4).u32();
    reader.seek(reader.offset - 8);
    entries.push({
      seconds: time / 0x10000,
      tag,
      kind,
      offset,
      data: content.seek(offset).bytes(end - offset),
    });
  }
  return { seconds, width, height, channels, bytesPerSample, sampleRate, palette, entries };
}

/** `offset` is that of the text, from the start of the movie. */
export function parseMovieText({ data, offset }: MovieEntry): {
  track: string;
  offset: number;
  text: Uint8Array;
} {
  const reader = readerOf(data, 'a subtitle');
  const [track, start] = [unitsToString(reader.bytes(4)), reader.u32()];
  return { track, offset: offset + start, text: beforeNul(reader.seek(start).rest()) };
}
