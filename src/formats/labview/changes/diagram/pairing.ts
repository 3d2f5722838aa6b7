import { groupBy } from '../../../shared/group-by';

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
