/** What was changed in an object that both versions have. */
import { CODE } from '../../data/data-type';
import { BREAKPOINT } from '../../vi/flags';
import type { NodeMeaning } from '../../vi/nodes/meaning';
import type { Row } from '../../vi/nodes/rows';
import { noteOf } from '../../vi/notes';
import { constantEdits } from './constant-edits';
import { type Element, isOutput } from './diagram-version';
import type { Sources } from './sources';
import type { Matching } from './matching';
import type { Report } from './report';
import { flagsDiffer, settingsDiffer, settingsOf } from './settings';
import { structureEdits } from './structures';
import { textChange } from './text-change';
import { listed, listEdits, nameOf, pinName, quoted, titleOf } from './wording';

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
  const [oldNote, newNote] = [old, now].map((each) => noteOf(each.item.record, 'description', each.vi));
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
  else edits.push(...portCountEdits(old, now));
  if (now.item.record.className === 'aBuild' && edits.length === 0 && concatenates(was) !== concatenates(is))
    edits.push(`${concatenates(is) ? 'now' : 'no longer'} concatenates its inputs`);
  for (const pin of now.pins) {
    const earlier = matching.pins.partnerOf(pin);
    const isInverted = is.ports[pin.index]?.isInverted;
    if (earlier && !was.ports[earlier.index]?.isInverted !== !isInverted)
      edits.push(`${pinName(pin)} ${isInverted ? 'now' : 'no longer'} inverted`);
  }
  return edits;
}

function portCountEdits(old: Element, now: Element): string[] {
  // Another release may give a built-in function more terminals.
  if (now.item.record.className === 'prim') return [];
  return ['inputs', 'outputs'].flatMap((side) => {
    const [was, is] = [old, now].map(
      ({ pins }) => pins.filter((pin) => isOutput(pin) === (side === 'outputs')).length,
    );
    return was === is ? [] : `${was} → ${is} ${side}`;
  });
}

function concatenates({ ports }: NodeMeaning): boolean {
  return ports.some(({ role }) => role === 'subarray');
}

/** A call keeps a copy of its subVI's connector pane. */
function parameterEdits(old: Element, now: Element): string[] {
  const [olds, news] = [old, now].map(({ vi, item }) =>
    vi
      .typeOf(item.record, 'connectorTM')
      ?.members.filter(({ code }) => code !== CODE.void)
      .map(({ label }) => quoted(label ?? '')),
  );
  return olds && news ? listEdits(olds, news).map((edit) => `on its connector pane, ${edit}`) : [];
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

function differsOtherwise(old: Element, now: Element, { pins, isSameRelease }: Matching): boolean {
  // The flags of a call's terminals are its subVI's, and those of tunnels are read as their modes.
  const hasOwnPorts = now.item.kind === 'node' && !now.meaning?.callee;
  const records = now.pins.flatMap((pin) => {
    const earlier = pins.partnerOf(pin)?.port;
    return earlier && pin.port ? [[earlier.record, pin.port.record] as const] : [];
  });
  return [[old.item.record, now.item.record] as const, ...records].some(
    ([one, other]) =>
      (isSameRelease && (one === old.item.record || hasOwnPorts) && flagsDiffer(one, other)) ||
      settingsDiffer(settingsOf(one, old.vi), settingsOf(other, now.vi), isSameRelease),
  );
}
