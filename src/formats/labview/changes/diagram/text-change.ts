import { commonStartLength } from '../wording';

const LONGEST_WHOLE = 80;
const CONTEXT = 20;

/** `"old" → "new"`. Long texts are cut down to where they differ. */
export function textChange(old: string, now: string): string {
  const shorter = Math.min(old.length, now.length);
  let [start, end] = [0, 0];
  if (Math.max(old.length, now.length) > LONGEST_WHOLE) {
    start = commonStartLength(old, now);
    while (end < shorter - start && old.at(-1 - end) === now.at(-1 - end)) end++;
  }
  const from = Math.max(start - CONTEXT, 0);
  const excerpt = (text: string): string => {
    const to = Math.min(text.length - end + CONTEXT, from + LONGEST_WHOLE + 2 * CONTEXT);
    return quotedExactly(`${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`);
  };
  return `${excerpt(old)} → ${excerpt(now)}`;
}

/** Only control characters are escaped, so that a pattern or a path reads as it was typed. */
export function quotedExactly(text: string): string {
  return `"${text.replace(/[\p{Cc}\p{Cs}]/gu, (character) => JSON.stringify(character).slice(1, -1))}"`;
}
