/** Linkers fill gaps with zeros. UpdateResource writes `PAD` up to a multiple of 4, and then a longer word over and over. */
import { equalBytes } from '../../../../binary/bytes';

const WORD = 'PADDINGXXPADDING';

export function textFill(offset: number, length: number): Uint8Array {
  const lead = -offset & 3;
  return new Uint8Array(length).map((_, index) =>
    WORD.charCodeAt(index < lead ? index : (index - lead) % WORD.length),
  );
}

export function isTextFill(gap: Uint8Array, offset: number): boolean {
  return gap[0] === WORD.charCodeAt(0) && equalBytes(gap, textFill(offset, gap.length));
}

export function isBlank(gap: Uint8Array, offset: number): boolean {
  return !gap.some(Boolean) || isTextFill(gap, offset);
}

/** What a gap holds that is no filling stays next to the piece that follows it. */
export function resizedAtStart(gap: Uint8Array, length: number): Uint8Array {
  if (length <= gap.length) return gap.subarray(gap.length - length);
  const longer = new Uint8Array(length);
  longer.set(gap, length - gap.length);
  return longer;
}
