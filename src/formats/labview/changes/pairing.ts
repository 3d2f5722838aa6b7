import { groupBy } from '../../shared/group-by';
import type { Pair } from './versions';

/** Nothing for an object that takes no part. */
export type KeyOf<Thing> = (thing: Thing) => string | number | undefined;

/** Which object of one version is which of the other. */
export class Pairing<Thing extends object> {
  /** The old one comes first. */
  readonly pairs: [Thing, Thing][] = [];
  private readonly partners = new Map<Thing, Thing>();
  private readonly ids = new Map<Thing, number>();

  has(thing: Thing): boolean {
    return this.partners.has(thing);
  }

  partnerOf(thing: Thing): Thing | undefined {
    return this.partners.get(thing);
  }

  /** The same for both of a pair, and nothing for one that is alone. */
  idOf(thing: Thing): number | undefined {
    return this.ids.get(thing);
  }

  unpaired(things: readonly Thing[]): Thing[] {
    return things.filter((thing) => !this.has(thing));
  }

  add(old: Thing, now: Thing): void {
    if (this.has(old) || this.has(now)) return;
    this.partners.set(old, now).set(now, old);
    this.ids.set(old, this.pairs.length).set(now, this.pairs.length);
    this.pairs.push([old, now]);
  }

  /** Pairs those that are still alone and have the same key, in their order. */
  byKey(olds: readonly Thing[], news: readonly Thing[], keyOf: KeyOf<Thing>, mustBeUnique = false): void {
    const [oldAlone, newAlone] = [this.unpaired(olds), this.unpaired(news)];
    if (oldAlone.length === 0 || newAlone.length === 0) return;
    const candidates = groupBy(newAlone, keyOf);
    for (const [key, group] of groupBy(oldAlone, keyOf)) {
      const others = (key !== undefined && candidates.get(key)) || [];
      if (mustBeUnique && (group.length > 1 || others.length > 1)) continue;
      others.slice(0, group.length).forEach((other, index) => this.add(group[index]!, other));
    }
  }

  byUniqueKey(olds: readonly Thing[], news: readonly Thing[], keyOf: KeyOf<Thing>): void {
    this.byKey(olds, news, keyOf, true);
  }
}

interface Paired<T> {
  /** In the new order. */
  readonly pairs: Pair<T>[];
  readonly removed: T[];
  readonly added: T[];
}

/** Pairs by the first key, what is left by the second, and so on. */
export function pairBy<T extends object>(
  [before, after]: Pair<readonly T[]>,
  ...keys: ((item: T, index: number) => string | number)[]
): Paired<T> {
  const pairing = new Pairing<T>();
  const indexes = new Map([before, after].flatMap((items) => items.map((item, at) => [item, at] as const)));
  for (const keyOf of keys) pairing.byKey(before, after, (item) => keyOf(item, indexes.get(item)!));
  return {
    pairs: after.flatMap((item): Pair<T>[] => (pairing.has(item) ? [[pairing.partnerOf(item)!, item]] : [])),
    removed: pairing.unpaired(before),
    added: pairing.unpaired(after),
  };
}

export function isReordered<T>({ pairs }: Paired<T>, before: readonly T[]): boolean {
  const positions = new Map(before.map((item, at) => [item, at]));
  return pairs.some(([item], at) => at > 0 && positions.get(item)! < positions.get(pairs[at - 1]![0])!);
}
