/** Walks the records of matched objects side by side, for every stored difference that no other change accounts for. */
import { equalBytes } from '../../../../binary/bytes';
import type { ChangeMark } from '../../../../previews/review';
import type { HeapRecord } from '../../heap/heap-record';
import { HIDDEN } from '../../vi/flags';
import { pairBy } from '../pairing';
import type { Pair } from '../versions';
import type { Scope } from './diagram-version';
import { type Effect, effectOf, effectsOfFlags } from './field-effects';
import type { Matching } from './matching';
import { markOf, type Report } from './report';
import { frameTitle, titleOf } from './wording';

const DEEPEST = 64;
/** Without lasting uids, only the matching can tell which of their elements is which. */
const UNORDERED = new Set(['nodeList', 'zPlaneList', 'signalList', 'termList']);

/** Something that both versions have, and that a difference in its records is reported on. */
export interface Owner {
  readonly records: Pair<HeapRecord>;
  /** What it is counted as among the changes of appearance: `node`, `wire`. */
  readonly thing: string;
  readonly title: () => string;
  readonly scope: Scope;
  readonly marks: ChangeMark[];
  /** A new name explains any new look. A terminal is renamed with its control, which the panel's changes report. */
  readonly isRenamed?: () => boolean;
}

/** Only within one release of LabVIEW, since another rewrites too many fields. */
export function reportLeftovers(matching: Matching, wires: readonly Owner[], report: Report): void {
  if (!matching.isSameRelease) return;
  const owners = [...ownersIn(matching), ...wires];
  const walk = new Walk(owners, matching.keepsUids);
  // An edit makes LabVIEW rewrite flags and positions far from it.
  const [hasEdits, markedIds] = [report.hasBehaviour, report.markedIds()];
  const isReportEmpty = !hasEdits && markedIds.size === 0;
  for (const { records, thing, title, scope, marks, isRenamed } of owners) {
    const effects = walk.effectsIn(records);
    if (effects.has('unknown') && !hasEdits)
      report.add('changed', scope, `${title()} differs in a way that is not decoded`, marks);
    else if (effects.size === 0 || isRenamed?.()) continue;
    else if (effects.has('style') && !marks.some(({ after }) => markedIds.has(after)))
      report.appearance.add(thing, 'restyled', marks[0]);
    else if (effects.has('layout') && isReportEmpty) report.appearance.add(thing, 'adjusted', marks[0]);
  }
}

function* ownersIn({ before, after, elements, scopes }: Matching): Generator<Owner> {
  for (const [old, now] of elements.pairs)
    yield {
      records: [old.item.record, now.item.record],
      thing: now.item.kind === 'label' ? 'comment' : now.item.kind,
      title: () => titleOf(now),
      scope: now.scope,
      marks: [markOf(old.item, now.item)],
      isRenamed: () => titleOf(old) !== titleOf(now),
    };
  for (const [old, now] of scopes.pairs)
    yield {
      records: [old.frame.record, now.frame.record],
      thing: 'frame',
      title: () => (now.owner ? frameTitle(now) : 'something'),
      scope: now.owner?.scope ?? now,
      marks: now.owner ? [markOf(old.owner?.item, now.owner.item)] : [],
    };
  yield {
    records: [before.vi.heap('diagram').root, after.vi.heap('diagram').root],
    thing: 'window',
    title: () => 'the window',
    scope: after.root,
    marks: [],
  };
}

class Walk {
  private readonly visited: Set<HeapRecord>;
  private effects = new Set<Effect>();

  constructor(
    owners: readonly Owner[],
    private readonly keepsUids: boolean,
  ) {
    this.visited = new Set(owners.map(({ records }) => records[1]));
  }

  effectsIn(records: Pair<HeapRecord>): Set<Effect> {
    this.effects = new Set();
    const isDecorative = /^(label|cosm|attachment)$/.test(records[1].className ?? '');
    if (records[0].className === records[1].className)
      this.compareGroups(records, isDecorative ? 'style' : 'unknown', 0);
    return this.effects;
  }

  private compareGroups([old, now]: Pair<HeapRecord>, outer: Effect, depth: number): void {
    const keyOf = (child: HeapRecord, at: number): string | number => {
      if (now.className) return child.tag;
      return this.keepsUids && child.uid ? `#${child.uid}` : at;
    };
    const { pairs, removed, added } = pairBy([old.children, now.children], keyOf);
    // LabVIEW fits hidden labels to the fonts of the machine that saves.
    const isUnseen = now.className === 'label' && old.hasFlag(HIDDEN) && now.hasFlag(HIDDEN);
    const effectIn = ({ name }: HeapRecord): Effect =>
      isUnseen && name === 'bounds' ? 'none' : effectOf(name, outer);
    for (const effect of effectsOfFlags([old, now], outer)) this.effects.add(effect);
    for (const alone of [...removed, ...added]) if (holdsValue(alone)) this.effects.add(effectIn(alone));
    for (const pair of pairs)
      if (this.keepsUids || !UNORDERED.has(pair[1].name ?? ''))
        this.compare(pair, effectIn(pair[1]), depth + 1);
  }

  private compare([was, is]: Pair<HeapRecord>, effect: Effect, depth: number): void {
    if (effect === 'none' || depth > DEEPEST) return;
    const [old, now] = [was.resolved ?? was, is.resolved ?? is];
    if (this.visited.has(now) || old.className !== now.className) return;
    if (now.uid) this.visited.add(now);
    if (old.children.length + now.children.length > 0) this.compareGroups([old, now], effect, depth);
    else if (valuesDiffer(old, now)) this.effects.add(effect);
  }
}

function valuesDiffer(old: HeapRecord, now: HeapRecord): boolean {
  return (
    (holdsValue(old) || holdsValue(now)) &&
    (old.isTrue !== now.isTrue || !equalBytes(old.content, now.content))
  );
}

/** Zero is stored or left out as LabVIEW likes. An object with a uid that comes or goes is reported as added or removed. */
function holdsValue(record: HeapRecord): boolean {
  return !record.uid && (record.isTrue || record.content.some(Boolean) || record.children.some(holdsValue));
}
