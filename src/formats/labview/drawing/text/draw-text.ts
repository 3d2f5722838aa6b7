/** Text in the font, colour and alignment of a part that holds text: a label, a number's digits, a ring's item. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { Colour, TextShape, TextStyle } from '../../../../previews/scene/scene';
import { textBlock, type TextRun } from '../../../../previews/scene/text-block';
import type { Alignment } from '../../../../previews/scene/text-layout';
import type { HeapRecord } from '../../heap/heap-record';
import { type Placed, textModeOf } from '../../vi/label';
import type { ViFile } from '../../vi/vi-file';
import type { DrawingContext } from '../drawing-context';
import { heapColour } from '../heap-colours';
import { fontOf } from './fonts';

export interface TextOptions {
  /** In place of the part's own. */
  readonly colour?: Colour;
  readonly alignment?: Alignment;
  /** In place of the part's box, less its margin. */
  readonly box?: Box;
  /** The default is to wrap where the box has room for more lines. */
  readonly wraps?: boolean;
  /** Set if the part was sized to this very text. */
  readonly fills?: boolean;
}

const BLACK = '#000000';
const MARGIN = 2;
const ALIGNMENT_BITS = 0x30;
const ALIGNMENTS: Readonly<Record<number, Alignment>> = { 0x10: 'right', 0x20: 'centre' };
const MOST_RUNS = 500;

/** Only the text, which stays inside the part's box. */
export function drawText(
  part: Pick<Placed, 'record' | 'box'>,
  text: string,
  { vi }: DrawingContext,
  options: TextOptions = {},
): TextShape[] {
  const { colour, wraps = true, fills = false } = options;
  const runs = runsOf(part.record, text, vi).map((run) =>
    colour ? { ...run, style: { ...run.style, colour } } : run,
  );
  return textBlock(options.box ?? inset(part.box, MARGIN, 1), text, runs, {
    alignment: options.alignment ?? ALIGNMENTS[textModeOf(part.record, vi) & ALIGNMENT_BITS] ?? 'left',
    wraps,
    fills,
  });
}

/** That of the part's first character. Without a part, the application font in black. */
export function textStyleOf(part: HeapRecord | undefined, { vi }: DrawingContext): TextStyle {
  return runOf(part?.field('textRec')?.objectsIn('fr')[0], 0, vi).style;
}

/** Runs start at a byte of the stored text, so any other text is all in the first run's font. */
function runsOf(part: HeapRecord, text: string, vi: ViFile): TextRun[] {
  const record = part.field('textRec');
  const [first, ...others] = record?.objectsIn('fr').slice(0, MOST_RUNS) ?? [];
  const bytes = record?.bytes('text');
  const runs = [runOf(first, 0, vi)];
  if (others.length === 0 || !bytes || vi.decode(bytes) !== text) return runs;
  let [offset, start] = [0, 0];
  for (const run of others) {
    const next = Math.max(run.integer('fontofst'), offset);
    start += vi.decode(bytes.subarray(offset, next)).length;
    offset = next;
    runs.push(runOf(run, start, vi));
  }
  return runs;
}

function runOf(run: HeapRecord | undefined, start: number, vi: ViFile): TextRun {
  const { lineHeight, ...font } = fontOf(vi, run?.integer('fontid'));
  return { start, lineHeight, style: { ...font, colour: heapColour(run, 'fontcolor') ?? BLACK } };
}
