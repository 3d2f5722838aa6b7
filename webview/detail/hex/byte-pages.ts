import type { BytePlace } from '../../../src/protocol/messages';
import { messageOf } from '../../../src/text/error-message';
import type { HostConnection } from '../../app/host-connection';

export type ByteSource = Omit<BytePlace, 'offset'>;

const PAGE_SIZE = 4096;
const MOST_PAGES = 64;

/** A payload's bytes at one revision, fetched a page at a time. Late replies land in an object that nobody reads. */
export class BytePages {
  failure: string | null = null;
  /** Null while the page is on its way. */
  private readonly pages = new Map<number, Uint8Array | null>();

  constructor(
    private readonly host: HostConnection,
    private readonly source: ByteSource,
    private readonly onArrival: () => void,
  ) {}

  /** Undefined until the bytes arrive. The range must lie within one page, as a line of the hex view does. */
  read(offset: number, length: number): Uint8Array | undefined {
    const start = offset % PAGE_SIZE;
    const pageOffset = offset - start;
    if (!this.pages.has(pageOffset)) void this.fetch(pageOffset);
    const page = this.pages.get(pageOffset) ?? null;
    // A map keeps insertion order, so this leaves the page that was read longest ago in front.
    this.pages.delete(pageOffset);
    this.pages.set(pageOffset, page);
    return page?.subarray(start, start + length);
  }

  private async fetch(offset: number): Promise<void> {
    const [oldest] = this.pages.keys();
    if (oldest !== undefined && this.pages.size >= MOST_PAGES) this.pages.delete(oldest);
    try {
      const bytes = await this.host.request('bytes', { ...this.source, offset, length: PAGE_SIZE });
      if (this.pages.has(offset)) this.pages.set(offset, bytes);
    } catch (error) {
      this.failure = messageOf(error);
    }
    this.onArrival();
  }
}
