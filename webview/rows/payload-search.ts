import type { PayloadMatch, SearchResult } from '../../src/protocol/messages';
import { comparable } from '../../src/text/accents';
import { messageOf } from '../../src/text/error-message';
import type { HostConnection } from '../app/host-connection';

const SHORTEST_TEXT = 2;
const TYPING_PAUSE_MILLISECONDS = 200;

/** Finds the filter's text inside payloads, a page at a time. */
export class PayloadSearch {
  searching = false;
  failure: string | null = null;
  private matches = new Map<number, PayloadMatch>();
  /** Rows that stay in the table until the search has had its say, so that they neither blink nor lose the selection. */
  private heldKeys: ReadonlySet<number> = new Set();
  private text = '';
  private run = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: HostConnection,
    private readonly onProgress: () => void,
  ) {}

  match(key: number): PayloadMatch | undefined {
    return this.matches.get(key);
  }

  keeps(key: number): boolean {
    return this.matches.has(key) || this.heldKeys.has(key);
  }

  /** Follows the typing. A match whose line also holds the new text stays meanwhile. */
  type(filter: string): void {
    if (filter.trim() === this.text) return;
    const earlier = [...this.matches.values()];
    this.reset(filter, new Set());
    if (!this.searching) return;
    for (const match of earlier) {
      const moved = findInLine(match, comparable(this.text));
      if (moved) this.matches.set(match.key, moved);
    }
    this.timer = setTimeout(() => void this.search(), TYPING_PAUSE_MILLISECONDS);
  }

  /** Searches contents that have just arrived. */
  begin(filter: string, heldKeys: ReadonlySet<number>): void {
    this.reset(filter, heldKeys);
    if (this.searching) void this.search();
  }

  /** Searches again after an edit. */
  repeat(): void {
    const { matches } = this;
    this.begin(this.text, this.heldKeys);
    this.matches = matches;
  }

  private reset(filter: string, heldKeys: ReadonlySet<number>): void {
    clearTimeout(this.timer);
    this.run++;
    this.text = filter.trim();
    this.searching = this.text.length >= SHORTEST_TEXT;
    this.failure = null;
    this.matches = new Map();
    this.heldKeys = this.searching ? heldKeys : new Set();
  }

  private async search(): Promise<void> {
    const { run, text } = this;
    const found = new Map<number, PayloadMatch>();
    let from: number | undefined = 0;
    try {
      while (from !== undefined) {
        const page: SearchResult = await this.host.request('search', { text, from });
        if (run !== this.run) return;
        for (const match of page.matches) {
          found.set(match.key, match);
          this.matches.set(match.key, match);
        }
        from = page.next;
        if (from !== undefined && page.matches.length > 0) this.onProgress();
      }
    } catch (error) {
      if (run !== this.run) return;
      this.failure = messageOf(error);
    }
    this.matches = found;
    this.heldKeys = new Set();
    this.searching = false;
    this.onProgress();
  }
}

function findInLine(
  { key, before, match, after, place }: PayloadMatch,
  text: string,
): PayloadMatch | undefined {
  const line = before + match + after;
  const start = line.toLowerCase().indexOf(text.toLowerCase());
  if (start < 0) return undefined;
  const end = start + text.length;
  return { key, before: line.slice(0, start), match: line.slice(start, end), after: line.slice(end), place };
}
