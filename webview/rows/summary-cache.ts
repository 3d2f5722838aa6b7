import { MAX_SUMMARIES_PER_REQUEST, type Summary } from '../../src/protocol/messages';
import { messageOf } from '../../src/text/error-message';
import type { HostConnection } from '../app/host-connection';

const MOST_SUMMARIES = 2000;

/** The summaries of the rows in view. One request is out at a time, so rows that only flew past are never asked for. */
export class SummaryCache {
  private readonly summaries = new Map<number, Summary>();
  private freshKeys = new Set<number>();
  private wanted: readonly number[] = [];
  private asking = false;

  constructor(
    private readonly host: HostConnection,
    private readonly onChange: () => void,
  ) {}

  get(key: number): Summary | undefined {
    return this.summaries.get(key);
  }

  want(keys: readonly number[]): void {
    this.wanted = keys;
    if (!this.asking) void this.fetch();
  }

  /** What is known stays on show until its successor arrives. */
  markStale(): void {
    this.freshKeys = new Set();
  }

  clear(): void {
    this.summaries.clear();
    this.wanted = [];
    this.markStale();
  }

  private async fetch(): Promise<void> {
    const { freshKeys } = this;
    const keys = this.wanted.filter((key) => !freshKeys.has(key)).slice(0, MAX_SUMMARIES_PER_REQUEST);
    if (keys.length === 0) return;
    this.asking = true;
    const summaries = await this.host
      .request('summaries', { keys })
      .catch((error: unknown) => keys.map((key) => ({ key, label: '', problem: messageOf(error) })));
    this.asking = false;
    if (freshKeys === this.freshKeys) {
      for (const key of keys) freshKeys.add(key);
      for (const summary of summaries) this.summaries.set(summary.key, summary);
      this.forgetOldest();
      this.onChange();
    }
    this.want(this.wanted);
  }

  private forgetOldest(): void {
    for (const key of this.summaries.keys()) {
      if (this.summaries.size <= MOST_SUMMARIES) return;
      if (this.wanted.includes(key)) continue;
      this.summaries.delete(key);
      this.freshKeys.delete(key);
    }
  }
}
