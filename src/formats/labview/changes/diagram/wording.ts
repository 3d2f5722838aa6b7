/** Objects, terminals and places, as an author would name them. */
import { labelFrom } from '../../../../previews/decoded';
import { shortened } from '../../../../previews/preview-text';
import { counted } from '../../../../text/numbers';
import { groupBy } from '../../../shared/group-by';
import { memoize } from '../../../shared/memo';
import type { Structure } from '../../vi/diagram/diagram';
import { PORT_NAMES, type PortRole, roleOfPort } from '../../vi/diagram/port-roles';
import { constantText } from './constants';
import { type Element, isOutput, type Pin, type Scope } from './diagram-version';

export const WHOLE_DIAGRAM = 'Diagram';
const LONGEST_QUOTE = 60;
const MOST_NAMED = 4;
const MOST_PLACE_LEVELS = 3;

export function quoted(text: string): string {
  return `"${shortened(labelFrom(text), LONGEST_QUOTE)}"`;
}

/** `Add, 2 × Wait and 3 more`. */
export function listed(names: readonly string[], most = MOST_NAMED, conjunction = 'and'): string {
  const groups = [...groupBy(names, (name) => name)];
  const shown = groups.length > most + 1 ? groups.slice(0, most) : groups;
  const parts = shown.map(([name, { length }]) => (length > 1 ? `${length} × ${name}` : name));
  const rest = names.length - shown.reduce((sum, [, { length }]) => sum + length, 0);
  if (rest > 0) parts.push(`${rest} more`);
  return parts.length > 1
    ? `${parts.slice(0, -1).join(', ')} ${conjunction} ${parts.at(-1)}`
    : (parts[0] ?? '');
}

/** `Add`, `Case structure`, `constant`. `titleOf` adds what it holds or works on. */
export function nameOf({ item, meaning }: Element): string {
  if (item.kind === 'structure') return structureName(item);
  if (item.kind === 'node') return labelFrom(meaning?.name ?? item.name);
  return item.kind === 'label' ? 'comment' : item.kind;
}

export const titleOf = memoize((element: Element): string => {
  const { item, meaning, vi } = element;
  const name = nameOf(element);
  if (item.kind === 'constant') return `${name} ${constantText(item, vi)}`;
  if (item.kind === 'label') return `${name} ${quoted(item.text)}`;
  if (item.kind === 'terminal') return `${name} ${quoted(item.control?.name ?? '')}`;
  if (!meaning || (meaning.callee && !meaning.subject)) return name;
  const { subject, rows, text, mode } = meaning;
  const rowNames = rows.map((row) => labelFrom(row.name)).filter(Boolean);
  const particulars = text
    ? quoted(text)
    : (mode ?? (item.record.className === 'invokeNode' ? rowNames[0] : listed(rowNames, 2)));
  return `${name}${subject ? ` ${quoted(subject)}` : ''}${particulars ? ` (${particulars})` : ''}`;
});

function structureName({ name, record, frames }: Structure): string {
  if (record.className !== 'commentNode')
    return name.replace(/ (Loop|Structure|Sequence)$/, (word) => word.toLowerCase());
  if (frames.every((frame) => /^(En|Dis)abled$/.test(frame.name))) return 'Diagram Disable structure';
  return frames[0]?.name.startsWith('[') ? 'Type Specialization structure' : 'Conditional Disable structure';
}

/** `"Error"`, `"Idle", Default`, or the number of a sequence's frame. */
export function frameName({ frame, owner, index }: Scope): string {
  if (isSequence(owner) || !frame.name) return String(index);
  // The number before an event only gives its place in the list.
  const name = labelFrom(frame.name).replace(/^\[\d+\] /, '');
  return name.includes('"') ? name : `"${name}"`;
}

export function isSequence(element: Element | undefined): boolean {
  return /sequence/i.test(element?.item.record.className ?? '');
}

export function frameTitle(scope: Scope): string {
  const { owner } = scope;
  if (!owner) return WHOLE_DIAGRAM;
  const { className } = owner.item.record;
  if (className === 'select') return `Case ${frameName(scope)}`;
  if (className === 'eventStruct') return `Event ${frameName(scope)}`;
  return owner.scopes.length > 1 ? `Frame ${frameName(scope)} of ${nameOf(owner)}` : nameOf(owner);
}

