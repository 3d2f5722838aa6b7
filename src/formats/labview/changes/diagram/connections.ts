/** Inputs that have another source than before. A wire that came or went with its node gets no line here. */
import type { ChangeKind } from '../../../../previews/review';
import { groupBy } from '../../../shared/group-by';
import type { Element, Link, Pin, Scope } from './diagram-version';
import type { Matching } from './matching';
import { markOf, type Report } from './report';
import type { Sources } from './sources';
import { listed, nameOf, pinName } from './wording';

const MOST_SKIPPED_NODES = 200;

export class Connections {
  constructor(
    private readonly matching: Matching,
    private readonly sources: Sources,
    private readonly report: Report,
    /** Added objects whose own line says where they are wired to. */
    private readonly addedWithOwnLine: ReadonlySet<Element>,
  ) {}

  compare(old: Element, now: Element): void {
    const { pins, scopes } = this.matching;
    for (const pin of now.pins) {
      if (this.sources.isPassage(pin)) continue;
      const earlier = pins.partnerOf(pin);
      if (!pin.border) {
        this.compareSink(earlier?.incoming ?? [], pin.incoming, pin, now.scope);
        continue;
      }
      // On a border, each frame has its own wire.
      const keyOf =
        (owner: Element) =>
        ({ scope }: Link) =>
          scope.owner === owner ? scope : undefined;
      const [olds, news] = [groupBy(earlier?.incoming ?? [], keyOf(old)), groupBy(pin.incoming, keyOf(now))];
      this.compareSink(olds.get(undefined) ?? [], news.get(undefined) ?? [], pin, now.scope);
      for (const scope of now.scopes) {
        const partner = scopes.partnerOf(scope);
        if (partner) this.compareSink(olds.get(partner) ?? [], news.get(scope) ?? [], pin, scope);
      }
    }
    for (const pin of pins.unpaired(old.pins))
      if (!pin.border && old.meaning?.callee) this.compareSink(pin.incoming, [], pin, now.scope);
    if (now.item.kind === 'structure') {
      this.compareWaiting(old, now, 'now');
      this.compareWaiting(now, old, 'no longer');
    }
  }

  private compareSink(oldLinks: Link[], newLinks: Link[], sink: Pin, scope: Scope): void {
    const { pins, elements } = this.matching;
    const [olds, news] = [this.sources.sourcesOf(oldLinks), this.sources.sourcesOf(newLinks)];
    const [oldSet, newSet] = [new Set(olds), new Set(news)];
    const lost = olds.filter((pin) => !newSet.has(pins.partnerOf(pin)!));
    const gained = news.filter((pin) => !oldSet.has(pins.partnerOf(pin)!));
    if (lost.length + gained.length === 0) return;
    // A node that was put into a wire, or taken out of one, explains that wire.
    const [upstreamOld, upstreamNew] = [this.beyondUnmatched(lost), this.beyondUnmatched(gained)];
    const isGainExplained = gained.every(
      (pin) => this.addedWithOwnLine.has(pin.element) || upstreamOld.has(pins.partnerOf(pin)!),
    );
    const isLossExplained = lost.every(
      (pin) => !elements.has(pin.element) || upstreamNew.has(pins.partnerOf(pin)!),
    );
    if (isGainExplained && isLossExplained) return;

    const names = (ends: Pin[]): string => listed(ends.map(pinName), 2, 'or');
    const [name, was, is] = [this.sinkName(sink), names(lost), names(gained)];
    const say = (kind: ChangeKind, text: string): void =>
      this.report.add(kind, scope, text, [markOf(oldLinks[0]?.wire, newLinks[0]?.wire)]);
    if (olds.length === 0) say('added', `${is} now wired to ${name}`);
    else if (gained.length === 0) say('removed', `${was} no longer wired to ${name}`);
    else if (lost.length === 0) say('changed', `${name} can now also come from ${is}`);
    else say('changed', `${name} now comes from ${is === was ? `another ${is}` : `${is}, not ${was}`}`);
  }

  /** A tunnel has no name that its author would know, so it is named after where it leads. */
  private sinkName(sink: Pin): string {
    const ends = this.sources.destinationsOf(sink).filter((end) => end !== sink);
    return ends.length > 0 ? `the output to ${listed(ends.map(pinName), 1)}` : pinName(sink);
  }

  /** The terminals that feed these by way of objects that only one version has. */
  private beyondUnmatched(starts: Pin[]): Set<Pin> {
    const found = new Set<Pin>();
    const passed = new Set(this.matching.elements.unpaired(starts.map(({ element }) => element)));
    for (const { pins } of passed) {
      if (passed.size > MOST_SKIPPED_NODES) break;
      for (const source of this.sources.sourcesOf(pins.flatMap(({ incoming }) => incoming)))
        if (this.matching.elements.has(source.element)) found.add(source);
        else passed.add(source.element);
    }
    return found;
  }

  /** A wire that ends on a border carries nothing further, but makes the structure wait. */
  private compareWaiting(one: Element, other: Element, word: 'now' | 'no longer'): void {
    const { sources, matching } = this;
    const inputsOf = (pins: Pin[]): Link[] =>
      pins.flatMap(({ incoming, element }) => incoming.filter(({ scope }) => scope.owner !== element));
    const deadEnds = inputsOf(
      other.pins.filter(
        (pin) =>
          sources.isPassage(pin) && sources.halvesOf(pin).every(({ outgoing }) => outgoing.length === 0),
      ),
    );
    if (deadEnds.length === 0) return;
    const awaited = new Set(
      sources.sourcesOf(inputsOf(one.pins)).map(({ element }) => matching.elements.partnerOf(element)),
    );
    for (const link of deadEnds)
      for (const source of sources.sourcesOf([link])) {
        if (awaited.has(source.element) || !matching.elements.has(source.element)) continue;
        const mark = word === 'now' ? markOf(undefined, link.wire) : markOf(link.wire, undefined);
        this.report.add('changed', other.scope, `${nameOf(other)} ${word} waits for ${pinName(source)}`, [
          mark,
        ]);
      }
  }
}
