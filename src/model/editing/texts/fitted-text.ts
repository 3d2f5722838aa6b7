/** Tells what a translator changed in a text from what an editor did to it in passing. */
import { composed } from '../../../text/accents';
import { LINE_END } from './returned-file';

/** `old` itself if only line ends or the spelling of accents differ. Otherwise `typed`, with the line ends of `old`. */
export function fittedText(typed: string, old: string): string {
  if (isSameText(typed, old)) return old;
  const body = withoutFinalLineEnds(old);
  const ends = body.match(LINE_END) ?? [];
  const usual = ends[0] ?? old.match(LINE_END)?.[0] ?? '\n';
  const lines = composed(withoutFinalLineEnds(typed), old).split(LINE_END);
  if (lines.length === 1 && lines[0] === '') return '';
  const endBefore = (index: number): string => (lines.length === ends.length + 1 ? ends[index - 1]! : usual);
  return (
    lines.map((line, index) => (index > 0 ? endBefore(index) : '') + line).join('') + old.slice(body.length)
  );
}

export function isSameText(typed: string, old: string): boolean {
  const wanted = plain(typed, LINE_END);
  return wanted === plain(old, LINE_END) || wanted === plain(old, /\r\n?/g);
}

/** Many editors do this to every line when they save. */
export function isOnlyTrimmed(typed: string, old: string): boolean {
  const trimmed = old.split(LINE_END).map((line) => line.trimEnd());
  return !isSameText(typed, old) && isSameText(typed, trimmed.join('\n'));
}

/** An export has U+FFFD for half of a character. */
function plain(text: string, lineEnd: RegExp): string {
  return composed(
    withoutFinalLineEnds(text)
      .replace(lineEnd, '\n')
      .replace(/\p{Cs}/gu, '\uFFFD'),
  );
}

export function withoutFinalLineEnds(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;
  return text.slice(0, end);
}
