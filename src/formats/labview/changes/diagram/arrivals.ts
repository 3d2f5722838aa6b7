/** Objects that were added or removed, or moved to another frame. */
import { groupBy } from '../../../shared/group-by';
import { type Element, elementsIn, isCode, type Pin, type Scope } from './diagram-version';
import type { Matching } from './matching';
import { markAs, markOf, type Report } from './report';
import type { Sources } from './sources';
import {
  frameName,
  frameTitle,
  hasText,
  isSequence,
  listed,
  nameOf,
  pinName,
  placeOf,
  roleOf,
  summaryOf,
  titleOf,
} from './wording';

type Kind = 'added' | 'removed';

/** More than these in one frame are summed up. */
const MOST_LINES = { added: 8, removed: 3 };
const MOST_COMMENT_LINES = 3;

/** Returns the objects that got a line of their own, which says where they are wired to. */
export function reportUnmatched(
  kind: Kind,
  matching: Matching,
  sources: Sources,
  report: Report,
): Set<Element> {
  const withOwnLine = new Set<Element>();
  for (const scope of (kind === 'added' ? matching.after : matching.before).scopes) {
    if (!matching.scopes.has(scope)) continue;
    const alone = matching.elements
      .unpaired(scope.elements)
      .sort((one, other) => one.item.box.x - other.item.box.x);
    const ofKind = (...kinds: string[]): Element[] => alone.filter(({ item }) => kinds.includes(item.kind));
    const say = (text: string, elements: Element[], details?: string[]): void =>
      report.add(
        kind,
        scope,
        text,
        elements.map(({ item }) => markAs(kind, item)),
        details,
      );
    const wiring = (element: Element): string => wiringText(element, kind, matching, sources);

    for (const { item } of ofKind('decoration'))
      report.appearance.add('decoration', kind, markAs(kind, item));
    for (const structure of ofKind('structure'))
      say(structureText(structure, kind, matching, sources), [structure]);

    const code = ofKind('node', 'terminal', 'constant');
    const groups = withTheirConstants(code);
    if (groups.length > MOST_LINES[kind]) {
      const details = kind === 'added' ? groups.map(([each]) => titleOf(each) + wiring(each)) : [];
      say(`${kind} ${summaryOf(code)}`, code, details);
    } else {
      for (const group of groups) {
        withOwnLine.add(group[0]);
        say(`${titleOf(group[0])} ${kind}${wiring(group[0])}`, group);
      }
    }

    const comments = ofKind('label').filter(hasText);
    if (comments.length > MOST_COMMENT_LINES) {
      const quotes = comments.map((each) => titleOf(each).replace('comment ', ''));
      say(`${comments.length} comments ${kind}: ${listed(quotes, 2)}`, comments);
    } else {
      for (const each of comments) say(`${titleOf(each)} ${kind}`, [each]);
    }
  }
  return withOwnLine;
}

/** Each object, followed by the constants that feed nothing but it. Those get no group of their own. */
function withTheirConstants(code: Element[]): [Element, ...Element[]][] {
  const hosts = new Set(code.filter(({ item }) => item.kind !== 'constant'));
  const byHost = groupBy(code, ({ item, pins }) => {
    const links = item.kind === 'constant' ? pins[0]!.outgoing : [];
    return links.length === 1 && hosts.has(links[0]!.to.element) ? links[0]!.to.element : undefined;
  });
  return (byHost.get(undefined) ?? []).map((host) => [host, ...(byHost.get(host) ?? [])]);
}

function wiringText(element: Element, kind: Kind, matching: Matching, sources: Sources): string {
  const { pins, item } = element;
  const from = sources.sourcesOf(pins.flatMap(({ incoming }) => incoming));
  // A wire between two new nodes is mentioned only by the node that it feeds.
  const to = pins
    .flatMap((pin) => sources.sinksOf(pin))
    .filter((sink) => item.kind !== 'node' || matching.elements.has(sink.element));
  const names = (ends: Pin[]): string => listed([...new Set(ends)].map(pinName), 3);
  if (kind === 'removed') return item.kind !== 'node' && to.length > 0 ? `, was wired to ${names(to)}` : '';
  const parts = [from.length > 0 && `from ${names(from)}`, to.length > 0 && `to ${names(to)}`].filter(
    Boolean,
  );
  return parts.length > 0 ? `, wired ${parts.join(', ')}` : '';
}

function structureText(structure: Element, kind: Kind, { elements }: Matching, sources: Sources): string {
  const { scopes, pins } = structure;
  const inside = [...elementsIn(scopes)];
  const kept = summaryOf(
    inside.filter((each) => isCode(each) && elements.has(each) && !elements.has(each.scope.owner!)),
  );
  const own = summaryOf(elements.unpaired(inside));
  const frames =
    scopes.length < 2
      ? ''
      : ` (${isSequence(structure) ? `${scopes.length} frames` : listed(scopes.map(frameName))})`;
  const selectors = sources.sourcesOf(pins.find((pin) => roleOf(pin) === 'selector')?.incoming ?? []);
  const subject = selectors.length > 0 ? ` on ${listed(selectors.map(pinName), 1, 'or')}` : '';
  const title = `${nameOf(structure)}${frames}${subject} ${kind}`;
  if (!kept) return own ? `${title}, with ${own}` : title;
  const frameOf = (isKept: boolean): string | undefined => {
    const found = scopes.filter((scope) =>
      [...elementsIn([scope])].some((each) => isCode(each) && elements.has(each) === isKept),
    );
    return found.length === 1 && scopes.length > 1
      ? (isSequence(structure) ? 'frame ' : '') + frameName(found[0]!)
      : undefined;
  };
  const where = frameOf(true) ? ` in ${frameOf(true)}` : '';
  if (kind === 'added')
    return `${title} around ${kept}${where}${own && `; new in ${frameOf(false) ?? 'it'}: ${own}`}`;
  return `${title}, but the code${where || ' in it'} stays${own && `; gone with it: ${own}`}`;
}

export function reportMoves(matching: Matching, report: Report): void {
  const { scopes, elements } = matching;
  // A structure or frame that came or went around an object has its own line.
  const lasting = (scope: Scope): Scope =>
    scopes.has(scope) || !scope.owner ? scope : lasting(scope.owner.scope);
  const moved = elements.pairs.filter(
    ([old, now]) => isCode(now) && scopes.partnerOf(lasting(old.scope)) !== lasting(now.scope),
  );
  for (const sameStart of groupBy(moved, ([old]) => old.scope).values())
    for (const group of groupBy(sameStart, ([, now]) => now.scope).values()) {
      const [old, now] = group[0]!;
      const start = scopes.partnerOf(old.scope);
      const what = summaryOf(group.map(([, each]) => each));
      const marks = group.map(([one, other]) => markOf(one.item, other.item));
      if (start && now.scope.owner?.scope === start)
        report.add('changed', start, `${what} moved into ${frameTitle(now.scope)}`, marks);
      else if (start?.owner?.scope === now.scope)
        report.add('changed', now.scope, `${what} moved out of ${frameTitle(start)}`, marks);
      else
        report.add(
          'changed',
          now.scope,
          `${what} moved here from ${old.scope.owner ? placeOf(old.scope) : 'outside all structures'}`,
          marks,
        );
    }
}
