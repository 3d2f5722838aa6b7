/** Finds the objects, frames and terminals of one version in the other: by uid, then by content, wiring and place. */
import type { Box } from '../../../../media/media-types';
import { memoize } from '../../../shared/memo';
import { type KeyOf, Pairing } from '../pairing';
import {
  type DiagramVersion,
  type Element,
  isOutput,
  localBox,
  type Pin,
  type Scope,
} from './diagram-version';
import { titleOf } from './wording';

/** Each round follows the wires one step further. */
const MOST_ROUNDS = 32;
const MOST_OVERLAP_TESTS = 10_000;

export class Matching {
  readonly elements = new Pairing<Element>();
  readonly scopes = new Pairing<Scope>();
  readonly pins = new Pairing<Pin>();
  /** Whether the same release of LabVIEW saved both versions. */
  readonly isSameRelease: boolean;
  /** Whether an object has the same uid in both versions. */
  readonly keepsUids: boolean;
  /** How many of the pairs `descend` has been through. */
  private readonly done = { elements: 0, scopes: 0 };

  constructor(
    readonly before: DiagramVersion,
    readonly after: DiagramVersion,
  ) {
    this.isSameRelease = before.release === after.release;
    this.keepsUids = haveSameUids(before, after);
    // The surest evidence comes first, since an object that is paired stays so.
    this.scopes.add(before.root, after.root);
    this.matchByIdentity();
    this.matchByWiring();
    for (const [old, now] of this.scopes.pairs) {
      this.matchRest(old.elements, now.elements);
      this.descend();
    }
    this.matchMoved();
    for (const [old, now] of this.elements.pairs)
      if (old.item.kind === 'structure') this.matchBorder(old, now);
  }

  private matchByIdentity(): void {
    const { before, after, elements, keepsUids } = this;
    if (keepsUids)
      elements.byKey(before.elements, after.elements, (each) => `${each.item.uid} ${identityOf(each)}`);
    this.matchInAnyFrame((each) => (each.item.kind === 'terminal' ? contentOf(each) : undefined));
    this.matchInAnyFrame(({ item }) => (item.kind === 'terminal' && keepsUids ? item.uid : undefined));
  }

  private matchByWiring(): void {
    const { pairs } = this.elements;
    for (let round = 0, known = -1; round < MOST_ROUNDS && known < pairs.length; round++) {
      known = pairs.length;
      this.matchInAnyFrame((each) => this.wiredKey(each, contentOf(each), 'all'));
      if (known === pairs.length)
        this.matchInAnyFrame((each) => this.wiredKey(each, identityOf(each), 'all'));
    }
  }

  /** What is left may have moved to another frame. Equal constants and decorations are too common to tell. */
  private matchMoved(): void {
    this.matchInAnyFrame((each) => {
      const { kind } = each.item;
      const mayHaveMoved = this.keepsUids ? kind === 'label' : kind !== 'constant' && kind !== 'decoration';
      return mayHaveMoved ? contentOf(each) : undefined;
    });
  }

  private matchInAnyFrame(keyOf: KeyOf<Element>): void {
    this.elements.byUniqueKey(this.before.elements, this.after.elements, keyOf);
    this.descend();
  }

  /** Matches the frames and terminals of new pairs, and within those frames whatever is beyond doubt. */
  private descend(): void {
    const { elements, scopes, done } = this;
    while (done.elements < elements.pairs.length || done.scopes < scopes.pairs.length) {
      while (done.elements < elements.pairs.length) {
        const [old, now] = elements.pairs[done.elements++]!;
        if (old.item.kind === 'structure') this.matchFrames(old, now);
        else this.matchPorts(old, now);
      }
      while (done.scopes < scopes.pairs.length) {
        const [old, now] = scopes.pairs[done.scopes++]!;
        elements.byKey(old.elements, now.elements, (each) => `${contentOf(each)} ${cornerOf(each)}`);
        elements.byUniqueKey(old.elements, now.elements, (each) =>
          each.item.kind === 'constant' || (this.keepsUids && each.item.kind === 'structure')
            ? undefined
            : contentOf(each),
        );
      }
    }
  }

  /** What was replaced or drawn anew: it has the same wires, or stands in the same place. */
  private matchRest(olds: Element[], news: Element[]): void {
    const { elements } = this;
    elements.byUniqueKey(olds, news, (each) => this.wiredKey(each, each.item.kind, 'all'));
    elements.byUniqueKey(olds, news, (each) => this.wiredKey(each, identityOf(each), 'first'));
    elements.byUniqueKey(olds, news, (each) =>
      each.item.kind === 'terminal' ? undefined : `${each.item.kind} ${cornerOf(each)}`,
    );
    const [oldAlone, newAlone] = [elements.unpaired(olds), elements.unpaired(news)];
    if (oldAlone.length * newAlone.length <= MOST_OVERLAP_TESTS)
      for (const old of oldAlone) {
        const now = newAlone.find((each) => !elements.has(each) && standsInFor(old, each));
        if (now) elements.add(old, now);
      }
    elements.byKey(olds, news, (each) =>
      this.keepsUids && each.item.kind !== 'node' ? undefined : contentOf(each),
    );
  }

