/**
 * A text area turns every line end into LF. This gives back to `typed` the line ends that `original` had:
 * its own before and after what was changed, and its first kind in between.
 */
export function restoreLineEnds(original: string, typed: string): string {
  const units = original.match(/\r\n|[^]/g) ?? [];
  const matches = (unit: string | undefined, character: string | undefined): boolean =>
    unit !== undefined && (unit.startsWith('\r') ? '\n' : unit) === character;
  let head = 0;
  while (matches(units[head], typed[head])) head++;
  let tail = 0;
  const longestTail = Math.min(units.length, typed.length) - head;
  while (tail < longestTail && matches(units.at(-1 - tail), typed.at(-1 - tail))) tail++;
  const lineEnd = /\r\n?|\n/.exec(original)?.[0] ?? '\n';
  const changed = typed.slice(head, typed.length - tail).replaceAll('\n', lineEnd);
  return units.slice(0, head).join('') + changed + units.slice(units.length - tail).join('');
}
