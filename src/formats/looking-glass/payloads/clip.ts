/**
 *   00  i16 width, i16 height, u16 id of the bitmap compound that holds the frames, 6 zero bytes
 *   0C  u16 flag, set on the intro that all video mail shares
 *   0E  runs: 04, u8 first frame, u8 last frame, i16 milliseconds per frame; any other tag ends them
 *
 * Each frame is drawn over the one before it in the compound.
 */
import { damaged } from '../../../binary/format-error';
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { Fact } from '../../../previews/preview';
import { counted, hex } from '../../../text/numbers';
import type { LookingGlassResource } from '../container/layout';
import { unpack } from '../container/packing';
import { TYPE } from '../types';
import { paintBitmap, parseBitmap } from './bitmap';
import { type Block, type Context, extentsOf, readerOf, resourceWithId } from './block';
import { checkCanvasSize, framePlayer, type Size } from './canvas';
import { choosePalette, paletteReport, type PrivateColours } from './palette-choice';

/** From the start of the block. */
export const FRAMES_ID_FIELD = 4;
const RUN_TAG = 4;
const MOST_RUNS = 256;

export interface Clip extends Size {
  readonly framesId: number;
  readonly introFlag: number;
  readonly runs: readonly { first: number; last: number; milliseconds: number }[];
}

export function parseClip(bytes: Uint8Array): Clip {
  const reader = readerOf(bytes, 'the clip script');
  const [width, height, framesId] = [reader.i16(), reader.i16(), reader.seek(FRAMES_ID_FIELD).u16()];
  const introFlag = reader.skip(6).u16();
  const runs = [];
  while (reader.remaining > 0 && reader.u8() === RUN_TAG) {
    const run = { first: reader.u8(), last: reader.u8(), milliseconds: reader.i16() };
    if (run.last < run.first || run.milliseconds < 0) throw damaged('a run of frames goes backwards');
    if (runs.push(run) > MOST_RUNS) throw damaged(`the clip has more than ${MOST_RUNS} runs of frames`);
  }
  return { width, height, framesId, introFlag, runs };
}

export function decodeClip({ bytes }: Block, context: Context): Decoded {
  const clip = parseClip(bytes);
  const frames = resourceWithId(context.contents, clip.framesId);
  const hasFrames = frames?.type === TYPE.bitmap;
  const facts: Fact[] = [
    {
      label: 'Frames from',
      value: hex(clip.framesId, 4) + (hasFrames ? '' : ', which is no bitmap of this file'),
    },
    ...(clip.introFlag ? [{ label: 'Intro flag', value: String(clip.introFlag) }] : []),
  ];
  if (hasFrames && clip.runs.length > 0) return playClip(clip, frames, context, facts);
  const rows = clip.runs.map(({ first, last, milliseconds }) => [first, last, milliseconds].map(String));
  return {
    label: `${sizeText(clip)}, script for ${hex(clip.framesId, 4)}`,
    preview: { kind: 'table', columns: ['First frame', 'Last frame', 'Milliseconds each'], rows },
    facts,
  };
}

function playClip(clip: Clip, frames: LookingGlassResource, context: Context, facts: Fact[]): Decoded {
  checkCanvasSize(clip);
  const blockNumbers: number[] = [];
  const frameSeconds: number[] = [];
  let elapsed = 0;
  for (const { first, last, milliseconds } of clip.runs) {
    for (let block = first; block <= last; block++, elapsed += milliseconds) {
      blockNumbers.push(block);
      frameSeconds.push(elapsed / 1000);
    }
  }
  const count = Math.max(...clip.runs.map(({ last }) => last)) + 1;
  const extents = extentsOf(frames).slice(0, count);
  if (extents.length < count) throw damaged(`${hex(frames.id, 4)} has no frame ${count - 1}`);

  const whole = unpack(frames);
  // A private palette stays in force for the frames after it, and an empty block changes nothing.
  let colours: PrivateColours | undefined;
  const steps = extents.map(({ offset, length }, block) => {
    const bitmap = length
      ? parseBitmap({ whole, bytes: whole.subarray(offset, offset + length) })
      : undefined;
    if (bitmap && sizeText(bitmap) !== sizeText(clip)) {
      throw damaged(`frame ${block} is ${sizeText(bitmap)} in a clip of ${sizeText(clip)}`);
    }
    colours = bitmap?.colours ?? colours;
    return { bitmap, choice: choosePalette(context, colours) };
  });
  const blockPicture = framePlayer(clip, count, (canvas) => (block) => {
    const { bitmap, choice } = steps[block]!;
    if (bitmap) paintBitmap(bitmap, canvas);
    return choice.palette;
  });
  const seconds = elapsed / 1000;
  const script = clip.runs.map(
    ({ first, last, milliseconds }) => `${first} to ${last} at ${milliseconds} ms`,
  );
  return {
    label: `${sizeText(clip)}, ${counted(blockNumbers.length, 'frame')}, ${seconds.toFixed(2)} s`,
    preview: { kind: 'frames', width: clip.width, height: clip.height, frameSeconds, seconds },
    frameAt: (index) => blockPicture(blockNumbers[index] ?? Math.max(index, count)),
    ...paletteReport(
      steps.map(({ choice }) => choice),
      [...facts, { label: 'Script', value: script.join('; ') }],
    ),
  };
}
