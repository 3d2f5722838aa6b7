/** Work that is done once, however many ask for it. A result is held no longer than its key lives. */
import { attempt, FormatError } from '../../binary/format-error';
import type { Contents, Resource } from '../contract/format';

export const MOST_HELD_BYTES = 64 * 1024 * 1024;

export interface MemoOptions<Inputs extends unknown[], Result> {
  /** The immutable object that the result belongs to. Without this it is the first input. */
  readonly keyOf?: (...inputs: Inputs) => object;
  /** What else the result depends on. A key keeps the result of its latest variant only. */
  readonly variantOf?: (...inputs: Inputs) => unknown;
  /** For results that can be far larger than their key. All are let go once they pass `MOST_HELD_BYTES`. */
  readonly sizeOf?: (result: Result) => number;
  readonly keepsOnlyLast?: boolean;
}

interface Entry<Result> {
  readonly variant: unknown;
  /** Wrapped, since work may also return a `FormatError` as its result. */
  readonly outcome: { readonly result: Result } | FormatError;
}

interface Store<Value> {
  get(key: object): Value | undefined;
  set(key: object, value: Value): unknown;
}

/** A constructor that returns its argument, on which a subclass then puts its private fields. */
const Itself = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/**
 * Keeps values in a private field of their keys, which nothing else can see. The values of a `WeakMap` survive until
 * a full collection, and that was a third of the time of going through thousands of files.
 */
class Attached extends Itself {
  #values = new Map<object, unknown>();

  static store<Value>(): Store<Value> {
    const store: Store<Value> = {
      get: (key) => (#values in key ? (key.#values.get(store) as Value | undefined) : undefined),
      set: (key, value) => (#values in key ? key : new Attached(key)).#values.set(store, value),
    };
    return store;
  }
}

/**
 * A `FormatError` that `work` throws is remembered too, and thrown again. A result stays with its key even when the
 * returned function has gone, so make that function once, and not for each snapshot.
 */
export function memoize<Inputs extends [object, ...unknown[]], Result>(
  work: (...inputs: Inputs) => Result,
  { keyOf, variantOf, sizeOf, keepsOnlyLast }: NoInfer<MemoOptions<Inputs, Result>> = {},
): (...inputs: Inputs) => Result {
  // Only a `WeakMap` can let go of all its values at once.
  let entries: Store<Entry<Result>> = (sizeOf ?? keepsOnlyLast) ? new WeakMap() : Attached.store();
  let heldBytes = 0;
  return (...inputs) => {
    const key = keyOf ? keyOf(...inputs) : inputs[0];
    const variant = variantOf?.(...inputs);
    let entry = entries.get(key);
    if (!entry || entry.variant !== variant) {
      if (keepsOnlyLast || heldBytes > MOST_HELD_BYTES) [entries, heldBytes] = [new WeakMap(), 0];
      entry = { variant, outcome: attempt(() => ({ result: work(...inputs) })) };
      if (sizeOf && !(entry.outcome instanceof FormatError)) heldBytes += sizeOf(entry.outcome.result);
      entries.set(key, entry);
    }
    if (entry.outcome instanceof FormatError) throw entry.outcome;
    return entry.outcome.result;
  };
}

/** Once for a file's resources and its code page. */
export function memoizePerFile<Result>(work: (contents: Contents) => Result): (contents: Contents) => Result {
  return memoize(work, { keyOf: ({ resources }) => resources, variantOf: ({ codePage }) => codePage });
}

interface ResourceInFile<R extends Resource> {
  readonly resource: R;
  readonly contents: Contents<R>;
}

/** For a result that depends on the resource alone, and so outlives edits to the rest of the file. */
export function memoizePerResource<R extends Resource, Result>(
  work: (source: ResourceInFile<R>) => Result,
  sizeOf?: (result: Result) => number,
): (source: ResourceInFile<R>) => Result {
  return memoize(work, { keyOf: ({ resource }) => resource, sizeOf });
}

/** For a result that also depends on the rest of the file. */
export function memoizePerResourceInFile<R extends Resource, Result>(
  work: (source: ResourceInFile<R>) => Result,
): (source: ResourceInFile<R>) => Result {
  // A resource outlives many snapshots, so their results must not be attached to it.
  const keysIn = memoize<[Contents<R>], Map<R, object>>(() => new Map());
  const keyOf = ({ resource, contents }: ResourceInFile<R>): object => {
    const keys = keysIn(contents);
    if (!keys.has(resource)) keys.set(resource, {});
    return keys.get(resource)!;
  };
  return memoize(work, { keyOf });
}
