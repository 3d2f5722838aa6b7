/** Breaks text into lines: after a space or a hyphen, beside an ideograph, or else where the line is full. */
import { isWideCharacter } from './text-metrics';

export interface LineRange {
  readonly start: number;
  /** Without the line break, or the spaces at which the line was wrapped. */
  readonly end: number;
}

const NEVER_STARTS_A_LINE = '，。、；：？！）】」』》';

/** `widths` has one width for each code unit. */
export function wrapLines(text: string, widths: readonly number[], room: number): LineRange[] {
  const lines: LineRange[] = [];
  let [start, lastBreak, used] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (character === '\n' || character === '\r') {
      lines.push({ start, end: at });
      if (character === '\r' && text[at + 1] === '\n') at++;
      [start, used] = [at + 1, 0];
      continue;
    }
    if (at > start && canBreakBefore(text, at)) lastBreak = at;
    used += widths[at]!;
    if (used <= room || at === start || character === ' ' || widths[at] === 0) continue;
    const next = lastBreak > start ? lastBreak : at;
    lines.push({ start, end: start + text.slice(start, next).trimEnd().length });
    [start, used, at] = [next, 0, next - 1];
  }
  lines.push({ start, end: text.length });
  return lines;
}

function canBreakBefore(text: string, at: number): boolean {
  const [before, after] = [text[at - 1]!, text[at]!];
  if (after === ' ' || NEVER_STARTS_A_LINE.includes(after) || /[\udc00-\udfff]/.test(after)) return false;
  return (
    before === ' ' ||
    before === '-' ||
    isWideCharacter(before.charCodeAt(0)) ||
    isWideCharacter(after.charCodeAt(0))
  );
}
