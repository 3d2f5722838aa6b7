/** What a person searches for. Case, the spelling of accents and the kind of white space do not count. */
import { comparable } from '../accents';

export interface Excerpt {
  before: string;
  match: string;
  after: string;
}

const SHOWN_AROUND = 60;
const NOT_ASCII = /[\x80-\uFFFF]/;
const LINE_END = /[\r\n]/;

export function isAsciiText(text: string): boolean {
  return !NOT_ASCII.test(text);
}

export class TextQuery {
  readonly text: string;
  private readonly pattern: RegExp;

  constructor(typed: string) {
    this.text = asSeen(typed);
    // A label that wraps holds a line end where its reader sees a space.
    const source = this.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/(?<=\S)\s+(?=\S)/g, '\\s+');
    this.pattern = new RegExp(source, 'gi');
  }

  isIn(text: string): boolean {
    this.pattern.lastIndex = 0;
    return this.pattern.test(asSeen(text));
  }

  /** One for each line that matches, as grep tells them. */
  *excerptsOf(text: string, shownBefore = SHOWN_AROUND): Generator<Excerpt> {
    const seen = asSeen(text);
    for (let from = 0; from <= seen.length;) {
      this.pattern.lastIndex = from;
      const found = this.pattern.exec(seen);
      if (!found) return;
      const end = found.index + found[0].length;
      const rest = seen.slice(end).search(LINE_END);
      from = (rest < 0 ? seen.length : end + rest) + 1;
      yield {
        before: textBefore(seen, found.index, shownBefore),
        match: found[0],
        after: textAfter(seen.slice(end, from - 1)),
      };
    }
  }
}

/** A soft hyphen is not seen, so it is not typed either. */
function asSeen(text: string): string {
  return isAsciiText(text) ? text : comparable(text.replaceAll('\u00AD', ''));
}

function textBefore(text: string, end: number, length: number): string {
  const line = text
    .slice(Math.max(0, end - length - 1), end)
    .split(LINE_END)
    .at(-1)!;
  if (line.length <= length) return line.trimStart();
  return `…${line
    .slice(1)
    .replace(/^[\uDC00-\uDFFF]/, '')
    .trimStart()}`;
}

function textAfter(line: string): string {
  if (line.length <= SHOWN_AROUND) return line;
  return `${line.slice(0, SHOWN_AROUND).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
