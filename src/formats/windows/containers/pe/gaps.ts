/** Linkers fill gaps with zeros. UpdateResource writes the start of a word up to an aligned offset, and then the word over and over. */
import { equalBytes } from '../../../../binary/bytes';

const WORD = 'PADDINGXXPADDING';
const ALIGNMENTS = [4, 8];

export function textFill(offset: number, length: number, alignment: number): Uint8Array {
  const lead = -offset & (alignment - 1);
  return new Uint8Array(length).map((_, index) =>
    WORD.charCodeAt(index < lead ? index : (index - lead) % WORD.length),
  );
}

/** The least alignment that would give this gap. Nothing if it is not filled with text. */
export function textAlignmentOf(gap: Uint8Array, offset: number): number | undefined {
  if (gap[0] !== WORD.charCodeAt(0)) return undefined;
  return ALIGNMENTS.find((alignment) => equalBytes(gap, textFill(offset, gap.length, alignment)));
}

export function isBlank(gap: Uint8Array, offset: number): boolean {
  return !gap.some(Boolean) || textAlignmentOf(gap, offset) !== undefined;
}

/** What a gap holds that is no filling stays next to the piece that follows it. */
export function resizedAtStart(gap: Uint8Array, length: number): Uint8Array {
  if (length <= gap.length) return gap.subarray(gap.length - length);
  const longer = new Uint8Array(length);
  longer.set(gap, length - gap.length);
  return longer;
}