  /** The matched terminals to which it is wired. */
  private wiredKey({ item, pins }: Element, prefix: string, which: 'all' | 'first'): string | undefined {
    if (item.kind !== 'node' && item.kind !== 'constant') return undefined;
    const ends = pins
      .flatMap(({ incoming, outgoing }) => [
        ...incoming.map(({ from }) => from),
        ...outgoing.map(({ to }) => to),
      ])
      .flatMap((pin) => this.pins.idOf(pin) ?? [])
      .sort((one, other) => one - other);
    return ends.length > 0 ? `${prefix} ${which === 'all' ? ends.join() : ends[0]}` : undefined;
  }

  private matchFrames(old: Element, now: Element): void {
    const { scopes, pins, elements } = this;
    if (this.keepsUids) {
      scopes.byKey(old.scopes, now.scopes, ({ frame }) => frame.uid);
      pins.byKey(old.pins, now.pins, (pin) => `${pin.port?.record.uid} ${classOf(pin)}`);
    }
    for (const scope of scopes.unpaired(old.scopes)) {
      const kept = scope.elements.find((each) => elements.partnerOf(each)?.scope.owner === now);
      if (kept) scopes.add(scope, elements.partnerOf(kept)!.scope);
    }
    scopes.byUniqueKey(old.scopes, now.scopes, ({ frame }) => frame.name);
    scopes.byUniqueKey(
      old.scopes,
      now.scopes,
      (scope) => scope.elements.map(contentOf).sort().join() || undefined,
    );
    if (old.scopes.length === now.scopes.length) scopes.byKey(old.scopes, now.scopes, ({ index }) => index);
    pins.byUniqueKey(old.pins, now.pins, (pin) => (/Tun|SR/.test(classOf(pin)) ? undefined : classOf(pin)));
    if (!this.keepsUids) pins.byKey(old.pins, now.pins, placeOnBorder);
  }

  private matchPorts(old: Element, now: Element): void {
    const { pins } = this;
    // Other nodes name their ports after whatever is wired to them.
    if (old.meaning?.callee || old.meaning?.rows.length)
      pins.byUniqueKey(old.pins, now.pins, (pin) => {
        const name = pin.element.meaning?.ports[pin.index]?.name;
        return name ? `${isOutput(pin)} ${name}` : undefined;
      });
    if (this.keepsUids && old.pins.length !== now.pins.length)
      pins.byKey(old.pins, now.pins, (pin) => `${isOutput(pin)} ${pin.port?.record.uid}`);
    pins.byKey(old.pins, now.pins, (pin) => `${isOutput(pin)} ${pin.index}`);
    if (identityOf(old) !== identityOf(now))
      pins.byUniqueKey(old.pins, now.pins, (pin) =>
        pin.incoming.length + pin.outgoing.length > 0 ? `${isOutput(pin)}` : undefined,
      );
  }

  /** Tunnels that were deleted and drawn again. */
  private matchBorder(old: Element, now: Element): void {
    const keyBy = (pin: Pin, ends: Pin[]): string | undefined => {
      const ids = ends.flatMap((end) => this.pins.idOf(end) ?? []).sort();
      return ids.length > 0 ? `${classOf(pin)} ${ids.join()}` : undefined;
    };
    this.pins.byKey(old.pins, now.pins, (pin) =>
      keyBy(
        pin,
        pin.outgoing.map(({ to }) => to),
      ),
    );
    this.pins.byKey(old.pins, now.pins, (pin) =>
      keyBy(
        pin,
        pin.incoming.map(({ from }) => from),
      ),
    );
    this.pins.byKey(old.pins, now.pins, placeOnBorder);
  }
}

/** LabVIEW can number a whole diagram anew. The uids are trusted if half of the unmistakable objects have kept theirs. */
function haveSameUids(before: DiagramVersion, after: DiagramVersion): boolean {
  const certain = new Pairing<Element>();
  certain.byUniqueKey(before.elements, after.elements, contentOf);
  certain.byUniqueKey(before.elements, after.elements, (each) => `${contentOf(each)} ${cornerOf(each)}`);
  return (
    certain.pairs.filter(([old, now]) => old.item.uid === now.item.uid).length * 2 >= certain.pairs.length
  );
}

/** Its kind, class and name, which no edit of the object changes. */
function identityOf({ item, meaning }: Element): string {
  const name = item.kind === 'terminal' ? item.control?.name : (meaning?.name ?? '');
  return `${item.kind} ${item.record.className} ${name}`;
}

const contentOf = memoize((element: Element): string => `${identityOf(element)} ${titleOf(element)}`);

function cornerOf(element: Element): string {
  const { x, y } = localBox(element);
  return `${x},${y}`;
}

function classOf({ port }: Pin): string {
  return port?.record.className ?? '';
}

function placeOnBorder(pin: Pin): string {
  const { port, border } = pin;
  return port && border ? `${classOf(pin)} ${port.box.x - border.box.x},${port.box.y - border.box.y}` : '';
}

function standsInFor(old: Element, now: Element): boolean {
  const { kind, record } = old.item;
  if (kind !== now.item.kind || kind === 'terminal') return false;
  // Any node may replace another, except that only a call replaces a call.
  const isOfSameSort =
    kind === 'node'
      ? !old.meaning?.callee || !!now.meaning?.callee
      : record.className === now.item.record.className;
  return isOfSameSort && mostlyOverlap(localBox(old), localBox(now));
}

function mostlyOverlap(one: Box, other: Box): boolean {
  const width = Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x);
  const height = Math.min(one.y + one.height, other.y + other.height) - Math.max(one.y, other.y);
  return width > 0 && 2 * width * height > Math.max(one.width * one.height, other.width * other.height);
}
