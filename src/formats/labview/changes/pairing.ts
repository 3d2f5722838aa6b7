import { Pairing } from './diagram/pairing';
import type { Both } from './versions';

export interface Paired<T> {
  /** In the new order. */
  readonly pairs: Both<T>[];
  readonly removed: T[];
  readonly added: T[];
}

/** Pairs by the first key, what is left by the second, and so on. */
export function pairBy<T extends object>(
  [before, after]: Both<readonly T[]>,
  ...keys: ((item: T, index: number) => string | number)[]
): Paired<T> {
  const pairing = new Pairing<T>();
  const indexes = new Map([before, after].flatMap((items) => items.map((item, at) => [item, at] as const)));
  for (const keyOf of keys) pairing.byKey(before, after, (item) => keyOf(item, indexes.get(item)!));
  return {
    pairs: after.flatMap((item): Both<T>[] => (pairing.has(item) ? [[pairing.partnerOf(item)!, item]] : [])),
    removed: pairing.unpaired(before),
    added: pairing.unpaired(after),
  };
}

export function isReordered<T>({ pairs }: Paired<T>, before: readonly T[]): boolean {
  const positions = new Map(before.map((item, at) => [item, at]));
  return pairs.some(([item], at) => at > 0 && positions.get(item)! < positions.get(pairs[at - 1]![0])!);
}
