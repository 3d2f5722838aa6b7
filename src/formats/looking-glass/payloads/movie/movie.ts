/** MOVI: frames, sound and subtitles in one stream of entries (see movie-index.ts). Speech has no frames. */
import { NO_BYTES } from '../../../../binary/bytes';
import { damaged, unsupported } from '../../../../binary/format-error';
import type { Sound } from '../../../../media/media-types';
import { type Palette, sizeText } from '../../../../media/pixels';
import { soundLabel, soundOf } from '../../../../media/wav';
import type { Decoded } from '../../../../previews/decoded';
import type { Fact, Subtitle } from '../../../../previews/preview';
import type { CodePage } from '../../../../text/code-pages';
import { counted, hex } from '../../../../text/numbers';
import { type Block, type Context, readerOf } from '../block';
import { type Canvas, checkCanvasSize, type FramePainter, framePlayer } from '../canvas';
import { PALETTE_SIZE, readPalette } from '../palette';
import { choosePalette, paletteReport } from '../palette-choice';
import { paintRunLength } from '../run-length';
import { checkedSampleFormat } from '../sound';
import { readableString } from '../text';
import { KIND, type Movie, type MovieEntry, parseMovie, parseMovieText, TAG } from './movie-index';
import { paintTiles, readWordTable } from './movie-tiles';

const TEXT_BOX_TRACK = 'AREA';
const TRACK_NAMES = new Map([
  ['STD ', 'English'],
  ['FRN ', 'French'],
  ['GER ', 'German'],
]);
const FRAME_CODINGS: Readonly<Record<number, string>> = {
  [TAG.runLengthFrame]: 'run-length',
  [TAG.tileFrame]: 'tiles',
};
/** A run-length frame starts with four i16 for its box, which is always the whole frame. */
const BOX_SIZE = 8;

export function decodeMovie({ bytes }: Block, context: Context): Decoded {
  const movie = parseMovie(bytes);
  const { subtitles, facts } = textsOf(movie, context.contents.codePage);
  const track = soundTrackOf(movie);
  const frames = movie.entries.filter(({ kind }) => kind === KIND.frame);
  if (movie.width === 0 || frames.length === 0) {
    if (!track) return { label: 'No sound or frames', preview: { kind: 'bytes' } };
    return { label: track.label, preview: { kind: 'audio', sound: track.sound, subtitles }, facts };
  }

  checkCanvasSize(movie);
  const codings = [...new Set(frames.map(({ tag }) => tag))].map((tag) => {
    const coding = FRAME_CODINGS[tag];
    if (!coding) throw unsupported(`frames with the tag ${hex(tag, 2)} are not supported`);
    return coding;
  });
  let latest = 0;
  const frameSeconds = frames.map(({ seconds }) => (latest = Math.max(latest, seconds)));
  const seconds = Math.max(movie.seconds, latest, track?.sound.seconds ?? 0);
  const opening = movie.entries.find(({ tag, kind }) => tag === TAG.palette || kind === KIND.frame);
  const triples = opening?.tag === TAG.palette ? triplesOf(opening) : movie.palette;
  const choice = choosePalette(context, triples && { first: 0, triples });
  const { width, height } = movie;
  return {
    label: `${sizeText(movie)}, ${counted(frames.length, 'frame')}, ${seconds.toFixed(2)} s`,
    preview: { kind: 'frames', width, height, frameSeconds, seconds, sound: track?.sound, subtitles },
    frameAt: framePlayer(movie, frames.length, (canvas) => moviePainter(movie, choice.palette, canvas)),
    ...paletteReport(
      [choice],
      [
        { label: 'Frame coding', value: codings.join(', ') },
        ...(track ? [{ label: 'Sound', value: track.label }] : []),
        ...facts,
      ],
    ),
  };
}

function soundTrackOf(movie: Movie): { sound: Sound; label: string } | undefined {
  const pieces = movie.entries.filter(({ kind }) => kind === KIND.sound).map(({ data }) => data);
  if (pieces.length === 0) return undefined;
  const format = checkedSampleFormat(movie.sampleRate, movie.channels || 1, 8 * (movie.bytesPerSample || 1));
  const sound = soundOf(pieces, format);
  return { sound, label: soundLabel(sound, format) };
}

function textsOf({ entries }: Movie, codePage: CodePage): { subtitles?: Subtitle[]; facts: Fact[] } {
  const subtitles: Subtitle[] = [];
  const boxes: string[] = [];
  for (const entry of entries.filter(({ kind }) => kind === KIND.text)) {
    const { track, text: bytes } = parseMovieText(entry);
    const [seconds, text] = [entry.seconds, readableString(bytes, codePage)];
    if (track === TEXT_BOX_TRACK) boxes.push(`${text} at ${seconds.toFixed(2)} s`);
    else subtitles.push({ seconds, track: TRACK_NAMES.get(track) ?? track.trim(), text });
  }
  return {
    subtitles:
      subtitles.length > 0 ? subtitles.sort((left, right) => left.seconds - right.seconds) : undefined,
    facts: boxes.length > 0 ? [{ label: 'Text box', value: boxes.join('; ') }] : [],
  };
}

function triplesOf({ data }: MovieEntry): Uint8Array {
  return readerOf(data, 'a palette of the movie').bytes(PALETTE_SIZE);
}

function moviePainter({ entries }: Movie, firstPalette: Palette, canvas: Canvas): FramePainter {
  let [position, palette, colours] = [0, firstPalette, NO_BYTES];
  let table: { data: Uint8Array; words?: Uint32Array } | undefined;
  return () => {
    // Clearing and tables wait for the frame, so that many such entries in a row cost no more than one.
    let isCleared = false;
    let entry = entries[position++]!;
    for (; entry.kind !== KIND.frame; entry = entries[position++]!) {
      if (entry.tag === TAG.clearScreen) isCleared = true;
      else if (entry.tag === TAG.palette) palette = readPalette(triplesOf(entry));
      else if (entry.tag === TAG.colourList) colours = entry.data;
      else if (entry.tag === TAG.wordTable) table = { data: entry.data };
    }
    if (isCleared) canvas.bytes.fill(0);
    if (entry.tag === TAG.runLengthFrame) paintRunLength(entry.data.subarray(BOX_SIZE), canvas.bytes);
    else if (table) paintTiles(entry.data, (table.words ??= readWordTable(table.data)), colours, canvas);
    else throw damaged('a tile frame comes before any word table');
    return palette;
  };
}