export function placeOf(scope: Scope): string {
  const titles: string[] = [];
  for (let at = scope; at.owner; at = at.owner.scope) titles.push(frameTitle(at));
  if (titles.length > MOST_PLACE_LEVELS + 1)
    titles.splice(MOST_PLACE_LEVELS - 1, titles.length - MOST_PLACE_LEVELS, '…');
  return titles.join(' in ') || WHOLE_DIAGRAM;
}

/** The nodes by name, subVIs first, and the rest by number. */
export function summaryOf(elements: readonly Element[]): string {
  const ofKind = (kind: string): Element[] => elements.filter(({ item }) => item.kind === kind);
  // Every frame of an event structure has a data node.
  const nodes = ofKind('node')
    .filter(({ item }) => item.record.className !== 'eventDataNode')
    .sort((one, other) => Number(!one.meaning?.callee) - Number(!other.meaning?.callee));
  const named = [...nodes, ...ofKind('structure'), ...ofKind('terminal')].map(titleOf);
  const lesser = [ofKind('constant'), ofKind('label').filter(hasText)].flatMap((group) =>
    group.length > 2 ? counted(group.length, nameOf(group[0]!)) : group.map(titleOf),
  );
  if (named.length <= MOST_NAMED) return listed([...named, ...lesser], 2 * MOST_NAMED);
  return [listed(named, MOST_NAMED + 1), listed(lesser)].filter(Boolean).join(', with ');
}

export function hasText({ item }: Element): boolean {
  return item.kind === 'label' && item.text.trim() !== '';
}

export function roleOf({ port, border, incoming }: Pin): PortRole | undefined {
  return port && border && roleOfPort(port, border, incoming.length);
}

export function roleName(pin: Pin): string {
  const role = roleOf(pin) ?? 'tunnel';
  if (role === 'stopIfTrue' || role === 'continueIfTrue') return 'condition';
  if (role === 'leftShiftRegister' || role === 'rightShiftRegister') return 'shift register';
  if (role === 'defaultTunnel' || role === 'unfinishedTunnel') return 'tunnel';
  if (role === 'count' || role === 'stoppableCount') return 'count';
  return PORT_NAMES[role].toLowerCase().replace(/^(case|loop) /, '');
}

/** `"Verbose" of Run.vi`, `selector of Case structure`, `constant 5`. */
export function pinName(pin: Pin): string {
  const { element, port, border } = pin;
  if (!port) return titleOf(element);
  if (border) return `${borderPinName(pin)} of ${nameOf(element)}`;
  return nodePinNames(element).get(pin)!;
}

/** Pins of one side that have the same name are numbered from the top. */
const nodePinNames = memoize((node: Element): Map<Pin, string> => {
  const { meaning, pins } = node;
  const owner = meaning?.rows.length && !meaning.subject ? nameOf(node) : titleOf(node);
  const hasOwnNames = Boolean(meaning?.callee || meaning?.rows.length);
  const names = new Map<Pin, string>();
  for (const [areOutputs, side] of groupBy(pins, isOutput))
    for (const [name, alike] of groupBy(side, ({ index }) => meaning?.ports[index]?.name ?? '')) {
      const needsName = side.length > 1 || (hasOwnNames && name !== '');
      const word = name ? quoted(name) : areOutputs ? 'output' : 'input';
      alike.sort((one, other) => one.port!.box.y - other.port!.box.y);
      for (const [at, pin] of alike.entries())
        names.set(pin, needsName ? `${word}${alike.length > 1 ? ` ${at + 1}` : ''} of ${owner}` : owner);
    }
  return names;
});

export function borderPinName(pin: Pin): string {
  const name = roleName(pin);
  const label = /tunnel|register/.test(name) && pin.port?.type?.label;
  return label ? `${name} ${quoted(label)}` : name;
}

/** `"a" → "b"`, or what was added and what was removed. */
export function listEdits(olds: readonly string[], news: readonly string[]): string[] {
  const [oldSet, newSet] = [new Set(olds), new Set(news)];
  const [removed, added] = [
    olds.filter((each) => !newSet.has(each)),
    news.filter((each) => !oldSet.has(each)),
  ];
  if (removed.length === 1 && added.length === 1) return [`${removed[0]} → ${added[0]}`];
  return [
    ...(added.length > 0 ? [`${listed(added)} added`] : []),
    ...(removed.length > 0 ? [`${listed(removed)} removed`] : []),
  ];
}
