/** What was moved, resized or recoloured. */
import type { HeapRecord } from '../../heap/heap-record';
import { PART, partOf, unwrapped } from '../../vi/panel/control';
import { displayOf } from '../../vi/values/string-display';
import { type Element, localBox } from './diagram-version';
import type { Matching } from './matching';
import { markOf, type Report } from './report';
import { titleOf } from './wording';

export function reportLooks(old: Element, now: Element, { scopes }: Matching, { appearance }: Report): void {
  const [was, is] = [old.item, now.item];
  const note = (verb: string): void =>
    appearance.add(is.kind === 'label' ? 'comment' : is.kind, verb, markOf(was, is));
  const [one, other] = [localBox(old), localBox(now)];
  const hasMoved =
    (one.x !== other.x || one.y !== other.y) && (was.box.x !== is.box.x || was.box.y !== is.box.y);
  const isResized = one.width !== other.width || one.height !== other.height;
  // What shows another text takes another size by itself.
  if (isResized && titleOf(old) === titleOf(now)) note('resized');
  else if (hasMoved && !isResized) note('moved');
  if (coloursOf(old) !== coloursOf(now) && old.scopes.length === now.scopes.length) note('recoloured');
  if (was.kind === 'constant' && is.kind === 'constant' && was.control.name !== is.control.name)
    note('relabelled');
  if (displayStyleOf(old) !== displayStyleOf(now) && titleOf(old) === titleOf(now))
    note('shown in another format');
  if (was.kind === 'structure' && is.kind === 'structure') {
    const shown = old.scopes[was.shownFrame];
    if (
      shown &&
      scopes.has(shown) &&
      scopes.partnerOf(shown) !== now.scopes[is.shownFrame] &&
      was.sections.length === 0
    )
      note('turned to another frame');
  }
}

function displayStyleOf({ item, vi }: Element): string {
  if (item.kind !== 'constant') return '';
  const control = unwrapped(item.control);
  return `${displayOf(control, vi)} ${vi.decode(partOf(control, PART.number)?.record.bytes('format'))}`;
}

function coloursOf({ item, scopes }: Element): string {
  const colours = (record: HeapRecord): string =>
    (['fgColor', 'bgColor', 'structColor'] as const).map((field) => record.integer(field)).join();
  return [colours(item.record), ...new Set(scopes.map(({ frame }) => colours(frame.record)).sort())].join();
}
