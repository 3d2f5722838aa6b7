import type { Picture } from './media-types';
import { blankPicture } from './pixels';

const LETTER_A = 0x41;
const SAMPLE_LENGTH = 2;

/** The indexes of the glyphs that stand for a font: A and B, or else its first ones that have a width. */
export function sampleGlyphs(firstCharacter: number, widths: readonly number[]): number[] {
  const drawn = [...widths.keys()].filter((index) => widths[index]! > 0);
  return drawn.slice(Math.max(0, drawn.indexOf(LETTER_A - firstCharacter))).slice(0, SAMPLE_LENGTH);
}

/** Those glyphs of a strip. `columns` has where each glyph starts, and where the last ends. */
export function sampleOfStrip(
  strip: Picture,
  firstCharacter: number,
  columns: readonly number[],
): Picture | undefined {
  const inStrip = columns.map((column) => Math.min(column, strip.width));
  const widths = inStrip.slice(1).map((end, index) => end - inStrip[index]!);
  const glyphs = sampleGlyphs(firstCharacter, widths);
  if (glyphs.length === 0) return undefined;
  const sample = blankPicture(
    glyphs.reduce((sum, index) => sum + widths[index]!, 0),
    strip.height,
  );
  for (let y = 0, to = 0; y < strip.height; y++) {
    for (const index of glyphs) {
      const from = (y * strip.width + inStrip[index]!) * 4;
      sample.bytes.set(strip.bytes.subarray(from, from + widths[index]! * 4), to);
      to += widths[index]! * 4;
    }
  }
  return sample;
}
