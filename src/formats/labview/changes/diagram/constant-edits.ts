/** What was changed in a constant that both versions have: its value or its type. */
import { equalBytes } from '../../../../binary/bytes';
import { labelFrom } from '../../../../previews/decoded';
import { CODE, type DataType, underlying } from '../../data/data-type';
import { typeText } from '../../data/type-text';
import type { Constant } from '../../vi/diagram/diagram';
import { unwrapped } from '../../vi/panel/control';
import { ringItems } from '../panel/control-changes';
import { itemDifferences } from '../type-differences';
import { mapPair } from '../versions';
import { constantText, shownOf, valueDifferences } from './constants';
import type { Element } from './diagram-version';
import type { Matching } from './matching';
import type { Report } from './report';
import type { Sources } from './sources';
import { typeKey } from './type-key';
import { listed, listEdits, pinName, quoted, titleOf } from './wording';

const MOST_IN_LINE = 3;

export function constantEdits(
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
  const items = itemDifferences(
    mapPair([old, now], ({ item, vi }) => ringItems(unwrapped((item as Constant).control), vi)),
  );
  if (items.length > 0 && !typeEdit) say(`${titleOf(now)}: ${items.join(', ')}`);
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
