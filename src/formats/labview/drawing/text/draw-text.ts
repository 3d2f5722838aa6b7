/** Text in the font, colour and alignment of a part that holds text: a label, a number's digits, a ring's item. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { TextShape, TextStyle } from '../../../../previews/scene/scene';
import { textBlock, type TextRun } from '../../../../previews/scene/text-block';
import type { Alignment } from '../../../../previews/scene/text-layout';
import type { HeapRecord } from '../../heap/heap-record';
import { oldTextField, type Placed, textModeOf } from '../../vi/label';
import type { ViFile } from '../../vi/vi-file';
import { BLACK, storedColour } from '../colours';
import type { DrawingContext } from '../drawing-context';
import { fontOf } from './fonts';

export interface TextOptions {
  /** In place of the part's own. */
  readonly alignment?: Alignment;
  /** In place of the part's box, less its margin. */
  readonly box?: Box;
  /** The default is to wrap where the box has room for more lines. */
  readonly wraps?: boolean;
  /** Set if the part was sized to this very text. */
  readonly fills?: boolean;
}

const MARGIN = 2;
const ALIGNMENT_BITS = 0x30;
const ALIGNMENTS: Readonly<Record<number, Alignment>> = { 0x10: 'right', 0x20: 'centre' };
const READS_UPWARDS = 0x200000;
const MOST_RUNS = 500;
/** Laying out so many takes about as long as drawing one part of a control. */
export const CHARACTERS_PER_PART = 50;

/** Only the text, which stays inside the part's box. */
export function drawText(
  part: Pick<Placed, 'record' | 'box'>,
  text: string,
  context: DrawingContext,
  options: TextOptions = {},
): TextShape[] {
  const { vi } = context;
  const { wraps = true, fills = false } = options;
  context.spend(text.length / CHARACTERS_PER_PART);
  const runs = runsOf(part.record, text, vi);
  const mode = textModeOf(part.record, vi);
  const alignment = options.alignment ?? ALIGNMENTS[mode & ALIGNMENT_BITS] ?? 'left';
  const block = { alignment, wraps, fills };
  if (options.box || !(mode & READS_UPWARDS))
    return textBlock(options.box ?? inset(part.box, MARGIN, 1), text, runs, block);
  const { x, y, width, height } = inset(part.box, 1, MARGIN);
  const lines = textBlock({ x: 0, y: 0, width: height, height: width }, text, runs, block);
  return lines.map((line) => ({ ...line, x: x + line.y, y: y + height - line.x, isUpright: true }));
}

/** That of the part's first character. Without a part, the application font in black. */
export function textStyleOf(part: HeapRecord | undefined, { vi }: DrawingContext): TextStyle {
  return firstRunOf(part, vi).style;
}

/** Runs start at a byte of the stored text, so any other text is all in the first run's font. */
function runsOf(part: HeapRecord, text: string, vi: ViFile): TextRun[] {
  const record = part.field('textRec');
  const others = record?.objectsIn('fr').slice(1, MOST_RUNS) ?? [];
  const bytes = record?.bytes('text');
  const runs = [firstRunOf(part, vi)];
  if (others.length === 0 || !bytes || vi.decode(bytes) !== text) return runs;
  let [offset, start] = [0, 0];
  for (const run of others) {
    const next = Math.max(run.integer('fontofst'), offset);
    start += vi.decode(bytes.subarray(offset, next)).length;
    offset = next;
    runs.push(runOf(start, run.integer('fontid'), run.integer('fontcolor'), vi));
  }
  return runs;
}

function firstRunOf(part: HeapRecord | undefined, vi: ViFile): TextRun {
  const run = part?.field('textRec')?.objectsIn('fr')[0];
  const field = (name: 'fontid' | 'fontcolor'): number | undefined =>
    run?.integer(name) ?? oldTextField(part, name, vi);
  return runOf(0, field('fontid'), field('fontcolor') ?? 0, vi);
}

function runOf(start: number, fontId: number | undefined, colour: number, vi: ViFile): TextRun {
  const { lineHeight, ...font } = fontOf(vi, fontId);
  return { start, lineHeight, style: { ...font, colour: storedColour(colour) ?? BLACK } };
}
