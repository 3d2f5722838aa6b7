import { damaged } from '../../../binary/format-error';
import { checkLimit } from '../../../binary/limits';
import type { HeapRecord } from '../heap/heap-record';

/** References could make a heap endless, or one object appear a million times. Each may be entered once. */
export class Visits {
  private readonly entered = new Set<HeapRecord>();
  private depth = 0;

  within<Result>(record: HeapRecord, work: () => Result): Result {
    if (this.entered.has(record)) throw damaged(`object ${record.uid} of the heap lies in two places`);
    this.entered.add(record);
    checkLimit('heapNesting', ++this.depth);
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}
