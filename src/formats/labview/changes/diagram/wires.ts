/** The wires as they are drawn: their routes, labels and breakpoints, and whether they are broken. */
import { isBroken, type Wire } from '../../vi/diagram/diagram';
import { BREAKPOINT } from '../../vi/flags';
import { Pairing } from '../pairing';
import type { DiagramVersion, Scope } from './diagram-version';
import type { Owner } from './leftovers';
import type { Matching } from './matching';
import { markAs, markOf, type Report } from './report';
import { textChange } from './text-change';
import { pinName } from './wording';

interface PlacedWire {
  readonly wire: Wire;
  readonly scope: Scope;
  readonly version: DiagramVersion;
}

/** Returns the wires that both versions have. */
export function reportWires({ before, after, pins, elements, scopes }: Matching, report: Report): Owner[] {
  const [olds, news] = [before, after].map((version) =>
    version.scopes.flatMap((scope) =>
      scope.frame.wires.map((wire): PlacedWire => ({ wire, scope, version })),
    ),
  ) as [PlacedWire[], PlacedWire[]];
  const wires = new Pairing<PlacedWire>();
  const idsOf = ({ wire, version }: PlacedWire): (number | undefined)[] =>
    version.pinsOf(wire).map((pin) => pins.idOf(pin));
  wires.byKey(olds, news, (each) => `${each.wire.uid} ${idsOf(each)[0]}`);
  wires.byKey(olds, news, (each) =>
    idsOf(each).includes(undefined) ? undefined : idsOf(each).sort().join(),
  );
  const nameOf = ({ wire, version }: PlacedWire): string => {
    const [source] = version.pinsOf(wire);
    return source ? `wire from ${pinName(source)}` : 'loose wire';
  };
  const compare = (old: PlacedWire | undefined, now: PlacedWire): void => {
    const say = (text: string): void => report.add('changed', now.scope, text, [markOf(old?.wire, now.wire)]);
    const [had, has] = [old, now].map((each) => each?.wire.record.hasFlag(BREAKPOINT) ?? false);
    if (had !== has) say(`breakpoint ${has ? 'set on' : 'removed from'} ${nameOf(now)}`);
    if ((old ? isBroken(old.wire) : false) !== isBroken(now.wire))
      say(`${nameOf(now)} is ${isBroken(now.wire) ? 'now' : 'no longer'} broken`);
    if (old && labelOf(old.wire) !== labelOf(now.wire))
      say(`label of ${nameOf(now)} ${textChange(labelOf(old.wire), labelOf(now.wire))}`);
  };
  for (const [old, now] of wires.pairs) {
    compare(old, now);
    if (shapeOf(old.wire) !== shapeOf(now.wire))
      report.appearance.add('wire', 'rerouted', markOf(old.wire, now.wire));
  }
  for (const now of wires.unpaired(news)) {
    // Wires are often left broken in code that is disabled.
    if (now.scope.frame.role !== 'disabled') compare(undefined, now);
    const ends = after.pinsOf(now.wire);
    if (
      ends.every(({ element }) => elements.has(element)) &&
      ends.some((pin) => pin.border && !pins.has(pin))
    )
      report.appearance.add('wire', 'rerouted', markAs('added', now.wire));
  }
  for (const old of wires.unpaired(olds))
    if (isBroken(old.wire) && scopes.has(old.scope))
      report.add('removed', old.scope, `broken ${nameOf(old)} removed`, [markAs('removed', old.wire)]);
  return wires.pairs.map(([old, now]) => ({
    records: [old.wire.record, now.wire.record],
    thing: 'wire',
    title: () => nameOf(now),
    scope: now.scope,
    marks: [markOf(old.wire, now.wire)],
  }));
}

function labelOf({ label }: Wire): string {
  return label && !label.isHidden ? label.text : '';
}

/** From its source, so that a wire that moved with its ends is the same. */
function shapeOf({ lines, ends }: Wire): string {
  const { x = 0, y = 0 } = ends[0]?.point ?? {};
  return lines
    .map((line) => line.map((point) => `${point.x - x},${point.y - y}`).join(' '))
    .sort()
    .join(';');
}
