/** Changes of appearance are counted, not listed: each text reads `3 nodes moved`, so that commas can join them. */
import type { ChangeMark, ReviewedChange } from '../../../previews/review';
import { counted } from '../../../text/numbers';

export class AppearanceTally {
  private readonly groups = new Map<
    string,
    { thing: string; verb: string; marks: (ChangeMark | undefined)[] }
  >();

  /** `thing` is in the singular. */
  add(thing: string, verb: string, mark: ChangeMark | undefined): void {
    const key = `${thing} ${verb}`;
    if (!this.groups.get(key)?.marks.push(mark)) this.groups.set(key, { thing, verb, marks: [mark] });
  }

  changesAt(place: string): ReviewedChange[] {
    return [...this.groups.values()].map(({ thing, verb, marks }) => ({
      weight: 'appearance',
      kind: 'changed',
      place,
      text: `${counted(marks.length, thing)} ${verb}`,
      marks: marks.flatMap((mark) => mark ?? []),
    }));
  }
}
