/** The frames and the border of a structure that both versions have. */
import { ignoresCase } from '../../vi/diagram/case-names';
import type { Structure } from '../../vi/diagram/diagram';
import { BREAKPOINT, USES_DEFAULT } from '../../vi/flags';
import { type Element, elementsIn, type Pin, type Scope } from './diagram-version';
import type { Matching } from './matching';
import { markAs, markOf, type Report } from './report';
import { borderPinName, frameName, isSequence, listed, nameOf, roleName, roleOf, summaryOf } from './wording';

/** Returns whether it reported anything, which then also explains any difference in the structure's stored fields. */
export function structureEdits(old: Element, now: Element, matching: Matching, report: Report): boolean {
  const edits = [...frameEdits(old, now, matching)];
  const isIgnoring = ignoresCase(now.item as Structure);
  if (ignoresCase(old.item as Structure) !== isIgnoring)
    edits.push(`${isIgnoring ? 'now' : 'no longer'} ignores letter case`);
  for (const edit of edits) report.changed(old, now, `${nameOf(now)}: ${edit}`);

  let count = edits.length;
  for (const [kind, owner] of [
    ['removed', old],
    ['added', now],
  ] as const)
    for (const scope of matching.scopes.unpaired(owner.scopes)) {
      const inside = [...elementsIn([scope])];
      const own = matching.elements.unpaired(inside);
      const kept = summaryOf(inside.filter((each) => matching.elements.has(each)));
      const contents = [summaryOf(own) && `with ${summaryOf(own)}`, kept && `around ${kept}`]
        .filter(Boolean)
        .join(', ');
      // The first object leads to the frame.
      const marks = [
        ...matching.elements.unpaired(scope.elements).map(({ item }) => markAs(kind, item)),
        markOf(old.item, now.item),
      ];
      report.add(
        kind,
        now.scope,
        `${frameWord(owner)} ${frameName(scope)} ${kind === 'added' ? 'added to' : 'removed from'} ${nameOf(owner)}, ${contents || 'empty'}`,
        marks,
      );
      count++;
    }
  return borderEdits(old, now, matching, report) + count > 0;
}

export function reportFrameBreakpoints({ scopes }: Matching, report: Report): void {
  for (const [old, now] of scopes.pairs) {
    const isSet = now.frame.record.hasFlag(BREAKPOINT);
    if (old.frame.record.hasFlag(BREAKPOINT) === isSet) continue;
    const text = `breakpoint ${isSet ? 'set on' : 'removed from'} the ${now.owner ? 'frame' : 'whole diagram'}`;
    report.add('changed', now, text, now.owner ? [markOf(old.owner?.item, now.owner.item)] : []);
  }
}

function isShown({ owner, index }: Scope): boolean {
  return owner?.item.kind === 'structure' && owner.item.shownFrame === index;
}

function frameWord({ item }: Element): string {
  return item.record.className === 'select'
    ? 'case'
    : item.record.className === 'eventStruct'
      ? 'event'
      : 'frame';
}

function* frameEdits(old: Element, now: Element, { scopes }: Matching): Generator<string> {
  const pairs = now.scopes.flatMap((scope) => {
    const earlier = scopes.partnerOf(scope);
    return earlier?.owner === old ? [{ earlier, scope }] : [];
  });
  const word = frameWord(now);
  const [oldDefault, newDefault] = [old, now].map((each) =>
    each.scopes.find(({ frame }) => /(^|, )Default$/.test(frame.name)),
  );
  const isDefaultMoved = oldDefault && newDefault && scopes.partnerOf(oldDefault) !== newDefault;
  const selector = (scope: Scope): string =>
    (isDefaultMoved ? scope.frame.name.replace(/(^|, )Default$/, '') : scope.frame.name).replace(
      /^\[\d+\] /,
      '',
    );
  if (isDefaultMoved)
    yield `the default is now ${word} ${frameName(newDefault)}, and was ${frameName(oldDefault)}`.replaceAll(
      ', Default',
      '',
    );
  for (const { earlier, scope } of isSequence(now) ? [] : pairs) {
    // A name that is not known is only stored while its frame is on show.
    if ((earlier.frame.isGuess || scope.frame.isGuess) && isShown(earlier) !== isShown(scope)) continue;
    if (selector(earlier) !== selector(scope)) yield `${word} ${frameName(earlier)} → ${frameName(scope)}`;
    else if ((earlier.frame.role === 'disabled') !== (scope.frame.role === 'disabled'))
      yield `${word} ${frameName(scope)} is ${scope.frame.role === 'disabled' ? 'no longer' : 'now'} the active one`;
  }
  if (pairs.some(({ earlier }, index) => index > 0 && earlier.index < pairs[index - 1]!.earlier.index))
    yield `${word}s reordered to ${listed(
      pairs.map(({ earlier }) => frameName(earlier).replace(', Default', '')),
      6,
    )}`;
}

function borderEdits(old: Element, now: Element, { pins }: Matching, report: Report): number {
  let count = 0;
  for (const pin of now.pins) {
    const earlier = pins.partnerOf(pin);
    if (!earlier || modeOf(earlier) === modeOf(pin)) continue;
    const name = borderPinName(pin).replace(/^(indexing|concatenating) /, '');
    report.add('changed', now.scope, `${name} of ${nameOf(now)}: ${modeOf(earlier)} → ${modeOf(pin)}`, [
      markOf(earlier.port?.record, pin.port?.record),
    ]);
    count++;
  }
  for (const [kind, owner] of [
    ['removed', old],
    ['added', now],
  ] as const)
    for (const pin of pins.unpaired(owner.pins)) {
      // A shift register is reported once, by its right half.
      const isFirstLeftHalf =
        roleOf(pin) === 'leftShiftRegister' &&
        pin.port?.record.object('rsrDCO')?.objectsIn('lsrDCOList').indexOf(pin.port.record) !== 1;
      if (
        !pin.port ||
        pin.port.isHidden ||
        isFirstLeftHalf ||
        /^(tunnel|sequence local)$/.test(roleName(pin))
      )
        continue;
      report.add(
        kind,
        now.scope,
        `${borderPinName(pin)} ${kind === 'added' ? 'added to' : 'removed from'} ${nameOf(owner)}`,
        [markAs(kind, pin.port.record)],
      );
      count++;
    }
  return count;
}

function modeOf(pin: Pin): string {
  const role = roleOf(pin);
  const record = pin.port?.record;
  if (role === 'stopIfTrue') return 'stop if true';
  if (role === 'continueIfTrue') return 'continue if true';
  if (record?.className === 'selTun')
    return record.hasFlag(USES_DEFAULT) ? 'default if unwired' : 'must be wired';
  if (record?.className !== 'lpTun') return '';
  const mode =
    role === 'indexingTunnel'
      ? 'indexing'
      : role === 'concatenatingTunnel'
        ? 'concatenating'
        : 'not indexing';
  return record.integer('IsConditional') ? `${mode}, conditional` : mode;
}
