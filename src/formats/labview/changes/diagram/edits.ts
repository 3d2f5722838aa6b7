/** What was changed in an object that both versions have. */
import { equalBytes } from '../../../../binary/bytes';
import { labelFrom } from '../../../../previews/decoded';
import { CODE, type DataType, underlying } from '../../data/data-type';
import { typeText } from '../../data/type-text';
import type { Constant } from '../../vi/diagram/diagram';
import type { NodeMeaning } from '../../vi/nodes/meaning';
import type { Row } from '../../vi/nodes/rows';
import { constantText, shownOf, valueDifferences } from './constants';
import type { Sources } from './sources';
import type { Matching } from './matching';
import type { Report } from './report';
import { flagsDiffer, settingsDiffer, settingsOf, typeKey } from './settings';
import { structureEdits } from './structures';
import { textChange } from './text-change';
import { type Element, isOutput } from './version';
import { listed, nameOf, pinName, quoted, titleOf } from './wording';

/** Seen on wires. That nodes use the same bit is inferred. */
export const BREAKPOINT = 0x2000;
const MOST_IN_LINE = 3;

export function reportEdits(
  old: Element,
  now: Element,
  matching: Matching,
  sources: Sources,
  report: Report,
): void {
  const { item } = now;
  const say = (text: string): void => report.changed(old, now, text);
  if (old.item.kind === 'label' && item.kind === 'label' && old.item.text !== item.text)
    say(`comment ${textChange(old.item.text, item.text)}`);
  if (old.item.kind === 'constant' && item.kind === 'constant')
    constantEdits(old, now, matching, sources, report);
  if (item.kind !== 'node' && item.kind !== 'structure') return;

  if (nameOf(old) !== nameOf(now)) {
    say(`${titleOf(old)} replaced by ${titleOf(now)}`);
    if (item.kind === 'structure') structureEdits(old, now, matching, report);
    return;
  }
  const edits = old.meaning && now.meaning ? nodeEdits(old, now, old.meaning, now.meaning, matching) : [];
  const name =
    old.meaning?.subject === now.meaning?.subject && now.meaning?.subject
      ? `${nameOf(now)} ${quoted(now.meaning.subject)}`
      : nameOf(now);
  if (edits.length > 0) say(`${name}: ${edits.join('; ')}`);
  const isExplained =
    item.kind === 'structure' ? structureEdits(old, now, matching, report) : edits.length > 0;
  if (!isExplained && differsOtherwise(old, now, matching))
    say(`settings of ${titleOf(now)} differ in a way that is not decoded`);

  if (old.item.record.hasFlag(BREAKPOINT) !== item.record.hasFlag(BREAKPOINT))
    say(`breakpoint ${item.record.hasFlag(BREAKPOINT) ? 'set on' : 'removed from'} ${titleOf(now)}`);
  const [oldLabel, newLabel] = [ownLabel(old), ownLabel(now)];
  if (oldLabel !== newLabel) say(`label of ${name} ${textChange(oldLabel, newLabel)}`);
  const [oldNote, newNote] = [old, now].map((each) => each.vi.decode(each.item.record.bytes('description')));
  if (oldNote !== newNote) say(`description of ${name} ${textChange(oldNote!, newNote!)}`);
}

/** A label on show that says more than the object's name. */
function ownLabel({ item, meaning }: Element): string {
  const label = (item.kind === 'node' || item.kind === 'structure') && item.label;
  if (!label || label.isHidden || meaning?.callee || meaning?.controlUid || label.text === item.name)
    return '';
  return label.text;
}

function nodeEdits(
  old: Element,
  now: Element,
  was: NodeMeaning,
  is: NodeMeaning,
  matching: Matching,
): string[] {
  const edits: string[] = [];
  const compare = (what: string, one = '', other = ''): void => {
    if (one !== other) edits.push(`${what}${textChange(one, other)}`);
  };
  // A control that was only renamed is still the same control.
  if (!was.controlUid || was.controlUid !== is.controlUid)
    compare(now.item.record.className === 'extFunc' ? 'function ' : '', was.subject, is.subject);
  const isEmbedded = is.callee?.embeddedKey !== undefined;
  if (was.callee && is.callee && !isEmbedded)
    compare(
      is.callee.polymorphic ? 'instance ' : 'calls ',
      was.callee.qualifiedName,
      is.callee.qualifiedName,
    );
  if (!is.callee) compare('', was.text, is.text);
  compare('library ', was.library, is.library);
  if (was.mode !== is.mode) edits.push(`${was.mode ?? 'another mode'} → ${is.mode ?? 'another mode'}`);
  if (is.callee) {
    if (edits.length === 0 && !isEmbedded) edits.push(...parameterEdits(old, now));
  } else if (was.rows.length + is.rows.length > 0) edits.push(...rowEdits(was.rows, is.rows, now));
  else
    for (const [side, wanted] of [
      ['inputs', false],
      ['outputs', true],
    ] as const) {
      const [one, other] = [old, now].map(
        ({ pins }) => pins.filter((pin) => isOutput(pin) === wanted).length,
      );
      // Another release may give a built-in function more terminals.
      if (one !== other && now.item.record.className !== 'prim') edits.push(`${one} → ${other} ${side}`);
    }
  for (const pin of now.pins) {
    const earlier = matching.pins.partnerOf(pin);
    const isInverted = is.ports[pin.index]?.isInverted;
    if (earlier && !was.ports[earlier.index]?.isInverted !== !isInverted)
      edits.push(`${pinName(pin)} ${isInverted ? 'now' : 'no longer'} inverted`);
  }
  return edits;
}

