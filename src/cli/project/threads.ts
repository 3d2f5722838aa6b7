/** Spreads work on many items over threads, and gives the results in the items' order. */
import type { Worker } from 'node:worker_threads';

const BATCH_SIZE = 16;
/** For each thread. So memory does not grow with the number of items, nor while one of them takes long. */
const MOST_BATCHES_AHEAD = 8;

export interface Pool<Item, Result> {
  readonly threadCount: number;
  /** Starts a thread that calls `serveBatches`. */
  readonly start: () => Worker;
  /** For an item on which a thread has died, as for lack of memory. */
  readonly resultOfCrash: (item: Item, error: unknown) => Result;
}

export async function* inThreads<Item, Result>(
  items: Iterator<Item>,
  { threadCount, start, resultOfCrash }: Pool<Item, Result>,
): AsyncGenerator<Result> {
  const threads = Array.from({ length: threadCount }, () => new Thread<Item, Result>(start));
  const spare = new Thread<Item, Result>(start);
  const waiting: { batch: Item[]; results: Promise<Result[] | Error> }[] = [];
  try {
    for (;;) {
      while (waiting.length < threadCount * MOST_BATCHES_AHEAD) {
        const batch = take(items, BATCH_SIZE);
        if (batch.length === 0) break;
        const idlest = threads.reduce((one, other) => (other.load < one.load ? other : one));
        waiting.push({ batch, results: idlest.run(batch) });
      }
      const next = waiting.shift();
      if (!next) return;
      const results = await next.results;
      if (!(results instanceof Error)) {
        yield* results;
        continue;
      }
      // The thread has died. Alone in another, each item shows whether it was the cause.
      for (const item of next.batch) {
        const alone = await spare.run([item]);
        yield alone instanceof Error ? resultOfCrash(item, alone) : alone[0]!;
      }
    }
  } finally {
    for (const thread of [...threads, spare]) thread.stop();
  }
}

/** In a thread of the pool. */
export function serveBatches<Item>(work: (item: Item) => Promise<unknown>): void {
  const port = process.getBuiltinModule('node:worker_threads').parentPort!;
  let earlier = Promise.resolve();
  port.on('message', (batch: Item[]) => {
    earlier = earlier.then(async () => {
      const results: unknown[] = [];
      for (const item of batch) results.push(await work(item));
      port.postMessage(results);
    });
  });
}

export function take<Item>(items: Iterator<Item>, most: number): Item[] {
  const taken: Item[] = [];
  for (let next; taken.length < most && !(next = items.next()).done;) taken.push(next.value);
  return taken;
}

/** Starts with its first batch, and again after it has died. */
class Thread<Item, Result> {
  private worker: Worker | undefined;
  private readonly replies: ((results: Result[] | Error) => void)[] = [];

  constructor(private readonly start: () => Worker) {}

  get load(): number {
    return this.replies.length;
  }

  run(batch: Item[]): Promise<Result[] | Error> {
    (this.worker ??= this.started()).postMessage(batch);
    return new Promise((resolve) => this.replies.push(resolve));
  }

  stop(): void {
    void this.worker?.terminate();
  }

  private started(): Worker {
    let cause = new Error('its thread has ended');
    return this.start()
      .on('message', (results: Result[]) => this.replies.shift()?.(results))
      .on('error', (error) => (cause = error))
      .on('exit', () => {
        this.worker = undefined;
        for (const reply of this.replies.splice(0)) reply(cause);
      });
  }
}
