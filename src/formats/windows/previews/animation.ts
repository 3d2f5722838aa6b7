/**
 * An animated cursor or icon is a whole .ani file: "RIFF", u32 size, "ACON", then chunks padded to 2.
 *
 *   anih   u32 size, frames, steps, width, height, depth, planes, rate in 1/60 s, flags (1: frames are icons)
 *   rate   a u32 duration for each step
 *   "seq " a u32 frame number for each step
 *   LIST   "fram" with an `icon` chunk for each frame, or "INFO" with INAM (title) and IART (author)
 */
import { ByteReader } from '../../../binary/byte-reader';
import { beforeNul, hasSignature } from '../../../binary/bytes';
import { damaged, unsupported } from '../../../binary/format-error';
import { sizeText } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { unitsToString } from '../../../text/code-units';
import { counted } from '../../../text/numbers';
import { readIconFile } from '../structures/icon-file';

const TICKS_PER_SECOND = 60;
const FRAMES_ARE_ICONS = 1;
const TEXT_CHUNKS = { INAM: 'Title', IART: 'Author' };

export function isAnimation(file: Uint8Array): boolean {
  return hasSignature(file, 'RIFF') && hasSignature(file, 'ACON', 8);
}

export function decodeAnimation(file: Uint8Array, codePage: CodePage): Decoded {
  if (!isAnimation(file)) throw damaged('the data is no animated cursor or icon');
  const { chunks, frameFiles } = readChunks(file);
  const header = chunks.get('anih');
  if (!header) throw damaged('the animation has no header');
  const [stepCount, rate, flags] = [header.skip(8).u32(), header.skip(16).u32(), header.u32()];
  if (!(flags & FRAMES_ARE_ICONS)) throw unsupported('the frames of the animation are bare bitmaps');

  const frames = frameFiles.map((frame) => readIconFile(frame)[0]!.picture);
  const sequence = chunks.get('seq ')?.need(stepCount * 4);
  const steps = sequence ? Array.from({ length: stepCount }, () => frames[sequence.u32()]) : frames;
  const [first] = steps;
  if (!first || steps.includes(undefined)) throw damaged('the animation lacks a frame');
  let ticks = 0;
  const frameSeconds = steps.map(() => {
    const start = ticks;
    ticks += Math.max(1, chunks.get('rate')?.u32() ?? rate);
    return start / TICKS_PER_SECOND;
  });
  const { width, height, hotspot } = first;
  const facts = Object.entries(TEXT_CHUNKS).flatMap(([tag, label]) => {
    const text = chunks.get(tag)?.rest();
    return text ? [{ label, value: decodeText(beforeNul(text), codePage) }] : [];
  });
  return {
    label: `${sizeText(first)}, ${counted(steps.length, 'frame')}`,
    preview: { kind: 'frames', width, height, frameSeconds, seconds: ticks / TICKS_PER_SECOND },
    facts: hotspot ? [...facts, { label: 'Hotspot', value: `${hotspot.x}, ${hotspot.y}` }] : facts,
    frameAt: (index) => steps[index] ?? first,
    toFile: () => ({ extension: 'ani', bytes: file }),
  };
}

/** No tag means one thing in one list and another in the next, so lists are simply stepped into. */
function readChunks(file: Uint8Array): { chunks: Map<string, ByteReader>; frameFiles: Uint8Array[] } {
  const reader = new ByteReader(file, 'little').begin('a chunk of the animation', 12);
  const chunks = new Map<string, ByteReader>();
  const frameFiles: Uint8Array[] = [];
  while (reader.align(2).remaining >= 8) {
    const [tag, size] = [unitsToString(reader.bytes(4)), reader.u32()];
    if (tag === 'LIST') reader.skip(4);
    else if (tag === 'icon') frameFiles.push(reader.bytes(size));
    else chunks.set(tag, reader.section(size));
  }
  return { chunks, frameFiles };
}