/** A call keeps a copy of its subVI's connector pane. */
function parameterEdits(old: Element, now: Element): string[] {
  const [olds, news] = [old, now].map(({ vi, item }) =>
    vi
      .typeOf(item.record, 'connectorTM')
      ?.members.filter(({ code }) => code !== CODE.void)
      .map(({ label }) => quoted(label ?? '')),
  );
  return olds && news ? listEdits(olds, news).map((edit) => `terminal ${edit}`) : [];
}

function rowEdits(was: readonly Row[], is: readonly Row[], { item }: Element): string[] {
  const { className } = item.record;
  if (className === 'invokeNode' && was[0]?.name !== is[0]?.name)
    return [`method ${textChange(was[0]?.name ?? '', is[0]?.name ?? '')}`];
  const text = ({ name, isOutput: isRead }: Row): string =>
    quoted(name) + (className === 'propNode' ? (isRead ? ' (read)' : ' (write)') : '');
  const [olds, news] = [was.map(text), is.map(text)];
  const edits = listEdits(olds, news);
  return edits.length === 0 && olds.join() !== news.join() ? [`rows are now ${listed(news)}`] : edits;
}

function listEdits(olds: readonly string[], news: readonly string[]): string[] {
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

function differsOtherwise(old: Element, now: Element, { pins, isSameRelease }: Matching): boolean {
  if (flagsDiffer(old.item.record, now.item.record) && isSameRelease) return true;
  const records = now.pins.flatMap((pin) => {
    const earlier = pins.partnerOf(pin)?.port;
    return earlier && pin.port ? [[earlier.record, pin.port.record] as const] : [];
  });
  return [[old.item.record, now.item.record] as const, ...records].some(([one, other]) =>
    settingsDiffer(settingsOf(one, old.vi), settingsOf(other, now.vi), isSameRelease),
  );
}

function constantEdits(
  old: Element,
  now: Element,
  matching: Matching,
  sources: Sources,
  report: Report,
): void {
  const [was, is] = [old.item as Constant, now.item as Constant];
  const [oldShown, newShown] = [shownOf(was, old.vi), shownOf(is, now.vi)];
  const differences = oldShown && newShown ? valueDifferences(oldShown, newShown) : [];
  const typeEdit = typeChange(was.value?.type, is.value?.type);
  const name =
    is.control.name &&
    is.control.name === was.control.name &&
    is.control.name !== is.value?.type.fileName &&
    isCompound(is)
      ? `constant ${quoted(is.control.name)}`
      : 'constant';
  const say = (text: string, details?: string[]): void => report.changed(old, now, text, details);
  if (differences.length > 0) {
    const sinks = sources.sinksOf(now.pins[0]!).map(pinName);
    const suffix =
      (typeEdit ? `; ${typeEdit}` : '') + (sinks.length > 0 ? `, wired to ${listed(sinks, 1)}` : '');
    if (differences.length > MOST_IN_LINE) say(`${name} has other values${suffix}`, differences);
    else say(`${name} ${differences.join('; ')}${suffix}`);
  } else if (typeEdit) say(`${isCompound(is) ? name : `constant ${constantText(is, now.vi)}`}: ${typeEdit}`);
  else if (storedValuesDiffer(was, is) && (matching.isSameRelease || !holdsVersion(is.value?.type)))
    say(`${titleOf(now)} differs in a way that is not decoded`);
}

function isCompound({ value }: Constant): boolean {
  const code = value && underlying(value.type).code;
  return code === CODE.cluster || code === CODE.array;
}

/** A variant is flattened with the number of the release. */
function holdsVersion(type: DataType | undefined): boolean {
  return /Variant|Waveform/.test(typeKey(type));
}

function storedValuesDiffer(was: Constant, is: Constant): boolean {
  const [one, other] = [was, is].map(({ value }) => (value?.bytes?.some(Boolean) ? value.bytes : undefined));
  return one && other ? !equalBytes(one, other) : one !== other;
}

function typeChange(was: DataType | undefined, is: DataType | undefined): string | undefined {
  if (!was || !is || typeKey(was) === typeKey(is)) return undefined;
  const [olds, news] = [was, is]
    .map(underlying)
    .map(({ items, members, code }) =>
      (items ?? (code === CODE.cluster ? members.map(({ label }) => label ?? '') : [])).map(quoted),
    );
  const edits = olds!.length > 0 && news!.length > 0 ? listEdits(olds!, news!) : [];
  if (edits.length > 0)
    return `in its type${is.fileName ? ` ${labelFrom(is.fileName)}` : ''}, ${edits.join(', ')}`;
  return typeText(was) === typeText(is)
    ? `its type, ${typeText(is)}, changed inside`
    : `type ${typeText(was)} → ${typeText(is)}`;
}
