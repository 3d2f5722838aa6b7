/** Collects the changes of a diagram, and puts them in the order of its frames. */
import type { ChangeKind, ChangeMark, ReviewedChange } from '../../../../previews/review';
import { groupBy } from '../../../shared/group-by';
import { AppearanceTally } from '../appearance';
import type { Element, Scope } from './diagram-version';
import type { Matching } from './matching';
import { placeOf, WHOLE_DIAGRAM } from './wording';

const MOST_CHANGES = 80;
const MOST_DETAILS = 8;

interface Identified {
  readonly uid: number;
}

export function markOf(before: Identified | undefined, after: Identified | undefined): ChangeMark {
  return {
    drawing: 'diagram',
    ...(before && { before: String(before.uid) }),
    ...(after && { after: String(after.uid) }),
  };
}

export function markAs(kind: ChangeKind, object: Identified): ChangeMark {
  return kind === 'removed' ? markOf(object, undefined) : markOf(undefined, object);
}

export class Report {
  readonly appearance = new AppearanceTally();
  private readonly entries: { order: number; change: ReviewedChange }[] = [];
  private readonly orders: Map<Scope, number>;

  constructor(private readonly matching: Matching) {
    this.orders = new Map(matching.after.scopes.map((scope, index) => [scope, index]));
  }

  /** `scope` is of either version. Its place is named as it is now. */
  add(
    kind: ChangeKind,
    scope: Scope,
    text: string,
    marks: ChangeMark[],
    details: readonly string[] = [],
  ): void {
    const current = this.orders.has(scope) ? scope : (this.matching.scopes.partnerOf(scope) ?? scope);
    const shown =
      details.length > MOST_DETAILS + 1
        ? [...details.slice(0, MOST_DETAILS), `and ${details.length - MOST_DETAILS} more`]
        : details;
    this.entries.push({
      order: this.orders.get(current) ?? this.orders.size,
      change: {
        weight: 'behaviour',
        kind,
        place: placeOf(current),
        text,
        marks,
        ...(shown.length > 0 && { details: shown }),
      },
    });
  }

  changed(old: Element, now: Element, text: string, details?: readonly string[]): void {
    this.add('changed', now.scope, text, [markOf(old.item, now.item)], details);
  }

  get hasBehaviour(): boolean {
    return this.entries.length > 0;
  }

  /** Of the new version. */
  markedIds(): Set<string | undefined> {
    const changes = [...this.entries.map(({ change }) => change), ...this.appearance.changesAt('')];
    return new Set(changes.flatMap(({ marks }) => marks.map(({ after }) => after)));
  }

  finish(): ReviewedChange[] {
    const sorted = this.entries.sort((one, other) => one.order - other.order).map(({ change }) => change);
    const changes = [
      ...groupBy(sorted, ({ place, text, details }) => JSON.stringify([place, text, details])).values(),
    ].map((same) =>
      same.length === 1
        ? same[0]!
        : {
            ...same[0]!,
            text: `${same[0]!.text} (${same.length} times)`,
            marks: same.flatMap(({ marks }) => marks),
          },
    );
    if (changes.length > MOST_CHANGES + 1) {
      const rest = changes.splice(MOST_CHANGES);
      changes.push({
        weight: 'behaviour',
        kind: 'changed',
        place: WHOLE_DIAGRAM,
        text: `${rest.length} more changes`,
        marks: rest.flatMap(({ marks }) => marks),
      });
    }
    return [...changes, ...this.appearance.changesAt(WHOLE_DIAGRAM)];
  }
}
