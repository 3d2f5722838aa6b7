/**
 * Sets text in a box that was sized for another font. It is narrowed or widened a little so that it takes as
 * many lines as the box has room for, and what still does not fit is left out.
 */
import type { Box } from '../../media/media-types';
import type { TextShape, TextStyle } from './scene';
import { type Alignment, cutToWidth } from './text-layout';
import { unitWidth } from './text-metrics';
import { type LineRange, wrapLines } from './text-wrapping';

/** It lasts until the next one starts. */
export interface TextRun {
  readonly start: number;
  readonly style: TextStyle;
  readonly lineHeight: number;
}

export interface BlockOptions {
  readonly alignment: Alignment;
  /** Without this, only line breaks end a line. */
  readonly wraps: boolean;
  /** Set if the box was sized to this very text, which should then fill it. */
  readonly fills: boolean;
}

const LONGEST_TEXT = 50_000;
const [LEAST_STRETCH, MOST_STRETCH] = [0.68, 1.2];
/** A line that needs narrower letters gets them alone, and the other lines do not follow it. */
const LEAST_SHARED_STRETCH = 0.85;
/** In the order in which they are tried for wrapping. */
const STRETCHES = [1, 0.96, 1.04, 0.92, 1.08, 0.88, 0.84, 0.8, 0.74];
/** Of a line's height. */
const ASCENT = 0.81;
/** A box that is taller than its text by more than this has it at the top, and not in the middle. */
const MOST_SLACK = 6;
/** A line's height includes blank space, so lines may be this much taller than their box. */
const MOST_OVERHANG = 4;

/** `runs` are in order, and the first starts at 0. */
export function textBlock(
  box: Box,
  whole: string,
  runs: readonly TextRun[],
  options: BlockOptions,
): TextShape[] {
  if (whole === '' || box.width <= 0) return [];
  return new Block(box, whole.slice(0, LONGEST_TEXT), runs, options).shapes();
}

class Block {
  private readonly widths: number[] = [];
  private readonly runAt: TextRun[] = [];

  constructor(
    private readonly box: Box,
    private readonly text: string,
    runs: readonly TextRun[],
    private readonly options: BlockOptions,
  ) {
    for (let at = 0, run = 0; at <= text.length; at++) {
      while ((runs[run + 1]?.start ?? Infinity) <= at) run++;
      this.runAt.push(runs[run]!);
      this.widths.push(at < text.length ? unitWidth(text.charCodeAt(at), runs[run]!.style) : 0);
    }
  }

  shapes(): TextShape[] {
    const { box } = this;
    const { lines, stretch } = this.layout();
    const slack = box.height - this.heightOf(lines);
    let top = box.y + (Math.abs(slack) <= MOST_SLACK ? Math.floor(slack / 2) : 0);
    const shapes: TextShape[] = [];
    for (const [index, line] of lines.entries()) {
      const height = this.lineHeight(line);
      const baseline = top + Math.round(height * ASCENT);
      if (index > 0 && baseline > box.y + box.height) break;
      for (const shape of this.line(line, baseline, stretch)) shapes.push(shape);
      top += height;
    }
    return shapes;
  }

  private layout(): { lines: LineRange[]; stretch: number } {
    const { box, text, widths, options } = this;
    const unwrapped = wrapLines(text, widths, Infinity);
    const widest = unwrapped.reduce((most, line) => Math.max(most, this.widthOf(line)), 1);
    const toFill = box.width / widest;
    const spareLines = (lines: LineRange[]): number =>
      Math.floor((box.height + MOST_OVERHANG - this.heightOf(lines)) / this.lineHeight(lines.at(-1)!));
    const isFull = spareLines(unwrapped) <= 0;
    if (toFill >= 1 || !options.wraps || (isFull && (toFill >= LEAST_STRETCH || unwrapped.length === 1))) {
      const fills = options.fills && isFull && toFill <= MOST_STRETCH;
      return {
        lines: unwrapped,
        stretch: Math.min(Math.max(toFill, LEAST_SHARED_STRETCH), fills ? MOST_STRETCH : 1),
      };
    }
    const layouts = [];
    for (const stretch of STRETCHES) {
      const lines = wrapLines(text, widths, box.width / stretch);
      const spare = spareLines(lines);
      if (spare === 0 || (spare > 0 && !options.fills)) return { lines, stretch };
      layouts.push({ lines, stretch, spare });
    }
    return layouts.find(({ spare }) => spare > 0) ?? layouts[0]!;
  }

  private line(line: LineRange, y: number, usualStretch: number): TextShape[] {
    const { box, runAt } = this;
    const natural = this.widthOf(line);
    const stretch = Math.max(Math.min(usualStretch, box.width / natural), LEAST_STRETCH);
    const spare = Math.max(box.width - natural * stretch, 0);
    let x = box.x + { left: 0, centre: spare / 2, right: spare }[this.options.alignment];
    const shapes: TextShape[] = [];
    for (let { start } = line, end = start; start < line.end && x < box.x + box.width; start = end) {
      while (end < line.end && runAt[end] === runAt[start]) end++;
      const { style } = runAt[start]!;
      const text = cutToWidth(this.text.slice(start, end), style, (box.x + box.width - x) / stretch + 0.5);
      if (text.trim()) shapes.push({ kind: 'text', ...style, text, x, y, stretch });
      x += this.widthOf({ start, end }) * stretch;
    }
    return shapes;
  }

  private widthOf({ start, end }: LineRange): number {
    let width = 0;
    for (let at = start; at < end; at++) width += this.widths[at]!;
    return width;
  }

  private lineHeight({ start, end }: LineRange): number {
    let height = this.runAt[start]!.lineHeight;
    for (let at = start; at < end; at++) height = Math.max(height, this.runAt[at]!.lineHeight);
    return height;
  }

  private heightOf(lines: readonly LineRange[]): number {
    return lines.reduce((sum, line) => sum + this.lineHeight(line), 0);
  }
}
