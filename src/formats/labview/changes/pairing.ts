import { groupBy } from '../../shared/group-by';
import type { Both } from './versions';

export interface Pairing<T> {
  /** In the new order. */
  readonly pairs: Both<T>[];
  readonly removed: T[];
  readonly added: T[];
}

/** Pairs by the first key, what is left by the second, and so on. */
export function pairBy<T>(
  [before, after]: Both<readonly T[]>,
  ...keys: ((item: T, index: number) => string | number)[]
): Pairing<T> {
  const partners = new Map<number, number>();
  const unpaired = new Set(before.keys());
  for (const keyOf of keys) {
    const waiting = groupBy([...unpaired].reverse(), (at) => keyOf(before[at]!, at));
    after.forEach((item, at) => {
      const partner = partners.has(at) ? undefined : waiting.get(keyOf(item, at))?.pop();
      if (partner === undefined) return;
      partners.set(at, partner);
      unpaired.delete(partner);
    });
  }
  return {
    pairs: after.flatMap((item, at): Both<T>[] =>
      partners.has(at) ? [[before[partners.get(at)!]!, item]] : [],
    ),
    removed: [...unpaired].map((at) => before[at]!),
    added: after.filter((_, at) => !partners.has(at)),
  };
}

export function isReordered<T>({ pairs }: Pairing<T>, before: readonly T[]): boolean {
  const positions = new Map(before.map((item, at) => [item, at]));
  return pairs.some(([item], at) => at > 0 && positions.get(item)! < positions.get(pairs[at - 1]![0])!);
}
